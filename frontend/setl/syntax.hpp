#pragma once

#include "frontend/common/text.hpp"
#include "frontend/common/tree.hpp"

#include <string_view>

namespace infer::setl {

/// Each construct with its children. A construct also stands for the rule that types it.
enum class Syntax : std::uint8_t {
  // Expressions.
  Integer,
  Real,
  String,
  Boolean,
  Om,
  Name,
  Operator,
  Parenthesised,
  Prefix,      ///< Operator, operand.
  Infix,       ///< Operand, operator, operand.
  Reduction,   ///< Perhaps a first value, then operator and operand.
  Application, ///< What is called or indexed, arguments.
  Image,       ///< Map, arguments.
  Slice,       ///< String or tuple, one or two bounds.
  Set,         ///< Elements.
  Tuple,       ///< Elements.
  SetRange,    ///< Two or three bounds.
  TupleRange,
  SetFormer, ///< `Iteration`, and the element unless the iterator gives it.
  TupleFormer,
  Exists, ///< `Iteration`.
  ForAll,
  Placeholder, ///< `-` in a pattern.

  // Expressions, or statements if their branches are blocks.
  If,        ///< Condition, branch, and perhaps another.
  TypeCase,  ///< Name, arms, and perhaps an `Else`.
  ValueCase, ///< The same, with any expression.
  GuardCase, ///< The same, with conditions for labels and no value.
  TypeArm,   ///< Branch, type.
  ValueArm,  ///< Branch, labels.
  Else,      ///< Branch.

  Iteration, ///< Iterators, and perhaps a `Filter`.
  Member,    ///< Pattern, what it ranges over.
  Keyed,     ///< `value = map(key)`: pattern, map, pattern.
  Imaged,    ///< `values = map{key}`, likewise.
  Filter,    ///< Condition.

  // Statements.
  Assignment, ///< Target, value.
  Compound,   ///< Target, operator, operand.
  Extraction, ///< Target, operator, target.
  Call,       ///< Expression.
  Return,     ///< Perhaps a value.
  Quit,
  Continue,
  For,   ///< `Iteration`, block.
  While, ///< Condition, block.
  Until,
  Loop,  ///< Block.
  Block, ///< Statements and declarations.

  // Declarations.
  Variable,   ///< Binder, and perhaps a value.
  Constant,   ///< Binder, value.
  Variables,  ///< A type, and the `Variable`s that have it.
  Procedure,  ///< Binder, `Parameters`, block, and perhaps the type of the result.
  Parameters, ///< Each a `Parameter`, which may have its type for a child.
  Parameter,
  Binder,

  // Types.
  NamedType,     ///< Perhaps the type of the elements.
  FixedType,     ///< Parts.
  ProcedureType, ///< Parameters, result.
  UnionType,     ///< Members.
  RecursiveType, ///< Body. Its symbol is the variable.

  // Rules that no construct of their own shows.
  TypeCaseWithElse,
  Indexing,
  Print,
  Target,
  IndexedTarget,
  Pattern,
  Program,
};

using Ast = Tree<Syntax>;

/// `folded` is `text` in lower case, and the tree's symbols refer to it. The root is a `Block`.
/// Throws `Rejection` or `NoVerdict`.
Ast parse(std::string_view text, std::string_view folded);

} // namespace infer::setl
