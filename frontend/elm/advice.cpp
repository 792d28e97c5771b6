#include "frontend/elm/advice.hpp"

#include "frontend/common/hints.hpp"
#include "frontend/common/ml/advice.hpp"
#include "frontend/common/spelling.hpp"
#include "frontend/elm/kinds.hpp"

namespace infer::elm {

namespace {

bool isOfKind(const Type& type, Kind kind) {
  return type.form == Type::Form::Variable && includes(type.kind, kind);
}

bool isNumber(const Type& type) {
  return isOfKind(type, number) || isAmong(type.name, "Int Float");
}

/// Whether the failing call's argument is written as `-x`.
bool hasNegativeArgument(const Mistake& mistake) {
  const Link& link = mistake.failingLink();
  if (!mistake.isCall(link) || mistake.callOf(link).isOperator) {
    return false;
  }
  const std::string_view call = mistake.outline.textOf(mistake.nodeOf(link));
  const std::string_view callee = mistake.outline.textOf(mistake.callOf(link).callee);
  return call.starts_with(callee) && call.substr(callee.size()).starts_with(" -");
}

std::string_view usualHelp(const Mistake& mistake) {
  const Type& actual = mistake.actual();
  const Type& expected = mistake.expected();
  const std::string_view callee = ml::failingCallee(mistake);
  if (mistake.reasonOf(mistake.failingLink()) == Reason::Pattern ||
      actual.form == Type::Form::Rigid || expected.form == Type::Form::Rigid) {
    return {};
  }
  if (isNumber(actual) != isNumber(expected) && (isFunction(actual) || isFunction(expected)) &&
      hasNegativeArgument(mistake)) {
    return "`n -1` gives `n` the argument `-1`: to subtract, write `n - 1`";
  }
  if (callee == "/" && actual.name == "Int") {
    return "`/` divides floats: convert with `toFloat`, or divide integers with `//`";
  }
  if (ml::isBetween(mistake, "Int", "Float")) {
    return "`Int` and `Float` never mix: convert with `toFloat` or `round`";
  }
  if (callee == "+" && isAmong(actual.name, "String List")) {
    return "strings and lists are joined by `++`";
  }
  if (isNumber(actual) && (expected.name == "String" || isOfKind(expected, appendable))) {
    return "`String.fromInt` and `String.fromFloat` convert";
  }
  if (ml::isBetween(mistake, "Char", "String")) {
    return "`'a'` is a Char and `\"a\"` a String; `String.fromChar` converts";
  }
  if (actual.name == "Maybe" && expected.name != "Maybe") {
    return "take the value out of the `Maybe` with `case` or `Maybe.withDefault`";
  }
  if (expected.name == "Maybe" && actual.name != "Maybe" && !isFunction(actual)) {
    return "a `Just` may be missing";
  }
  if (isAmong(callee, ":: ++") && (actual.name == "List") != (expected.name == "List")) {
    return "`::` puts one element before a list, and `++` joins two lists";
  }
  if (mistake.failure.clash == Clash::Kind && isOfKind(expected, comparable) &&
      !isOfKind(expected, number)) {
    return "only numbers, characters, strings, and lists and tuples of them are comparable";
  }
  return {};
}

} // namespace

void adviseOn(const Mistake& mistake, Diagnostic& diagnostic) {
  if (const std::string_view help = usualHelp(mistake); !help.empty()) {
    diagnostic.help.emplace_back(help);
  } else {
    ml::adviseOnAnyMl(mistake, diagnostic);
  }
}

} // namespace infer::elm
