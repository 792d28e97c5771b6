// Γ ⊢ e ⇒ T/C. In the comments, T is the construct's type and T₁, T₂, … are those of its parts.

#include "frontend/common/ml/typer.hpp"

namespace infer::ml {

TypeId Typer::expression(AstId node) {
  switch (syntaxOf(node)) {
  case Syntax::Name: return name(node, Syntax::Name);
  case Syntax::Parenthesised: return expression(bare(ast_, node));
  case Syntax::Application: return application(node, Syntax::Application);
  case Syntax::Infix: return infix(node, Syntax::Infix);
  case Syntax::If: return conditional(node);
  case Syntax::Case: return caseOf(node);
  case Syntax::Tuple: return tuple(node);
  case Syntax::List: return list(node);
  case Syntax::Record: return record(node);
  case Syntax::Selector: return selector(node);
  case Syntax::Access: return access(node);
  case Syntax::Update: return update(node);
  case Syntax::Annotated: return annotated(node);
  case Syntax::Function: {
    const TypeId t = out_.fresh();
    function(node, t);
    return t;
  }
  default: return literal(node, syntaxOf(node));
  }
}

/// T = the literal's type.
TypeId Typer::literal(AstId node, Syntax rule) {
  const auto [t, within] = enter(rule, node);
  out_.equal(Reason::Literal, t, typeOfLiteral(node, rule == Syntax::ConstantPattern));
  return t;
}

/// T = an instance of Γ(x).
TypeId Typer::name(AstId node, Syntax rule) {
  const ValueId value = require(node);
  if (rule == Syntax::Name && value != none<ValueId> &&
      values_[value].status != Value::Status::Variable) {
    const bool isBoolean = values_[value].type == boolean_;
    const bool isTrue = ast_.nameOf(node).ends_with("rue");
    rule = !isBoolean ? Syntax::ConstructorName : isTrue ? Syntax::True : Syntax::False;
  }
  const auto [t, within] = enter(rule, node);
  if (rule == Syntax::True || rule == Syntax::False) {
    noteUse(values_[value]);
    out_.equal(Reason::Literal, t, boolean_);
  } else {
    use(value, t);
  }
  return t;
}

/// T₁ = T₂ → T.
TypeId Typer::application(AstId node, Syntax rule) {
  const auto [t, within] = enter(rule, node);
  const TypeId t1 = expression(ast_.child(node, 0));
  const TypeId t2 = expression(ast_.child(node, 1));
  out_.equal(Reason::Call, t1, types_.function(t2, t));
  return t;
}

/// The operator is a function from T₁ and T₂ to T.
TypeId Typer::infix(AstId node, Syntax rule) {
  const auto [t, within] = enter(rule, node);
  const TypeId t1 = expression(ast_.child(node, 0));
  const TypeId function = name(ast_.child(node, 1), Syntax::Operator);
  const TypeId t2 = expression(ast_.child(node, 2));
  out_.equal(Reason::Call, function, operatorType(t1, t2, t));
  return t;
}

/// Tᵢ = the operand that the rule needs, and T = its result.
TypeId Typer::operation(AstId node, Syntax rule, std::initializer_list<TypeId> operands,
                        TypeId result) {
  const auto [t, within] = enter(rule, node);
  const TypeId* needed = operands.begin();
  for (const AstId part : ast_.children(node)) {
    if (syntaxOf(part) == Syntax::Operator) {
      out_.add(Syntax::Operator, ast_[part].span);
    } else {
      out_.equal(Reason::Call, *needed++, expression(part));
    }
  }
  out_.equal(Reason::Call, result, t);
  return t;
}

/// T₀ = bool, T₁ = T₂ and T = T₁.
TypeId Typer::conditional(AstId node) {
  const auto [t, within] = enter(Syntax::If, node);
  expect(ast_.child(node, 0), Reason::Condition, boolean_);
  const TypeId t1 = expression(ast_.child(node, 1));
  const TypeId t2 = expression(ast_.child(node, 2));
  out_.equal(Reason::Branches, t1, t2);
  out_.equal(Reason::Plumbing, t, t1);
  return t;
}

/// T = the type of the branches, for a value of type T₀.
TypeId Typer::caseOf(AstId node) {
  const auto [t, within] = enter(Syntax::Case, node);
  const TypeId t0 = expression(ast_.child(node, 0));
  out_.equal(Reason::Plumbing, t, match(ast_.child(node, 1), t0, none<TypeId>));
  return t;
}

/// Each pattern has the value's type, and each branch that of the first.
TypeId Typer::match(AstId first, TypeId subject, TypeId result) {
  for (const AstId clause : ast_.from(first)) {
    const auto within = out_.enter(Syntax::Clause, ast_[clause].span);
    const Block block(names_);
    parameters(clause);
    out_.equal(Reason::Pattern, subject, parts_.back());
    parts_.pop_back();
    const TypeId branch = expression(ast_[clause].firstChild);
    if (result == none<TypeId>) {
      result = branch;
    } else {
      out_.equal(Reason::Branches, result, branch);
    }
  }
  return result;
}

/// T = P₁ → … → Pₙ → R for the first clause's patterns. Every clause has patterns of those types,
/// and a body of type R.
void Typer::function(AstId node, TypeId t) {
  const auto within = out_.enter(Syntax::Function, ast_[node].span, t);
  const NodeId functionNode = out_.current();
  const AstId first = ast_[node].firstChild;
  const std::size_t begin = parts_.size();
  const TypeId r = out_.fresh();
  for (const AstId clause : ast_.from(first)) {
    const auto atClause = ast_.isLast(first) ? out_.resume(out_.current())
                                             : out_.enter(Syntax::Clause, ast_[clause].span);
    const Block block(names_);
    const std::size_t own = parts_.size();
    parameters(clause);
    if (clause == first) {
      const auto atFunction = out_.resume(functionNode);
      out_.equal(Reason::Function, t, types_.curried(std::span(parts_).subspan(begin), r));
    } else {
      for (std::size_t i = own; i < parts_.size(); ++i) {
        out_.equal(Reason::Pattern, parts_[begin + i - own], parts_[i]);
      }
      parts_.resize(own);
    }
    result(clause, r);
  }
  parts_.resize(begin);
}

// A function's equation comes first, so that a recursive call is checked against its parameters.
void Typer::define(TypeId type, AstId value) {
  if (syntaxOf(bare(ast_, value)) != Syntax::Function) {
    out_.equal(Reason::Definition, type, expression(value));
    return;
  }
  const TypeId t = out_.fresh();
  out_.equal(Reason::Plumbing, type, t);
  function(bare(ast_, value), t);
}

void Typer::parameters(AstId clause) {
  const std::size_t first = bound_.size();
  for (const AstId parameter : ast_.children(clause, 1)) {
    if (syntaxOf(parameter) != Syntax::Signature) {
      const TypeId type = pattern(parameter, Syntax::Parameter);
      parts_.push_back(type);
    }
  }
  bindMonomorphic(first);
}

void Typer::result(AstId clause, TypeId type) {
  for (const AstId part : ast_.children(clause, 1)) {
    if (syntaxOf(part) == Syntax::Signature) {
      annotate(type, ast_[part].firstChild);
    }
  }
  out_.equal(Reason::Return, type, expression(ast_[clause].firstChild));
}

/// T = T₁ × … × Tₙ.
TypeId Typer::tuple(AstId node) {
  const auto [t, within] =
      enter(countChildren(ast_, node) == 2 ? Syntax::Pair : Syntax::Tuple, node);
  out_.equal(Reason::Literal, t, tupleOf(node, [this](AstId part) { return expression(part); }));
  return t;
}

/// T₁ = Tᵢ, and T = a list of T₁.
TypeId Typer::list(AstId node) {
  const auto [t, within] = enter(Syntax::List, node);
  out_.equal(Reason::Literal, t, listOf(node, [this](AstId part) { return expression(part); }));
  return t;
}

/// T = {l₁ : T₁, …, lₙ : Tₙ}.
TypeId Typer::record(AstId node) {
  const auto [t, within] = enter(Syntax::Record, node);
  out_.equal(Reason::Literal, t,
             recordOf(ast_[node].firstChild, ConstraintList::emptyRecord,
                      [this](AstId value) { return expression(value); }));
  return t;
}

/// T = {ρ | l : α} → α.
TypeId Typer::selector(AstId node) {
  const auto [t, within] = enter(Syntax::Selector, node);
  const TypeId field = out_.fresh();
  out_.equal(Reason::Access, t, types_.function(recordWith(node, field), field));
  return t;
}

/// T₁ = {ρ | l : T}.
TypeId Typer::access(AstId node) {
  const auto [t, within] = enter(Syntax::Access, node);
  const TypeId t1 = expression(ast_[node].firstChild);
  out_.equal(Reason::Access, t1, recordWith(node, t));
  return t;
}

/// T₀ = {ρ | l₁ : T₁, …, lₙ : Tₙ} and T = T₀, so no field changes its type.
TypeId Typer::update(AstId node) {
  const auto [t, within] = enter(Syntax::Update, node);
  const TypeId t0 = expression(ast_.child(node, 0));
  out_.equal(Reason::Assignment, t0,
             recordOf(ast_.child(node, 1), none<TypeId>,
                      [this](AstId value) { return expression(value); }));
  out_.equal(Reason::Plumbing, t, t0);
  return t;
}

/// T₁ = the written type, and T = T₁.
TypeId Typer::annotated(AstId node) {
  const auto [t, within] = enter(Syntax::Annotated, node);
  const TypeId t1 = expression(ast_.child(node, 0));
  annotate(t1, ast_.child(node, 1));
  out_.equal(Reason::Plumbing, t, t1);
  return t;
}

void Typer::expect(AstId node, Reason reason, TypeId type) {
  out_.equal(reason, expression(node), type);
}

} // namespace infer::ml
