#pragma once

#include "frontend/common/diagnostic.hpp"
#include "frontend/common/ml/syntax.hpp"

#include <string_view>
#include <vector>

namespace infer::sml {

using ml::Ast;
using ml::Syntax;

/// The root is a `Program`, with a `Group` for each run of declarations that a `;` ends. Adds to
/// `warnings`. Throws `Rejection` or `NoVerdict`; `completeUnits` is then the length of the text up
/// to the last top-level `;` before the fault.
Ast parse(std::string_view text, std::vector<Diagnostic>& warnings, std::uint32_t& completeUnits);

} // namespace infer::sml
