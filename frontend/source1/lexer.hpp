#pragma once

#include "frontend/common/parsing.hpp"

#include <string_view>

namespace infer::source1 {

class Lexer {
public:
  explicit Lexer(std::string_view text);

  /// Gives a token of the grammar. Throws `Rejection`.
  int next(Span& span);
  const Cursor& cursor() const { return scanner_.cursor(); }

private:
  Scanner scanner_;
  bool afterReturn_ = false;
};

} // namespace infer::source1
