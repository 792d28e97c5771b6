#pragma once

#include "frontend/setl/lexer.hpp"

#include <deque>

namespace infer::setl {

/// Stands between the lexer and the parser, and announces the label of an arm of `case`.
///
/// Only the `:` at its end tells a label from a statement, and only its first word tells a type
/// from a value.
class Labels {
public:
  explicit Labels(std::string_view folded) : scanner_(scan(folded)) {}

  /// Gives a token of the grammar, and 0 at the end. Throws `Rejection` or `NoVerdict`.
  int next(Span& span);

  /// The token of the text that the parser is at, and the one before it.
  Span current() const { return current_.span; }
  Span previous() const { return previous_.span; }
  bool isAtLabel() const { return isAnnounced_; }

private:
  struct Token {
    int kind = 0;
    Span span = {};
  };

  const Token& peek(std::size_t distance);
  /// The token that announces a label at the next token, or 0.
  int announcement();

  Scanner scanner_;
  std::deque<Token> ahead_;
  Token previous_;
  Token current_;
  bool isAnnounced_ = false;
};

/// `T1`, `T2` and so on, in lower case.
bool isTypeVariable(std::string_view name);

} // namespace infer::setl
