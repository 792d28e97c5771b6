// The rules for the expressions that only Standard ML has. frontend/common/ml has the others.

#include "frontend/common/strings.hpp"
#include "frontend/sml/kinds.hpp"
#include "frontend/sml/spelling.hpp"
#include "frontend/sml/typer.hpp"

#include <charconv>

namespace infer::sml {

namespace {

/// Whether an integer literal is within the 63 bits of Poly/ML's `int`.
bool fitsInt(std::string_view literal) {
  const bool negative = literal.starts_with('~');
  literal.remove_prefix(negative ? 1 : 0);
  const bool hexadecimal = literal.starts_with("0x");
  literal.remove_prefix(hexadecimal ? 2 : 0);
  std::uint64_t size = 0;
  const auto read = std::from_chars(std::to_address(literal.begin()),
                                    std::to_address(literal.end()), size, hexadecimal ? 16 : 10);
  return read.ec == std::errc() && size < (std::uint64_t{1} << 62U) + (negative ? 1 : 0);
}

} // namespace

TypeId Typer::expression(AstId node) {
  switch (syntaxOf(node)) {
  case Syntax::Name:
    if (const Overloaded* const overloading = overloadedOperator(node)) {
      return overloadedName(node, *overloading);
    }
    return name(node, Syntax::Name);
  case Syntax::Application: return applicationExpression(node);
  case Syntax::Infix: return infixExpression(node);
  case Syntax::AndAlso:
  case Syntax::OrElse: return operation(node, syntaxOf(node), {boolean_, boolean_}, boolean_);
  case Syntax::Let: return let(node);
  case Syntax::Sequence: return sequence(node);
  case Syntax::While: return loop(node);
  case Syntax::Raise: return raise(node);
  case Syntax::Handle: return handle(node);
  default: return ml::Typer::expression(node);
  }
}

TypeId Typer::typeOfLiteral(AstId node, bool /*inPattern*/) {
  switch (syntaxOf(node)) {
  case Syntax::Real: return types_.basic("real");
  case Syntax::Word: return types_.basic("word");
  case Syntax::Character: return types_.basic("char");
  case Syntax::String: return types_.basic("string");
  default: break;
  }
  if (fitsInt(ast_.nameOf(node))) {
    return hasLargeIntegers_ ? overloadedVariable(integer) : integer_;
  }
  if (!hasLargeIntegers_) {
    out_.report(Category::Syntax, ast_[node].span, "this number is too large for `int`",
                "give it the type `IntInf.int`");
    return integer_;
  }
  return types_.basic("IntInf.int");
}

/// T₁ × … × Tₙ is the record {1 : T₁, …, n : Tₙ}.
TypeId Typer::tupleType(std::span<const TypeId> parts) {
  while (positions_.size() < parts.size()) {
    positions_.push_back(out_.list().label(std::to_string(positions_.size() + 1)));
  }
  tupleFields_.clear();
  for (const TypeId part : parts) {
    tupleFields_.push_back({positions_[tupleFields_.size()], part});
  }
  return out_.list().record(tupleFields_);
}

TypeId Typer::operatorType(TypeId left, TypeId right, TypeId result) {
  return types_.function(tupleType(std::array{left, right}), result);
}

/// The program must settle the other fields before the next top-level `;`.
TypeId Typer::openRecord(std::span<const Field> fields) {
  const TypeId record = out_.list().record(fields, out_.fresh(otherFields));
  flexible_.push_back({record, out_.origin(Reason::Access)});
  return record;
}

bool Typer::checkArguments(AstId pattern, AstId name, const Value& constructor, std::size_t count) {
  if ((count > 0) == (constructor.arity > 0)) {
    return true;
  }
  out_.report(Category::Mismatch, ast_[pattern].span,
              "the constructor " + inQuotes(ast_.nameOf(name)) +
                  (count > 0 ? " takes no argument" : " needs an argument"));
  return false;
}

/// A name is a constructor if one is in scope, and else a new variable.
TypeId Typer::namePattern(AstId node, Syntax role) {
  const bool isQualified = !ml::splitName(ast_.nameOf(node)).first.empty();
  return isConstructor(node) || isQualified ? constructorPattern(node, node, role)
                                            : variablePattern(node, role);
}

const Overloaded* Typer::overloadedOperator(AstId name) {
  const ValueId id = find(ast_[name].symbol);
  if (indexOf(id) >= overloadedOperators().size()) {
    return nullptr;
  }
  noteUse(values_[id]);
  return &overloadedOperators()[indexOf(id)];
}

TypeId Typer::overloadedVariable(Kind kind) {
  const TypeId variable = out_.fresh(kind);
  overloaded_.push_back({variable, out_.origin(Reason::Plumbing)});
  return variable;
}

/// T = the operator's type, at a new variable α of its overloading class.
TypeId Typer::overloadedName(AstId node, const Overloaded& overloading) {
  const auto [t, within] = enter(Syntax::Name, node);
  const TypeId a = overloadedVariable(overloading.kind);
  const TypeId result = overloading.form == Overloaded::Form::Comparison ? boolean_ : a;
  out_.equal(Reason::Use, t,
             overloading.form == Overloaded::Form::Unary ? types_.function(a, a)
                                                         : operatorType(a, a, result));
  return t;
}

/// T-PLUS and its kin: T₁ = α, T₂ = α, and T = α or bool. Any other operator is a function.
TypeId Typer::infixExpression(AstId node) {
  const AstId symbol = ast_.child(node, 1);
  if (const Overloaded* const overloading = overloadedOperator(symbol)) {
    if (overloading->form == Overloaded::Form::Unary) {
      out_.report(Category::Mismatch, ast_[symbol].span,
                  inQuotes(overloading->name) + " takes one number, and cannot be infix");
    }
    const TypeId a = overloadedVariable(overloading->kind);
    return operation(node, overloading->rule, {a, a},
                     overloading->form == Overloaded::Form::Comparison ? boolean_ : a);
  }
  if (ast_.nameOf(symbol) == "=") {
    noteUse(values_[find(ast_[symbol].symbol)]);
    const TypeId a = out_.fresh(equality);
    return operation(node, Syntax::Equal, {a, a}, boolean_);
  }
  return infix(node, Syntax::Infix);
}

/// T-APP, of which T-FST and T-SND are cases.
TypeId Typer::applicationExpression(AstId node) {
  const AstId callee = ast_[node].firstChild;
  // In `x == 1`, an operator that is not declared reads as an argument, but `x` is not at fault.
  if (const AstId argument = ast_.child(node, 1);
      syntaxOf(argument) == Syntax::Name && find(ast_[argument].symbol) == none<ValueId> &&
      (isSymbolic(ast_.nameOf(argument)) || ast_.nameOf(argument) == "or")) {
    const auto [t, within] = enter(Syntax::Application, node);
    expression(callee);
    expression(argument);
    return t;
  }
  const bool isPredeclared =
      syntaxOf(callee) == Syntax::Name && names_.find(ast_[callee].symbol) == nullptr;
  const std::string_view name = isPredeclared ? ast_.nameOf(callee) : "";
  return application(node, name == "fst"   ? Syntax::First
                           : name == "snd" ? Syntax::Second
                                           : Syntax::Application);
}

/// T-LET: T = the body's type, with the declarations added to Γ.
TypeId Typer::let(AstId node) {
  const auto [t, within] = enter(Syntax::Let, node);
  const Block block(names_);
  const auto typeNames = typeNames_.mark();
  const std::size_t outerScopes = std::exchange(datatypeScopes_, 0);
  declarations(ast_.child(node, 1), Place::Let);
  out_.equal(Reason::Plumbing, t, expression(ast_[node].firstChild));
  for (; datatypeScopes_ > 0; --datatypeScopes_) {
    out_.list().closeScope(out_.origin());
  }
  datatypeScopes_ = outerScopes;
  typeNames_.leave(typeNames);
  return t;
}

/// T = Tₙ.
TypeId Typer::sequence(AstId node) {
  const auto [t, within] = enter(Syntax::Sequence, node);
  TypeId last = none<TypeId>;
  for (const AstId step : ast_.children(node)) {
    last = expression(step);
  }
  out_.equal(Reason::Plumbing, t, last);
  return t;
}

/// T₁ = bool and T = unit.
TypeId Typer::loop(AstId node) {
  const auto [t, within] = enter(Syntax::While, node);
  expect(ast_.child(node, 0), Reason::Condition, boolean_);
  expression(ast_.child(node, 1));
  out_.equal(Reason::Literal, t, ConstraintList::emptyRecord);
  return t;
}

/// T₁ = exn, and T is free.
TypeId Typer::raise(AstId node) {
  const auto [t, within] = enter(Syntax::Raise, node);
  expect(ast_[node].firstChild, Reason::Requirement, exception_);
  return t;
}

/// The rules match an exn, and T = T₁ = the type of each branch.
TypeId Typer::handle(AstId node) {
  const auto [t, within] = enter(Syntax::Handle, node);
  const TypeId t1 = expression(ast_.child(node, 0));
  out_.equal(Reason::Plumbing, t, match(ast_.child(node, 1), exception_, t1));
  return t;
}

} // namespace infer::sml
