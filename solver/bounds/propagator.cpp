#include "solver/bounds/propagator.hpp"

#include <ranges>

namespace infer::bounds {

namespace {

/// Up to this many bounds on one side of a variable are searched, and lower ones are kept apart.
constexpr std::size_t fewBounds = 6;
/// Gathering makes variables that gather in turn. On recursive types, it has to stop.
constexpr std::uint8_t lastGeneration = 3;
/// What a containment costs of the budget of steps.
constexpr std::size_t stepsEach = 4;

} // namespace

class Propagator::Specialiser final : public Lattice::Terms {
public:
  Specialiser(Propagator& owner, TypeId demand, TrailId trail)
      : owner_(owner), demand_(demand), trail_(trail) {}

  TypeId apply(ConstructorId constructor, std::span<const TypeId> parts) override {
    return owner_.graph_.add(constructor, parts, owner_.graph_.trail(demand_));
  }
  void contain(TypeId lower, TypeId upper) override {
    const Types parts = owner_.graph_.parts(demand_);
    const bool isGiven = std::ranges::find(parts, lower) != parts.end();
    owner_.followParts({lower, upper, trail_, 1},
                       isGiven ? Sides{upper, lower} : Sides{lower, upper},
                       isGiven ? Polarity::Negative : Polarity::Positive);
  }

private:
  Propagator& owner_;
  TypeId demand_;
  TrailId trail_;
};

bool Propagator::run() {
  const bool hasWork = !pending_.empty();
  while (!pending_.empty()) {
    const Containment next = pending_.back();
    pending_.pop_back();
    graph_.step(stepsEach);
    solve(next);
  }
  return hasWork;
}

void Propagator::solve(Containment at) {
  const bool passesAlias = graph_.isAlias(at.lower) || graph_.isAlias(at.upper);
  const Containment asked = at;
  at.lower = graph_.settled(at.lower);
  at.upper = graph_.body(at.upper);
  const ConstructorId lower = graph_.constructor(at.lower);
  const ConstructorId upper = graph_.constructor(at.upper);
  const bool hasVariable = graph_.isVariable(at.lower) || graph_.isVariable(at.upper);
  if (identityOf(at.lower) == identityOf(at.upper)) {
    tell(hasVariable ? Action::SameVariable : Action::SameBase, at);
  } else if (lower == Lattice::bottom || upper == Lattice::top || upper == Lattice::others) {
    tell(Action::Extreme, at);
  } else if (passesAlias && !hasVariable &&
             !seen_.insert(keyOf(indexOf(asked.lower), indexOf(asked.upper))).second) {
    tell(Action::SameVariable, asked);
  } else if (lower == Lattice::join || upper == Lattice::meet) {
    tell(Action::EachMember, at);
    const bool isLower = lower == Lattice::join;
    const Types members = graph_.parts(isLower ? at.lower : at.upper);
    for (const TypeId member : std::views::reverse(members)) {
      follow(at, isLower ? member : at.lower, isLower ? at.upper : member);
    }
  } else if (!hasVariable) {
    compare(at);
  } else if (graph_.isVariable(at.lower) &&
             (!graph_.isVariable(at.upper) || graph_.level(at.upper) <= graph_.level(at.lower))) {
    addUpper({at.lower, graph_.isVariable(at.upper) ? at.upper : asked.upper, at.trail, at.depth});
  } else {
    addLower(at);
  }
}

/// Neither side is a variable.
void Propagator::compare(const Containment& at) {
  const Head lower = graph_.head(at.lower);
  const Head upper = graph_.head(at.upper);
  if (lower.constructor == Lattice::overloaded) {
    fromOverloaded(at);
  } else if (upper.constructor == Lattice::overloaded) {
    belowOverloaded(at);
  } else if (upper.constructor == Lattice::join) {
    belowUnion(at);
  } else if (lower == upper || graph_.familyOf(lower) == upper) {
    decompose(at);
  } else if (graph_.lattice().isDemand(upper.constructor) &&
             graph_.lattice().serves(graph_.familyOf(lower).constructor, upper)) {
    tell(Action::Overload, at);
    follow(at, at.lower, specialise(at.upper, lower, at.trail));
  } else {
    tell(Action::Fail, at);
  }
}

void Propagator::decompose(const Containment& at) {
  tell(Action::Decompose, at);
  const Head lower = graph_.head(at.lower);
  const bool alike = lower == graph_.head(at.upper);
  for (std::size_t slot = lower.arity; slot-- > 0;) {
    followParts(at, {graph_.part(at.lower, slot), graph_.part(at.upper, alike ? slot : 0)},
                graph_.polarityOf(lower, slot, Polarity::Positive));
  }
}

void Propagator::followParts(const Containment& at, Sides<TypeId> parts, Polarity polarity) {
  Trails& trails = graph_.trails();
  const TrailId trail = trails.between(at.trail, parts);
  add(polarity == Polarity::Positive
          ? Containment{parts.left, parts.right, trail, at.depth + 1}
          : Containment{parts.right, parts.left, trails.reversed(trail), at.depth + 1});
}

void Propagator::belowUnion(const Containment& at) {
  const Head family = graph_.familyOf(graph_.head(at.lower));
  const Types members = graph_.members(at.upper);
  Types related;
  TypeId otherwise = none<TypeId>;
  for (const TypeId member : members) {
    const ConstructorId constructor = graph_.constructor(member);
    if (constructor == Lattice::top) {
      tell(Action::Extreme, at);
      return;
    }
    if (graph_.isOpen(member) || constructor == Lattice::others ||
        constructor == Lattice::overloaded) {
      otherwise = otherwise == none<TypeId> ? member : otherwise;
    } else if (graph_.familyOf(graph_.head(member)) == family) {
      related.push_back(member);
    }
  }
  if (related.empty() && otherwise == none<TypeId>) {
    tell(Action::Fail, at);
    return;
  }
  tell(Action::OneMember, at);
  const TypeId member = related.empty() ? otherwise : graph_.joinInFamily(related);
  // A union may reach itself through a meet, or through the members that it has joined.
  const bool mayRecur = related.size() > 1 || graph_.constructor(member) == Lattice::meet;
  if (!mayRecur || seen_.insert(keyOf(indexOf(at.lower), indexOf(member))).second) {
    follow(at, at.lower, member);
  }
  // The greatest type has values of every family, with any parts.
  if (family.constructor == Lattice::top && graph_.constructor(member) == Lattice::others) {
    for (const TypeId named : members) {
      for (std::size_t slot = 0; slot < graph_.head(named).arity; ++slot) {
        if (!graph_.lattice().isContravariant(graph_.head(named), slot)) {
          follow(at, at.lower, graph_.part(named, slot));
        }
      }
    }
  }
}

void Propagator::belowOverloaded(const Containment& at) {
  const TrailId trail = graph_.trails().then(graph_.trail(at.lower), at.trail);
  const Families family = only(graph_.familyOf(graph_.head(at.lower)).constructor);
  const bool fits = (graph_.choice(graph_.choiceOf(at.upper)).families & family) != 0;
  tell(fits ? Action::Choose : Action::Refuse, at);
  if (fits) {
    narrow(graph_.choiceOf(at.upper), family, trail);
    supplyElements(at.upper, trail);
    for (std::size_t slot = graph_.head(at.lower).arity; slot-- > 0;) {
      followParts(at, {graph_.part(at.lower, slot), graph_.part(at.upper, 1)}, Polarity::Positive);
    }
  }
}

void Propagator::supplyElements(TypeId overloaded, TrailId trail) {
  const ConstructorId element =
      graph_.lattice().elementOf(firstOf(graph_.choice(graph_.choiceOf(overloaded)).families));
  if (element != none<ConstructorId> && supplied_.insert(overloaded).second) {
    followParts({overloaded, overloaded, trail, 1},
                {graph_.add(element, {}), graph_.part(overloaded, 1)}, Polarity::Positive);
  }
}

/// The lower type's choice is still open.
void Propagator::fromOverloaded(const Containment& at) {
  const bool isPair = graph_.constructor(at.upper) == Lattice::overloaded;
  const Families families = graph_.familiesBelow(at.upper);
  const bool fits = (graph_.choice(graph_.choiceOf(at.lower)).families & families) != 0;
  tell(fits ? Action::Choose : Action::Refuse, at);
  if (!fits) {
    return;
  }
  if (isPair) {
    merge(graph_.choiceOf(at.lower), graph_.choiceOf(at.upper), at.trail);
  } else {
    narrow(graph_.choiceOf(at.lower), families, graph_.trails().reversed(at.trail));
  }
  const TypeId choice = graph_.choiceOf(at.lower);
  if (graph_.choice(choice).isMade()) {
    follow(at, at.lower, at.upper);
  } else if (isPair) {
    followParts(at, {graph_.part(at.lower, 1), graph_.part(at.upper, 1)}, Polarity::Positive);
  } else if (graph_.hasContainer(graph_.choice(choice).families) ||
             graph_.constructor(at.upper) != Lattice::join || families == allFamilies) {
    const TypeId lower = extrude(at.lower, Polarity::Positive, graph_.level(choice));
    const TypeId upper = extrude(at.upper, Polarity::Negative, graph_.level(choice));
    graph_.choice(choice).waiting.push_back({lower, upper, at.trail});
  }
}

bool Propagator::narrow(TypeId choice, Families families, TrailId trail) {
  Graph::Choice& own = graph_.choice(choice);
  const Families left = own.families & families;
  if (left != 0 && left != own.families) {
    own.families = left;
    own.trail = trail;
    wake(own);
  }
  return left != 0;
}

bool Propagator::merge(TypeId first, TypeId second, TrailId trail) {
  Trails& trails = graph_.trails();
  if (first == second) {
    return true;
  }
  if (!narrow(first, graph_.choice(second).families,
              trails.then(graph_.choice(second).trail, trails.reversed(trail)))) {
    return false;
  }
  narrow(second, graph_.choice(first).families, trails.then(graph_.choice(first).trail, trail));
  lowerLevel(first, graph_.level(second));
  lowerLevel(second, graph_.level(first));
  if (graph_.choice(first).waiting.size() < graph_.choice(second).waiting.size()) {
    std::swap(first, second);
  }
  std::ranges::copy(std::exchange(graph_.choice(second).waiting, {}),
                    std::back_inserter(graph_.choice(first).waiting));
  graph_.choice(second).parent = first;
  return true;
}

void Propagator::lowerLevel(TypeId choice, Level level) {
  if (graph_.level(choice) > level) {
    graph_.setLevel(choice, level);
    wake(graph_.choice(choice));
  }
}

void Propagator::wake(Graph::Choice& choice) {
  pending_.insert(pending_.end(), choice.waiting.rbegin(), choice.waiting.rend());
  choice.waiting.clear();
}

TypeId Propagator::specialise(TypeId demand, Head of, TrailId trail) {
  const auto [entry, isNew] = specialised_.try_emplace({demand, of});
  if (isNew) {
    Specialiser terms(*this, demand, trail);
    const Types parts = graph_.parts(demand);
    entry->second =
        graph_.lattice().specialise(graph_.head(demand), {parts.data(), parts.size()}, of, terms);
  }
  return entry->second;
}

std::uint32_t Propagator::identityOf(TypeId type) const {
  const bool isConstant =
      graph_.head(type).arity == 0 && !graph_.isVariable(type) && !graph_.isAlias(type);
  return isConstant ? ~indexOf(graph_.constructor(type)) : indexOf(type);
}

template <class Bounds>
bool Propagator::isNew(TypeId variable, const Bounds& bounds, TypeId type, Polarity side) {
  const std::uint32_t identity = identityOf(type);
  if (std::ranges::any_of(bounds | std::views::take(fewBounds),
                          [&](Bound bound) { return identityOf(bound.type) == identity; })) {
    return false;
  }
  return bounds.size() < fewBounds ||
         seen_
             .insert(side == Polarity::Positive ? keyOf(identity, indexOf(variable))
                                                : keyOf(indexOf(variable), identity))
             .second;
}

void Propagator::addUpper(const Containment& at) {
  const TypeId upper = extrude(at.upper, Polarity::Negative, graph_.level(at.lower));
  Graph::Variable& variable = graph_.variable(at.lower);
  if (!isNew(at.lower, variable.uppers, upper, Polarity::Negative)) {
    tell(Action::SameVariable, at);
    return;
  }
  tell(Action::UpperBound, {at.lower, upper, at.trail, at.depth});
  variable.uppers.push_back({upper, at.trail});
  for (const Bound& lower : std::views::reverse(variable.lowers)) {
    add({lower.type, upper, graph_.trails().then(lower.trail, at.trail), at.depth + 1});
  }
}

void Propagator::addLower(const Containment& at) {
  const TypeId lower = extrude(at.lower, Polarity::Positive, graph_.level(at.upper));
  if (!isNew(at.upper, graph_.variable(at.upper).lowers, lower, Polarity::Positive)) {
    tell(Action::SameVariable, at);
  } else if (const TypeId gathering = gatherer(at.upper, lower); gathering != none<TypeId>) {
    follow(at, lower, gathering);
  } else {
    keepLower(at.upper, {lower, at.trail}, at.depth);
  }
}

void Propagator::keepLower(TypeId variable, Bound bound, std::uint32_t depth) {
  tell(Action::LowerBound, {bound.type, variable, bound.trail, depth});
  graph_.variable(variable).lowers.push_back(bound);
  for (const Bound& upper : std::views::reverse(graph_.variable(variable).uppers)) {
    add({bound.type, upper.type, graph_.trails().then(bound.trail, upper.trail), depth + 1});
  }
}

// Without this, n assignments of sets to a variable and n uses of it would take n² steps.
TypeId Propagator::gatherer(TypeId variable, TypeId lower) {
  const std::uint8_t generation = graph_.variable(variable).generation;
  const Head head = graph_.head(lower);
  const bool isOuter = graph_.isVariable(lower);
  if (graph_.variable(variable).lowers.size() < fewBounds || generation == lastGeneration ||
      (head.arity == 0 && !isOuter) || (isOuter && graph_.variable(lower).generation > 0)) {
    return none<TypeId>;
  }
  const TypeId choice =
      head.constructor == Lattice::overloaded ? graph_.choiceOf(lower) : none<TypeId>;
  const Level level = graph_.level(isOuter ? lower : variable);
  const auto [entry, isFirst] =
      gatherers_.try_emplace({variable, isOuter ? Head{head.constructor, level} : head, choice});
  if (isFirst) {
    const auto fresh = [&] {
      return graph_.addVariable(level, static_cast<std::uint8_t>(generation + 1));
    };
    Types parts;
    while (parts.size() < head.arity) {
      parts.push_back(parts.empty() && choice != none<TypeId> ? choice : fresh());
    }
    entry->second = isOuter ? fresh() : graph_.add(head.constructor, {parts.data(), parts.size()});
    seen_.insert(keyOf(indexOf(entry->second), indexOf(variable)));
    keepLower(variable, {entry->second, none<TrailId>}, 1);
  }
  return entry->second;
}

TypeId Propagator::extrude(TypeId type, Polarity polarity, Level level, std::size_t depth) {
  if (graph_.level(type) <= level) {
    return type;
  }
  if (graph_.isChoice(type)) {
    lowerLevel(graph_.rootOf(type), level);
    return graph_.rootOf(type);
  }
  Budget::checkDepth(depth, graph_.limits());
  const std::tuple key{type, polarity, level};
  if (const auto known = extruded_.find(key); known != extruded_.end()) {
    return known->second;
  }
  graph_.step(stepsEach);
  if (graph_.isVariable(type)) {
    const TypeId copy = graph_.addVariable(level, graph_.variable(type).generation);
    add(polarity == Polarity::Positive ? Containment{type, copy} : Containment{copy, type});
    return extruded_[key] = copy;
  }
  if (graph_.isAlias(type)) {
    const TypeId copy = extruded_[key] = graph_.addAlias(level);
    graph_.define(copy, extrude(graph_.body(type), polarity, level, depth + 1));
    return copy;
  }
  Types parts = graph_.parts(type);
  for (std::size_t slot = 0; slot < parts.size(); ++slot) {
    parts[slot] = extrude(parts[slot], graph_.polarityOf(graph_.head(type), slot, polarity), level,
                          depth + 1);
  }
  return extruded_[key] =
             graph_.add(graph_.constructor(type), {parts.data(), parts.size()}, graph_.trail(type));
}

} // namespace infer::bounds
