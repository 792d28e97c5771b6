#include <infer/solve.hpp>

#include "solver/graph_solution.hpp"
#include "solver/plain.hpp"

namespace infer {

std::unique_ptr<Solution> solve(const ConstraintList& list, const SolveOptions& options) {
  return solveOnGraph(list, options);
}

Working workOut(const ConstraintList& list, const WorkOptions& options) {
  return PlainSolver(list, options).working();
}

} // namespace infer
