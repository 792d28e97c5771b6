#include "solver/bounds/automaton.hpp"

#include <ranges>

namespace infer::bounds {

namespace {

/// What a state costs of the budget of growth, beside its seeds.
constexpr std::size_t stateSize = 6;

} // namespace

struct Automaton::Uppers {
  /// The members of the unions.
  ByFamily members;
  /// How many unions have no `others`, and how many of those name each family.
  std::size_t closed = 0;
  std::map<Head, std::size_t> named;
  std::vector<Bound> overloaded;
  ByFamily demands;
  /// Unions with a variable among their members.
  std::vector<Bound> open;
  /// What all of them admit.
  Families families = allFamilies;
  TrailId trail = none<TrailId>;
};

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
    meetAll(gathered.types, state);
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

void Automaton::meetAll(const std::vector<Bound>& types, State& state) {
  Uppers uppers;
  for (const Bound& bound : types) {
    sort(bound, uppers);
  }
  state.trail = uppers.trail;
  if (uppers.families == 0) {
    return;
  }
  improve(uppers);
  // A choice among families without parts says all that a union of them does.
  const bool isImplied = options_.solving != nullptr && !uppers.overloaded.empty() &&
                         !graph_.hasContainer(uppers.families);
  for (const auto& [family, bounds] : uppers.members) {
    const bool isAdmitted =
        uppers.named[family] == uppers.closed && (uppers.families & only(family.constructor)) != 0;
    if (auto member =
            isAdmitted && !isImplied ? combine(bounds, Polarity::Negative) : std::nullopt) {
      state.members.push_back(std::move(*member));
    }
  }
  if (uppers.closed == 0 || isImplied) {
    state.members.push_back({state.members.empty() ? Lattice::top : Lattice::others});
  }
  if (state.members.empty()) {
    return;
  }
  addOverloaded(uppers.overloaded, state);
  for (const std::vector<Bound>& demands : std::views::values(uppers.demands)) {
    state.extras.push_back(*combine(demands, Polarity::Negative));
  }
  for (const Bound& bound : uppers.open) {
    Member open{Lattice::join, none<TypeId>, {}, bound.trail};
    for (const TypeId member : graph_.members(bound.type)) {
      open.parts.push_back(stateOf({member}, Polarity::Negative));
    }
    state.extras.push_back(std::move(open));
  }
}

void Automaton::sort(Bound bound, Uppers& uppers) {
  bound.trail = graph_.trails().then(bound.trail, graph_.trail(bound.type));
  const Families before = uppers.families;
  const Head head = graph_.head(bound.type);
  if (head.constructor == Lattice::overloaded && graph_.settled(bound.type) == bound.type) {
    uppers.families &= graph_.familiesBelow(bound.type);
    uppers.overloaded.push_back(bound);
  } else if (!graph_.isVariable(bound.type) && graph_.lattice().isDemand(head.constructor)) {
    uppers.families &= graph_.familiesBelow(bound.type);
    uppers.demands[head].push_back(bound);
  } else {
    if (head.constructor == Lattice::overloaded && options_.solving != nullptr) {
      options_.solving->supplyElements(bound.type, bound.trail);
    }
    addUnion(bound, uppers);
  }
  uppers.trail = uppers.families != before ? bound.trail : uppers.trail;
}

/// A pinned variable counts as the union of its lower bounds.
void Automaton::addUnion(Bound bound, Uppers& uppers) {
  std::map<Head, Types> families;
  bool isClosed = true;
  Types members = graph_.members(bound.type);
  for (std::size_t i = 0; i < members.size(); ++i) {
    const TypeId member = graph_.settled(members[i]);
    const Head head = graph_.head(member);
    const bool isOpen = graph_.isVariable(member) || head.constructor == Lattice::overloaded;
    if (head.constructor == Lattice::top) {
      return;
    }
    if (isOpen && (options_.solving != nullptr ||
                   isOwn(graph_.isVariable(member) ? member : graph_.choiceOf(member)))) {
      uppers.open.push_back(bound);
      return;
    }
    if (graph_.isVariable(member)) {
      for (const Bound& lower : graph_.variable(member).lowers) {
        members.push_back(lower.type);
      }
    } else if (head.constructor == Lattice::others) {
      isClosed = false;
    } else if (!isOpen) {
      families[graph_.familyOf(head)].push_back(member);
    }
  }
  Families admitted = isClosed ? 0 : allFamilies;
  for (const auto& [family, types] : families) {
    uppers.members[family].push_back({graph_.joinInFamily(types), bound.trail});
    uppers.named[family] += isClosed ? 1 : 0;
    admitted |= only(family.constructor);
  }
  uppers.closed += isClosed ? 1 : 0;
  uppers.families &= admitted;
}

/// A value has one family, so it decides all the choices above it alike. And where that family is
/// known, so is the meaning of each demand.
void Automaton::improve(Uppers& uppers) {
  Propagator* const solving = options_.solving;
  if (solving == nullptr) {
    return;
  }
  for (const Bound& bound : uppers.overloaded) {
    const TypeId first = graph_.choiceOf(uppers.overloaded.front().type);
    const TypeId choice = graph_.choiceOf(bound.type);
    isStale_ = isStale_ || choice != first || graph_.choice(choice).families != uppers.families;
    solving->narrow(choice, uppers.families, graph_.trails().reversed(uppers.trail));
    solving->merge(first, choice, none<TrailId>);
  }
  const auto isAdmitted = [&](const auto& entry) {
    return only(entry.first.constructor) == uppers.families;
  };
  const auto known = std::ranges::find_if(uppers.members, isAdmitted);
  if (uppers.closed == 0 || known == uppers.members.end() ||
      std::ranges::count_if(uppers.members, isAdmitted) > 1) {
    return;
  }
  Head head = known->first;
  for (const Bound& bound : known->second) {
    head = head == known->first ? graph_.head(bound.type) : head;
  }
  std::erase_if(uppers.demands, [&](const auto& entry) {
    if (!graph_.lattice().isUniform(entry.first, head)) {
      return false;
    }
    for (const Bound& demand : entry.second) {
      addUnion({solving->specialise(demand.type, head, demand.trail), demand.trail}, uppers);
    }
    return true;
  });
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
  for (std::size_t next = 0; next < originals.size(); ++next) {
    State state = states_[originals[next]];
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
      for (const TypeId variable : variables_[originals[next]]) {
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
