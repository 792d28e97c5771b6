// Simplifying a normal form: dropping the flows that say nothing, and merging equal states.

#include "solver/bounds/normal_form.hpp"

#include <boost/container_hash/hash.hpp>

#include <set>

namespace infer::bounds {

namespace {

void removeFlow(NormalForm& form, StateId negative, StateId positive) {
  std::erase(form.states[negative].flows, positive);
  std::erase(form.states[positive].flows, negative);
}

/// A state that takes only `integer` gives `integer` wherever it flows. So does one whose choice is
/// among families without parts.
void replaceConstantFlows(NormalForm& form, Graph& graph) {
  for (const StateId id : form.states.ids()) {
    const State& state = form.states[id];
    if (state.polarity == Polarity::Positive || state.flows.empty()) {
      continue;
    }
    const bool isConstant =
        state.members.size() == 1 && state.members.front().parts.empty() && !state.isTop();
    const auto choice = std::ranges::find_if(state.extras, [](const Member& extra) {
      return extra.constructor == Lattice::overloaded && extra.parts.empty();
    });
    if (!isConstant && choice == state.extras.end()) {
      continue;
    }
    Member given = isConstant ? state.members.front() : *choice;
    given.trail = none<TrailId>;
    for (const StateId target : std::exchange(form.states[id].flows, {})) {
      State& positive = form.states[target];
      graph.step(positive.flows.size());
      std::erase(positive.flows, id);
      std::vector<Member>& members = isConstant ? positive.members : positive.extras;
      if (std::ranges::none_of(members, [&](const Member& member) {
            return member.head() == given.head() && member.variable == given.variable;
          })) {
        members.push_back(given);
        std::ranges::stable_sort(members, {}, &Member::constructor);
      }
    }
  }
}

/// Decides whether the rest of a form already passes on all that a negative state takes.
class Subsumption {
public:
  Subsumption(const NormalForm& form, Graph& graph) : form_(form), graph_(graph) {}

  /// Without the flow between the two themselves.
  bool holds(StateId negative, StateId positive, std::size_t depth = 0) {
    if (!assumed_.emplace(negative, positive).second) {
      return true;
    }
    Budget::checkDepth(depth, graph_.limits());
    const State& taker = form_.states[negative];
    const State& giver = form_.states[positive];
    graph_.step(4 + taker.extras.size() * giver.extras.size());
    const auto isGiven = [&](const Member& member, const std::vector<Member>& among) {
      return std::ranges::any_of(
          among, [&](const Member& other) { return isBelow(member, other, depth); });
    };
    const bool found =
        giver.isTop() ||
        std::ranges::all_of(taker.members,
                            [&](const Member& one) { return isGiven(one, giver.members); }) ||
        std::ranges::any_of(taker.extras,
                            [&](const Member& one) { return isGiven(one, giver.extras); });
    if (!found) {
      // What was shown on this assumption falls with it.
      assumed_.clear();
    }
    return found;
  }

private:
  bool isBelow(const Member& lower, const Member& upper, std::size_t depth) {
    const Head head = lower.head();
    const bool alike = head == upper.head();
    const bool widens = lower.variable == none<TypeId> && graph_.familyOf(head) == upper.head();
    if (lower.variable != upper.variable || (!alike && !widens)) {
      return false;
    }
    for (std::size_t slot = 0; slot < head.arity; ++slot) {
      StateId from = lower.parts[slot];
      StateId to = upper.parts[alike ? slot : 0];
      if (form_.states[from].polarity == Polarity::Positive) {
        std::swap(from, to);
      }
      if (!std::ranges::binary_search(form_.states[from].flows, to) &&
          !holds(from, to, depth + 1)) {
        return false;
      }
    }
    return true;
  }

  const NormalForm& form_;
  Graph& graph_;
  std::set<std::pair<StateId, StateId>> assumed_;
};

bool removeImpliedFlows(NormalForm& form, Graph& graph) {
  bool removed = false;
  for (const StateId id : form.states.ids()) {
    if (form.states[id].polarity == Polarity::Negative) {
      for (const StateId target : std::vector(form.states[id].flows)) {
        if (Subsumption(form, graph).holds(id, target)) {
          graph.step(form.states[id].flows.size() + form.states[target].flows.size());
          removeFlow(form, id, target);
          removed = true;
        }
      }
    }
  }
  return removed;
}

/// `set(any) | others` asks nothing of sets.
void removeIdleFilters(NormalForm& form) {
  const auto isAny = [&](StateId id) {
    const State& state = form.states[id];
    return state.isTop() && state.extras.empty() && state.flows.empty();
  };
  for (const StateId id : form.states.ids()) {
    std::vector<Member>& members = form.states[id].members;
    if (members.size() > 1 && members.back().constructor == Lattice::others) {
      std::erase_if(members, [&](const Member& member) {
        return member.constructor != Lattice::others && member.parts.size() <= 1 &&
               std::ranges::all_of(member.parts, isAny);
      });
      members.front().constructor =
          members.size() == 1 ? Lattice::top : members.front().constructor;
    }
  }
}

/// Gives the same class to states that unroll to the same tree and have the same flows.
class Partition {
public:
  Partition(const NormalForm& form, Graph& graph) : form_(form), graph_(graph) {
    classes_.resize(form.states.size(), unvisited);
    for (const StateId id : form.states.ids()) {
      classifyFinite(id, 0);
    }
    refine();
  }

  std::uint32_t operator[](StateId id) const { return classes_[id]; }

private:
  using Signature = std::vector<std::uint32_t>;
  static constexpr std::uint32_t unvisited = 0;
  /// The class of each state that reaches a cycle, until `refine` tells them apart.
  static constexpr std::uint32_t infinite = 1;

  void classifyFinite(StateId id, std::size_t depth) {
    if (classes_[id] != unvisited) {
      return;
    }
    Budget::checkDepth(depth, graph_.limits());
    classes_[id] = infinite;
    bool isFinite = true;
    forEachMember(form_.states[id], [&](const Member& member) {
      for (const StateId part : member.parts) {
        classifyFinite(part, depth + 1);
        isFinite = isFinite && classes_[part] != infinite;
      }
    });
    if (isFinite) {
      classes_[id] = classOf(id);
    } else {
      infinite_.push_back(id);
    }
  }

  void refine() {
    for (std::size_t count = 0; !infinite_.empty();) {
      known_.clear();
      std::vector<std::uint32_t> finer;
      finer.reserve(infinite_.size());
      for (const StateId id : infinite_) {
        finer.push_back(classOf(id));
      }
      for (std::size_t i = 0; i < finer.size(); ++i) {
        classes_[infinite_[i]] = finer[i];
      }
      if (std::exchange(count, known_.size()) == known_.size()) {
        return;
      }
    }
  }

  std::uint32_t classOf(StateId id) {
    const State& state = form_.states[id];
    Signature signature{classes_[id], static_cast<std::uint32_t>(state.polarity),
                        static_cast<std::uint32_t>(state.members.size()),
                        static_cast<std::uint32_t>(state.extras.size())};
    forEachMember(state, [&](const Member& member) {
      signature.insert(signature.end(), {indexOf(member.constructor), indexOf(member.variable),
                                         member.head().arity});
      for (const StateId part : member.parts) {
        signature.push_back(classes_[part]);
      }
    });
    std::ranges::transform(state.flows, std::back_inserter(signature), indexOf<StateId>);
    graph_.step(signature.size());
    const auto [entry, isNew] = known_.try_emplace(std::move(signature), next_);
    next_ += isNew ? 1 : 0;
    return entry->second;
  }

  const NormalForm& form_;
  Graph& graph_;
  Store<StateId, std::uint32_t> classes_;
  std::vector<StateId> infinite_;
  std::unordered_map<Signature, std::uint32_t, boost::hash<Signature>> known_;
  std::uint32_t next_ = infinite + 1;
};

/// Keeps one state of each class that can be reached, in the order in which they are met.
void minimise(NormalForm& form, Graph& graph) {
  const Partition classes(form, graph);
  std::unordered_map<std::uint32_t, StateId> kept;
  std::vector<StateId> originals;
  const auto keep = [&](StateId id) {
    const auto [entry, isNew] = kept.try_emplace(classes[id], idAt<StateId>(originals.size()));
    if (isNew) {
      originals.push_back(id);
    }
    return entry->second;
  };
  NormalForm smaller;
  const auto copyReached = [&] {
    while (smaller.states.size() < originals.size()) {
      State state = std::move(form.states[originals[smaller.states.size()]]);
      forEachMember(state, [&](Member& member) {
        std::ranges::transform(member.parts, member.parts.begin(), keep);
      });
      smaller.states.add(std::move(state));
    }
  };
  keep(StateId{});
  copyReached();
  std::set<std::pair<StateId, StateId>> conditions;
  for (const Condition& each : form.conditions) {
    const Condition copy{each.choice, keep(each.lower), keep(each.upper), each.trail};
    if (conditions.emplace(copy.lower, copy.upper).second) {
      smaller.conditions.push_back(copy);
    }
  }
  std::ranges::transform(form.sources, std::back_inserter(smaller.sources), keep);
  copyReached();
  for (const StateId id : smaller.states.ids()) {
    std::vector<StateId>& flows = smaller.states[id].flows;
    std::erase_if(flows, [&](StateId other) { return !kept.contains(classes[other]); });
    std::ranges::transform(flows, flows.begin(), keep);
    makeSet(flows);
  }
  form = std::move(smaller);
}

} // namespace

void simplify(NormalForm& form, Graph& graph) {
  if (form.states.size() == 1) {
    return;
  }
  replaceConstantFlows(form, graph);
  removeIdleFilters(form);
  minimise(form, graph);
  if (removeImpliedFlows(form, graph)) {
    removeIdleFilters(form);
    minimise(form, graph);
  }
}

FlowVariables::FlowVariables(const NormalForm& form) {
  of.resize(form.states.size());
  std::map<std::vector<StateId>, std::uint32_t> variables;
  for (const StateId id : form.states.ids()) {
    const State& state = form.states[id];
    if (state.polarity == Polarity::Positive || state.flows.empty()) {
      continue;
    }
    const auto [entry, isNew] =
        variables.try_emplace(state.flows, static_cast<std::uint32_t>(takers.size()));
    if (isNew) {
      takers.emplace_back();
      for (const StateId giver : state.flows) {
        of[giver].push_back(entry->second);
      }
    }
    of[id].push_back(entry->second);
    takers[entry->second].push_back(id);
  }
}

} // namespace infer::bounds
