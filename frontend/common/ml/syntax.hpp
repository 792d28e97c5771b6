#pragma once

// The syntax trees of the ML family. Each language uses a part of the constructs.

#include "frontend/common/tree.hpp"

namespace infer::ml {

/// Each construct with its children. A construct also stands for the rule that types it.
enum class Syntax : std::uint8_t {
  // Literals, which are patterns too.
  Integer,
  Real,
  Word,
  Character,
  String,

  // Other expressions.
  Name,
  Operator,      ///< A name that is written infix.
  Parenthesised, ///< An expression or a pattern.
  Application,   ///< Function, argument.
  Infix,         ///< Operand, operator, operand.
  Negation,      ///< Operator, operand.
  Function,      ///< Clauses.
  If,            ///< Condition, consequent, alternative.
  Case,          ///< Value, clauses.
  Let,           ///< Body, declarations.
  Tuple,         ///< Parts.
  List,          ///< Elements.
  Record,        ///< Fields.
  Selector,      ///< Its symbol is the label.
  Access,        ///< Record. Its symbol is the label.
  Update,        ///< Record, fields.
  Annotated,     ///< Expression, type.
  AndAlso,       ///< Operand, operator, operand.
  OrElse,        ///< Operand, operator, operand.
  Sequence,      ///< Expressions.
  While,         ///< Condition, body.
  Raise,         ///< Exception.
  Handle,        ///< Expression, clauses.
  Clause,        ///< Body, patterns, and perhaps a `Signature` for the body.
  Field,         ///< An expression, a pattern or a type. Its symbol is the label.

  // Other patterns.
  Wildcard,
  Binder,             ///< A name where it is declared.
  ConstructorPattern, ///< Name, arguments.
  InfixPattern,       ///< Pattern, operator, pattern.
  TuplePattern,       ///< Parts.
  ListPattern,        ///< Elements.
  RecordPattern,      ///< Fields.
  OpenRecordPattern,  ///< Fields.
  Layered,            ///< Two patterns for one value.
  AnnotatedPattern,   ///< Pattern, type.

  // Types.
  TypeVariable,
  NamedType,      ///< Name, arguments.
  FunctionType,   ///< Parameter, result.
  TupleType,      ///< Parts.
  RecordType,     ///< Fields.
  ExtensibleType, ///< Variable, fields.
  Signature,      ///< Type. Its symbol is the name that it is for, if any.

  // Declarations and their parts.
  Values,          ///< `Parameters`, bindings.
  Value,           ///< Pattern, expression, and perhaps a `Signature`.
  RecursiveValue,  ///< Pattern, function.
  FunctionBinding, ///< Binder, function, and perhaps a `Signature`.
  Parameters,      ///< Type variables.
  Types,           ///< Datatypes, then aliases.
  Alias,           ///< Binder, `Parameters`, type.
  Datatype,        ///< Binder, `Parameters`, constructors.
  Constructor,     ///< Binder, the types of its arguments.
  Replication,     ///< Binder, `Parameters` if it is a datatype, name.
  Abstype,         ///< `Types`, declarations.
  Exceptions,      ///< Constructors and replications.
  Local,           ///< `Group`, `Group`.
  Open,            ///< Names.
  Import,          ///< Name, `Exposing`, and perhaps another name for the module.
  Exposing,        ///< Names, each with a `Wildcard` if it has `(..)`; or only a `Wildcard`.
  Group,           ///< Declarations.
  Statement,       ///< An expression at the top level.
  Module,          ///< `Exposing`, declarations.
  Program,         ///< Declarations.

  // Rules that no construct of their own shows.
  True,
  False,
  Pair,
  First,
  Second,
  Plus,
  Minus,
  Times,
  Equal,
  Less,
  Pipe,
  Composition,
  ConstructorName,
  ConstantPattern,
  Parameter,
};

using Ast = Tree<Syntax>;

/// Without the parentheses around it.
inline AstId bare(const Ast& ast, AstId node) {
  while (ast[node].syntax == Syntax::Parenthesised) {
    node = ast[node].firstChild;
  }
  return node;
}

inline std::size_t countChildren(const Ast& ast, AstId node, std::size_t skipped = 0) {
  return static_cast<std::size_t>(std::ranges::distance(ast.children(node, skipped)));
}

/// `A.B.c` as `A.B` and `c`. The qualifier of a plain name is empty.
inline std::pair<std::string_view, std::string_view> splitName(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  if (dot == std::string_view::npos || name.starts_with('.')) {
    return {{}, name};
  }
  return {name.substr(0, dot), name.substr(dot + 1)};
}

} // namespace infer::ml
