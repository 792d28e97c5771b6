// A ⊢ e : τ for the expressions without branches. In the comments, τ is the construct's type.

#include "frontend/common/errors/phrases.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/setl/typer.hpp"

#include <charconv>

namespace infer::setl {

TypeId Typer::expression(AstId node) {
  switch (syntaxOf(node)) {
  case Syntax::Integer: return literal(node, model::integer);
  case Syntax::Real: return literal(node, model::real);
  case Syntax::String: return literal(node, model::string);
  case Syntax::Boolean: return literal(node, model::boolean);
  case Syntax::Om: return literal(node, model::om);
  case Syntax::Name:
  case Syntax::Application: return application(node);
  case Syntax::Parenthesised: return expression(ast_[node].firstChild);
  case Syntax::Reduction: return reduction(node);
  case Syntax::Image:
  case Syntax::Slice: return selection(node);
  case Syntax::Set:
  case Syntax::Tuple: return display(node);
  case Syntax::SetRange:
  case Syntax::TupleRange: return range(node);
  case Syntax::SetFormer:
  case Syntax::TupleFormer: return former(node);
  case Syntax::If:
  case Syntax::TypeCase:
  case Syntax::ValueCase:
  case Syntax::GuardCase: return branch(node).type;
  case Syntax::Assignment: return assignment(node);
  case Syntax::Placeholder:
    rejectSyntax(ast_[node].span, "a `-` alone may stand only in a pattern");
  default: {
    const Block block(names_);
    Facts refuted;
    return test(node, refuted);
  }
  }
}

TypeId Typer::literal(AstId node, ConstructorId type) {
  const auto [t, within] = enter(syntaxOf(node), node);
  out_.contain(Reason::Literal, terms_[type], t);
  return t;
}

/// τ = A(x), or an instance of it.
TypeId Typer::name(AstId node, bool isCalled) {
  const auto [t, within] = enter(Syntax::Name, node);
  if (const std::optional<Meaning> meaning = require(node, isCalled)) {
    use(*meaning, t);
  }
  return t;
}

/// Rule 1, if a procedure is called: its name alone calls one without parameters. Else a name or a
/// look-up.
TypeId Typer::application(AstId node) {
  const bool isAlone = syntaxOf(node) == Syntax::Name;
  const AstId callee = isAlone ? node : ast_[node].firstChild;
  const bool isNamed = syntaxOf(callee) == Syntax::Name;
  const std::optional<Meaning> meaning = isNamed ? find(callee) : std::nullopt;
  if (isNamed && !meaning && ast_.nameOf(callee) == "print") {
    return print(node);
  }
  if (!meaning || meaning->role != Meaning::Role::Procedure || (isAlone && meaning->arity > 0)) {
    return isAlone ? name(node, false) : selection(node);
  }
  const auto [t, within] = enter(Syntax::Application, node);
  const TypeId procedure = name(callee, true);
  std::vector<TypeId> given = arguments(node);
  if (given.size() == meaning->arity) {
    apply(procedure, model::procedure, std::move(given), t);
  } else {
    reportArity(node, callee, meaning->arity, given.size());
  }
  return t;
}

void Typer::reportArity(AstId call, AstId callee, std::size_t arity, std::size_t given) {
  out_.report(Category::Arity, ast_[call].span,
              say(Phrase::WrongCount, quoted(callee), counted(arity, "argument"), given));
}

// The procedure is contravariant in its parameters, so each argument is coerced upwards.
void Typer::apply(TypeId callee, ConstructorId shape, std::vector<TypeId> arguments, TypeId t) {
  arguments.push_back(t);
  out_.contain(Reason::Call, callee, out_.list().apply(shape, arguments));
}

std::vector<TypeId> Typer::arguments(AstId node) {
  std::vector<TypeId> types;
  if (ast_[node].firstChild != none<AstId>) {
    for (const AstId argument : ast_.children(node, 1)) {
      types.push_back(expression(argument));
    }
  }
  return types;
}

/// It takes any arguments, and τ = void.
TypeId Typer::print(AstId node) {
  const auto [t, within] = enter(Syntax::Print, node);
  arguments(node);
  out_.contain(Reason::Literal, terms_[model::statement], t);
  return t;
}

TypeId Typer::selection(AstId node) {
  const auto [t, within] =
      enter(syntaxOf(node) == Syntax::Application ? Syntax::Indexing : syntaxOf(node), node);
  const AstId first = ast_[node].firstChild;
  const TypeId whole =
      syntaxOf(first) == Syntax::Name && !find(first) ? name(first, true) : expression(first);
  select(node, whole, arguments(node), t);
  return t;
}

/// `f(x)` is an element, `f{x}` a set of a map's values, and a slice of the family that it is from.
void Typer::select(AstId node, TypeId whole, const std::vector<TypeId>& indices, TypeId t) {
  if (syntaxOf(node) == Syntax::Application) {
    std::vector<TypeId> written = indices;
    const ConstructorId demand = demandFor(node, model::indexed, written);
    apply(whole, demand, std::move(written), t);
    return;
  }
  const TypeId element = out_.fresh();
  if (syntaxOf(node) == Syntax::Image) {
    out_.contain(Reason::Requirement, whole, mapOf(terms_[Lattice::top], element));
    out_.contain(Reason::Plumbing, terms_(model::set, {element}), t);
  } else {
    const TypeId sequence = terms_.among({model::string, model::tuple}, element);
    out_.contain(Reason::Requirement, whole, sequence);
    requireIntegers(indices);
    out_.contain(Reason::Plumbing, sequence, t);
  }
}

void Typer::requireIntegers(const std::vector<TypeId>& types) {
  for (const TypeId type : types) {
    out_.contain(Reason::Requirement, type, terms_[model::integer]);
  }
}

ConstructorId Typer::demandFor(AstId node, ConstructorId demand,
                               std::vector<TypeId>& indices) const {
  if (indices.size() != 1 || syntaxOf(ast_.child(node, 1)) != Syntax::Integer) {
    return demand;
  }
  const std::string_view digits = slice(text_, ast_[ast_.child(node, 1)].span);
  std::uint32_t position = 0;
  std::from_chars(std::to_address(digits.begin()), std::to_address(digits.end()), position);
  if (position == 0 || position > model::lastPosition) {
    return demand;
  }
  indices.clear();
  return model::at(position, demand);
}

/// The first value, or else an element, is below τ, and so is the operator's result for τ and an
/// element.
TypeId Typer::reduction(AstId node) {
  const auto [t, within] = enter(Syntax::Reduction, node);
  const bool hasFirst = syntaxOf(ast_[node].firstChild) != Syntax::Operator;
  const TypeId element = out_.fresh();
  out_.contain(Reason::Plumbing, hasFirst ? expression(ast_[node].firstChild) : element, t);
  const TypeId symbol = operatorAt(ast_.child(node, hasFirst ? 1 : 0), infixOperators());
  out_.contain(Reason::Requirement, expression(ast_.child(node, hasFirst ? 2 : 1)),
               collectionOf(element));
  out_.contain(Reason::Requirement, symbol, terms_(model::procedure, {t, element, t}));
  return t;
}

/// A set has the join of its elements, and a tuple has each in its place.
TypeId Typer::display(AstId node) {
  const auto [t, within] = enter(syntaxOf(node), node);
  const bool isSet = syntaxOf(node) == Syntax::Set;
  std::vector<TypeId> parts;
  for (const AstId element : ast_.children(node)) {
    parts.push_back(expression(element));
  }
  if (parts.empty() || (isSet && parts.size() > 1)) {
    const TypeId element = parts.empty() ? terms_[Lattice::bottom] : out_.fresh();
    for (const TypeId part : parts) {
      out_.contain(Reason::Elements, part, element);
    }
    out_.contain(Reason::Literal, terms_(isSet ? model::set : model::tuple, {element}), t);
  } else {
    out_.contain(Reason::Literal, out_.list().apply(isSet ? model::set : model::fixedTuple, parts),
                 t);
  }
  return t;
}

TypeId Typer::range(AstId node) {
  const auto [t, within] = enter(syntaxOf(node), node);
  for (const AstId bound : ast_.children(node)) {
    requireIntegers({expression(bound)});
  }
  const ConstructorId container = syntaxOf(node) == Syntax::SetRange ? model::set : model::tuple;
  out_.contain(Reason::Literal, terms_(container, {terms_[model::integer]}), t);
  return t;
}

TypeId Typer::former(AstId node) {
  const auto [t, within] = enter(syntaxOf(node), node);
  const Block block(names_);
  const AstId first = ast_[node].firstChild;
  const TypeId iterated = iteration(first);
  const TypeId element = ast_.isLast(first) ? iterated : expression(ast_.child(node, 1));
  const ConstructorId container = syntaxOf(node) == Syntax::SetFormer ? model::set : model::tuple;
  out_.contain(Reason::Literal, terms_(container, {element}), t);
  return t;
}

/// Each iterator sees the names of those before it.
TypeId Typer::iteration(AstId node) {
  TypeId element = none<TypeId>;
  for (const AstId each : ast_.children(node)) {
    if (syntaxOf(each) == Syntax::Filter) {
      condition(ast_[each].firstChild);
      continue;
    }
    const auto within = out_.enter(syntaxOf(each), ast_[each].span);
    const TypeId source = expression(ast_.child(each, 1));
    Facts bound;
    element = pattern(ast_[each].firstChild, bound);
    if (syntaxOf(each) == Syntax::Member) {
      out_.contain(Reason::Requirement, source, collectionOf(element));
    } else if (const TypeId key = pattern(ast_.child(each, 2), bound);
               syntaxOf(each) == Syntax::Keyed) {
      out_.contain(Reason::Requirement, source, terms_(model::keyed, {key, element}));
    } else {
      const TypeId value = out_.fresh();
      out_.contain(Reason::Requirement, source, mapOf(key, value));
      out_.contain(Reason::Plumbing, terms_(model::set, {value}), element);
    }
    assume(bound);
  }
  return element;
}

/// Gives the variable for what is matched.
TypeId Typer::pattern(AstId node, Facts& bound) {
  const auto [t, within] =
      enter(syntaxOf(node) == Syntax::Name ? Syntax::Parameter : Syntax::Pattern, node);
  if (syntaxOf(node) == Syntax::Name) {
    bound.emplace_back(ast_[node].symbol, Meaning{.type = t, .binder = node});
  } else if (syntaxOf(node) == Syntax::Tuple) {
    std::vector<TypeId> parts;
    for (const AstId part : ast_.children(node)) {
      parts.push_back(pattern(part, bound));
    }
    out_.contain(Reason::Requirement, t, out_.list().apply(model::fixedTuple, parts));
  }
  return t;
}

} // namespace infer::setl
