#pragma once

// What the lexer's patterns leave to check: Unicode in names, and escapes.

#include "frontend/common/parsing.hpp"

namespace infer::elm {

struct NameToken {
  int token;
  std::size_t length;
};

/// The name, qualified name or `.field` that the match starts with. Throws `Rejection`.
NameToken nameToken(const Cursor& cursor);
/// For a string or a character, between this many `quotes` on each side. Throws `Rejection`.
void checkText(const Cursor& cursor, std::uint32_t quotes);
[[noreturn]] void rejectUnclosed(const Cursor& cursor);

} // namespace infer::elm
