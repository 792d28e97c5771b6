// The expressions and patterns that Elm types in its own way.

#include "frontend/common/strings.hpp"
#include "frontend/elm/kinds.hpp"
#include "frontend/elm/spelling.hpp"
#include "frontend/elm/typer.hpp"

#include <fmt/core.h>

namespace infer::elm {

TypeId Typer::expression(AstId node) {
  if (syntaxOf(node) == Syntax::Let) {
    return let(node);
  }
  if (syntaxOf(node) == Syntax::Negation) {
    const TypeId operand = integerLiteralType();
    return operation(node, Syntax::Negation, {operand}, operand);
  }
  // In a module, these two are functions like any other.
  if (syntaxOf(node) == Syntax::Infix && isFormal()) {
    const std::string_view symbol = ast_.nameOf(ast_.child(node, 1));
    if (symbol == "|>" || symbol == ">>") {
      return symbol == "|>" ? pipe(node) : composition(node);
    }
  }
  return ml::Typer::expression(node);
}

/// e₁ : T₁ and e₂ : T₁ → T₂ give e₁ |> e₂ : T₂.
TypeId Typer::pipe(AstId node) {
  const TypeId t1 = out_.fresh();
  const TypeId t2 = out_.fresh();
  return operation(node, Syntax::Pipe, {t1, types_.function(t1, t2)}, t2);
}

/// e₁ : T₁ → T₂ and e₂ : T₂ → T₃ give e₁ >> e₂ : T₁ → T₃.
TypeId Typer::composition(AstId node) {
  const TypeId t1 = out_.fresh();
  const TypeId t2 = out_.fresh();
  const TypeId t3 = out_.fresh();
  return operation(node, Syntax::Composition, {types_.function(t1, t2), types_.function(t2, t3)},
                   types_.function(t1, t3));
}

/// T = the body's type, with the generalised definitions in the context.
TypeId Typer::let(AstId node) {
  const auto [t, within] = enter(Syntax::Let, node);
  const Block block(names_);
  definitions(node, Place::Let);
  out_.equal(Reason::Plumbing, t, expression(ast_[node].firstChild));
  return t;
}

TypeId Typer::integerLiteralType() {
  return isFormal() ? integer_ : out_.fresh(number);
}

TypeId Typer::typeOfLiteral(AstId node, bool inPattern) {
  switch (syntaxOf(node)) {
  case Syntax::Integer: return inPattern ? integer_ : integerLiteralType();
  case Syntax::Real: return types_.basic("Float");
  case Syntax::Character: return types_.basic("Char");
  default: return types_.basic("String");
  }
}

TypeId Typer::tupleType(std::span<const TypeId> parts) {
  return out_.list().apply(types_.constructorOf(*types_.predeclared(tupleName(parts.size()))),
                           parts);
}

TypeId Typer::operatorType(TypeId left, TypeId right, TypeId result) {
  return types_.function(left, types_.function(right, result));
}

bool Typer::checkArguments(AstId pattern, AstId name, const Value& constructor, std::size_t count) {
  if (count != constructor.arity) {
    out_.report(Category::Arity, ast_[pattern].span,
                fmt::format("the constructor {} takes {}, but is given {}",
                            inQuotes(ast_.nameOf(name)), counted(constructor.arity, "argument"),
                            count));
  }
  return count == constructor.arity;
}

TypeId Typer::namePattern(AstId node, Syntax role) {
  return constructorPattern(node, node, role);
}

} // namespace infer::elm
