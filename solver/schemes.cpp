#include "solver/schemes.hpp"

#include <algorithm>

namespace infer {

Schemes::Schemes(Graph& graph, const Kinds& kinds, Trace* trace)
    : graph_(graph), kinds_(kinds), trace_(trace) {
  schemes_.reserve(graph.list().schemes().size());
  for (const TypeId body : graph.list().schemes()) {
    schemes_.add({body});
  }
}

template <class Visit>
void Schemes::settleLevels(TypeId type, Level outer, Visit visit) {
  Graph::Marks seen(graph_);
  const auto enter = [&](TypeId node) {
    graph_.step();
    if (graph_.level(node) <= outer || !seen.set(node)) {
      return;
    }
    if (graph_.isStructure(node)) {
      path_.emplace_back(node, 0);
    } else {
      visit(node);
    }
  };
  path_.clear();
  enter(graph_.find(type));
  while (!path_.empty()) {
    const auto [node, slot] = path_.back();
    const auto arguments = graph_.arguments(node);
    if (slot < arguments.size()) {
      ++path_.back().second;
      enter(graph_.find(arguments[slot]));
      continue;
    }
    Level highest = 0;
    for (const TypeId argument : arguments) {
      highest = std::max(highest, graph_.level(graph_.find(argument)));
    }
    graph_.setLevel(node, highest);
    path_.pop_back();
  }
}

void Schemes::generalise(SchemeId scheme, Level level) {
  schemes_[scheme].outer = level;
  settleLevels(body(scheme), level, [&](TypeId variable) {
    if (kinds_.isMonomorphic(graph_.kind(variable))) {
      graph_.setLevel(variable, level);
    }
  });
}

bool Schemes::snapshot(SchemeId scheme, Level level, ConstraintId constraint) {
  bool captures = false;
  settleLevels(body(scheme), 0,
               [&](TypeId variable) { captures = captures || graph_.level(variable) <= level; });
  // What only the closed scope could reach can never change, and needs no copy. A trace does need
  // one, to keep later equations out of the explanation.
  if (captures || trace_ != nullptr) {
    schemes_[scheme].body = copy(schemes_[scheme], level + 1, constraint);
  }
  return captures;
}

TypeId Schemes::instantiate(SchemeId scheme, Level level, ConstraintId constraint) {
  return copy(schemes_[scheme], level, constraint);
}

std::vector<TypeId> Schemes::freeVariables(TypeId type, Level level) {
  std::vector<TypeId> found;
  settleLevels(type, 0, [&](TypeId variable) {
    if (graph_.isVariable(variable) && graph_.level(variable) <= level) {
      found.push_back(variable);
    }
  });
  return found;
}

TypeId Schemes::copy(Scheme scheme, Level level, ConstraintId constraint) {
  Graph::Marks copies(graph_);
  const auto copyAt = [&](TypeId place) {
    const TypeId root = graph_.find(place);
    // A trace copies types without variables too, so that no chain leads from one use to another.
    const bool copied =
        graph_.level(root) > scheme.outer ||
        (trace_ != nullptr && graph_.level(root) == 0 && !graph_.arguments(root).empty());
    if (copied && copies[root] == none<TypeId>) {
      if (graph_.isStructure(root)) {
        unfilled_.push_back(graph_.addCopy(root, graph_.level(root) == 0 ? 0 : level));
        copies.set(root, unfilled_.back());
      } else {
        copies.set(root, graph_.addVariable(graph_.kind(root), level));
        if (graph_.list().keepsLabels(graph_.kind(root))) {
          rowLinks_.add(root, copies[root]);
        }
      }
    }
    const TypeId result = copied ? copies[root] : root;
    return trace_ == nullptr ? result : traced(place, result, constraint);
  };
  unfilled_.clear();
  const TypeId result = copyAt(scheme.body);
  while (!unfilled_.empty()) {
    const TypeId structure = unfilled_.back();
    unfilled_.pop_back();
    const std::size_t count = graph_.arguments(structure).size();
    graph_.step(count);
    for (std::size_t slot = 0; slot < count; ++slot) {
      graph_.setArgument(structure, slot, copyAt(graph_.arguments(structure)[slot]));
    }
  }
  return result;
}

TypeId Schemes::traced(TypeId place, TypeId copy, ConstraintId constraint) {
  if (place == copy && graph_.level(copy) == 0) {
    return place;
  }
  const bool shared = copy == graph_.find(place) && graph_.level(copy) > 0;
  const TypeId alias = graph_.addVariable(Kind::Any, graph_.level(copy));
  const TypeId root = graph_.find(copy);
  const bool isVariable = graph_.isVariable(root);
  const Kind kind = isVariable ? graph_.kind(root) : Kind::Any;
  const TypeId merged = graph_.merge(alias, root);
  if (isVariable) {
    graph_.setKind(merged, kind);
  }
  trace_->connect(trace_->add(
      shared ? Edge{Edge::Cause::Shared, constraint, alias, place}
             : Edge{Edge::Cause::Instance, constraint, alias, copy, none<EdgeId>, place}));
  return alias;
}

} // namespace infer
