#include "solver/graph_solution.hpp"

#include "solver/chain.hpp"
#include "solver/plain.hpp"
#include "solver/reader.hpp"
#include "solver/schemes.hpp"
#include "solver/unifier.hpp"

#include <optional>

namespace infer {

namespace {

/// Each mode costs more than the one before, and runs only where that one was not enough.
enum class Mode : std::uint8_t {
  Fast,    ///< Stops at the first failure, and looks for cycles at the end.
  Traced,  ///< Explains each failure. Its answer holds only if it leaves no cycle.
  Checked, ///< The same, with an occurs check at each binding.
};

/// Runs the constraint list on a union-find graph.
class GraphSolution final : public Solution {
public:
  GraphSolution(const ConstraintList& list, const SolveOptions& options, Mode mode)
      : list_(list), options_(options), mode_(mode), graph_(list, options.limits), kinds_(list),
        unifier_(graph_, kinds_, tracing()), schemes_(graph_, kinds_, tracing()),
        chains_(graph_, kinds_, trace_), reader_(graph_, options.limits) {}

  /// Gives whether no type contains itself. If one does, nothing else here is to be trusted.
  bool run();

  const std::vector<Failure>& failures() const override { return failures_; }
  Type typeOf(TypeId type) override { return reader_.whole(type); }
  Type typeOf(SchemeId scheme) override { return reader_.whole(schemes_.body(scheme)); }
  TypeId classOf(TypeId type) override { return graph_.find(type); }
  const std::vector<SchemeId>& captures() const override { return captures_; }

private:
  Trace* tracing() { return mode_ == Mode::Fast ? nullptr : &trace_; }
  void execute(ConstraintId id, const Constraint& constraint);
  void equate(ConstraintId id, TypeId left, TypeId right);
  void equateTraced(ConstraintId id, TypeId left, TypeId right);
  void freeze(ConstraintId id, TypeId type);
  void requireClosed(ConstraintId id, TypeId type);
  /// The variable that a row is, or ends in. None if it is closed.
  TypeId openEnd(TypeId row);
  bool closeLike(ConstraintId id, TypeId row, TypeId model);
  void failOn(ConstraintId id, TypeId type, Clash clash);
  Clash categoryOf(ConstraintId id, const Stop& stop) const;
  Sides<Type> endsOf(EdgeId edge);

  const ConstraintList& list_;
  SolveOptions options_;
  Mode mode_;
  Graph graph_;
  Kinds kinds_;
  Trace trace_;
  Unifier unifier_;
  Schemes schemes_;
  ChainFinder chains_;
  TypeReader reader_;
  Level level_ = 1;
  std::vector<Failure> failures_;
  std::vector<SchemeId> captures_;
};

bool GraphSolution::run() {
  try {
    for (const ConstraintId id : list_.constraints().ids()) {
      execute(id, list_.constraints()[id]);
      if (mode_ == Mode::Fast && !failures_.empty()) {
        return true;
      }
    }
  } catch (const LimitPassed&) {
    if (mode_ != Mode::Checked && graph_.hasCycle()) {
      return false;
    }
    // A failure before the limit is a verdict.
    if (failures_.empty()) {
      throw;
    }
  }
  return mode_ == Mode::Checked || !graph_.hasCycle();
}

void GraphSolution::execute(ConstraintId id, const Constraint& constraint) {
  switch (constraint.op) {
  case Op::Equal: equate(id, constraint.type, constraint.other()); break;
  case Op::Instantiate:
    equate(id, constraint.type, schemes_.instantiate(constraint.scheme(), level_, id));
    break;
  case Op::OpenScope: ++level_; break;
  case Op::CloseScope: --level_; break;
  case Op::Generalise: schemes_.generalise(constraint.scheme(), level_); break;
  case Op::Snapshot:
    if (schemes_.snapshot(constraint.scheme(), level_, id)) {
      captures_.push_back(constraint.scheme());
    }
    break;
  case Op::Restrict:
    schemes_.restrict(constraint.scheme(), level_);
    if (!unifier_.lower(constraint.type, level_)) {
      failOn(id, constraint.type, Clash::Escape);
    }
    break;
  case Op::Default:
    if (graph_.isVariable(graph_.find(constraint.type))) {
      equate(id, constraint.type, constraint.other());
    }
    break;
  case Op::Freeze: freeze(id, constraint.type); break;
  case Op::RequireClosed: requireClosed(id, constraint.type); break;
  case Op::Contain: throw std::invalid_argument("containment needs a lattice");
  case Op::Seal: kinds_.seal(constraint.constructor()); break;
  }
}

void GraphSolution::equate(ConstraintId id, TypeId left, TypeId right) {
  if (mode_ != Mode::Fast) {
    equateTraced(id, left, right);
  } else if (!unifier_.unify(left, right, id, OccursCheck::Deferred)) {
    failures_.emplace_back();
  }
}

void GraphSolution::equateTraced(ConstraintId id, TypeId left, TypeId right) {
  const EdgeId first = trace_.next();
  const auto undo = [&] {
    graph_.rollBack();
    trace_.discard(first);
  };
  graph_.checkpoint();
  if (mode_ == Mode::Traced) {
    if (unifier_.unify(left, right, id, OccursCheck::Deferred)) {
      return;
    }
    // A cycle may have formed before the clash, and would then be the failure to report.
    undo();
  }
  if (unifier_.unify(left, right, id, OccursCheck::Eager)) {
    return;
  }
  const Stop& stop = unifier_.stop();
  const EdgeId part = chains_.partEdge(stop.edge);
  Failure failure{categoryOf(id, stop), id, endsOf(first),
                  endsOf(part == none<EdgeId> ? stop.edge : part), endsOf(stop.edge)};
  if (stop.label != none<LabelId>) {
    failure.label = list_.nameOf(stop.label);
  }
  chains_.explain(stop, options_.support, failure);
  failures_.push_back(std::move(failure));
  undo();
}

/// A type may both contain a variable and be refused by its kind. Which of the two the solved form
/// meets first depends on the direction of its equations, and classes do not keep that.
Clash GraphSolution::categoryOf(ConstraintId id, const Stop& stop) const {
  if (!stop.kindRefuses || !failures_.empty()) {
    return stop.clash;
  }
  try {
    const auto failure = PlainSolver(list_, {.limits = options_.limits}).working().failure;
    return failure && failure->constraint == id ? failure->clash : stop.clash;
  } catch (const LimitPassed&) {
    return stop.clash;
  }
}

Sides<Type> GraphSolution::endsOf(EdgeId edge) {
  return {reader_.abridged(trace_[edge].left), reader_.abridged(trace_[edge].right)};
}

void GraphSolution::freeze(ConstraintId id, TypeId type) {
  for (const TypeId variable : schemes_.freeVariables(type, level_)) {
    equate(id, variable,
           graph_.addVariable(graph_.kind(variable), graph_.level(variable), Shape::Rigid));
  }
}

void GraphSolution::requireClosed(ConstraintId id, TypeId type) {
  if (openEnd(type) == none<TypeId>) {
    return;
  }
  schemes_.rowLinks().settle(
      openEnd(type), [this](TypeId row) { return openEnd(row); },
      [&](TypeId row, TypeId model) { return closeLike(id, row, model); });
  if (const TypeId rest = openEnd(type); rest != none<TypeId>) {
    failOn(id, type, Clash::OpenRecord);
    // Other constraints on the same row would only repeat this failure.
    graph_.merge(rest, ConstraintList::emptyRecord);
  }
}

TypeId GraphSolution::openEnd(TypeId row) {
  TypeId rest = graph_.find(row);
  if (graph_.shape(rest) == Shape::Record) {
    rest = Rows(graph_).flatten(rest).value_or(Row{}).rest;
  }
  return graph_.isVariable(rest) ? rest : none<TypeId>;
}

bool GraphSolution::closeLike(ConstraintId id, TypeId row, TypeId model) {
  Rows rows(graph_);
  Row closed;
  for (const Field field : rows.fields(rows.flatten(graph_.find(model)).value_or(Row{}))) {
    // At the highest level, a new variable lowers none that it meets.
    rows.insert(closed, {field.label, graph_.addVariable(Kind::Any, ~Level{0})});
  }
  const std::size_t before = failures_.size();
  equate(id, row, rows.typeOf(closed));
  return failures_.size() == before;
}

void GraphSolution::failOn(ConstraintId id, TypeId type, Clash clash) {
  const Sides<Type> sides{reader_.abridged(type), reader_.abridged(type)};
  failures_.push_back({.clash = clash,
                       .constraint = id,
                       .whole = sides,
                       .part = sides,
                       .core = sides,
                       .chain = {{id, type, type}}});
}

} // namespace

std::unique_ptr<Solution> solveOnGraph(const ConstraintList& list, const SolveOptions& options) {
  for (Mode mode = Mode::Fast;;) {
    auto solution = std::make_unique<GraphSolution>(list, options, mode);
    const bool acyclic = solution->run();
    if (acyclic && (mode != Mode::Fast || solution->failures().empty())) {
      return solution;
    }
    if (!options.explain) {
      return nullptr;
    }
    mode = acyclic ? Mode::Traced : Mode::Checked;
  }
}

} // namespace infer
