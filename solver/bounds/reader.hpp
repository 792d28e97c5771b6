#pragma once

#include "solver/bounds/schemes.hpp"

namespace infer::bounds {

/// Reads types out of a graph. A variable outside every scope stands for its least solution.
class Reader {
public:
  Reader(Graph& graph, const Schemes& schemes) : graph_(graph), schemes_(schemes) {}

  /// These two only once solving has ended.
  Type typeOf(SchemeId scheme) {
    return display(automaton().extract(automaton().add(schemes_.body(scheme))), graph_);
  }
  /// Inside a scope, it is in terms of what the scope's functions take.
  Type typeOf(TypeId type);
  /// The outline of one side of a containment that has failed.
  Type sketch(TypeId type, Polarity polarity, std::size_t depth = 0);

private:
  Automaton& automaton();
  Type sketchLowers(TypeId variable, std::size_t depth);
  void pin();
  void addFunctions();

  Graph& graph_;
  const Schemes& schemes_;
  /// The variables that the type of some name shows.
  std::unordered_set<TypeId> pinned_;
  std::optional<Automaton> automaton_;
  bool hasFunctions_ = false;
};

} // namespace infer::bounds
