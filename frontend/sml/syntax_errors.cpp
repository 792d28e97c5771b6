#include "frontend/sml/syntax_errors.hpp"

#include "frontend/common/hints.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/common/unicode.hpp"

#include <charconv>

namespace infer::sml {

namespace {

/// Whether `text` starts with `count` digits that give a character.
bool isCode(std::string_view text, std::size_t count, int base) {
  const std::string_view digits = text.substr(0, count);
  const char* const end = std::to_address(digits.end());
  unsigned code = 0;
  return digits.size() == count &&
         std::from_chars(std::to_address(digits.begin()), end, code, base).ptr == end && code < 256;
}

/// The length of the escape that `text` starts with, or 0.
std::size_t escapeLength(std::string_view text) {
  if (text.find_first_of("abtnvfr\"\\", 1) == 1) {
    return 2;
  }
  if (text[1] == '^') {
    return text[2] >= '@' && text[2] <= '_' ? 3 : 0;
  }
  if (text[1] == 'u') {
    return isCode(text.substr(2), 4, 16) ? 6 : 0;
  }
  return isCode(text.substr(1), 3, 10) ? 4 : 0;
}

std::string_view helpFor(const UnexpectedToken& token, std::string_view previous) {
  if (token.text == "->" && token.expects("=>")) {
    return "write `=>`: `->` belongs in types";
  }
  if (token.text == "=" && token.expects("=>")) {
    return "a rule of `fn`, `case` or `handle` has `=>`. If this is the next clause of a `fun`, "
           "put the `case` before it in parentheses";
  }
  if (token.text == "and" && (token.expects("then") || token.expects(")"))) {
    return "conditions are joined by `andalso` and `orelse`";
  }
  if (token.text == "|" && isAmong(previous, "of fn handle =")) {
    return "`|` stands between the cases, and not before the first";
  }
  if (isAmong(token.text, "if case fn raise while")) {
    return "as an operand or an argument, this needs parentheses around it";
  }
  if (token.expects("else")) {
    return "every `if` needs an `else`";
  }
  if (previous == "," && isAmong(token.text, ") ] }")) {
    return "remove the last `,`";
  }
  if (isAmong(token.text, "val fun datatype") && token.expects("end of file")) {
    return "an expression at the top level needs a `;` after it";
  }
  if (previous == "*" && token.text == ")") {
    return "no comment is open here";
  }
  return {};
}

} // namespace

void checkString(const Cursor& cursor) {
  const bool isCharacter = cursor.matched().starts_with('#');
  std::size_t count = 0;
  for (std::uint32_t at = cursor.match().begin + (isCharacter ? 2 : 1);
       at + 1 < cursor.match().end;) {
    const std::string_view rest = slice(cursor.text(), {at, cursor.match().end});
    if (rest.front() < ' ' || rest.front() > '~') {
      std::string_view after = rest;
      takeCodePoint(after);
      rejectSyntax({at, cursor.match().end - static_cast<std::uint32_t>(after.size())},
                   "a string may hold only printable ASCII characters",
                   "write any other as an escape, such as `\\t` or `\\233`");
    }
    const std::size_t gap = rest.front() == '\\' ? rest.find_first_not_of(" \t\n\f", 1) : 1;
    const std::size_t length = gap > 1                ? (rest[gap] == '\\' ? gap + 1 : 0)
                               : rest.front() == '\\' ? escapeLength(rest)
                                                      : 1;
    if (length == 0) {
      rejectSyntax({at, at + 1}, "this escape is not known", "write a backslash as `\\\\`");
    }
    at += static_cast<std::uint32_t>(length);
    count += gap > 1 ? 0 : 1;
  }
  if (isCharacter && count != 1) {
    rejectSyntax(cursor.match(), "a character literal holds exactly one character");
  }
}

void rejectToken(const UnexpectedToken& token, const Cursor& cursor) {
  if (isAmong(token.text, "structure signature functor") && !token.expects("a name")) {
    refuseFeature(inQuotes(token.text) + ", like the rest of the module language,", token.span);
  }
  const std::string_view previous = slice(cursor.text(), cursor.previous());
  const bool isKeyword = token.text.find_first_of("abcdefghijklmnopqrstuvwxyz") == 0 &&
                         token.text.find('.') == std::string_view::npos;
  if (isKeyword && token.expects("a name") && isAmong(previous, "val fun and datatype type")) {
    rejectSyntax(token.span, inQuotes(token.text) + " is a reserved word", "choose another name");
  }
  UnexpectedToken told = token;
  if (token.expects("if")) {
    told.expected = {"an expression"};
  } else if (token.expects("_") && !token.expects("=")) {
    told.expected = {"a pattern"};
  } else if (token.expects("a type variable") && token.expects("{")) {
    told.expected = {"a type"};
  } else {
    // What would only make the last expression longer is rarely what is missing.
    std::erase_if(told.expected, [](const std::string& alias) {
      return isAmong(alias, "andalso orelse handle : as");
    });
  }
  rejectSyntax(token.span, told.message(), std::string(helpFor(token, previous)));
}

} // namespace infer::sml
