#pragma once

#include "frontend/common/analysis.hpp"
#include "solver/plain.hpp"
#include "tools/explain/part.hpp"

#include <optional>
#include <span>

namespace infer::explain {

/// Everything that solving tells about a part, up to the program's first error. A blank handout
/// is made without one, and so has nothing to give away.
class Answers {
public:
  /// Throws `NoVerdict` and `LimitPassed`.
  Answers(const Part& part, const Analysis& analysis);

  const Analysis& analysis() const { return analysis_; }
  /// The first error, or null.
  const Diagnostic* error() const;
  /// Null unless that error is a constraint's failure.
  const Failure* failure() const { return failure_; }
  bool fails(ConstraintId id) const { return failure_ != nullptr && failure_->constraint == id; }
  bool reaches(ConstraintId id) const { return id < end_; }
  /// Whether the error comes before the part's last constraint is solved.
  bool isCutShort() const { return cutShort_; }

  /// Those of the part's constraints.
  const std::vector<Step>& steps() const { return steps_; }
  std::span<const Step> stepsOf(ConstraintId id) const;

  /// Both as things stand after the part's last constraint, or just before the error.
  Type typeOf(TypeId type);
  TypeId classOf(TypeId type) { return solution_->classOf(type); }

private:
  void findEnd(const Part& part);

  const Analysis& analysis_;
  const Failure* failure_ = nullptr;
  ConstraintId end_{};
  bool cutShort_ = false;
  std::vector<Step> steps_;
  /// The list without the constraints that are not solved.
  ConstraintList solved_;
  std::unique_ptr<Solution> solution_;
  /// Its types name their variables as the steps do. Absent where there are bounds.
  std::optional<PlainSolver> plain_;
};

} // namespace infer::explain
