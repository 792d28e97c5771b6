#include "tools/explain/answers.hpp"

#include "frontend/common/limits.hpp"

#include <algorithm>

namespace infer::explain {

namespace {

constexpr std::size_t mostSteps = 10'000;

ConstraintId after(ConstraintId id) {
  return idAt<ConstraintId>(indexOf(id) + 1);
}

/// An error of the front end's own comes before the failure of the constraint after it.
const Failure* firstFailure(const Analysis& analysis) {
  if (!analysis.solution || analysis.solution->failures().empty()) {
    return nullptr;
  }
  const Failure& failure = analysis.solution->failures().front();
  const bool preceded = std::ranges::any_of(analysis.program->diagnostics, [&](const auto& own) {
    return own.isError() && own.order <= failure.constraint;
  });
  return preceded ? nullptr : &failure;
}

} // namespace

Answers::Answers(const Part& part, const Analysis& analysis)
    : analysis_(analysis), failure_(firstFailure(analysis)), solved_(part.list()) {
  findEnd(part);
  steps_ = workOut(part.list(), {.limits = solverLimits, .end = end_, .recordSteps = true}).steps;
  std::erase_if(steps_, [&](const Step& step) { return part.numberOf(step.constraint) == 0; });
  checkSize(steps_.size(), mostSteps, "steps");

  const bool hasBounds = part.list().lattice() != nullptr;
  const ConstraintId settled = failure_ != nullptr ? std::min(end_, failure_->constraint) : end_;
  for (ConstraintId id = settled; id < solved_.constraints().next(); id = after(id)) {
    solved_[id] = {hasBounds ? Op::Contain : Op::Equal, 0, none<NodeId>,
                   ConstraintList::emptyRecord, indexOf(ConstraintList::emptyRecord)};
  }
  solution_ = solve(solved_, {.limits = solverLimits});
  if (!hasBounds) {
    plain_.emplace(part.list(), WorkOptions{.limits = solverLimits, .end = settled});
  }
}

void Answers::findEnd(const Part& part) {
  end_ = part.constraints().empty() ? ConstraintId{} : after(part.constraints().back());
  if (error() != nullptr) {
    const ConstraintId fault = failure_ != nullptr ? failure_->constraint : error()->order;
    cutShort_ = fault < end_;
    end_ = std::min(end_, failure_ != nullptr ? after(fault) : fault);
  }
}

const Diagnostic* Answers::error() const {
  return analysis_.isWellTyped() ? nullptr : &analysis_.diagnostics.front();
}

std::span<const Step> Answers::stepsOf(ConstraintId id) const {
  return std::ranges::equal_range(steps_, id, {}, &Step::constraint);
}

Type Answers::typeOf(TypeId type) {
  return plain_ ? plain_->typeOf(type) : solution_->typeOf(type);
}

} // namespace infer::explain
