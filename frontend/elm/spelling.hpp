#pragma once

#include "frontend/common/spelling.hpp"
#include "frontend/elm/syntax.hpp"

namespace infer::elm {

const Spelling& spelling();

/// The constructor of the tuples with this many parts: 0, 2 or 3.
constexpr std::string_view tupleName(std::size_t size) {
  return size == 0 ? "()" : size == 2 ? "(,)" : "(,,)";
}

/// A type as the program writes it, with its aliases, its names and its order of fields.
Type asWritten(const Ast& ast, AstId type);

} // namespace infer::elm
