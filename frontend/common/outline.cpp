#include "frontend/common/outline.hpp"

#include <algorithm>

namespace infer {

Outline::Outline(const Language& language, std::string_view text, const Program& program)
    : language_(language), text_(text), program_(program) {
  nodeOfType_.resize(program.constraints.terms().size(), none<NodeId>);
  for (const NodeId id : program.nodes.ids()) {
    const Node& node = program.nodes[id];
    sorted_.push_back(id);
    if (node.type != none<TypeId> && nodeOfType_[node.type] == none<NodeId> &&
        program.constraints.terms()[node.type].shape == Shape::Variable) {
      nodeOfType_[node.type] = id;
    }
    const bool atTop = node.parent == none<NodeId> || is(owners_[node.parent], Construct::Sequence);
    owners_.add(atTop || is(id, Construct::Function) ? id : owners_[node.parent]);
  }
  calls_.resize(program.nodes.size(), none<ConstraintId>);
  const auto& constraints = program.constraints.constraints();
  for (const ConstraintId id : constraints.ids()) {
    if (constraints[id].op == Op::Equal &&
        static_cast<Reason>(constraints[id].rule) == Reason::Call) {
      calls_[constraints[id].node] = id;
    }
  }
  std::ranges::stable_sort(sorted_, {}, [&](NodeId id) {
    return std::pair(program.nodes[id].parent, program.nodes[id].span.begin);
  });
}

std::span<const NodeId> Outline::children(NodeId node) const {
  return std::ranges::equal_range(sorted_, node, {}, [&](NodeId id) { return (*this)[id].parent; });
}

NodeId Outline::blamedFor(ConstraintId id) const {
  const Constraint& constraint = program_.constraints.constraints()[id];
  TypeId value = none<TypeId>;
  switch (static_cast<Reason>(constraint.rule)) {
  case Reason::Condition:
  case Reason::Requirement: value = constraint.type; break;
  case Reason::Branches:
  case Reason::Elements:
  case Reason::Return:
  case Reason::Definition:
  case Reason::Assignment:
  case Reason::Pattern:
    value = constraint.op == Op::Contain ? constraint.type : constraint.other();
    break;
  default: break;
  }
  return language_.blame() == Blame::Value && nodeOf(value) != none<NodeId> ? nodeOf(value)
                                                                            : constraint.node;
}

NodeId Outline::childOf(NodeId node, Construct construct) const {
  const auto all = children(node);
  const auto found = std::ranges::find_if(all, [&](NodeId child) { return is(child, construct); });
  return found == all.end() ? none<NodeId> : *found;
}

} // namespace infer
