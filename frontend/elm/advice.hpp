#pragma once

#include "frontend/common/errors/mistake.hpp"

namespace infer::elm {

/// Adds help for the usual mistakes in Elm to a type error.
void adviseOn(const Mistake& mistake, Diagnostic& diagnostic);

} // namespace infer::elm
