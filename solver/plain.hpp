#pragma once

#include "solver/kinds.hpp"
#include "solver/row_links.hpp"
#include "solver/solved_form.hpp"
#include "solver/working.hpp"

#include <infer/solve.hpp>

#include <optional>
#include <vector>

namespace infer {

/// Solves a constraint list as one would on paper: it keeps a solved form, applies it to types as
/// trees, and stops at the first failure. It shares no algorithm with the graph solver.
/// Throws `LimitPassed`.
class PlainSolver {
public:
  explicit PlainSolver(const ConstraintList& list, const WorkOptions& options = {});

  const Working& working() const { return working_; }
  Type typeOf(TypeId type) { return form_.show(form_.apply(type)); }
  Type typeOf(SchemeId scheme) { return typeOf(schemes_[scheme].body); }

private:
  struct Scheme {
    TypeId body = none<TypeId>;
    /// Without a value, every variable is bound.
    std::optional<Variables> bound = {};
  };
  /// Where a scope began: its first term, its first instance variable, its first equation.
  struct Scope {
    TypeId firstTerm;
    TypeId firstMade;
    std::size_t firstEquation;
  };

  void execute(const Constraint& constraint);
  void generalise(const Constraint& constraint);
  TypeId instantiate(const Scheme& scheme);
  void freeze(TypeId type);
  void requireClosed(TypeId record);
  bool madeIn(const Scope& scope, TypeId variable) const;
  /// The variables of `scope` that the solved form puts into the type of an older variable.
  Variables exposedBy(const Scope& scope);
  bool escapes(TypeId variable, TypeId type);

  bool add(TypeId left, TypeId right, unsigned depth);
  bool bind(TypeId variable, TypeId right, TypeId applied, unsigned depth);
  bool addRecords(TypeId left, TypeId right, unsigned depth);
  bool admits(Kind kind, TypeId type);
  void narrow(Kind kind, TypeId type, Variables& narrowed);
  bool fail(Action action, Clash clash, TypeId left, TypeId right, unsigned depth);

  void note(Action action, TypeId left, TypeId right, unsigned depth);
  void noteVariables(const Variables& variables);

  const ConstraintList& list_;
  WorkOptions options_;
  Kinds kinds_;
  SolvedForm form_;
  Store<SchemeId, Scheme> schemes_;
  std::vector<Scope> open_;
  Scope closed_{};
  Variables exposed_;
  Variables quantified_;
  RowLinks rowLinks_;
  ConstraintId current_ = none<ConstraintId>;
  Working working_;
};

} // namespace infer
