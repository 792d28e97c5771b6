#pragma once

#include "solver/bounds/automaton.hpp"

namespace infer::bounds {

/// Polymorphism. A scheme is a simplified type whose own variables have no bounds, so that a use
/// costs the size of the type and not that of the definition.
class Schemes {
public:
  Schemes(Graph& graph, Propagator& propagator);

  /// Those of one scope, which has closed down to `outer`.
  void generalise(std::span<const SchemeId> schemes, Level outer);
  void restrict(SchemeId scheme, Level level) { schemes_[scheme].outer = level; }
  TypeId instantiate(SchemeId scheme, Level level);
  TypeId body(SchemeId scheme) const { return schemes_[scheme].body; }
  /// Whether a constraint has made it. The others are predeclared.
  bool isInferred(SchemeId scheme) const { return schemes_[scheme].outer > 0; }

private:
  struct Scheme {
    TypeId body;
    /// It binds the variables above this level.
    Level outer = 0;
  };

  Cycles cyclesOfVariables(std::span<const SchemeId> schemes, Level outer);
  TypeId copy(TypeId type, Level outer, Level level, std::size_t depth);

  Graph& graph_;
  Propagator& propagator_;
  Store<SchemeId, Scheme> schemes_;
  /// What the instance under way has for each node, and which nodes those are.
  Store<TypeId, TypeId> copies_;
  std::vector<TypeId> copied_;
};

} // namespace infer::bounds
