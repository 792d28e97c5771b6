#include "frontend/source1/syntax_errors.hpp"

#include "frontend/common/strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace infer::source1 {

namespace {

struct Foreign {
  /// Each between spaces.
  std::string_view tokens;
  std::string_view help;
};

constexpr std::array foreign{
    Foreign{" == ", "write `===`"},
    Foreign{" != ", "write `!==`"},
    Foreign{" var ", "write `const`"},
    Foreign{" += -= *= /= %= **= &= |= ^= <<= >>= &&= ||= ++ -- ",
            "a name never changes: declare a new `const`, or pass the new value to a function"},
    Foreign{" while for do break continue ", "there are no loops: write a recursive function"},
    Foreign{" switch case default ", "write `if (…) { … } else if (…) { … } else { … }`"},
    Foreign{" null ", "lists start in Source §2; for no value, write `undefined`"},
    Foreign{" [ ] ", "there are no arrays: pass the values as separate arguments"},
    Foreign{" ${ ", "join the parts with `+`, as in `\"n = \" + stringify(n)`"},
    Foreign{" ** ", "write `math_pow(x, y)`"},
    Foreign{" . ", "there are no objects: write `math_sqrt` for `Math.sqrt`, and `display` for "
                   "`console.log`"},
    Foreign{" new class this super extends instanceof delete in with ",
            "there are no objects: use functions"},
    Foreign{" typeof ",
            "write `is_number(x)`, `is_string(x)`, `is_boolean(x)` or `is_function(x)`"},
    Foreign{" throw try catch finally ", "call `error(…)` to stop the program"},
    Foreign{" & | ^ ~ << >> >>> ",
            "there are no bit operators; \"and\" is `&&`, \"or\" is `||`, and "
            "a power is `math_pow(x, y)`"},
    Foreign{" ?? ", "write `is_undefined(x) ? y : x`"},
    Foreign{" ... ", "name each parameter and each argument"},
    Foreign{" void ", "write `undefined`"},
    Foreign{" export ", "leave it out"},
    Foreign{" arguments await enum eval implements interface package private protected public "
            "static yield ",
            "it is a reserved word: choose another name"},
};

bool isWord(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= 'a' && c <= 'z'; });
}

/// At the top level, the parser has already reduced the program and expects only its end.
bool expectsStatement(const UnexpectedToken& token) {
  return token.expects("const") || token.expects("end of file");
}

/// Help for a token of Source §1 in a place where only JavaScript allows it, or nothing does.
std::string_view helpFor(const UnexpectedToken& token, std::string_view previous) {
  const bool expectsOperand = token.expects("a number") || expectsStatement(token);
  if (token.text == "=") {
    return "there is no assignment: declare a new `const`, or compare with `===`";
  }
  if (token.expects("else")) {
    return "every `if` needs an `else`; write `else {}` if there is nothing to do";
  }
  if (token.expects("{") && !expectsOperand && (previous == ")" || previous == "else")) {
    return "put the statements in braces, `{ … }`";
  }
  if (token.expects("=")) {
    return "a declaration needs a value: `const x = 1;`";
  }
  if (token.text == ";" && previous == "return") {
    return "`return` needs a value: write `return undefined;`";
  }
  if (token.text == ";" && expectsStatement(token)) {
    return "remove this `;`: there is no empty statement, and none follows a block";
  }
  if ((token.text == "function" && expectsOperand) ||
      (token.text == "(" && previous == "function")) {
    return "write a function without a name as `x => …`";
  }
  if (token.text == "{" && expectsOperand) {
    return "there are no objects: use functions";
  }
  if (token.text == "+" && expectsOperand) {
    return "there is no unary `+`; to read a number, write `parse_int(s, 10)`";
  }
  if (token.text == "import") {
    return "imports come first in a program";
  }
  if (previous == "import") {
    return "write `import { a, b as c } from \"module\";`";
  }
  if (previous == "," && (token.text == ")" || token.text == "}")) {
    return "remove the last `,`";
  }
  if (token.text == "," && token.expects(";")) {
    return "write a statement for each, ending in `;`";
  }
  if (token.text.empty() && token.expects("}")) {
    return "a `}` is missing";
  }
  return {};
}

} // namespace

void rejectToken(const UnexpectedToken& token, const Cursor& cursor) {
  if (isWord(token.text) && token.expects("a name") && !token.expects("a number")) {
    rejectSyntax(token.span, inQuotes(token.text) + " is a reserved word", "choose another name");
  }
  for (const auto& [tokens, help] : foreign) {
    if (tokens.find(fmt::format(" {} ", token.text)) != std::string_view::npos) {
      rejectSyntax(token.span, inQuotes(token.text) + " is not part of Source §1",
                   std::string(help));
    }
  }
  const std::string_view help = helpFor(token, slice(cursor.text(), cursor.previous()));
  if (help.empty() && token.expects(";")) {
    const Span gap{cursor.previous().end, cursor.previous().end};
    Diagnostic missing{Category::Syntax, token.span, token.message()};
    missing.help = {"every statement ends in `;`"};
    if (cursor.followsLineBreak()) {
      missing.labels = {{gap, "add `;` here"}};
    }
    throw Rejection(std::move(missing));
  }
  // The grammar also takes `from` and `as` for names, which a reader need not be told.
  UnexpectedToken told = token;
  if (token.expects("a name")) {
    std::erase_if(told.expected,
                  [](const std::string& alias) { return alias == "from" || alias == "as"; });
  }
  if (token.expects("a number") || expectsStatement(token)) {
    told.expected = {expectsStatement(token) ? "a statement" : "an expression"};
  }
  rejectSyntax(token.span, told.message(), std::string(help));
}

void rejectLineBreak(const Cursor& cursor) {
  if (slice(cursor.text(), cursor.previous()) == "return") {
    rejectSyntax(cursor.token(), "a line break may not follow `return`",
                 "start the value on the line of the `return`");
  }
  rejectSyntax(cursor.token(), "a line break may not come before `=>`",
               "put `=>` on the line of the parameters");
}

} // namespace infer::source1
