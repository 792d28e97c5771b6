#include "solver/unifier.hpp"

#include "solver/field_tree.hpp"

#include <algorithm>
#include <ranges>

namespace infer {

bool Unifier::unify(TypeId left, TypeId right, ConstraintId constraint, OccursCheck check) {
  check_ = check;
  pending_.clear();
  if (!compared_.empty()) {
    compared_ = {};
  }
  for (Pair pair{left, right, none<EdgeId>};; pair = pending_.back(), pending_.pop_back()) {
    graph_.step();
    if (trace_ != nullptr) {
      edge_ = trace_->add({Edge::Cause::Equation, constraint, pair.left, pair.right, pair.parent});
    }
    if (!unifyRoots(graph_.find(pair.left), graph_.find(pair.right))) {
      return false;
    }
    if (trace_ != nullptr && graph_.find(pair.left) == graph_.find(pair.right)) {
      trace_->connect(edge_);
    }
    if (pending_.empty()) {
      return true;
    }
  }
}

bool Unifier::unifyRoots(TypeId left, TypeId right) {
  if (left == right) {
    return true;
  }
  if (graph_.isVariable(left)) {
    return graph_.isVariable(right) ? unifyVariables(left, right) : bind(left, right);
  }
  if (graph_.isVariable(right)) {
    return bind(right, left);
  }
  if (!graph_.isStructure(left) || !graph_.isStructure(right) ||
      graph_.constructor(left) != graph_.constructor(right)) {
    return fail(Clash::Mismatch);
  }
  return graph_.shape(left) == Shape::Application ? unifyApplications(left, right)
                                                  : unifyRecords(left, right);
}

bool Unifier::unifyVariables(TypeId left, TypeId right) {
  const Sides<Kind> kind{graph_.kind(left), graph_.kind(right)};
  if (kind.left != kind.right && !kinds_.overlap(kind.left, kind.right)) {
    return fail(Clash::Kind);
  }
  graph_.setKind(graph_.merge(left, right), kind.left & kind.right);
  return true;
}

bool Unifier::bind(TypeId variable, TypeId type) {
  const Kind kind = graph_.kind(variable);
  if (check_ == OccursCheck::Eager && occurs(variable, type)) {
    stop_.kindRefuses = !kinds_.admits(kind, graph_.constructor(type));
    return false;
  }
  if (kind != Kind::Any && !impose(kind, type)) {
    return fail(Clash::Kind);
  }
  if (graph_.level(type) > graph_.level(variable) && !lower(type, graph_.level(variable))) {
    return false;
  }
  graph_.merge(variable, type);
  return true;
}

bool Unifier::unifyApplications(TypeId left, TypeId right) {
  const Sides arguments{graph_.arguments(left), graph_.arguments(right)};
  if (arguments.left.size() != arguments.right.size()) {
    return fail(Clash::Arity);
  }
  if (join(left, right)) {
    for (std::size_t slot = arguments.left.size(); slot-- > 0;) {
      later(arguments.left[slot], arguments.right[slot]);
    }
  }
  return true;
}

bool Unifier::unifyRecords(TypeId left, TypeId right) {
  const Sides flat{rows_.flatten(left), rows_.flatten(right)};
  if (!flat.left || !flat.right) {
    return fail(Clash::Infinite);
  }
  // Only the smaller row is walked, so one field of a wide record costs little.
  const bool leftIsSmaller = flat.left->count <= flat.right->count;
  const Row& smaller = leftIsSmaller ? *flat.left : *flat.right;
  Row onlyLarger = leftIsSmaller ? *flat.right : *flat.left;
  Row onlySmaller{.rest = smaller.rest};
  std::vector<Sides<Field>> common;
  for (const Field field : rows_.fields(smaller)) {
    const Field other{field.label, rows_.lookUp(onlyLarger, field.label)};
    if (other.type == none<TypeId>) {
      rows_.insert(onlySmaller, field);
    } else {
      common.push_back(leftIsSmaller ? Sides{field, other} : Sides{other, field});
    }
  }
  if (common.size() == onlyLarger.count) {
    onlyLarger = {.rest = onlyLarger.rest};
  } else {
    for (const Sides<Field>& field : common) {
      rows_.erase(onlyLarger, field.left.label);
    }
  }
  const std::size_t before = pending_.size();
  if (!(leftIsSmaller ? unifyRests(onlySmaller, onlyLarger)
                      : unifyRests(onlyLarger, onlySmaller))) {
    return false;
  }
  // The empty record also ends every field tree, so it has to stay a root.
  if (graph_.shape(left) == Shape::Record && graph_.shape(right) == Shape::Record &&
      !join(left, right)) {
    pending_.resize(before);
    return true;
  }
  for (const Sides<Field>& field : std::views::reverse(common)) {
    later(field.left.type, field.right.type);
  }
  return true;
}

/// Each row holds the fields that the other lacks, which the other's rest must then supply.
bool Unifier::unifyRests(Row left, Row right) {
  for (const auto& [has, lacks] : {Sides{left, right}, Sides{right, left}}) {
    if (has.count > 0 && (!graph_.isVariable(lacks.rest) || has.rest == lacks.rest)) {
      fail(Clash::MissingField);
      stop_.label = rows_.fields(has).front().label;
      return false;
    }
  }
  if (left.count == 0 || right.count == 0) {
    later(rows_.typeOf(left), rows_.typeOf(right));
    return true;
  }
  const Sides rest{left.rest, right.rest};
  left.rest = right.rest =
      graph_.addVariable(Kind::Any, std::min(graph_.level(rest.left), graph_.level(rest.right)));
  later(rest.left, rows_.typeOf(right));
  later(rows_.typeOf(left), rest.right);
  return true;
}

bool Unifier::join(TypeId left, TypeId right) {
  if (trace_ == nullptr) {
    graph_.merge(left, right);
    return true;
  }
  return compared_.insert(std::uint64_t{indexOf(left)} << 32U | indexOf(right)).second;
}

bool Unifier::occurs(TypeId variable, TypeId structure) {
  // Each root is marked with the structure through which the search reached it.
  Graph::Marks above(graph_);
  above.set(structure, structure);
  walk_.assign({structure});
  while (!walk_.empty() && above[variable] == none<TypeId>) {
    const TypeId node = walk_.back();
    walk_.pop_back();
    if (!graph_.isStructure(node) || graph_.level(node) < graph_.level(variable)) {
      continue;
    }
    graph_.step(graph_.arguments(node).size());
    for (const TypeId argument : graph_.arguments(node)) {
      if (above.set(graph_.find(argument), node)) {
        walk_.push_back(graph_.find(argument));
      }
    }
  }
  if (above[variable] == none<TypeId>) {
    return false;
  }
  fail(Clash::Infinite);
  for (TypeId node = variable; node != structure; node = above[node]) {
    stop_.descent.push_back(*std::ranges::find(graph_.arguments(above[node]), node,
                                               [&](TypeId slot) { return graph_.find(slot); }));
  }
  std::ranges::reverse(stop_.descent);
  return true;
}

bool Unifier::impose(Kind kind, TypeId type) {
  if (graph_.shape(type) == Shape::Application &&
      kinds_.reaching(kind, graph_.constructor(type)) == Kind::Any) {
    return kinds_.admits(kind, graph_.constructor(type));
  }
  // Basic kinds reach different arguments, so each has a walk of its own.
  for (unsigned number = 0; number < basicKindCount; ++number) {
    if (includes(kind, basicKind(number)) && !imposeBasic(basicKind(number), type)) {
      return false;
    }
  }
  return true;
}

bool Unifier::imposeBasic(Kind kind, TypeId type) {
  Graph::Marks seen(graph_);
  walk_.assign({type});
  while (!walk_.empty()) {
    const TypeId node = graph_.find(walk_.back());
    walk_.pop_back();
    graph_.step();
    if (!seen.set(node)) {
      continue;
    }
    if (graph_.isVariable(node)) {
      if (!kinds_.overlap(graph_.kind(node), kind)) {
        return false;
      }
      graph_.setKind(node, graph_.kind(node) & kind);
    } else if (graph_.shape(node) == Shape::Rigid) {
      if (!kinds_.within(graph_.kind(node), kind)) {
        return false;
      }
    } else if (!kinds_.admits(kind, graph_.constructor(node))) {
      return false;
    } else if (kinds_.reaching(kind, graph_.constructor(node)) != Kind::Any) {
      std::ranges::copy(graph_.arguments(node), std::back_inserter(walk_));
    } else if (graph_.shape(node) == Shape::Record) {
      walk_.push_back(graph_.arguments(node)[recordRestSlot]);
    }
  }
  return true;
}

bool Unifier::lower(TypeId type, Level level) {
  walk_.assign({type});
  while (!walk_.empty()) {
    const TypeId node = graph_.find(walk_.back());
    walk_.pop_back();
    graph_.step();
    if (graph_.level(node) <= level) {
      continue;
    }
    if (graph_.shape(node) == Shape::Rigid) {
      return fail(Clash::Escape);
    }
    graph_.setLevel(node, level);
    if (graph_.isStructure(node)) {
      std::ranges::copy(graph_.arguments(node), std::back_inserter(walk_));
    }
  }
  return true;
}

bool Unifier::fail(Clash clash) {
  stop_ = {clash, edge_};
  return false;
}

} // namespace infer
