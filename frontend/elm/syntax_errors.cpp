#include "frontend/elm/syntax_errors.hpp"

#include "frontend/common/hints.hpp"
#include "frontend/common/strings.hpp"

namespace infer::elm {

namespace {

std::string_view helpFor(const UnexpectedToken& token, const Layout& layout) {
  const std::string_view previous = slice(layout.text(), layout.previous());
  if (token.text == "import") {
    return layout.dialect() == Dialect::Formal ? headerHelp : "imports come before all definitions";
  }
  if (token.text == "where") {
    return "Elm has no `where`: write `let … in` before the expression";
  }
  if (isAmong(token.text, "as exposing module port type") && token.expects("a name")) {
    return "it is a reserved word: choose another name";
  }
  if (token.text.starts_with("{-|")) {
    return "`{-|` documents a top-level declaration; start any other comment with `{-`";
  }
  if (token.text == "::" && token.expects("=")) {
    return "a signature has one colon: `f : Int -> Int`";
  }
  if (isAmong(token.text, "if case let \\")) {
    return "as an argument, this needs parentheses around it";
  }
  if (token.expects("else")) {
    return "every `if` needs an `else`";
  }
  if (token.text.find_first_of("0123456789") == 0 && token.expects("_")) {
    return "a pattern cannot be a float: compare with `if`";
  }
  if (token.expects("in") && token.text == "=") {
    return "the definitions of a `let` must start in the same column";
  }
  if ((token.expects("an end of the arms") && token.text == "->") || layout.hasEndedArms()) {
    return "the arms of a `case` must start in the same column";
  }
  if (token.text == "=" && previous != "=" && (token.expects("then") || token.expects(")"))) {
    return "equality is written `==`";
  }
  if (token.expects("|") && token.text.starts_with('.')) {
    return "only a name may stand before the `|` of an update";
  }
  if (token.expected == std::vector<std::string>{")"} ||
      (token.text == ")" && token.expects("if") && previous != ",")) {
    return "an operator needs both its operands, or neither: write `(+) 1` or `\\x -> x + 1`";
  }
  return {};
}

/// Names a whole class of tokens where all of it is expected.
std::vector<std::string> summarised(const UnexpectedToken& token, Dialect dialect) {
  if (token.expects("if")) {
    return {"an expression"};
  }
  if (token.expects("type")) {
    return {"a declaration"};
  }
  if (token.expects("_") && !token.expects("=") && !token.expects("->")) {
    return {"a pattern"};
  }
  if (token.expects("{") && !token.expects("[")) {
    return {"a type"};
  }
  std::vector<std::string> expected = token.expected;
  std::erase_if(expected, [dialect](const std::string& alias) {
    return alias == "an end of the arms" || (alias == ";" && dialect == Dialect::Module);
  });
  return expected;
}

} // namespace

void rejectToken(UnexpectedToken token, const Layout& layout) {
  token.span = layout.current();
  token.text = slice(layout.text(), token.span);
  const std::string help(helpFor(token, layout));
  const bool followsSignature = token.expected == std::vector<std::string>{"a name"} ||
                                token.expected == std::vector<std::string>{";", "a new line"};
  token.expected = summarised(token, layout.dialect());
  if (layout.gaveLayout() && !token.text.empty() &&
      !isAmong(token.text, ") ] } , ; then else of in")) {
    rejectSyntax(token.span, token.message(),
                 "in this column it starts something new, but what comes before is not finished: "
                 "indent it, or finish that");
  }
  rejectSyntax(token.span, token.message(),
               help.empty() && followsSignature && token.text.empty()
                   ? "a signature needs its definition right after it"
                   : help);
}

} // namespace infer::elm
