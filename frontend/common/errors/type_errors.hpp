#pragma once

#include "frontend/common/outline.hpp"

#include <string_view>
#include <vector>

namespace infer {

/// A failure's category and position, without any wording.
Diagnostic locate(const Outline& outline, const Failure& failure);

/// Words and explains each failure that does not merely follow from an earlier one.
std::vector<Diagnostic> explainFailures(const Outline& outline,
                                        const std::vector<Failure>& failures);

} // namespace infer
