#include "frontend/sml/advice.hpp"

#include "frontend/common/hints.hpp"
#include "frontend/common/ml/advice.hpp"
#include "frontend/common/ml/spelling.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/sml/basis.hpp"
#include "frontend/sml/kinds.hpp"
#include "frontend/sml/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace infer::sml {

namespace {

/// The first part of a type that satisfies `test`, or null.
template <class Test>
const Type* findIn(const Type& type, Test test) {
  if (test(type)) {
    return &type;
  }
  for (const Type& part : type.parts) {
    if (const Type* const found = findIn(part, test)) {
      return found;
    }
  }
  return nullptr;
}

bool isFrozen(const Type& type) {
  return type.form == Type::Form::Rigid && type.name.empty();
}

std::string_view equalityHelp(const Type& refused) {
  if (refused.form == Type::Form::Rigid) {
    return "a type variable with equality is written with two quotes: `''a`";
  }
  if (findIn(refused, isFunction) != nullptr) {
    return "functions cannot be compared";
  }
  if (findIn(refused, [](const Type& type) { return type.name == "real"; }) != nullptr) {
    return "`real` has no equality: use `Real.==`, or test whether the difference is small";
  }
  return "an exception, an abstract type, and a datatype that holds a function or a `real` have no "
         "equality: take the value apart with `case`";
}

std::string_view usualHelp(const Mistake& mistake) {
  const Type& actual = mistake.actual();
  const Type& expected = mistake.expected();
  const std::string_view callee = ml::failingCallee(mistake);
  if (isFrozen(actual) || isFrozen(expected)) {
    return "a `'_a` was left open by the value restriction, and no later use can decide it: write "
           "the type where the name is declared";
  }
  if (callee == "/" && actual.name == "int") {
    return "`/` divides reals; integers are divided by `div`";
  }
  if (ml::isBetween(mistake, "int", "real")) {
    return "`int` and `real` never mix: write `2.0` for `2`, or convert with `real` and `round`";
  }
  if (callee == "+" && actual.name == "string") {
    return "strings are joined by `^`";
  }
  if (ml::isBetween(mistake, "char", "string")) {
    return "`#\"a\"` is a char and `\"a\"` a string; `str` converts";
  }
  if (actual.name == "int" && expected.name == "string") {
    return "`Int.toString` converts";
  }
  if (isAmong(callee, ":: @") && (actual.name == "list") != (expected.name == "list")) {
    return "`::` puts one element before a list, and `@` joins two lists";
  }
  const bool inArgument = mistake.isCall(mistake.failingLink()) &&
                          mistake.callOf(mistake.failingLink()).part == CallSite::Part::Argument;
  const NodeId call = mistake.nodeOf(mistake.failingLink());
  if (inArgument && isTuple(expected) && !isTuple(actual) &&
      mistake.outline.is(mistake.outline[call].parent, Construct::CurriedApplication)) {
    return "this function takes one tuple: write `f (a, b)`, not `f a b`";
  }
  return {};
}

} // namespace

bool lacksEquality(const Failure& failure) {
  const auto refuses = [](const Type& variable, const Type& type) {
    if (variable.form != Type::Form::Variable || !includes(variable.kind, equality)) {
      return false;
    }
    const Kind overloading = overloadingOf(variable.kind);
    return overloading == Kind::Any ||
           std::ranges::any_of(basicTypes(), [&](const ml::BasicType& basic) {
             return basic.name == type.name && includes(basic.admittedBy, overloading);
           });
  };
  const auto& [left, right] = failure.core;
  return failure.clash == Clash::Kind && (refuses(left, right) || refuses(right, left));
}

void adviseOn(const Mistake& mistake, Diagnostic& diagnostic) {
  const Type& actual = mistake.actual();
  const Type& expected = mistake.expected();
  const Clash clash = mistake.failure.clash;
  if (lacksEquality(mistake.failure)) {
    const Type& refused = actual.form == Type::Form::Variable ? expected : actual;
    diagnostic.message = "values of this type cannot be compared for equality";
    diagnostic.help = {std::string(equalityHelp(refused))};
  } else if (clash == Clash::OpenRecord) {
    diagnostic.help = {"write the type of the whole record or tuple, or match it with a pattern"};
  } else if (clash == Clash::MissingField && isTuple(actual) && isTuple(expected)) {
    diagnostic.message = fmt::format("this has {}, where {} are expected",
                                     counted(actual.parts.size(), "part"), expected.parts.size());
  } else if (clash == Clash::Escape) {
    const bool isDatatype =
        findIn(actual, isScopeTag) != nullptr || findIn(expected, isScopeTag) != nullptr;
    if (isDatatype) {
      diagnostic.message = "a datatype would be used outside its scope";
      diagnostic.help = {"declare the datatype earlier, or further out"};
    }
  } else if (const std::string_view help = usualHelp(mistake); !help.empty()) {
    diagnostic.help.emplace_back(help);
  } else {
    ml::adviseOnAnyMl(mistake, diagnostic);
  }
}

void warnOfOpenTypes(Analysis& analysis) {
  for (std::size_t i = 0; i < analysis.types.size(); ++i) {
    const TopLevelName& name = analysis.program->names[i];
    if (analysis.types[i].find("'_") != std::string::npos &&
        findIn(analysis.solution->typeOf(name.scheme), isFrozen) != nullptr) {
      analysis.diagnostics.push_back(
          {.category = std::nullopt,
           .span = name.span,
           .message = fmt::format("the type {} is not polymorphic, by the value restriction",
                                  inQuotes(analysis.types[i])),
           .help = {"write the type that is meant, or give a function its parameter"}});
    }
  }
}

} // namespace infer::sml
