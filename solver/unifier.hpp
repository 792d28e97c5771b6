#pragma once

#include "solver/graph.hpp"
#include "solver/kinds.hpp"
#include "solver/rows.hpp"
#include "solver/trace.hpp"

#include <optional>
#include <unordered_set>
#include <vector>

namespace infer {

/// Where unification stopped. The graph is as it was at that moment.
struct Stop {
  Clash clash;
  /// The equality that failed, when tracing.
  EdgeId edge = none<EdgeId>;
  /// For `Infinite`: the arguments that lead from the structure down to the variable.
  std::vector<TypeId> descent = {};
  /// For `Infinite`: the variable's kind does not admit the structure either.
  bool kindRefuses = false;
  LabelId label = none<LabelId>;
};

enum class OccursCheck : std::uint8_t {
  Deferred, ///< Cycles may form; `Graph::hasCycle` finds them all in one pass.
  Eager,
};

/// Makes two types equal, depth first and from left to right.
class Unifier {
public:
  /// With a trace, structures are compared but never merged, so that each keeps its history.
  Unifier(Graph& graph, const Kinds& kinds, Trace* trace)
      : graph_(graph), kinds_(kinds), rows_(graph), trace_(trace) {}

  /// On false, `stop` says why.
  bool unify(TypeId left, TypeId right, ConstraintId constraint, OccursCheck check);
  /// Brings every variable of `type` down to `level`. Fails if a rigid one would have to move.
  bool lower(TypeId type, Level level);
  const Stop& stop() const { return stop_; }

private:
  struct Pair {
    TypeId left;
    TypeId right;
    EdgeId parent;
  };

  bool unifyRoots(TypeId left, TypeId right);
  bool unifyVariables(TypeId left, TypeId right);
  bool bind(TypeId variable, TypeId type);
  bool unifyApplications(TypeId left, TypeId right);
  bool unifyRecords(TypeId left, TypeId right);
  bool unifyRests(Row left, Row right);
  /// False if the two were joined before, and their parts need no second look.
  bool join(TypeId left, TypeId right);
  bool occurs(TypeId variable, TypeId structure);
  bool impose(Kind kind, TypeId type);
  bool imposeBasic(Kind kind, TypeId type);
  void later(TypeId left, TypeId right) { pending_.push_back({left, right, edge_}); }
  bool fail(Clash clash);

  Graph& graph_;
  const Kinds& kinds_;
  Rows rows_;
  Trace* trace_;
  OccursCheck check_ = OccursCheck::Deferred;
  EdgeId edge_ = none<EdgeId>;
  std::vector<Pair> pending_;
  std::vector<TypeId> walk_;
  std::unordered_set<std::uint64_t> compared_;
  Stop stop_{Clash::Mismatch};
};

} // namespace infer
