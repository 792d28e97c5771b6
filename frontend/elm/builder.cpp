#include "frontend/elm/builder.hpp"

#include "frontend/common/diagnostic.hpp"
#include "frontend/common/hints.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/elm/syntax_errors.hpp"

#include <fmt/core.h>

#include <array>

namespace infer::elm {

namespace {

/// An operator that Elm does not have binds tightest.
ml::Fixity fixityOf(std::string_view symbol) {
  using enum ml::Fixity::Side;
  constexpr auto fixities = std::to_array<std::pair<std::string_view, ml::Fixity>>({
      {"+ -", {6, Left}},
      {"* / //", {7, Left}},
      {"== /= < > <= >=", {4, Neither}},
      {"|>", {0, Left}},
      {"<|", {0, Right}},
      {"++ ::", {5, Right}},
      {"&&", {3, Right}},
      {"||", {2, Right}},
      {"^", {8, Right}},
      {">>", {9, Right}},
  });
  for (const auto& [symbols, fixity] : fixities) {
    if (isAmong(symbol, symbols)) {
      return fixity;
    }
  }
  return {9, Left};
}

} // namespace

void Builder::program(Span span, Siblings declarations) {
  const auto all = ast_.from(declarations.first);
  const auto main = std::ranges::find_if(all, [this](AstId node) {
    return isDefinition(ast_, node) && ast_.nameOf(ast_[node].firstChild) == "main";
  });
  if (main == all.end()) {
    rejectSyntax({span.end, span.end}, "the program has no `main`", std::string(headerHelp));
  }
  if (*main != declarations.last) {
    rejectSyntax(ast_[ast_[*main].nextSibling].span, "`main` must be the last definition",
                 std::string(headerHelp));
  }
  ast_.add(Syntax::Program, span, {declarations});
}

Siblings Builder::definition(Span span, Siblings equation, Siblings signature) {
  const AstId binder = equation.first;
  if (signature.first != none<AstId> && ast_[signature.first].symbol != ast_[binder].symbol) {
    rejectSyntax(ast_[binder].span,
                 fmt::format("the signature is for {}, but the definition after it is of {}",
                             inQuotes(ast_.nameOf(signature.first)),
                             inQuotes(ast_.nameOf(binder))));
  }
  const bool hasParameters = ast_[equation.last].span.begin == ast_[binder].span.begin;
  return ast_.add(hasParameters ? Syntax::FunctionBinding : Syntax::Value, span,
                  {equation, signature});
}

Siblings Builder::operators(Siblings chain) {
  if (chain.first == chain.last) {
    return chain;
  }
  for (const AstId node : ast_.from(chain.first)) {
    if (ast_[node].syntax == Syntax::Operator) {
      chain_.addOperator(node, fixityOf(ast_.nameOf(node)));
    } else {
      chain_.addOperand(node);
    }
  }
  return chain_.finish();
}

Siblings Builder::operatorName(Span span, Siblings symbol) {
  if (span.end - span.begin != ast_.nameOf(symbol.first).size() + 2) {
    requireFormal(span, "an operator in parentheses is written without spaces");
  }
  return ast_.add(Syntax::Name, span, {}, ast_[symbol.first].symbol);
}

Siblings Builder::negation(Span sign, Siblings operand) {
  const Span span{sign.begin, ast_[operand.first].span.end};
  if (dialect_ == Dialect::Formal && ast_[operand.first].syntax == Syntax::Integer) {
    return ast_.add(Syntax::Integer, span);
  }
  return ast_.add(Syntax::Negation, span, {ast_.named(Syntax::Operator, sign, "-"), operand});
}

Siblings Builder::tuple(Syntax syntax, Span span, Siblings parts) {
  const auto size = std::ranges::distance(ast_.from(parts.first));
  if (size > 3) {
    rejectSyntax(span, "a tuple has at most three parts", "use a record");
  }
  if (size != 2) {
    requireModule(span, size == 0 ? "`()`" : "triples");
  }
  return ast_.add(syntax, span, {parts});
}

Siblings Builder::literal(Syntax syntax, Span span) {
  if (syntax != Syntax::Integer) {
    requireModule(span, syntax == Syntax::Real     ? "floats"
                        : syntax == Syntax::String ? "strings"
                                                   : "characters");
  }
  return ast_.add(syntax, span);
}

void Builder::requireFormal(Span span, std::string_view message) const {
  if (dialect_ != Dialect::Formal) {
    rejectSyntax(span, std::string(message));
  }
}

void Builder::requireModule(Span span, std::string_view feature) const {
  if (dialect_ != Dialect::Module) {
    rejectSyntax(span, fmt::format("the formal language has no {}", feature),
                 std::string(headerHelp));
  }
}

} // namespace infer::elm
