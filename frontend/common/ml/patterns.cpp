// The types of patterns, and the names that they bind.

#include "frontend/common/ml/typer.hpp"

#include "frontend/common/strings.hpp"

namespace infer::ml {

TypeId Typer::pattern(AstId node, Syntax role) {
  node = bare(ast_, node);
  switch (syntaxOf(node)) {
  case Syntax::Wildcard: return enter(Syntax::Wildcard, node).t;
  case Syntax::Binder: return variablePattern(node, role);
  case Syntax::Name: return namePattern(node, role);
  case Syntax::ConstructorPattern: return constructorPattern(node, ast_.child(node, 0), role);
  case Syntax::InfixPattern: return constructorPattern(node, ast_.child(node, 1), role);
  default:
    return syntaxOf(node) <= Syntax::String ? literal(node, Syntax::ConstantPattern)
                                            : compoundPattern(node, role);
  }
}

/// Γ gains x : T.
TypeId Typer::variablePattern(AstId node, Syntax role) {
  const auto [t, within] = enter(role, node);
  bound_.push_back({node, t, out_.current()});
  return t;
}

/// The constructor is a function from the types of its arguments to T.
TypeId Typer::constructorPattern(AstId node, AstId name, Syntax role) {
  const auto [t, within] = enter(Syntax::ConstructorPattern, node);
  const bool isInfix = syntaxOf(node) == Syntax::InfixPattern;
  const std::size_t count = node == name ? 0 : countChildren(ast_, node) - 1;
  ValueId constructor = require(name);
  if (constructor != none<ValueId> && values_[constructor].status == Value::Status::Variable) {
    out_.report(Category::Unbound, ast_[name].span,
                inQuotes(ast_.nameOf(name)) + " is not a constructor",
                "a pattern cannot call a function: only constructors take arguments here");
    constructor = none<ValueId>;
  }
  if (constructor != none<ValueId> && !checkArguments(node, name, values_[constructor], count)) {
    constructor = none<ValueId>;
  }
  if (count == 0) {
    use(constructor, t);
    return t;
  }
  TypeId function = none<TypeId>;
  const std::size_t begin = parts_.size();
  for (const AstId part : ast_.children(node)) {
    if (part == name) {
      const auto [own, atName] = enter(isInfix ? Syntax::Operator : Syntax::ConstructorName, name);
      use(constructor, function = own);
    } else {
      const TypeId argument = pattern(part, role);
      parts_.push_back(argument);
    }
  }
  out_.equal(Reason::Call, function,
             isInfix ? operatorType(parts_[begin], parts_[begin + 1], t)
                     : types_.curried(std::span(parts_).subspan(begin), t));
  parts_.resize(begin);
  return t;
}

/// T is made of the parts' types, as for an expression of the same form.
TypeId Typer::compoundPattern(AstId node, Syntax role) {
  const auto [t, within] = enter(syntaxOf(node), node);
  const auto part = [this, role](AstId inner) { return pattern(inner, role); };
  const AstId first = ast_[node].firstChild;
  switch (syntaxOf(node)) {
  case Syntax::TuplePattern: out_.equal(Reason::Literal, t, tupleOf(node, part)); break;
  case Syntax::ListPattern: out_.equal(Reason::Literal, t, listOf(node, part)); break;
  case Syntax::RecordPattern:
    out_.equal(Reason::Literal, t, recordOf(first, ConstraintList::emptyRecord, part));
    break;
  case Syntax::OpenRecordPattern:
    out_.equal(Reason::Literal, t, recordOf(first, none<TypeId>, part));
    break;
  case Syntax::Layered:
    out_.equal(Reason::Plumbing, t, part(first));
    out_.equal(Reason::Pattern, t, part(ast_.child(node, 1)));
    break;
  default: {
    const TypeId inner = part(first);
    annotate(inner, ast_.child(node, 1));
    out_.equal(Reason::Plumbing, t, inner);
  }
  }
  return t;
}

} // namespace infer::ml
