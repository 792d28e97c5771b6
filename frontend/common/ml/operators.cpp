#include "frontend/common/ml/operators.hpp"

#include "frontend/common/diagnostic.hpp"
#include "frontend/common/strings.hpp"

#include <fmt/core.h>

namespace infer::ml {

void OperatorChain::addOperator(AstId name, Fixity fixity) {
  while (!operators_.empty() && operators_.back().fixity.precedence >= fixity.precedence) {
    if (const Waiting before = operators_.back(); before.fixity.precedence == fixity.precedence) {
      if (before.fixity.side != fixity.side || fixity.side == Fixity::Side::Neither) {
        rejectSyntax(ast_[name].span,
                     fmt::format("{} cannot follow {} without parentheses",
                                 inQuotes(ast_.nameOf(name)), inQuotes(ast_.nameOf(before.name))),
                     fixity.side == Fixity::Side::Neither
                         ? "comparisons do not chain: write `a < b && b < c`"
                         : "they bind equally tightly, but group to different sides");
      }
      if (fixity.side == Fixity::Side::Right) {
        break;
      }
    }
    reduce();
  }
  operators_.push_back({name, fixity});
}

Siblings OperatorChain::finish() {
  while (!operators_.empty()) {
    reduce();
  }
  const AstId whole = operands_.back();
  operands_.clear();
  return ast_.detach(whole);
}

void OperatorChain::reduce() {
  const AstId right = operands_.back();
  operands_.pop_back();
  const AstId left = operands_.back();
  operands_.back() =
      ast_.add(syntax_, {ast_[left].span.begin, ast_[right].span.end},
               {ast_.detach(left), ast_.detach(operators_.back().name), ast_.detach(right)})
          .first;
  operators_.pop_back();
}

} // namespace infer::ml
