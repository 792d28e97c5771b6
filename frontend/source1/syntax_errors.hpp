#pragma once

#include "frontend/common/parsing.hpp"

namespace infer::source1 {

/// Says what to write instead, where the token is JavaScript but not Source §1.
[[noreturn]] void rejectToken(const UnexpectedToken& token, const Cursor& cursor);
/// For a line break after `return` or before `=>`.
[[noreturn]] void rejectLineBreak(const Cursor& cursor);

} // namespace infer::source1
