#include "frontend/common/type_tokens.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/common/unicode.hpp"

#include <fmt/core.h>

namespace infer {

namespace {

/// The length of the first character, if it belongs in a word.
std::size_t wordCharacter(std::string_view text) {
  if (text.empty()) {
    return 0;
  }
  std::string_view rest = text;
  const char32_t character = takeCodePoint(rest);
  return continuesName(character) || character == U'\'' ? text.size() - rest.size() : 0;
}

} // namespace

TypeTokens::Nested::Nested(TypeTokens& tokens) : tokens_(tokens) {
  tokens.checkDepth(1);
  ++tokens.depth_;
}

void TypeTokens::checkDepth(std::size_t more) const {
  if (depth_ + more > maxNesting) {
    throw BadType(fmt::format("the limit on nesting was passed: more than {} levels", maxNesting));
  }
}

void TypeTokens::advance() {
  if (++count_ > 3 * solverLimits.typeSize) {
    throw BadType("the limit on the size of types was passed");
  }
  here_ = rest_ = trimmed(rest_);
  std::size_t length = 0;
  while (const std::size_t more = wordCharacter(rest_.substr(length))) {
    length += more;
    if (rest_.substr(length).starts_with('.') && wordCharacter(rest_.substr(length + 1)) > 0) {
      ++length;
    }
  }
  if (length == 0 && !rest_.empty()) {
    std::string_view after = rest_;
    takeCodePoint(after);
    length = rest_.size() - after.size();
    for (const std::string_view pair : {"->", "<=", ">=", "..."}) {
      length = rest_.starts_with(pair) ? pair.size() : length;
    }
  }
  token_ = rest_.substr(0, length);
  rest_.remove_prefix(length);
  if (token_ == "→") {
    token_ = functionName;
  } else if (token_ == "×") {
    token_ = "*";
  }
}

bool TypeTokens::atWord() const {
  return wordCharacter(token_) > 0;
}

bool TypeTokens::accept(std::string_view token) {
  const bool found = token_ == token;
  if (found) {
    advance();
  }
  return found;
}

void TypeTokens::expect(std::string_view token) {
  if (!accept(token)) {
    fail(inQuotes(token));
  }
}

void TypeTokens::expectEnd() const {
  if (!token_.empty()) {
    fail("the end of the type");
  }
}

std::string_view TypeTokens::word(std::string_view what) {
  if (!atWord()) {
    fail(what);
  }
  const std::string_view found = token_;
  advance();
  return found;
}

std::string_view TypeTokens::peekSymbols(std::string_view characters) const {
  return here_.substr(0, here_.find_first_not_of(characters));
}

std::string_view TypeTokens::symbols(std::string_view characters, std::string_view what) {
  const std::string_view run = peekSymbols(characters);
  if (run.empty()) {
    fail(what);
  }
  rest_ = here_.substr(run.size());
  advance();
  return run;
}

void TypeTokens::fail(std::string_view expected) const {
  throw BadType(fmt::format("expected {}, but found {}", expected,
                            token_.empty() ? "the end of the line" : inQuotes(token_)));
}

Type TypeTokens::variable(std::string_view name, Kind kind) {
  const auto next = static_cast<std::uint32_t>(identities_.size());
  return {Type::Form::Variable, kind, identities_.try_emplace(name, next).first->second,
          std::string(name)};
}

} // namespace infer
