#pragma once

#include "frontend/common/limits.hpp"
#include "frontend/common/span.hpp"
#include "frontend/common/symbols.hpp"

#include <boost/iterator/iterator_facade.hpp>

#include <algorithm>
#include <initializer_list>
#include <ranges>

namespace infer {

enum class AstId : std::uint32_t {};

/// Siblings that have no parent yet. Every value on a parser's stack is one.
struct Siblings {
  AstId first = none<AstId>;
  AstId last = none<AstId>;
};

/// A syntax tree in one array. `Syntax` is a language's enum of constructs.
template <class Syntax>
class Tree {
public:
  struct Node {
    Span span;
    /// The name, operator or label that the construct spells, if any.
    Symbol symbol;
    AstId firstChild;
    AstId nextSibling;
    Syntax syntax;
    std::uint32_t height : 24;
  };

  class Iterator
      : public boost::iterator_facade<Iterator, AstId, std::forward_iterator_tag, AstId> {
  public:
    Iterator() = default;
    Iterator(const Tree& tree, AstId id) : tree_(&tree), id_(id) {}

  private:
    friend boost::iterator_core_access;
    void increment() { id_ = (*tree_)[id_].nextSibling; }
    bool equal(const Iterator& other) const { return id_ == other.id_; }
    AstId dereference() const { return id_; }

    const Tree* tree_ = nullptr;
    AstId id_ = none<AstId>;
  };

  explicit Tree(std::string_view text) {
    nodes_.reserve(std::min(text.size() / 2, maxSyntaxNodes));
  }

  /// Makes the parent of `children`. Throws `NoVerdict` past the limits, so no pass has to check.
  Siblings add(Syntax syntax, Span span, std::initializer_list<Siblings> children = {},
               Symbol symbol = none<Symbol>) {
    const AstId firstChild = join(children).first;
    std::uint32_t height = 0;
    for (AstId child = firstChild; child != none<AstId>; child = nodes_[child].nextSibling) {
      height = std::max(height, nodes_[child].height + 1U);
    }
    if (height > maxNesting) {
      refuseNesting(span);
    }
    if (nodes_.size() == maxSyntaxNodes) {
      refuseSyntaxNodes();
    }
    const AstId id =
        nodes_.add(Node{span, symbol, firstChild, none<AstId>, syntax, height & 0xFFFFFFU});
    return {id, id};
  }
  Siblings named(Syntax syntax, Span span, std::string_view name) {
    return add(syntax, span, {}, symbols_.intern(name));
  }
  Siblings join(std::initializer_list<Siblings> runs) {
    Siblings all;
    for (const Siblings run : runs) {
      if (run.first != none<AstId>) {
        (all.first == none<AstId> ? all.first : nodes_[all.last].nextSibling) = run.first;
        all.last = run.last;
      }
    }
    return all;
  }
  /// Gives one node another role, which the grammar knows only later.
  Siblings retag(Siblings node, Syntax syntax) {
    nodes_[node.first].syntax = syntax;
    return node;
  }
  /// Takes a node from its siblings, so that it can get another parent.
  Siblings detach(AstId id) {
    nodes_[id].nextSibling = none<AstId>;
    return {id, id};
  }
  /// The same for the node after `id`, whose other siblings stay together.
  Siblings removeAfter(AstId id) {
    const AstId removed = nodes_[id].nextSibling;
    nodes_[id].nextSibling = nodes_[removed].nextSibling;
    return detach(removed);
  }

  const Node& operator[](AstId id) const { return nodes_[id]; }
  std::size_t size() const { return nodes_.size(); }
  /// The node that was added last.
  AstId root() const { return idAt<AstId>(size() - 1); }
  /// `first` and the siblings after it.
  auto from(AstId first) const { return std::ranges::subrange(Iterator(*this, first), Iterator()); }
  /// The children after the first `skipped`.
  auto children(AstId id, std::size_t skipped = 0) const { return from(child(id, skipped)); }
  /// None if `index` is the number of children.
  AstId child(AstId id, std::size_t index) const {
    AstId found = nodes_[id].firstChild;
    for (; index > 0; --index) {
      found = nodes_[found].nextSibling;
    }
    return found;
  }
  bool isLast(AstId id) const { return nodes_[id].nextSibling == none<AstId>; }

  std::string_view nameOf(AstId id) const { return symbols_[nodes_[id].symbol]; }
  Symbols& symbols() { return symbols_; }
  const Symbols& symbols() const { return symbols_; }

private:
  Store<AstId, Node> nodes_;
  Symbols symbols_;
};

} // namespace infer
