#pragma once

#include "solver/graph.hpp"
#include "solver/kinds.hpp"
#include "solver/row_links.hpp"
#include "solver/trace.hpp"

#include <vector>

namespace infer {

/// Generalisation and instantiation, by levels.
///
/// A scheme binds the nodes of its body whose level is above `outer`. No constraint reaches those
/// nodes any more, so they never change, and an instance copies them and shares the others.
class Schemes {
public:
  Schemes(Graph& graph, const Kinds& kinds, Trace* trace);

  TypeId body(SchemeId scheme) const { return schemes_[scheme].body; }

  /// `level` is that of the scope around the one that has just closed.
  void generalise(SchemeId scheme, Level level);
  /// Gives whether it bound a variable that is at `level` or further out.
  bool snapshot(SchemeId scheme, Level level, ConstraintId constraint);
  /// The caller has brought the body's variables down to `level`.
  void restrict(SchemeId scheme, Level level) { schemes_[scheme].outer = level; }
  TypeId instantiate(SchemeId scheme, Level level, ConstraintId constraint);
  /// The variables of `type` at `level` or further out.
  std::vector<TypeId> freeVariables(TypeId type, Level level);
  RowLinks& rowLinks() { return rowLinks_; }

private:
  struct Scheme {
    TypeId body;
    Level outer = 0;
  };

  /// Gives each structure above `outer` its exact level, so that instances copy no more than they
  /// must. Calls `visit` on each variable above `outer` first.
  template <class Visit>
  void settleLevels(TypeId type, Level outer, Visit visit);
  TypeId copy(Scheme scheme, Level level, ConstraintId constraint);
  /// A node of its own for one place in an instance, linked to the same place in the scheme.
  TypeId traced(TypeId place, TypeId copy, ConstraintId constraint);

  Graph& graph_;
  const Kinds& kinds_;
  Trace* trace_;
  Store<SchemeId, Scheme> schemes_;
  RowLinks rowLinks_;
  std::vector<TypeId> unfilled_;
  std::vector<std::pair<TypeId, std::uint32_t>> path_;
};

} // namespace infer
