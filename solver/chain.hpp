#pragma once

#include "solver/kinds.hpp"
#include "solver/trace.hpp"
#include "solver/unifier.hpp"

#include <functional>
#include <vector>

namespace infer {

/// Finds the shortest chain of equalities behind a failure.
class ChainFinder {
public:
  ChainFinder(Graph& graph, const Kinds& kinds, const Trace& trace);

  /// Fills in the chain, and the support if asked. The graph must be as unification left it.
  void explain(const Stop& stop, bool withSupport, Failure& failure);
  /// The outermost of `edge` and its parents whose right end is a variable, or none.
  EdgeId partEdge(EdgeId edge) const;

private:
  using Path = std::vector<Trace::Arc>;
  using Goal = std::function<bool(TypeId)>;

  /// A shortest path to a node that satisfies `goal`; empty if there is none.
  Path search(TypeId start, const Goal& goal, EdgeId before);
  /// Appends such a path, continued inside the schemes that it meets.
  void follow(TypeId start, const Goal& goal, EdgeId before, Path& path, unsigned depth = 0);
  void followToShape(TypeId start, EdgeId before, Path& path);
  /// Appends the way from one side of the failed equality to what makes it clash with `other`.
  void followToOrigin(TypeId side, TypeId other, Clash clash, Path& path);
  void followCycle(TypeId variableSide, TypeId structureSide, const Stop& stop, Path& path);
  Link linkOf(Trace::Arc arc) const;
  std::vector<Link> supportOf(Path path);

  Graph& graph_;
  const Kinds& kinds_;
  const Trace& trace_;
  /// Edges that all searches together may still look at, which keeps many failures linear.
  std::size_t effort_;
};

} // namespace infer
