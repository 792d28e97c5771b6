#include "solver/bounds/automaton.hpp"

#include <ranges>

namespace infer::bounds {

StateId Automaton::add(TypeId type) {
  const StateId root = stateOf({type}, Polarity::Positive);
  while (!unexpanded_.empty()) {
    const auto [id, seeds] = unexpanded_.back();
    unexpanded_.pop_back();
    expand(id, *seeds);
  }
  return root;
}

StateId Automaton::stateOf(Types seeds, Polarity polarity) {
  for (TypeId& seed : seeds) {
    seed = graph_.body(seed);
  }
  makeSet(seeds);
  graph_.step(seeds.size());
  const auto [entry, isNew] =
      known_.at(static_cast<std::size_t>(polarity)).try_emplace(std::move(seeds), states_.next());
  if (isNew) {
    graph_.grow(stateSize + entry->first.size() / 16);
    variables_.add({});
    unexpanded_.emplace_back(states_.add({polarity}), &entry->first);
  }
  return entry->second;
}

void Automaton::expand(StateId id, const Types& seeds) {
  State state{states_[id].polarity};
  Gathered gathered = gather(seeds, state.polarity);
  if (state.polarity == Polarity::Positive) {
    joinAll(gathered.types, state);
  } else {
    meetAll(gathered, state);
  }
  if (!state.isSaturated()) {
    for (const Bound& outer : gathered.outer) {
      state.extras.push_back({none<ConstructorId>, outer.type});
    }
    if (state.polarity == Polarity::Negative && options_.solving == nullptr) {
      for (const TypeId variable : gathered.own) {
        takers_[variable].push_back(id);
      }
    }
    variables_[id] = std::move(gathered.own);
  }
  states_[id] = std::move(state);
}

Automaton::Gathered Automaton::gather(const Types& seeds, Polarity polarity) {
  const bool isPositive = polarity == Polarity::Positive;
  Gathered gathered;
  std::unordered_set<TypeId> seen;
  std::vector<Bound> unseen;
  for (const TypeId seed : std::views::reverse(seeds)) {
    unseen.push_back({seed, none<TrailId>});
  }
  while (!unseen.empty()) {
    const Bound next{graph_.body(unseen.back().type), unseen.back().trail};
    unseen.pop_back();
    graph_.step(2);
    const ConstructorId constructor = graph_.constructor(next.type);
    const bool isVariable = graph_.isVariable(next.type);
    if (!isVariable && constructor != (isPositive ? Lattice::join : Lattice::meet)) {
      if (constructor != (isPositive ? Lattice::bottom : Lattice::top)) {
        gathered.types.push_back(next);
      }
    } else if (!seen.insert(isPositive ? next.type : representativeOf(next.type)).second) {
      continue;
    } else if (!isVariable) {
      for (const TypeId part : graph_.parts(next.type)) {
        unseen.push_back({part, next.trail});
      }
    } else if (!isOwn(next.type) && options_.solving != nullptr) {
      gathered.outer.push_back(next);
    } else if (!isOwn(next.type) && !isPositive && options_.pinned->contains(next.type)) {
      gathered.types.push_back(next);
    } else {
      enterVariable(next.type, polarity, gathered, unseen);
    }
  }
  std::ranges::sort(gathered.outer, {}, &Bound::type);
  return gathered;
}

void Automaton::enterVariable(TypeId variable, Polarity polarity, Gathered& gathered,
                              std::vector<Bound>& unseen) {
  const TypeId representative = representativeOf(variable);
  if (isOwn(variable)) {
    gathered.own.push_back(representative);
  }
  const auto push = [&](const auto& bounds) {
    unseen.insert(unseen.end(), bounds.rbegin(), bounds.rend());
  };
  if (polarity == Polarity::Positive) {
    push(graph_.variable(variable).lowers);
  } else if (options_.cycles != nullptr && options_.cycles->uppers.contains(representative)) {
    push(options_.cycles->uppers.at(representative));
  } else {
    push(graph_.variable(variable).uppers);
  }
}

TypeId Automaton::representativeOf(TypeId variable) const {
  if (options_.cycles == nullptr) {
    return variable;
  }
  const auto found = options_.cycles->representatives.find(variable);
  return found == options_.cycles->representatives.end() ? variable : found->second;
}

void Automaton::joinAll(const std::vector<Bound>& types, State& state) {
  ByFamily families;
  std::vector<Bound> overloaded;
  for (Bound bound : types) {
    bound.type = graph_.settled(bound.type);
    bound.trail = graph_.trails().then(graph_.trail(bound.type), bound.trail);
    const Head head = graph_.head(bound.type);
    if (head.constructor == Lattice::top) {
      state.members = {{Lattice::top, none<TypeId>, {}, bound.trail}};
      return;
    }
    (head.constructor == Lattice::overloaded ? overloaded : families[graph_.familyOf(head)])
        .push_back(bound);
  }
  for (const std::vector<Bound>& family : std::views::values(families)) {
    state.members.push_back(*combine(family, Polarity::Positive));
  }
  addOverloaded(overloaded, state);
}

std::optional<Member> Automaton::combine(const std::vector<Bound>& types, Polarity polarity) {
  const Head family = graph_.familyOf(graph_.head(types.front().type));
  // The join of different heads is their family. Their meet is the one that is not.
  Head head = graph_.head(types.front().type);
  for (const Bound& bound : types) {
    const Head other = graph_.head(bound.type);
    if (polarity == Polarity::Positive) {
      head = other == head ? head : family;
    } else if (head == family || other == family || other == head) {
      head = head == family ? other : head;
    } else {
      return std::nullopt;
    }
  }
  std::vector<Types> slots(head.arity);
  for (const Bound& bound : types) {
    const Head own = graph_.head(bound.type);
    const std::size_t count = std::max(own.arity, head.arity);
    graph_.step(count);
    for (std::size_t slot = 0; slot < count; ++slot) {
      slots[head == family && own != head ? 0 : slot].push_back(
          graph_.part(bound.type, own == family && own != head ? 0 : slot));
    }
  }
  Member member{head.constructor, none<TypeId>, {}, types.front().trail};
  for (std::size_t slot = 0; slot < slots.size(); ++slot) {
    member.parts.push_back(
        stateOf(std::move(slots[slot]), graph_.polarityOf(head, slot, polarity)));
  }
  return member;
}

void Automaton::addOverloaded(const std::vector<Bound>& types, State& state) {
  struct Found {
    Types elements;
    TrailId trail = none<TrailId>;
  };
  std::map<TypeId, Found> byChoice;
  for (const Bound& bound : types) {
    Found& found = byChoice[graph_.choiceOf(bound.type)];
    found.trail = found.elements.empty() ? bound.trail : found.trail;
    found.elements.push_back(graph_.part(bound.type, 1));
  }
  for (auto& [choice, found] : byChoice) {
    Member member{Lattice::overloaded, choice, {}, found.trail};
    if (graph_.hasContainer(graph_.choice(choice).families)) {
      member.parts.push_back(stateOf(std::move(found.elements), state.polarity));
    }
    state.extras.push_back(std::move(member));
    if (state.polarity == Polarity::Negative) {
      addConditions(choice);
    }
  }
}

void Automaton::addConditions(TypeId choice) {
  const auto [entry, isNew] = conditions_.try_emplace(choice);
  if (isNew && isOwn(choice)) {
    for (const Containment& waiting : graph_.choice(choice).waiting) {
      entry->second.push_back({choice, stateOf({waiting.lower}, Polarity::Positive),
                               stateOf({waiting.upper}, Polarity::Negative), waiting.trail});
    }
  }
}

} // namespace infer::bounds
