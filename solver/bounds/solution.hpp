#pragma once

#include "solver/working.hpp"

namespace infer::bounds {

// `solve` and `workOut` for a list that has a lattice.

std::unique_ptr<Solution> solve(const ConstraintList& list, const SolveOptions& options);
Working workOut(const ConstraintList& list, const WorkOptions& options);

} // namespace infer::bounds
