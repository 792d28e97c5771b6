// Rules 2, 3 and 4, for expressions and statements alike, and the conditions that narrow a name.

#include "frontend/setl/typer.hpp"

#include <algorithm>

namespace infer::setl {

namespace {

/// An `or` passes on no more than this, which keeps a long one linear.
constexpr std::size_t mostFacts = 64;

} // namespace

Typer::Branch Typer::branch(AstId node) {
  switch (syntaxOf(node)) {
  case Syntax::If: return conditional(node);
  case Syntax::TypeCase: return typeCase(node);
  case Syntax::ValueCase:
  case Syntax::GuardCase: return valueCase(node);
  case Syntax::Block: return {terms_[model::statement], block(node)};
  default: return {expression(node)};
  }
}

Emitter::Entered Typer::enterBranching(Syntax rule, AstId node, AstId first) {
  const TypeId t = syntaxOf(first) == Syntax::Block ? terms_[model::statement] : out_.fresh();
  return {t, out_.enter(rule, ast_[node].span, t)};
}

void Typer::join(AstId node, Branch& whole) {
  const Branch one = branch(node);
  if (one.type != whole.type) {
    out_.contain(Reason::Plumbing, one.type, whole.type);
  }
  whole.flow = std::min(whole.flow, one.flow);
}

/// Rule 2: b : boolean, e₁ : σ₁ and e₂ : σ₂ give σ₁ ∨ σ₂.
Typer::Branch Typer::conditional(AstId node) {
  const auto [t, within] = enterBranching(Syntax::If, node, ast_.child(node, 1));
  const AstId otherwise = ast_.child(node, 2);
  Branch whole{t, otherwise == none<AstId> ? Flow::Passes : Flow::Leaves};
  Facts refuted;
  {
    const Block block(names_);
    refuted = condition(ast_[node].firstChild);
    join(ast_.child(node, 1), whole);
  }
  if (otherwise != none<AstId>) {
    const Block block(names_);
    assume(refuted);
    join(otherwise, whole);
  }
  return whole;
}

/// Rule 3: A(x) = τ₁ ∨ … ∨ τₙ, and eᵢ : σᵢ with x : τᵢ, give σ₁ ∨ … ∨ σₙ.
/// Rule 4: with `else`, A(x) ≥ τ₁ ∨ … ∨ τₙ, and there x : any.
Typer::Branch Typer::typeCase(AstId node) {
  const AstId subject = ast_[node].firstChild;
  const bool hasElse = std::ranges::any_of(
      ast_.children(node), [this](AstId arm) { return syntaxOf(arm) == Syntax::Else; });
  const auto [t, within] = enterBranching(hasElse ? Syntax::TypeCaseWithElse : Syntax::TypeCase,
                                          node, ast_[ast_.child(node, 1)].firstChild);
  const TypeId value = name(subject, false);
  std::vector<TypeId> types;
  std::vector<TypeId> inferred;
  for (const AstId arm : ast_.children(node, 1)) {
    if (syntaxOf(arm) == Syntax::TypeArm) {
      const std::size_t before = variablesWritten_;
      types.push_back(writtenType(ast_.child(arm, 1)));
      if (variablesWritten_ > before) {
        inferred.push_back(types.back());
      }
    }
  }
  const TypeId all = types.size() == 1 ? types.front() : out_.list().apply(Lattice::join, types);
  if (!hasElse) {
    out_.contain(Reason::Requirement, value, all);
  } else if (!inferred.empty()) {
    filter(value, std::move(inferred));
  }
  if (const auto meaning = find(subject);
      meaning && meaning->scheme == none<SchemeId> && meaning->type != none<TypeId>) {
    out_.contain(Reason::Annotation, all, meaning->type);
  }
  Branch whole{t, Flow::Leaves};
  auto type = types.begin();
  for (const AstId arm : ast_.children(node, 1)) {
    const Block block(names_);
    narrow(subject, syntaxOf(arm) == Syntax::Else ? terms_[Lattice::top] : *type++);
    join(ast_[arm].firstChild, whole);
  }
  return whole;
}

/// A value is compared with the labels; without one, they are conditions. The type is the join.
Typer::Branch Typer::valueCase(AstId node) {
  const bool hasSubject = syntaxOf(node) == Syntax::ValueCase;
  const AstId firstArm = ast_.child(node, hasSubject ? 1 : 0);
  const auto [t, within] = enterBranching(syntaxOf(node), node, ast_[firstArm].firstChild);
  if (hasSubject) {
    expression(ast_[node].firstChild);
  }
  Branch whole{t, Flow::Leaves};
  for (const AstId arm : ast_.from(firstArm)) {
    const Block block(names_);
    const auto before = names_.mark();
    for (const AstId label : ast_.children(arm, 1)) {
      if (hasSubject) {
        expression(label);
      } else {
        condition(label);
      }
      // Of several conditions, only one need hold.
      if (!ast_.isLast(ast_.child(arm, 1))) {
        names_.leave(before);
      }
    }
    join(ast_[arm].firstChild, whole);
    whole.flow = ast_.isLast(arm) && syntaxOf(arm) != Syntax::Else ? Flow::Passes : whole.flow;
  }
  return whole;
}

Typer::Facts Typer::condition(AstId node) {
  Facts refuted;
  out_.contain(Reason::Condition, test(node, refuted), terms_[model::boolean]);
  return refuted;
}

TypeId Typer::test(AstId node, Facts& refuted) {
  const Syntax syntax = syntaxOf(node);
  const auto before = names_.mark();
  if (syntax == Syntax::Parenthesised) {
    return test(ast_[node].firstChild, refuted);
  }
  if (syntax == Syntax::Exists || syntax == Syntax::ForAll) {
    const auto [t, within] = enter(syntax, node);
    iteration(ast_[node].firstChild);
    out_.contain(Reason::Literal, terms_[model::boolean], t);
    names_.leave(syntax == Syntax::Exists ? names_.mark() : before);
    return t;
  }
  if (syntax != Syntax::Prefix && syntax != Syntax::Infix) {
    return expression(node);
  }
  const std::string_view symbol = ast_.nameOf(ast_.child(node, syntax == Syntax::Infix ? 1 : 0));
  Facts inner;
  const TypeId t = operation(node, [&](AstId operand) {
    if (symbol == "or") {
      names_.leave(before);
      inner.resize(std::min(inner.size(), mostFacts));
      assume(inner);
    }
    const bool isLogical = symbol == "and" || symbol == "or" || symbol == "not" || symbol == "impl";
    Facts own;
    const TypeId type = isLogical ? test(operand, own) : expression(operand);
    inner.insert(inner.end(), own.begin(), own.end());
    return type;
  });
  if (symbol == "not") {
    for (const auto& entry : names_.entries(before) | std::views::take(mostFacts)) {
      refuted.emplace_back(entry.symbol, entry.meaning);
    }
    names_.leave(before);
    assume(inner);
  } else if (symbol.starts_with("is_")) {
    narrowByTest(node);
  } else if (symbol != "and") {
    names_.leave(before);
    refuted = symbol == "or" ? std::move(inner) : Facts{};
  }
  return t;
}

void Typer::narrowByTest(AstId node) {
  AstId operand = ast_.child(node, 1);
  while (syntaxOf(operand) == Syntax::Parenthesised) {
    operand = ast_[operand].firstChild;
  }
  const std::optional<Meaning> meaning =
      syntaxOf(operand) == Syntax::Name ? find(operand) : std::nullopt;
  if (!meaning || meaning->scheme != none<SchemeId> || meaning->type == none<TypeId>) {
    return;
  }
  const std::string_view tested = ast_.nameOf(ast_[node].firstChild).substr(3);
  const ConstructorId family = model::constructorNamed(tested).value_or(model::set);
  if (family != model::set && family != model::tuple) {
    narrow(operand, terms_[family]);
    return;
  }
  const TypeId type = terms_(family, {out_.fresh()});
  filter(meaning->type, {type});
  narrow(operand, type);
}

void Typer::filter(TypeId value, std::vector<TypeId> types) {
  types.push_back(terms_[Lattice::others]);
  out_.contain(Reason::Plumbing, value, out_.list().apply(Lattice::join, types));
}

void Typer::narrow(AstId name, TypeId type) {
  if (std::optional<Meaning> meaning = find(name);
      meaning && meaning->role != Meaning::Role::Procedure) {
    meaning->whole = meaning->whole == none<TypeId> ? meaning->type : meaning->whole;
    meaning->type = type;
    meaning->scheme = none<SchemeId>;
    names_.bind(ast_[name].symbol, *meaning);
  }
}

void Typer::assume(const Facts& facts) {
  for (const auto& [symbol, meaning] : facts) {
    names_.bind(symbol, meaning);
  }
}

} // namespace infer::setl
