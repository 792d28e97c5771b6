// One type's normal form, out of an automaton that may hold many.

#include "solver/bounds/automaton.hpp"

#include <ranges>

namespace infer::bounds {

NormalForm Automaton::extract(StateId root, Sources sources) {
  NormalForm form;
  std::unordered_map<StateId, StateId> copies;
  std::vector<StateId> originals;
  const auto copyOf = [&](StateId original) {
    const auto [entry, isNew] = copies.try_emplace(original, idAt<StateId>(originals.size()));
    if (isNew) {
      originals.push_back(original);
    }
    return entry->second;
  };
  std::unordered_set<TypeId> decidable;
  copyOf(root);
  while (form.states.size() < originals.size()) {
    const StateId original = originals[form.states.size()];
    State state = states_[original];
    forEachMember(state, [&](Member& member) {
      graph_.step(stateSize + member.parts.size());
      std::ranges::transform(member.parts, member.parts.begin(), copyOf);
      if (member.constructor == Lattice::overloaded && state.polarity == Polarity::Negative &&
          decidable.insert(member.variable).second) {
        for (const Condition& each : conditions_[member.variable]) {
          form.conditions.push_back(
              {each.choice, copyOf(each.lower), copyOf(each.upper), each.trail});
        }
      }
    });
    if (sources == Sources::Include && state.polarity == Polarity::Positive) {
      for (const TypeId variable : variables_[original]) {
        graph_.step(takers_[variable].size());
        std::ranges::transform(takers_[variable], std::back_inserter(form.sources), copyOf);
      }
    }
    form.states.add(std::move(state));
  }
  for (const StateId id : form.states.ids()) {
    // No value has a family that nothing can choose.
    std::erase_if(form.states[id].extras, [&](const Member& extra) {
      return extra.constructor == Lattice::overloaded && !decidable.contains(extra.variable) &&
             (options_.solving == nullptr || isOwn(extra.variable)) && sources == Sources::Omit;
    });
  }
  addFlows(form, originals);
  simplify(form, graph_);
  return form;
}

void Automaton::addFlows(NormalForm& form, const std::vector<StateId>& originals) {
  std::vector<std::pair<TypeId, StateId>> givers;
  for (const StateId id : form.states.ids()) {
    if (form.states[id].polarity == Polarity::Positive) {
      for (const TypeId variable : variables_[originals[indexOf(id)]]) {
        givers.emplace_back(variable, id);
      }
    }
  }
  makeSet(givers);
  for (const StateId id : form.states.ids()) {
    std::vector<StateId>& flows = form.states[id].flows;
    if (form.states[id].polarity == Polarity::Positive) {
      continue;
    }
    for (const TypeId variable : variables_[originals[indexOf(id)]]) {
      for (const auto& giver :
           std::ranges::equal_range(givers, variable, {}, &std::pair<TypeId, StateId>::first)) {
        flows.push_back(giver.second);
      }
    }
    graph_.step(variables_[originals[indexOf(id)]].size() + 4 * flows.size());
    makeSet(flows);
    for (const StateId giver : flows) {
      form.states[giver].flows.push_back(id);
    }
  }
}

} // namespace infer::bounds
