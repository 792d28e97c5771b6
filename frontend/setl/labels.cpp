#include "frontend/setl/labels.hpp"

#include "frontend/common/hints.hpp"
#include "frontend/setl/parser.hpp"

namespace infer::setl {

using enum Parser::token::token_kind_type;

int Labels::next(Span& span) {
  if (!std::exchange(isAnnounced_, false)) {
    previous_ = current_;
    const int label = previous_.kind == T_SEMICOLON || previous_.kind == T_OF ? announcement() : 0;
    if (ahead_.empty()) {
      current_.kind = scanner_.next(current_.span);
    } else {
      current_ = ahead_.front();
      ahead_.pop_front();
    }
    if (label != 0) {
      isAnnounced_ = true;
      span = {current_.span.begin, current_.span.begin};
      return label;
    }
  }
  span = current_.span;
  return current_.kind;
}

const Labels::Token& Labels::peek(std::size_t distance) {
  while (ahead_.size() <= distance) {
    Token token;
    token.kind = scanner_.next(token.span);
    ahead_.push_back(token);
  }
  return ahead_[distance];
}

int Labels::announcement() {
  for (std::size_t distance = 0, depth = 0;; ++distance) {
    const int kind = peek(distance).kind;
    if (kind == T_COLON && depth == 0) {
      break;
    }
    const bool closes = kind == T_RIGHT || kind == T_RIGHT_BRACKET || kind == T_RIGHT_BRACE;
    // The grammar declares the tokens that no label has first.
    if (kind <= T_WHILE || (closes && depth == 0)) {
      return 0;
    }
    depth += kind == T_LEFT || kind == T_LEFT_BRACKET || kind == T_LEFT_BRACE ? 1 : 0;
    depth -= closes ? 1 : 0;
  }
  std::size_t first = 0;
  while (ahead_[first].kind == T_LEFT || ahead_[first].kind == T_LEFT_BRACKET) {
    ++first;
  }
  const std::string_view word = slice(scanner_.cursor().text(), ahead_[first].span);
  const bool isType =
      isAmong(word, "boolean integer real string atom set tuple om void any nothing rec )") ||
      (first > 0 && isTypeVariable(word));
  return isType ? T_TYPE_LABEL : T_VALUE_LABEL;
}

bool isTypeVariable(std::string_view name) {
  return name.size() > 1 && name.starts_with('t') &&
         name.find_first_not_of("0123456789", 1) == std::string_view::npos;
}

} // namespace infer::setl
