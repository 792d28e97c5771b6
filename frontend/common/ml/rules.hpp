#pragma once

#include "frontend/common/ml/syntax.hpp"
#include "frontend/common/program.hpp"

#include <array>

namespace infer::ml {

constexpr Construct constructOf(Syntax syntax) {
  using enum Syntax;
  switch (syntax) {
  case True:
  case False: return Construct::Literal;
  case Name:
  case ConstructorName: return Construct::Name;
  case Operator: return Construct::Operator;
  case Application:
  case First:
  case Second: return Construct::CurriedApplication;
  case Infix:
  case Negation:
  case AndAlso:
  case OrElse: return Construct::Application;
  case Function: return Construct::Function;
  case If:
  case Case:
  case Handle: return Construct::Conditional;
  case Pair: return Construct::Expression;
  case Binder: return Construct::Binder;
  case Parameter: return Construct::Parameter;
  case ConstantPattern: return Construct::Pattern;
  case Clause:
  case Group: return Construct::Sequence;
  case Statement: return Construct::Statement;
  default: break;
  }
  // The rest go by their section of the enum.
  return syntax <= String             ? Construct::Literal
         : syntax <= Field            ? Construct::Expression
         : syntax <= AnnotatedPattern ? Construct::Pattern
         : syntax <= Signature        ? Construct::Annotation
         : syntax <= Program          ? Construct::Declaration
                                      : Construct::Application;
}

struct RuleName {
  Syntax syntax;
  std::string_view name;
  std::string_view constraintName = {};
};

/// A language's rules, which `Syntax` indexes.
constexpr auto ruleTable(std::initializer_list<RuleName> names) {
  std::array<Rule, static_cast<std::size_t>(Syntax::Parameter) + 1> rules{};
  for (std::size_t i = 0; i < rules.size(); ++i) {
    rules.at(i) = {"", constructOf(static_cast<Syntax>(i))};
  }
  for (const auto& [syntax, name, constraintName] : names) {
    rules.at(static_cast<std::size_t>(syntax)) = {
        .name = name, .construct = constructOf(syntax), .constraintName = constraintName};
  }
  return rules;
}

} // namespace infer::ml
