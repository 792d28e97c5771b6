#pragma once

#include "frontend/common/diagnostic.hpp"
#include "frontend/common/span.hpp"

#include <infer/constraints.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace infer {

/// What a node is, in terms that every language shares. Messages and worked solutions go by this.
enum class Construct : std::uint8_t {
  Literal,
  Name,               ///< A use of a name.
  Operator,           ///< The callee of an application that is written infix or prefix.
  Application,        ///< Children: the callee, then the arguments. Or operands and an operator.
  CurriedApplication, ///< The same, where `f a b` counts as giving `f` a second argument.
  Function,
  Conditional, ///< An expression with branches.
  Expression,  ///< Any other.
  Parameter,   ///< A name that a function or a pattern binds.
  Binder,      ///< The name that a declaration declares.
  Pattern,
  Annotation, ///< A written type.
  Declaration,
  Statement,
  Sequence, ///< Only groups its children: a block, a sequence, the program.
};

constexpr bool isExpression(Construct construct) {
  return construct <= Construct::Expression && construct != Construct::Operator;
}

/// Indexes `Language::rules`.
enum class RuleId : std::uint8_t {};

/// One way in which a node gets its type. Several may share a name.
struct Rule {
  /// As the language's source text calls it. Empty for a node that no rule concludes, such as a
  /// parameter.
  std::string_view name;
  Construct construct;
  /// What the language's transformations put around the node's text, such as `return `.
  std::string_view opening = {};
  std::string_view closing = {};
  /// Where the source text has another name for the rule that makes the constraints.
  std::string_view constraintName = {};
};

/// Why a rule adds a constraint: its `Origin::rule`. Each says what goes left and right
/// in an equation. In a containment, the value is always the lower side.
enum class Reason : std::uint8_t {
  Plumbing,    ///< Passes a type along, and teaches nothing.
  Literal,     ///< The node's type = what its form shows: a number, a pair of its parts.
  Use,         ///< The name's type here = its type in the environment.
  Call,        ///< The callee's type = a function from the arguments' types to the node's type.
  Condition,   ///< The condition's type = the boolean type.
  Branches,    ///< An earlier branch's type = a later one's.
  Elements,    ///< An earlier element's type = a later one's.
  Function,    ///< The node's type = a function from the parameters' types to the result.
  Return,      ///< The result = the type of what is returned.
  NoValue,     ///< The node's type = that of a statement that returns nothing.
  Definition,  ///< The declared name's or pattern's type = its value's.
  Assignment,  ///< The target's type = the value's.
  Annotation,  ///< The annotated construct's type = the written type.
  Pattern,     ///< The matched value's type = the pattern's.
  Access,      ///< The record's type = a row with the field.
  Requirement, ///< A child's type = what the node needs of it.
};

struct Node {
  Span span;
  /// None for a construct without a type. A variable that no other node has, wherever possible.
  TypeId type;
  /// Always an older node; none at the top.
  NodeId parent;
  RuleId rule;
};

/// A line of the output.
struct TopLevelName {
  /// `-` for a value without a name.
  std::string name;
  Span span;
  SchemeId scheme;
  /// A signature to print in place of the inferred type.
  std::optional<Type> written = {};
};

/// A warning that is due only if solving finds that `scheme` captures a variable.
struct Capture {
  SchemeId scheme;
  Span name;
};

/// What a front end makes of a text. It refers to neither the text nor the syntax tree.
struct Program {
  ConstraintList constraints;
  std::vector<TopLevelName> names;
  /// What the front end itself found. The solver's failures are not among them.
  std::vector<Diagnostic> diagnostics;
  /// Sorted by scheme.
  std::vector<Capture> possibleCaptures;
  /// The predeclared names that the program uses, as `Language::predeclared` spells them.
  std::vector<std::string> predeclaredUsed;
  /// Empty unless they were asked for: only errors and explanations need them.
  Store<NodeId, Node> nodes;
};

} // namespace infer
