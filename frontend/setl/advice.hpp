#pragma once

#include "frontend/common/analysis.hpp"
#include "frontend/common/errors/mistake.hpp"

namespace infer::setl {

/// Adds help for the usual mistakes in SETL to a type error.
void adviseOn(const Mistake& mistake, Diagnostic& diagnostic);
/// Warns of each procedure that no argument fits.
void warnOfUncallable(Analysis& analysis);

} // namespace infer::setl
