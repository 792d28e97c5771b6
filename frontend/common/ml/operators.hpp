#pragma once

#include "frontend/common/ml/syntax.hpp"

#include <vector>

namespace infer::ml {

struct Fixity {
  enum class Side : std::uint8_t { Left, Right, Neither };

  std::uint8_t precedence = 0;
  Side side = Side::Left;
};

/// Turns operands with operators between them into a tree, in linear time. It can be used again.
class OperatorChain {
public:
  explicit OperatorChain(Ast& ast) : ast_(ast) {}

  /// `syntax` is that of the nodes to make.
  void start(Syntax syntax) { syntax_ = syntax; }
  void addOperand(AstId operand) { operands_.push_back(operand); }
  /// Throws `Rejection` if nothing says how it groups with an operator before it.
  void addOperator(AstId name, Fixity fixity);
  Siblings finish();

private:
  struct Waiting {
    AstId name;
    Fixity fixity;
  };

  void reduce();

  Ast& ast_;
  Syntax syntax_ = Syntax::Infix;
  std::vector<AstId> operands_;
  /// Each binds its right operand at least as tightly as the one before.
  std::vector<Waiting> operators_;
};

} // namespace infer::ml
