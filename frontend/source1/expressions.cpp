// §2.1, the typing relation on expressions.

#include "frontend/source1/typer.hpp"

namespace infer::source1 {

void Typer::expression(AstId node, TypeId t) {
  switch (ast_[node].syntax) {
  case Syntax::Number: constant(SourceRule::Number, node, t, types_.number); break;
  case Syntax::String: constant(SourceRule::String, node, t, types_.string); break;
  case Syntax::True: constant(SourceRule::True, node, t, types_.boolean); break;
  case Syntax::False: constant(SourceRule::False, node, t, types_.boolean); break;
  case Syntax::Conditional: conditionalExpression(node, t); break;
  case Syntax::Application: application(node, t); break;
  case Syntax::Function: functionDefinition(node, t); break;
  default: name(node, t); break;
  }
}

/// t = Γ(x), or t = fresh(t') if Γ(x) = ∀t'.
void Typer::name(AstId node, TypeId t) {
  if (names_.bindingOf[node] == none<BindingId>) {
    out_.add(SourceRule::MonomorphicName, ast_[node].span, t);
    if (const auto error = names_.unbound.find(node); error != names_.unbound.end()) {
      out_.report(error->second);
    }
    return;
  }
  Assumption& assumed = assumption(node);
  if (assumed.type == none<TypeId> && assumed.scheme == none<SchemeId>) {
    assumed = predeclared(environment_.typeOf(ast_.nameOf(node)));
    out_.program().predeclaredUsed.emplace_back(ast_.nameOf(node));
  }
  useAssumption(node, t, assumed);
}

void Typer::useAssumption(AstId node, TypeId t, const Assumption& assumed) {
  const SourceRule asOperator = assumed.rule == SourceRule::PolymorphicName
                                    ? SourceRule::PolymorphicOperator
                                    : SourceRule::MonomorphicOperator;
  const auto within = out_.enter(ast_[node].syntax == Syntax::Operator ? asOperator : assumed.rule,
                                 ast_[node].span, t);
  if (assumed.scheme != none<SchemeId>) {
    out_.instantiate(t, assumed.scheme);
  } else {
    out_.equal(Reason::Use, t, assumed.type);
  }
}

/// t = number, t = string or t = bool.
void Typer::constant(SourceRule rule, AstId node, TypeId t, TypeId base) {
  const auto within = out_.enter(rule, ast_[node].span, t);
  out_.equal(Reason::Literal, t, base);
}

/// t₀ = bool ∧ t = t₁ ∧ t₁ = t₂, then E₀, E₁, E₂.
void Typer::conditionalExpression(AstId node, TypeId t) {
  const auto within = out_.enter(SourceRule::Conditional, ast_[node].span, t);
  const auto [t0, t1, t2] = conditionalEquations(t);
  expression(ast_.child(node, 0), t0);
  expression(ast_.child(node, 1), t1);
  expression(ast_.child(node, 2), t2);
}

std::array<TypeId, 3> Typer::conditionalEquations(TypeId t) {
  const std::array parts{out_.fresh(), out_.fresh(), out_.fresh()};
  out_.equal(Reason::Condition, parts[0], types_.boolean);
  out_.equal(Reason::Plumbing, t, parts[1]);
  out_.equal(Reason::Branches, parts[1], parts[2]);
  return parts;
}

/// E₀ … Eₙ, then t₀ = (t₁, …, tₙ) → t.
void Typer::application(AstId node, TypeId t) {
  const auto within = out_.enter(SourceRule::Application, ast_[node].span, t);
  const TypeId t0 = out_.fresh();
  if (!sound_ || !directlyCalled(node, t0)) {
    expression(ast_[node].firstChild, t0);
  }
  const std::size_t first = parts_.size();
  for (const AstId argument : ast_.children(node, 1)) {
    parts_.push_back(out_.fresh());
    expression(argument, parts_.back());
  }
  parts_.push_back(t);
  out_.equal(Reason::Call, t0, functionOfParts(first));
}

bool Typer::directlyCalled(AstId application, TypeId t) {
  const AstId callee = ast_[application].firstChild;
  const BindingId binding = names_.bindingOf[callee];
  if (ast_[callee].syntax != Syntax::Name || binding == none<BindingId> ||
      names_.binders[binding] != none<AstId>) {
    return false;
  }
  const auto count = static_cast<std::size_t>(std::ranges::distance(ast_.children(application, 1)));
  const std::optional<Type> type = environment_.typeWhenCalled(ast_.nameOf(callee), count);
  if (type) {
    out_.program().predeclaredUsed.emplace_back(ast_.nameOf(callee));
    useAssumption(callee, t, predeclared(*type));
  }
  return type.has_value();
}

/// t' = (t₁, …, tₙ) → t, then S in Γ[x₁ ← t₁] … [xₙ ← tₙ].
void Typer::functionDefinition(AstId node, TypeId t) {
  const auto within = out_.enter(SourceRule::Function, ast_[node].span, t);
  const std::size_t first = parts_.size();
  for (const AstId parameter : ast_.children(node, 1)) {
    parts_.push_back(assumption(parameter).type = out_.fresh());
    out_.add(SourceRule::Parameter, ast_[parameter].span, parts_.back());
  }
  const TypeId result = parts_.emplace_back(out_.fresh());
  out_.equal(Reason::Function, t, functionOfParts(first));
  ++functionDepth_;
  body(ast_[node].firstChild, result, Place::Inner);
  --functionDepth_;
}

TypeId Typer::functionOfParts(std::size_t first) {
  const TypeId type = types_.function(std::span(parts_).subspan(first));
  parts_.resize(first);
  return type;
}

} // namespace infer::source1
