#pragma once

#include "frontend/common/program.hpp"

#include <array>

namespace infer::source1 {

/// The rules of §2, in the order of the table below.
enum class SourceRule : std::uint8_t {
  MonomorphicName,
  EarlyName, ///< A constant, outside its own declaration but not yet after the last of its block.
  PolymorphicName,
  MonomorphicOperator,
  PolymorphicOperator,
  Number,
  String,
  True,
  False,
  Conditional,
  Application,
  Function,
  Sequence,
  Return,
  ToplevelReturn,
  ImpliedReturn,
  ConditionalStatement,
  ExpressionStatement,
  Debugger,
  Block,
  ImpliedBlock,
  BlockWithDeclarations,
  ImpliedBlockWithDeclarations,
  EmptyBlock,
  ImpliedEmptyBlock,
  Declaration,
  Import,
  Parameter,
  Binder,
};

inline constexpr std::array rules{
    Rule{"monomorphic name", Construct::Name},
    Rule{"monomorphic name", Construct::Name},
    Rule{"polymorphic name", Construct::Name},
    Rule{"monomorphic name", Construct::Operator},
    Rule{"polymorphic name", Construct::Operator},
    Rule{"number", Construct::Literal},
    Rule{"string", Construct::Literal},
    Rule{"true", Construct::Literal},
    Rule{"false", Construct::Literal},
    Rule{"conditional expression", Construct::Conditional},
    Rule{"application", Construct::Application},
    Rule{"function", Construct::Function},
    Rule{"sequence", Construct::Sequence},
    Rule{"return", Construct::Statement},
    Rule{"return", Construct::Statement, "return "},
    Rule{"return", Construct::Statement, "return ", ";"},
    Rule{"conditional statement", Construct::Statement},
    Rule{"expression statement", Construct::Statement},
    Rule{"debugger", Construct::Statement},
    Rule{"block", Construct::Sequence},
    Rule{"block", Construct::Sequence, "{ ", " }"},
    Rule{"block with declarations", Construct::Sequence},
    Rule{"block with declarations", Construct::Sequence, "{ ", " }"},
    Rule{"empty block", Construct::Sequence},
    Rule{"empty block", Construct::Sequence, "{", "}"},
    Rule{"declaration", Construct::Declaration},
    Rule{"import", Construct::Declaration},
    Rule{"", Construct::Parameter},
    Rule{"", Construct::Binder},
};
static_assert(rules.size() == static_cast<std::size_t>(SourceRule::Binder) + 1);

} // namespace infer::source1
