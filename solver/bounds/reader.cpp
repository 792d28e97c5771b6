#include "solver/bounds/reader.hpp"

namespace infer::bounds {

namespace {

/// How many bounds of a variable a sketch looks at. It shows twice as many parts of a type.
constexpr std::size_t widest = 6;

} // namespace

Automaton& Reader::automaton() {
  if (!automaton_) {
    pin();
    automaton_.emplace(graph_, Automaton::Options{.outer = 1, .pinned = &pinned_});
  }
  return *automaton_;
}

// A parameter that is stored in a variable must fit the type that is printed for that variable. Any
// other outer variable may be as great as its upper bounds allow.
void Reader::pin() {
  std::array<std::vector<bool>, 2> seen;
  seen.fill(std::vector<bool>(graph_.size()));
  std::vector<std::pair<TypeId, Polarity>> unseen;
  const auto reach = [&](TypeId type, Polarity polarity) {
    type = graph_.body(type);
    if (auto mark = seen.at(static_cast<std::size_t>(polarity))[indexOf(type)]; !mark) {
      mark = true;
      unseen.emplace_back(type, polarity);
    }
  };
  for (const SchemeId scheme : graph_.list().schemes().ids()) {
    if (schemes_.isInferred(scheme)) {
      reach(schemes_.body(scheme), Polarity::Positive);
    }
  }
  while (!unseen.empty()) {
    const auto [type, polarity] = unseen.back();
    unseen.pop_back();
    if (graph_.isVariable(type)) {
      const bool isPositive = polarity == Polarity::Positive;
      if (isPositive && graph_.level(type) == 1) {
        pinned_.insert(type);
      }
      for (const Bound& bound :
           isPositive ? graph_.variable(type).lowers : graph_.variable(type).uppers) {
        reach(bound.type, polarity);
      }
    }
    for (std::size_t slot = 0; slot < graph_.head(type).arity; ++slot) {
      reach(graph_.part(type, slot), graph_.polarityOf(graph_.head(type), slot, polarity));
    }
  }
}

Type Reader::typeOf(TypeId type) {
  if (graph_.isChoice(type)) {
    const Families families = graph_.choice(graph_.rootOf(type)).families;
    return std::has_single_bit(families) ? graph_.named(firstOf(families))
                                         : graph_.among({}, families);
  }
  if (graph_.level(type) > 1 && !std::exchange(hasFunctions_, true)) {
    addFunctions();
  }
  return display(automaton().extract(automaton().add(type), graph_.level(type) > 1
                                                                ? Automaton::Sources::Include
                                                                : Automaton::Sources::Omit),
                 graph_);
}

void Reader::addFunctions() {
  for (const Constraint& constraint : graph_.list().constraints()) {
    if (constraint.op == Op::Contain && graph_.level(constraint.type) > 1 &&
        graph_.head(constraint.type).arity > 0 &&
        graph_.lattice().isContravariant(graph_.head(constraint.type), 0)) {
      automaton().add(constraint.type);
    }
  }
}

Type Reader::sketch(TypeId type, Polarity polarity, std::size_t depth) {
  constexpr std::size_t deepest = 3;
  type = graph_.settled(type);
  const Head head = graph_.head(type);
  if (depth > deepest && (head.arity > 0 || graph_.isVariable(type))) {
    return {Type::Form::Elided};
  }
  std::vector<Type> parts;
  if (head.constructor == Lattice::overloaded) {
    for (Families left = graph_.choice(graph_.choiceOf(type)).families; left != 0;
         left &= left - 1) {
      parts.push_back(graph_.named(firstOf(left)));
      if (graph_.lattice().isContainer(firstOf(left))) {
        parts.back().parts.push_back(
            sketch(graph_.part(type, 1), polarity, std::max(depth + 1, deepest)));
      }
    }
    return graph_.named(Lattice::join, std::move(parts));
  }
  if (graph_.isVariable(type) && polarity == Polarity::Positive) {
    return sketchLowers(type, depth);
  }
  if (graph_.isOpen(type)) {
    return {.identity = indexOf(type)};
  }
  const bool isUnion = head.constructor == Lattice::join;
  for (std::size_t slot = 0; slot < std::min<std::size_t>(head.arity, 2 * widest); ++slot) {
    parts.push_back(sketch(graph_.part(type, slot), graph_.polarityOf(head, slot, polarity),
                           depth + (isUnion && depth == 0 ? 0 : 1)));
  }
  if (parts.size() < head.arity) {
    parts.push_back({Type::Form::Elided});
  }
  return graph_.named(head.constructor, std::move(parts));
}

/// One bound for each constructor is enough to recognise a value by.
Type Reader::sketchLowers(TypeId variable, std::size_t depth) {
  std::vector<Type> parts;
  Families shown = 0;
  for (const Bound& bound : graph_.variable(variable).lowers | std::views::take(widest)) {
    const TypeId lower = graph_.settled(bound.type);
    if (!graph_.isVariable(lower) && (shown & only(graph_.constructor(lower))) == 0) {
      shown |= only(graph_.constructor(lower));
      parts.push_back(sketch(lower, Polarity::Positive, depth));
    }
  }
  std::ranges::stable_sort(parts, {}, &Type::identity);
  return parts.empty()       ? Type{.identity = indexOf(variable)}
         : parts.size() == 1 ? parts.front()
                             : graph_.named(Lattice::join, std::move(parts));
}

} // namespace infer::bounds
