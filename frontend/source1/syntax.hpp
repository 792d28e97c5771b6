#pragma once

#include "frontend/common/tree.hpp"

#include <string_view>

namespace infer::source1 {

/// Each construct with its children.
enum class Syntax : std::uint8_t {
  Number,
  String,
  True,
  False,
  Name,
  Operator,             ///< Its symbol is its name in the initial environment.
  Application,          ///< Callee or operator, arguments.
  Conditional,          ///< Condition, consequent, alternative.
  Function,             ///< Body, parameters.
  Binder,               ///< A name where it is declared.
  Import,               ///< The name in the module, the name here.
  Constant,             ///< Name, value. A function declaration is one too.
  Let,                  ///< As `Constant`.
  Return,               ///< Value.
  ExpressionStatement,  ///< Expression.
  ConditionalStatement, ///< Condition, block, block.
  Debugger,
  Block,         ///< Statements.
  ImpliedBlock,  ///< The braces that `=> E` and `else if` abbreviate.
  ImpliedReturn, ///< The `return` that `=> E` abbreviates.
  Program,       ///< Imports, statements.
};

using Ast = Tree<Syntax>;

constexpr bool isDeclaration(Syntax syntax) {
  return syntax == Syntax::Constant || syntax == Syntax::Let;
}

/// The root is a `Program`. Throws `Rejection` or `NoVerdict`.
Ast parse(std::string_view text);

} // namespace infer::source1
