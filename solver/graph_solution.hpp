#pragma once

#include <infer/solve.hpp>

namespace infer {

/// Solves a list of equations on a union-find graph.
std::unique_ptr<Solution> solveOnGraph(const ConstraintList& list, const SolveOptions& options);

} // namespace infer
