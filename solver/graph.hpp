#pragma once

#include "solver/budget.hpp"

#include <infer/constraints.hpp>

#include <boost/pending/disjoint_sets.hpp>

#include <span>
#include <utility>
#include <vector>

namespace infer {

/// Type nodes in an arena, in union-find classes. The first nodes are the list's terms.
///
/// Always true:
/// - The root of a class is a variable only if the class holds nothing else, and the root alone
///   says what the class is. Any other node keeps the shape that it was made with.
/// - A root's level is at least that of everything it contains, so level 0 means no variables.
class Graph {
public:
  Graph(const ConstraintList& list, const Limits& limits);

  const ConstraintList& list() const { return list_; }
  std::size_t size() const { return nodes_.size(); }

  TypeId find(TypeId node) {
    // Nearly every node is a root or next to one, and halving such a path would only write.
    const TypeId parent = nodes_[node].parent;
    return nodes_[parent].parent == parent ? parent : sets().find_set(node);
  }
  /// Merges the classes of two roots and gives the new root, which has the lower of their levels.
  TypeId merge(TypeId a, TypeId b) {
    const Level lower = std::min(level(a), level(b));
    sets().link(a, b);
    const TypeId root = nodes_[a].parent;
    setLevel(root, lower);
    return root;
  }

  Shape shape(TypeId node) const { return nodes_[node].shape; }
  bool isVariable(TypeId node) const { return shape(node) == Shape::Variable; }
  bool isStructure(TypeId node) const { return shape(node) > Shape::Rigid; }
  std::uint32_t symbol(TypeId node) const { return nodes_[node].symbol; }
  Kind kind(TypeId variable) const { return static_cast<Kind>(symbol(variable)); }
  /// The kind that a variable had when it was made.
  Kind firstKind(TypeId variable) const { return static_cast<Kind>(nodes_[variable].operand); }
  /// `ConstraintList::records` for a record.
  ConstructorId constructor(TypeId node) const {
    return shape(node) == Shape::Application ? ConstructorId{symbol(node)}
                                             : ConstraintList::records;
  }
  Level level(TypeId node) const { return nodes_[node].level; }
  /// Valid until a structure is added.
  std::span<const TypeId> arguments(TypeId structure) const {
    const TypeId* const run = &pool_[nodes_[structure].operand];
    return {run + 1, indexOf(*run)};
  }

  void setLevel(TypeId root, Level level) { edit(root).level = level; }
  void setKind(TypeId root, Kind kind) { edit(root).symbol = static_cast<std::uint16_t>(kind); }
  /// Makes `root` another spelling of the same type: that of `structure`.
  void respell(TypeId root, TypeId structure);
  /// For a node that `addCopy` has just made.
  void setArgument(TypeId structure, std::size_t slot, TypeId argument) {
    pool_[nodes_[structure].operand + 1 + slot] = argument;
  }

  TypeId addVariable(Kind kind, Level level, Shape shape = Shape::Variable) {
    const auto bits = static_cast<std::uint16_t>(kind);
    return add(shape, bits, bits, level);
  }
  TypeId addStructure(Shape shape, std::uint32_t symbol, std::span<const TypeId> arguments);
  /// A structure like the given one, with the same arguments.
  TypeId addCopy(TypeId structure, Level level);

  /// One traversal at a time may note something at each node that it visits.
  class Marks {
  public:
    explicit Marks(Graph& graph) : graph_(graph) {}
    Marks(const Marks&) = delete;
    Marks& operator=(const Marks&) = delete;
    ~Marks() {
      for (const TypeId node : graph_.marked_) {
        graph_.nodes_[node].mark = none<TypeId>;
      }
      graph_.marked_.clear();
    }

    TypeId operator[](TypeId node) const { return graph_.nodes_[node].mark; }
    /// Does nothing and gives false if the node has a mark.
    bool set(TypeId node, TypeId mark = {}) {
      if ((*this)[node] != none<TypeId>) {
        return false;
      }
      graph_.nodes_[node].mark = mark;
      graph_.marked_.push_back(node);
      return true;
    }

  private:
    Graph& graph_;
  };

  /// Starts to note changes afresh, so that `rollBack` can undo them.
  void checkpoint();
  void rollBack();

  /// Counts a step of any traversal against the limit.
  void step(std::size_t count = 1) { steps_.spend(count); }
  /// Whether some type contains itself.
  bool hasCycle();

private:
  struct Node {
    TypeId parent;
    Level level;
    /// A variable's first kind, or where the arguments are.
    std::uint32_t operand;
    TypeId mark;
    Shape shape : 3;
    std::uint32_t symbol : Term::symbolBits;
    std::uint32_t rank : 6;
  };

  /// Out of reach of a tree of variables, so that union by rank never puts one on top.
  static constexpr unsigned structureRank = 32;

  // Boost's disjoint sets reach the nodes through these two maps.
  template <class Value>
  struct NodeMap {
    using key_type = TypeId;
    using value_type = Value;
    using reference = Value;
    using category = boost::read_write_property_map_tag;
    Graph* graph;
  };
  using Parents = NodeMap<TypeId>;
  using Ranks = NodeMap<unsigned>;
  friend TypeId get(Parents map, TypeId node) { return map.graph->nodes_[node].parent; }
  friend void put(Parents map, TypeId node, TypeId to) { map.graph->edit(node).parent = to; }
  friend unsigned get(Ranks map, TypeId node) { return map.graph->nodes_[node].rank; }
  friend void put(Ranks map, TypeId node, unsigned to) { map.graph->edit(node).rank = to & 63U; }

  boost::disjoint_sets<Ranks, Parents, boost::find_with_path_halving> sets() {
    return {Ranks{this}, Parents{this}};
  }

  Node& edit(TypeId node) {
    if (undoable_) [[unlikely]] {
      trail_.emplace_back(node, nodes_[node]);
    }
    return nodes_[node];
  }
  TypeId add(Shape shape, std::uint32_t symbol, std::uint32_t operand, Level level) {
    growth_.spend();
    return place(shape, symbol, operand, level);
  }
  TypeId place(Shape shape, std::uint32_t symbol, std::uint32_t operand, Level level) {
    return nodes_.add(Node{nodes_.next(), level, operand, none<TypeId>, shape,
                           symbol & ((1U << Term::symbolBits) - 1),
                           shape == Shape::Variable ? 0 : structureRank});
  }

  const ConstraintList& list_;
  Store<TypeId, Node> nodes_;
  std::vector<TypeId> pool_;
  std::vector<TypeId> marked_;
  std::vector<std::pair<TypeId, Node>> trail_;
  bool undoable_ = false;
  Budget steps_;
  Budget growth_;
};

} // namespace infer
