#pragma once

#include "frontend/common/ml/operators.hpp"
#include "frontend/elm/syntax.hpp"

namespace infer::elm {

/// The parser's actions that do more than add a node. Each may throw `Rejection`.
class Builder {
public:
  Builder(Ast& ast, Dialect dialect) : ast_(ast), chain_(ast), dialect_(dialect) {}

  void program(Span span, Siblings declarations);
  /// `equation` is a binder and its value. `signature` may be empty.
  Siblings definition(Span span, Siblings equation, Siblings signature);
  /// Groups operands with operators between them.
  Siblings operators(Siblings chain);
  Siblings operatorName(Span span, Siblings symbol);
  Siblings negation(Span sign, Siblings operand);
  Siblings tuple(Syntax syntax, Span span, Siblings parts);
  Siblings literal(Syntax syntax, Span span);
  void requireFormal(Span span, std::string_view message) const;

private:
  void requireModule(Span span, std::string_view feature) const;

  Ast& ast_;
  ml::OperatorChain chain_;
  Dialect dialect_;
};

} // namespace infer::elm
