// The negative states of an automaton: the meet of upper bounds.

#include "solver/bounds/automaton.hpp"

#include <ranges>

namespace infer::bounds {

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

void Automaton::meetAll(const Gathered& gathered, State& state) {
  Uppers uppers;
  for (const Bound& bound : gathered.types) {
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
    const Types members = graph_.members(bound.type);
    graph_.step(gathered.own.size());
    // The state is below each of its own variables, and so below a union that has one.
    if (std::ranges::find_first_of(gathered.own, members) == gathered.own.end()) {
      Member open{Lattice::join, none<TypeId>, {}, bound.trail};
      for (const TypeId member : members) {
        open.parts.push_back(stateOf({member}, Polarity::Negative));
      }
      state.extras.push_back(std::move(open));
    }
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
    if (head.constructor == Lattice::meet ||
        (isOpen && (options_.solving != nullptr ||
                    isOwn(graph_.isVariable(member) ? member : graph_.choiceOf(member))))) {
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

} // namespace infer::bounds
