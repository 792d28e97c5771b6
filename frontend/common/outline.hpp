#pragma once

#include "frontend/common/language.hpp"
#include "frontend/common/text.hpp"

#include <span>
#include <string_view>
#include <vector>

namespace infer {

/// A program's nodes as a tree that can be walked both ways, beside their text.
class Outline {
public:
  Outline(const Language& language, std::string_view text, const Program& program);

  const Language& language() const { return language_; }
  const Program& program() const { return program_; }
  const Node& operator[](NodeId node) const { return program_.nodes[node]; }
  const Rule& ruleOf(NodeId node) const { return language_.rule((*this)[node].rule); }
  /// False for no node.
  bool is(NodeId node, Construct construct) const {
    return node != none<NodeId> && ruleOf(node).construct == construct;
  }
  std::string_view textOf(NodeId node) const { return slice(text_, (*this)[node].span); }
  /// In source order. The children of none are the nodes at the top.
  std::span<const NodeId> children(NodeId node) const;
  /// The first node that has this variable as its type, or none.
  NodeId nodeOf(TypeId type) const {
    return indexOf(type) < nodeOfType_.size() ? nodeOfType_[type] : none<NodeId>;
  }
  /// The innermost function around a node, itself included; else its top-level statement.
  NodeId ownerOf(NodeId node) const { return owners_[node]; }
  /// The equation of an application's own rule, or none.
  ConstraintId callOf(NodeId node) const {
    return node == none<NodeId> ? none<ConstraintId> : calls_[node];
  }
  /// The node at which the failure of a constraint is reported.
  NodeId blamedFor(ConstraintId id) const;
  /// The first child of this construct, or none.
  NodeId childOf(NodeId node, Construct construct) const;

private:
  const Language& language_;
  std::string_view text_;
  const Program& program_;
  /// Sorted by parent, then by position.
  std::vector<NodeId> sorted_;
  Store<TypeId, NodeId> nodeOfType_;
  Store<NodeId, NodeId> owners_;
  Store<NodeId, ConstraintId> calls_;
};

} // namespace infer
