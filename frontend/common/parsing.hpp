#pragma once

// What every Flex lexer and Bison parser here shares.

#include "frontend/common/diagnostic.hpp"
#include "frontend/common/text.hpp"
#include "frontend/common/tree.hpp"

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace infer {

/// Where a lexer is in its text.
class Cursor {
public:
  explicit Cursor(std::string_view text) : text_(text) {}

  /// For `YY_USER_ACTION`: the next match is this long.
  void advance(std::size_t length) {
    match_ = {match_.end, match_.end + static_cast<std::uint32_t>(length)};
  }
  /// Goes with `yyless`.
  void keep(std::size_t length) { match_.end = match_.begin + static_cast<std::uint32_t>(length); }
  /// Makes one match of `first`, the current match and what lies between.
  void matchFrom(Span first) { match_.begin = first.begin; }
  /// Makes the match the current token.
  Span takeToken() {
    previous_ = token_;
    return token_ = match_;
  }
  /// The end of the file stands just after the last token, whatever space follows that.
  Span takeEnd() {
    match_ = {token_.end, token_.end};
    return takeToken();
  }

  std::string_view text() const { return text_; }
  Span match() const { return match_; }
  std::string_view matched() const { return slice(text_, match_); }
  Span token() const { return token_; }
  Span previous() const { return previous_; }
  bool followsLineBreak() const {
    return slice(text_, {previous_.end, token_.begin}).find('\n') != std::string_view::npos;
  }

private:
  std::string_view text_;
  Span match_;
  Span token_;
  Span previous_;
};

/// Owns a reentrant Flex scanner, whose extra data is a `Cursor`.
class Scanner {
public:
  /// Takes the functions that Flex writes: `yylex_init_extra`, `yy_scan_bytes`, `yylex` and
  /// `yylex_destroy`.
  template <class Initialise, class Load>
  Scanner(std::string_view text, Initialise initialise, Load load, int (*lex)(void*),
          int (*destroy)(void*))
      : cursor_(text), lex_(lex), destroy_(destroy) {
    if (initialise(&cursor_, &state_) != 0) {
      throw std::bad_alloc();
    }
    load(text.data(), static_cast<int>(text.size()), state_);
  }
  Scanner(const Scanner&) = delete;
  Scanner& operator=(const Scanner&) = delete;
  ~Scanner() { destroy_(state_); }

  /// Gives a token of the grammar, and 0 at the end. Throws `Rejection` or `NoVerdict`.
  int next(Span& span) {
    const int token = lex_(state_);
    span = token == 0 ? cursor_.takeEnd() : cursor_.takeToken();
    return token;
  }
  const Cursor& cursor() const { return cursor_; }

private:
  Cursor cursor_;
  void* state_ = nullptr;
  int (*lex_)(void*);
  int (*destroy_)(void*);
};

/// Rejects the character at `offset`, which starts no token. Names typographic quotes and dashes.
[[noreturn]] void rejectCharacter(std::string_view text, std::uint32_t offset);

/// What a parser knows when a token cannot continue the program.
struct UnexpectedToken {
  Span span;
  /// Empty at the end of the file.
  std::string_view text;
  /// The grammar's aliases of the tokens that could stand here.
  std::vector<std::string> expected;

  bool expects(std::string_view alias) const;
  /// "unexpected `x`; expected `;`". An alias that starts with "a " or "an " is not quoted.
  std::string message() const;
};

/// Ends the work on a program that uses `feature`, such as "the module language".
[[noreturn]] void refuseFeature(std::string_view feature, Span span);

/// For `report_syntax_error`.
template <class Parser>
UnexpectedToken unexpectedToken(const typename Parser::context& context, std::string_view text) {
  std::array<typename Parser::symbol_kind_type, Parser::YYNTOKENS> kinds{};
  const int count = context.expected_tokens(kinds.data(), Parser::YYNTOKENS);
  UnexpectedToken token{context.location(), slice(text, context.location()), {}};
  for (int i = 0; i < count; ++i) {
    token.expected.emplace_back(Parser::symbol_name(kinds.at(static_cast<std::size_t>(i))));
  }
  return token;
}

/// A parser's stack grows before any tree does, so `yylex` checks it.
inline void checkParserDepth(std::ptrdiff_t depth, Span at) {
  constexpr auto symbolsPerLevel = 8;
  if (static_cast<std::size_t>(depth) > symbolsPerLevel * maxNesting) {
    refuseNesting(at);
  }
}

} // namespace infer
