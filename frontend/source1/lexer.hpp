#pragma once

#include "frontend/common/parsing.hpp"

#include <string_view>

namespace infer::source1 {

class Lexer {
public:
  explicit Lexer(std::string_view text);
  Lexer(const Lexer&) = delete;
  Lexer& operator=(const Lexer&) = delete;
  ~Lexer();

  /// Gives a token of the grammar. Throws `Rejection`.
  int next(Span& span);
  const Cursor& cursor() const { return cursor_; }

private:
  Cursor cursor_;
  void* scanner_ = nullptr;
  bool afterReturn_ = false;
};

} // namespace infer::source1
