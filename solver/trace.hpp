#pragma once

#include "solver/graph.hpp"

#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/iterator_facade.hpp>

#include <array>
#include <utility>

namespace infer {

enum class EdgeId : std::uint32_t {};

/// Why two nodes are equal.
struct Edge {
  enum class Cause : std::uint8_t {
    Equation, ///< The sides of a constraint, or corresponding parts of `parent`'s ends.
    Instance, ///< `left` stands where `original` does in a scheme; `right` copies its class.
    Shared,   ///< `left` stands where `right` does in a scheme that does not bind it.
  };

  Cause cause;
  ConstraintId constraint;
  TypeId left;
  TypeId right;
  EdgeId parent = none<EdgeId>;
  TypeId original = none<TypeId>;
};

/// Every equality that solving has met, oldest first.
///
/// Only edges within one class are connected, and a traced class holds at most one structure.
/// So a search from any node stays in its class and finds the one reason for its shape.
class Trace {
public:
  /// An edge in one direction.
  class Arc {
  public:
    Arc() = default;
    Arc(EdgeId edge, bool forward) : bits_(2 * indexOf(edge) + (forward ? 0 : 1)) {}

    EdgeId edge() const { return EdgeId{bits_ / 2}; }
    bool forward() const { return end() == 0; }
    /// Where it starts: 0 at the edge's left end, 1 at its right.
    std::size_t end() const { return bits_ % 2; }
    Arc reversed() const { return {edge(), !forward()}; }
    bool operator==(const Arc&) const = default;

  private:
    std::uint32_t bits_ = indexOf(none<EdgeId>);
  };

  EdgeId add(const Edge& edge) { return entries_.add({edge}); }
  void connect(EdgeId edge);
  /// Forgets the edges from `first` on.
  void discard(EdgeId first);

  const Edge& operator[](EdgeId edge) const { return entries_[edge].edge; }
  EdgeId next() const { return entries_.next(); }
  TypeId source(Arc arc) const {
    return arc.forward() ? (*this)[arc.edge()].left : (*this)[arc.edge()].right;
  }
  TypeId target(Arc arc) const { return source(arc.reversed()); }

  /// The connected edges older than `limit`, as a Boost incidence graph.
  struct Before {
    class Iterator : public boost::iterator_facade<Iterator, Arc, std::forward_iterator_tag, Arc> {
    public:
      Iterator() = default;
      Iterator(const Before& view, Arc arc) : view_(&view) { moveTo(arc); }

    private:
      friend boost::iterator_core_access;
      void moveTo(Arc arc) { arc_ = arc.edge() < view_->limit ? arc : Arc{}; }
      void increment() { moveTo(view_->trace.entries_[arc_.edge()].next.at(arc_.end())); }
      bool equal(const Iterator& other) const { return arc_ == other.arc_; }
      Arc dereference() const { return arc_; }

      const Before* view_ = nullptr;
      Arc arc_;
    };

    using vertex_descriptor = TypeId;
    using edge_descriptor = Arc;
    using out_edge_iterator = Iterator;
    using degree_size_type = std::size_t;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using traversal_category = boost::incidence_graph_tag;

    const Trace& trace;
    EdgeId limit;

    // NOLINTBEGIN(readability-identifier-naming): Boost.Graph fixes these names.
    friend std::pair<Iterator, Iterator> out_edges(TypeId node, const Before& view) {
      return {Iterator(view, view.trace.firstArc(node)), Iterator()};
    }
    friend std::size_t out_degree(TypeId node, const Before& view) {
      const auto [first, last] = out_edges(node, view);
      return static_cast<std::size_t>(std::distance(first, last));
    }
    // NOLINTEND(readability-identifier-naming)
    friend TypeId source(Arc arc, const Before& view) { return view.trace.source(arc); }
    friend TypeId target(Arc arc, const Before& view) { return view.trace.target(arc); }
  };

  Arc firstArc(TypeId node) const {
    return indexOf(node) < lists_.size() ? lists_[node].first : Arc{};
  }

private:
  struct Entry {
    Edge edge;
    /// The next and the previous arc from the edge's left end, and from its right end.
    std::array<Arc, 2> next = {};
    std::array<Arc, 2> previous = {};
    bool connected = false;
  };
  struct List {
    Arc first;
    Arc last;
  };

  /// Where the arc after `arc` in the list of `node` is kept.
  Arc& successor(TypeId node, Arc arc);

  Store<EdgeId, Entry> entries_;
  Store<TypeId, List> lists_;
};

} // namespace infer
