#pragma once

// What the lexer's patterns cannot check. Each function looks at the cursor's match.

#include "frontend/common/parsing.hpp"

namespace infer::source1 {

/// Rejects a string with an escape that strict mode does not have.
void checkEscapes(const Cursor& cursor);
/// The length of a backquote string, up to any `${`. Rejects one that never ends.
std::size_t templateLength(const Cursor& cursor);
[[noreturn]] void rejectOpenString(const Cursor& cursor);
/// How many bytes of the match form a name.
std::size_t nameLength(const Cursor& cursor);

} // namespace infer::source1
