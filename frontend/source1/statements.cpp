// §2.2, the typing relation on statements.

#include "frontend/source1/typer.hpp"

namespace infer::source1 {

namespace {

class SpecificationRules final : public Typer {
public:
  using Typer::Typer;

private:
  void body(AstId node, TypeId t, Place place) override { block(node, t, place); }

  void statement(AstId node, TypeId t, Place place) {
    if (const auto rule = returnRule(node, place)) {
      returnStatement(*rule, node, t);
    } else if (ast_[node].syntax == Syntax::ConditionalStatement) {
      conditionalStatement(node, t, place);
    } else if (ast_[node].syntax == Syntax::Block) {
      block(node, t, place);
    } else {
      expressionStatement(node, t);
    }
  }

  /// t₃ = t₂, then S₁ and S₂, where S₂ is the sequence of all the statements after `first`.
  void sequence(AstId first, TypeId t, Place place) {
    const auto within = out_.resume(out_.current());
    const std::uint32_t end = ast_[lastOf(first)].span.end;
    for (; !ast_.isLast(first); first = ast_[first].nextSibling) {
      out_.descend(out_.add(SourceRule::Sequence, {ast_[first].span.begin, end}, t));
      const TypeId t2 = out_.fresh();
      out_.equal(Reason::Plumbing, std::exchange(t, t2), t2);
      followedStatement(first);
    }
    statement(first, t, place);
  }

  /// t' = t, then E.
  void returnStatement(SourceRule rule, AstId node, TypeId t) {
    const auto within = out_.enter(rule, ast_[node].span, t);
    const TypeId value = out_.fresh();
    out_.equal(Reason::Return, t, value);
    expression(ast_[node].firstChild, value);
  }

  /// t₀ = bool ∧ t = t₁ ∧ t₁ = t₂, then E, { S₁ }, { S₂ }.
  void conditionalStatement(AstId node, TypeId t, Place place) {
    const auto within = out_.enter(SourceRule::ConditionalStatement, ast_[node].span, t);
    const auto [t0, t1, t2] = conditionalEquations(t);
    const bool excused = returnsEarly_ && names_.flowOf[node].returns;
    expression(ast_.child(node, 0), t0);
    block(ast_.child(node, 1), excused ? out_.fresh() : t1, place);
    block(ast_.child(node, 2), t2, place);
  }

  /// t' = undefined, then E. A `debugger;` has no E.
  void expressionStatement(AstId node, TypeId t) {
    const bool isDebugger = ast_[node].syntax == Syntax::Debugger;
    const auto within = out_.enter(
        isDebugger ? SourceRule::Debugger : SourceRule::ExpressionStatement, ast_[node].span, t);
    out_.equal(Reason::NoValue, t, types_.undefined);
    if (!isDebugger) {
      expression(ast_[node].firstChild, out_.fresh());
    }
  }

  /// Without declarations: t' = t, then S. An empty block is undefined.
  void block(AstId node, TypeId t, Place place) {
    const auto within = enterBlock(node, t);
    const AstId first = firstStatement(node);
    if (first == none<AstId>) {
      out_.equal(Reason::NoValue, t, types_.undefined);
    } else if (const AstId last = lastDeclaration(first); last != none<AstId>) {
      blockWithDeclarations(first, last, t, place);
    } else {
      const TypeId inner = out_.fresh();
      out_.equal(Reason::Plumbing, t, inner);
      sequence(first, inner, place);
    }
  }

  /// t = t' ∧ t'₁ = undefined ∧ … ∧ t'ₙ = undefined. Then everything up to the `last` declaration
  /// with the names monomorphic, and then S with each name bound to ∀Σ(tᵢ).
  void blockWithDeclarations(AstId first, AstId last, TypeId t, Place place) {
    const AstId rest = ast_[last].nextSibling;
    const auto head = std::ranges::subrange(ast_.from(first).begin(), ast_.from(rest).begin());
    const auto declares = [this](AstId node) { return isDeclaration(ast_[node].syntax); };
    const TypeId inner = out_.fresh();
    out_.equal(Reason::Plumbing, inner, t);
    out_.list().openScope(out_.origin());
    for (const AstId declaration : head | std::views::filter(declares)) {
      const TypeId own = ast_.isLast(declaration) ? inner : out_.fresh();
      const auto within = out_.resume(bindDeclaration(declaration, own));
      out_.equal(Reason::NoValue, own, types_.undefined);
    }
    for (const AstId node : head) {
      declares(node) ? declaredValue(node) : followedStatement(node);
    }
    out_.list().closeScope(out_.origin());
    for (const AstId declaration : head | std::views::filter(declares)) {
      generalise(declaration);
    }
    if (rest != none<AstId>) {
      sequence(rest, inner, place);
    }
  }

  /// A statement that is not the last of its block. If it contains a `return`, that is the error,
  /// and branches that differ because of it are not another.
  void followedStatement(AstId node) {
    const bool outer = std::exchange(returnsEarly_, returnsEarly_ || names_.flowOf[node].returns);
    statement(node, out_.fresh(), Place::Inner);
    returnsEarly_ = outer;
  }

  AstId lastOf(AstId node) const {
    while (!ast_.isLast(node)) {
      node = ast_[node].nextSibling;
    }
    return node;
  }

  bool returnsEarly_ = false;
};

} // namespace

void typeBySpecification(const Ast& ast, const Settings& settings, Emitter& out) {
  SpecificationRules(ast, settings, out).program();
}

} // namespace infer::source1
