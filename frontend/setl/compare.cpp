#include "frontend/setl/compare.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/setl/terms.hpp"

namespace infer::setl {

Type simplified(const Type& type) {
  ConstraintList list;
  const SchemeId scheme = Terms(list).scheme(type, {}, true);
  const auto solution = solve(list, {.limits = solverLimits, .explain = false});
  return solution ? solution->typeOf(scheme) : type;
}

bool isBelow(const Type& lower, const Type& upper) {
  ConstraintList list;
  Terms terms(list);
  Terms::Variables variables;
  const TypeId first = terms.written(lower, variables);
  list.contain(first, terms.written(upper, variables));
  return variables.empty() && solve(list, {.limits = solverLimits, .explain = false}) != nullptr;
}

} // namespace infer::setl
