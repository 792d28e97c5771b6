#pragma once

#include "frontend/common/outline.hpp"
#include "tools/explain/text.hpp"

#include <string_view>
#include <vector>

namespace infer::explain {

/// Refuses a program that nobody could read this way. docs/explain.md states the limits.
void checkSize(std::size_t count, std::size_t most, std::string_view what);

/// The text of a whole program can be refused before it is typed.
void checkLength(std::size_t bytes);

/// What is explained: the whole program, or the declarations of one name.
class Part {
public:
  /// An empty name means the whole. Throws `NoVerdict` if the name is unknown or the part too
  /// large.
  Part(const Outline& outline, std::string_view text, std::string_view name);

  const Outline& outline() const { return outline_; }
  const ConstraintList& list() const { return outline_.program().constraints; }
  const LineIndex& lines() const { return lines_; }
  std::string_view name() const { return name_; }
  bool isWhole() const { return name_.empty(); }

  const std::vector<NodeId>& roots() const { return roots_; }
  /// The stretches of the text that hold the roots.
  const std::vector<Span>& passages() const { return passages_; }
  /// Its nodes as their spans nest, which is not always as the tree does.
  const Store<SpotId, NodeId>& spots() const { return spots_; }
  /// None for a node outside the part.
  SpotId spotOf(NodeId node) const { return node == none<NodeId> ? none<SpotId> : spotOf_[node]; }
  /// The node's own type variable, or none.
  TypeId variableOf(NodeId node) const;

  const std::vector<ConstraintId>& constraints() const { return constraints_; }
  /// From 1; 0 for a constraint that is not shown.
  std::size_t numberOf(ConstraintId constraint) const;

  /// The node's text after the transformations, on one line of at most `width` columns.
  Text excerpt(NodeId node, std::uint32_t width) const;
  /// "3:12", or nothing for no node.
  Text position(NodeId node) const;

private:
  /// What a transformation puts into the text.
  struct Insertion {
    std::uint32_t offset;
    std::string_view text;
  };

  void findRoots();
  void findSpots();
  void findConstraints();
  void findInsertions(NodeId node, std::uint32_t end, std::vector<Insertion>& found) const;
  /// Up to `most` bytes of the node's text, with what the transformations put there.
  std::string transformed(NodeId node, std::uint32_t most) const;

  const Outline& outline_;
  LineIndex lines_;
  std::string_view name_;
  std::vector<NodeId> roots_;
  std::vector<Span> passages_;
  Store<SpotId, NodeId> spots_;
  Store<NodeId, SpotId> spotOf_;
  std::vector<ConstraintId> constraints_;
};

} // namespace infer::explain
