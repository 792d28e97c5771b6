#pragma once

#include <infer/type.hpp>

namespace infer::setl {

// Both take types as `Spelling::read` gives them, and may throw `LimitPassed`.

/// Equivalent types become the same, but for the names of their variables.
Type simplified(const Type& type);
/// For types without free variables.
bool isBelow(const Type& lower, const Type& upper);

} // namespace infer::setl
