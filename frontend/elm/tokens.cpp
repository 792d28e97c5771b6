#include "frontend/elm/tokens.hpp"

#include "frontend/common/hints.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/common/unicode.hpp"
#include "frontend/elm/parser.hpp"

#include <charconv>

namespace infer::elm {

namespace {

using Token = Parser::token;

/// The length of the escape that `text` starts with, or 0.
std::size_t escapeLength(std::string_view text) {
  if (text.find_first_of("nrt\"'\\", 1) == 1) {
    return 2;
  }
  if (!text.starts_with("\\u{")) {
    return 0;
  }
  const std::string_view digits = text.substr(3, 6);
  unsigned code = 0;
  const auto count = static_cast<std::size_t>(
      std::from_chars(std::to_address(digits.begin()), std::to_address(digits.end()), code, 16)
          .ptr -
      std::to_address(digits.begin()));
  return count >= 4 && code <= 0x10FFFF && text.substr(3 + count).starts_with('}') ? count + 4 : 0;
}

} // namespace

NameToken nameToken(const Cursor& cursor) {
  const std::string_view matched = cursor.matched();
  const bool isField = matched.starts_with('.');
  for (std::size_t begin = isField ? 1 : 0;;) {
    const std::string_view word = matched.substr(begin, matched.find('.', begin) - begin);
    const auto offsetOf = [&](std::string_view rest) {
      return cursor.match().begin + static_cast<std::uint32_t>(begin + word.size() - rest.size());
    };
    bool isUpper = false;
    for (std::string_view rest = word; !rest.empty();) {
      const std::uint32_t offset = offsetOf(rest);
      const bool isFirst = rest.size() == word.size();
      const char32_t character = takeCodePoint(rest);
      if (isFirst ? !startsName(character) : !continuesName(character)) {
        rejectCharacter(cursor.text(), offset);
      }
      isUpper = isFirst ? isUpperCase(character) : isUpper;
    }
    const std::size_t end = begin + word.size();
    if (isAmong(word, "as case else exposing if import in let module of port then type where")) {
      rejectSyntax({offsetOf(word), offsetOf({})}, inQuotes(word) + " is a reserved word");
    }
    if (isField) {
      return isUpper ? NameToken{Token::T_DOT, 1} : NameToken{Token::T_SELECTOR, end};
    }
    if (!isUpper) {
      return {begin == 0 ? Token::T_LOWER : Token::T_LONG_LOWER, end};
    }
    if (end == matched.size()) {
      return {begin == 0 ? Token::T_UPPER : Token::T_LONG_UPPER, end};
    }
    begin = end + 1;
  }
}

void checkText(const Cursor& cursor, std::uint32_t quotes) {
  const std::uint32_t end = cursor.match().end - quotes;
  std::size_t count = 0;
  for (std::string_view rest = slice(cursor.text(), {cursor.match().begin + quotes, end});
       !rest.empty(); ++count) {
    if (rest.front() != '\\') {
      takeCodePoint(rest);
    } else if (const std::size_t length = escapeLength(rest); length > 0) {
      rest.remove_prefix(length);
    } else {
      const std::uint32_t at = end - static_cast<std::uint32_t>(rest.size());
      rejectSyntax({at, at + 1}, "this escape is not known",
                   R"(the escapes are `\n`, `\r`, `\t`, `\"`, `\'`, `\\` and `\u{00e9}`)");
    }
  }
  if (cursor.matched().starts_with('\'') && count != 1) {
    rejectSyntax(cursor.match(), "single quotes hold exactly one character",
                 "write a string in double quotes");
  }
}

void rejectUnclosed(const Cursor& cursor) {
  if (cursor.matched() != "'") {
    rejectSyntax(cursor.match(), "this string is never closed",
                 "only a string in `\"\"\"` may take several lines");
  }
  rejectSyntax(cursor.match(), "this character is never closed",
               cursor.token().end == cursor.match().begin ? "a name cannot hold a `'`" : "");
}

} // namespace infer::elm
