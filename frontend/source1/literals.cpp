#include "frontend/source1/literals.hpp"

#include "frontend/common/strings.hpp"
#include "frontend/common/unicode.hpp"

#include <charconv>

namespace infer::source1 {

namespace {

bool isHex(std::string_view digits, std::size_t count) {
  constexpr std::uint32_t lastCodePoint = 0x10FFFF;
  std::uint32_t value = 0;
  const char* const end = std::to_address(digits.end());
  const auto [stop, error] = std::from_chars(std::to_address(digits.begin()), end, value, 16);
  return digits.size() == count && error == std::errc() && stop == end && value <= lastCodePoint;
}

bool isDigit(std::string_view text) {
  return !text.empty() && text.front() >= '0' && text.front() <= '9';
}

/// `rest` follows a backslash.
bool startsEscape(std::string_view rest) {
  if (rest.starts_with("u{")) {
    const std::size_t close = rest.find('}');
    return close != std::string_view::npos && isHex(rest.substr(2, close - 2), close - 2);
  }
  if (rest.starts_with('x') || rest.starts_with('u')) {
    const std::size_t count = rest.starts_with('x') ? 2 : 4;
    return isHex(rest.substr(1, count), count);
  }
  return !isDigit(rest) || (rest.starts_with('0') && !isDigit(rest.substr(1)));
}

} // namespace

void checkEscapes(const Cursor& cursor) {
  const std::string_view text = cursor.matched();
  for (auto at = text.find('\\'); at != std::string_view::npos; at = text.find('\\', at + 2)) {
    if (!startsEscape(text.substr(at + 1))) {
      rejectSyntax(
          cursor.match(), "this string has a bad " + inQuotes(text.substr(at, 2)) + " escape",
          R"(write `\x41`, `\u0041` or `\u{41}` for a character, and `\\` for a backslash)");
    }
  }
}

std::size_t templateLength(const Cursor& cursor) {
  const std::string_view text = cursor.matched();
  for (std::size_t at = 1; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
    if (text[at] == '`') {
      return at + 1;
    }
    if (text.substr(at).starts_with("${")) {
      return at;
    }
  }
  rejectSyntax(cursor.match(), "this string is never closed");
}

void rejectOpenString(const Cursor& cursor) {
  const std::string_view rest = cursor.text().substr(cursor.match().begin);
  const std::string_view line = rest.substr(0, rest.find('\n'));
  const bool curled =
      line.find("”") != std::string_view::npos || line.find("’") != std::string_view::npos;
  rejectSyntax(cursor.match(), "this string is not closed on its line",
               curled ? "a typographic quote (`”` or `’`) does not close it; write a straight one"
                      : "close it; only a string in backquotes may span lines");
}

std::size_t nameLength(const Cursor& cursor) {
  const std::string_view all = cursor.matched();
  for (std::string_view rest = all; !rest.empty();) {
    const std::size_t length = all.size() - rest.size();
    const char32_t character = takeCodePoint(rest);
    if (character >= 0x80 && !(length == 0 ? startsName(character) : continuesName(character))) {
      return length;
    }
  }
  return all.size();
}

} // namespace infer::source1
