#include <infer/solve.hpp>

#include "solver/bounds/solution.hpp"
#include "solver/graph_solution.hpp"
#include "solver/plain.hpp"

namespace infer {

std::unique_ptr<Solution> solve(const ConstraintList& list, const SolveOptions& options) {
  return list.lattice() != nullptr ? bounds::solve(list, options) : solveOnGraph(list, options);
}

Working workOut(const ConstraintList& list, const WorkOptions& options) {
  return list.lattice() != nullptr ? bounds::workOut(list, options)
                                   : PlainSolver(list, options).working();
}

} // namespace infer
