#pragma once

#include "frontend/common/language.hpp"

#include <string_view>
#include <vector>

namespace infer {

/// A failure's category and position, without any wording.
Diagnostic locate(const Language& language, const Program& program, const Failure& failure);

/// Words and explains each failure that does not merely follow from an earlier one.
std::vector<Diagnostic> explainFailures(const Language& language, std::string_view text,
                                        const Program& program,
                                        const std::vector<Failure>& failures);

} // namespace infer
