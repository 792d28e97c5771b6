#include "solver/graph.hpp"

#include <algorithm>
#include <ranges>

namespace infer {

Graph::Graph(const ConstraintList& list, const Limits& limits)
    : list_(list), steps_(Budget::steps(list, limits)), growth_(Budget::growth(list, limits)) {
  // Room for the instances too: pages that are never touched cost nothing, and moving does.
  nodes_.reserve(2 * list.terms().size() + 64);
  pool_.reserve(3 * list.argumentPool().size() + 64);
  pool_ = list.argumentPool();
  for (const Term& term : list.terms()) {
    if (term.shape == Shape::Variable || term.shape == Shape::Rigid) {
      place(term.shape, term.symbol, term.symbol, term.operand);
      continue;
    }
    const TypeId node = place(term.shape, term.symbol, term.operand, 0);
    for (const TypeId argument : arguments(node)) {
      nodes_[node].level = std::max(level(node), level(argument));
    }
  }
}

void Graph::respell(TypeId root, TypeId structure) {
  Node& node = edit(root);
  node.symbol = nodes_[structure].symbol;
  node.operand = nodes_[structure].operand;
}

TypeId Graph::addStructure(Shape shape, std::uint32_t symbol, std::span<const TypeId> arguments) {
  const auto offset = static_cast<std::uint32_t>(pool_.size());
  pool_.push_back(idAt<TypeId>(arguments.size()));
  Level highest = 0;
  for (const TypeId argument : arguments) {
    pool_.push_back(argument);
    highest = std::max(highest, level(find(argument)));
  }
  return add(shape, symbol, offset, highest);
}

TypeId Graph::addCopy(TypeId structure, Level level) {
  const Node original = nodes_[structure];
  const auto offset = static_cast<std::uint32_t>(pool_.size());
  const std::size_t count = arguments(structure).size();
  growth_.spend(count / 4);
  for (std::size_t i = 0; i <= count; ++i) {
    pool_.push_back(pool_[original.operand + i]);
  }
  return add(original.shape, original.symbol, offset, level);
}

void Graph::checkpoint() {
  undoable_ = true;
  trail_.clear();
}

void Graph::rollBack() {
  for (auto& [node, before] : std::views::reverse(trail_)) {
    before.mark = none<TypeId>;
    nodes_[node] = before;
  }
  trail_.clear();
}

bool Graph::hasCycle() {
  enum class Visit : std::uint8_t { Unseen, Open, Done };
  Store<TypeId, Visit> visits;
  visits.resize(size());
  std::vector<std::pair<TypeId, std::uint32_t>> path;
  for (const TypeId start : nodes_.ids()) {
    if (!isStructure(start) || nodes_[start].parent != start || visits[start] != Visit::Unseen) {
      continue;
    }
    visits[start] = Visit::Open;
    path.emplace_back(start, 0);
    while (!path.empty()) {
      auto& [node, slot] = path.back();
      if (slot == arguments(node).size()) {
        visits[node] = Visit::Done;
        path.pop_back();
        continue;
      }
      const TypeId next = find(arguments(node)[slot++]);
      if (visits[next] == Visit::Open) {
        return true;
      }
      if (visits[next] == Visit::Unseen && isStructure(next)) {
        visits[next] = Visit::Open;
        path.emplace_back(next, 0);
      }
    }
  }
  return false;
}

} // namespace infer
