#pragma once

#include "solver/graph.hpp"

#include <optional>

namespace infer {

/// Turns classes of the graph into trees.
class TypeReader {
public:
  TypeReader(Graph& graph, const Limits& limits)
      : graph_(graph), limits_(limits), total_(Budget::growth(graph.list(), limits)),
        size_(Budget::typeSize(limits)) {}

  /// Throws `LimitPassed`.
  Type whole(TypeId type);
  /// Elides what a message has no room for. Safe on a type that contains itself.
  Type abridged(TypeId type);

private:
  Type read(TypeId type, std::size_t depth);
  Type readRecord(TypeId record, std::size_t depth);
  /// Whether another part may be read.
  bool takePart(std::size_t depth);

  Graph& graph_;
  Limits limits_;
  Budget total_;
  Budget size_;
  /// Parts left for an abridged type; unused for a whole one.
  std::optional<std::size_t> room_;
};

} // namespace infer
