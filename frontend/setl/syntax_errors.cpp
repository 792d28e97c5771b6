#include "frontend/setl/syntax_errors.hpp"

#include "frontend/common/strings.hpp"
#include "frontend/setl/unsupported.hpp"

namespace infer::setl {

namespace {

void refuseOtherSetl(const UnexpectedToken& token, const Labels& lexer, std::string_view text) {
  const std::string word = lowerCase(token.text);
  const std::string previous = lowerCase(slice(text, lexer.previous()));
  if (lexer.isAtLabel()) {
    refuseFeature("a label outside `case`", token.span);
  }
  if (isOtherInfix(word)) {
    refuseFeature(inQuotes(word), token.span);
  }
  if (isOtherProcedure(previous) || (previous == "exit" && word == "when")) {
    refuseFeature(inQuotes(previous), lexer.previous());
  }
  const bool followsOperand = token.expects("*");
  if (followsOperand && (word.ends_with(":=") || isAmong(word, "from fromb frome"))) {
    refuseFeature(inQuotes(word) + " inside an expression", token.span);
  }
  if (isAmong(word, "proc procedure") && token.expects("exists")) {
    refuseFeature("a procedure that is written as an expression", token.span);
  }
  if (word == ".") {
    refuseFeature("an operator or a selector with a `.`", token.span);
  }
  if (word == "*" && previous == "(") {
    refuseFeature("a procedure with any number of arguments", token.span);
  }
  if (word == ";" && previous == ";") {
    refuseFeature("`;` for `end`", token.span);
  }
}

std::string_view helpFor(const UnexpectedToken& token, std::string_view previous) {
  const std::string word = lowerCase(token.text);
  if (word == "=" && token.expects(":=")) {
    return "assignment is written `:=`";
  }
  if (word == "=" && previous == "=") {
    return "equality is written `=`";
  }
  if (isAmong(word, "max min") && token.expects("if")) {
    return "it stands between its operands, as in `a max b`, and is a reserved word";
  }
  if (isAmong(word, "abs arb domain range str float fix less with max min in from") &&
      (token.expects("return") || token.expected == std::vector<std::string>{"a name"})) {
    return "it is a reserved word: choose another name";
  }
  if (token.expects("else") && token.expects("*")) {
    return "an `if` that gives a value needs an `else`";
  }
  return {};
}

} // namespace

void rejectToken(UnexpectedToken token, const Labels& lexer, std::string_view text) {
  token.span = lexer.current();
  token.text = slice(text, token.span);
  refuseOtherSetl(token, lexer, text);
  const std::string help(helpFor(token, slice(text, lexer.previous())));
  if (token.expects("return")) {
    token.expected = {"a statement"};
  } else if (token.expects("exists")) {
    token.expected = {"an expression"};
  } else if (token.expects(":=") && token.expects("from")) {
    token.expected = {":="};
  } else if (token.expects("*")) {
    std::erase_if(token.expected, [](const std::string& alias) {
      return !isAmong(alias, "; ) ] } then else loop do of");
    });
  }
  rejectSyntax(token.span, token.message(), help);
}

} // namespace infer::setl
