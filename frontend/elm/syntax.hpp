#pragma once

#include "frontend/common/ml/syntax.hpp"

#include <string_view>

namespace infer::elm {

using ml::Ast;
using ml::Syntax;

enum class Dialect : std::uint8_t {
  Formal, ///< The thesis's language: a file without a `module` header.
  Module, ///< Elm 0.19.1.
};

/// The root is a `Program` for the formal language, and else a `Module`. Throws `Rejection` or
/// `NoVerdict`.
Ast parse(std::string_view text);

/// A `Value` or a `FunctionBinding`.
inline bool isDefinition(const Ast& ast, AstId node) {
  return ast[node].syntax == Syntax::Value || ast[node].syntax == Syntax::FunctionBinding;
}

/// Calls `visit` with each name that a pattern binds.
template <class Visit>
void forEachBinder(const Ast& ast, AstId pattern, const Visit& visit) {
  if (ast[pattern].syntax == Syntax::Binder) {
    visit(pattern);
  }
  for (const AstId part : ast.children(pattern)) {
    forEachBinder(ast, part, visit);
  }
}

} // namespace infer::elm
