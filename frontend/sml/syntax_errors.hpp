#pragma once

#include "frontend/common/parsing.hpp"

namespace infer::sml {

/// Checks the escapes of the string or character that has just been matched.
void checkString(const Cursor& cursor);
/// Throws `NoVerdict` at a keyword of the module language.
[[noreturn]] void rejectToken(const UnexpectedToken& token, const Cursor& cursor);

} // namespace infer::sml
