#pragma once

#include "frontend/setl/labels.hpp"

namespace infer::setl {

/// Throws `NoVerdict` if the token shows a part of SETL that is not supported, and else
/// `Rejection`.
[[noreturn]] void rejectToken(UnexpectedToken token, const Labels& lexer, std::string_view text);

} // namespace infer::setl
