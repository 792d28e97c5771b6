#pragma once

#include "frontend/common/spelling.hpp"
#include "solver/constructed.hpp"

#include <string_view>
#include <unordered_map>
#include <vector>

namespace infer {

/// The tokens of a written type, for a language's `Spelling::read`. A word is a run of letters,
/// digits, `_`, `'` and inner dots; `→` reads as `->` and `×` as `*`. Throws `BadType`.
class TypeTokens {
public:
  /// Counts a level of nesting while it lives.
  class [[nodiscard]] Nested {
  public:
    explicit Nested(TypeTokens& tokens);
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;
    ~Nested() { --tokens_.depth_; }

  private:
    TypeTokens& tokens_;
  };

  explicit TypeTokens(std::string_view text) : rest_(text) { advance(); }

  /// Empty at the end.
  std::string_view peek() const { return token_; }
  bool atWord() const;
  bool accept(std::string_view token);
  void expect(std::string_view token);
  void expectEnd() const;
  /// `what` names the word for the error, as in "a type".
  std::string_view word(std::string_view what);
  /// The run of `characters` that starts here, however many tokens it is. It may be empty.
  std::string_view peekSymbols(std::string_view characters) const;
  /// Takes that run, as `word` takes a word.
  std::string_view symbols(std::string_view characters, std::string_view what);
  /// For a type that has grown by `more` levels without recursion.
  void checkDepth(std::size_t more) const;
  [[noreturn]] void fail(std::string_view expected) const;

  /// The variable of this name in the type being read.
  Type variable(std::string_view name, Kind kind);

private:
  void advance();

  std::string_view rest_;
  /// `rest_` and the current token, as it is written.
  std::string_view here_;
  std::string_view token_;
  std::size_t count_ = 0;
  std::size_t depth_ = 0;
  std::unordered_map<std::string_view, std::uint32_t> identities_;
};

} // namespace infer
