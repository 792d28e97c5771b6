#pragma once

#include "frontend/common/analysis.hpp"
#include "frontend/common/errors/mistake.hpp"

namespace infer::sml {

/// Whether a type was refused only for having no equality.
bool lacksEquality(const Failure& failure);
void adviseOn(const Mistake& mistake, Diagnostic& diagnostic);
/// Warns of each name whose type the value restriction has left open.
void warnOfOpenTypes(Analysis& analysis);

} // namespace infer::sml
