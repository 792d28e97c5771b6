// The rules for statements under --sound: Hindley-Milner, with a `return` anywhere.

#include "frontend/source1/typer.hpp"

namespace infer::source1 {

namespace {

/// A statement has no type of its own here. It only constrains the result of its function.
class SoundRules final : public Typer {
public:
  using Typer::Typer;

private:
  struct Context {
    TypeId result;
    Place place;
    /// A path that reaches the end of this statement has reached the end of the function.
    bool endsFunction;
  };

  void body(AstId node, TypeId t, Place place) override { block(node, {t, place, true}); }

  void statement(AstId node, Context context) {
    if (const auto rule = returnRule(node, context.place)) {
      returnStatement(*rule, node, context);
    } else if (ast_[node].syntax == Syntax::ConditionalStatement) {
      conditionalStatement(node, context);
    } else if (ast_[node].syntax == Syntax::Block) {
      block(node, context);
    } else {
      expressionStatement(node, context);
    }
  }

  /// result = t, then E.
  void returnStatement(SourceRule rule, AstId node, Context context) {
    const auto within = out_.enter(rule, ast_[node].span);
    const TypeId value = out_.fresh();
    out_.equal(Reason::Return, context.result, value);
    expression(ast_[node].firstChild, value);
  }

  /// t₀ = bool, then E, { S₁ }, { S₂ }.
  void conditionalStatement(AstId node, Context context) {
    const auto within = out_.enter(SourceRule::ConditionalStatement, ast_[node].span);
    const TypeId t0 = out_.fresh();
    out_.equal(Reason::Condition, t0, types_.boolean);
    expression(ast_.child(node, 0), t0);
    block(ast_.child(node, 1), context);
    block(ast_.child(node, 2), context);
  }

  void expressionStatement(AstId node, Context context) {
    const bool isDebugger = ast_[node].syntax == Syntax::Debugger;
    const auto within = out_.enter(
        isDebugger ? SourceRule::Debugger : SourceRule::ExpressionStatement, ast_[node].span);
    fallOff(context);
    if (!isDebugger) {
      expression(ast_[node].firstChild, out_.fresh());
    }
  }

  /// result = undefined, where a path reaches the end.
  void fallOff(Context context) {
    if (context.endsFunction) {
      out_.equal(Reason::NoValue, context.result, types_.undefined);
    }
  }

  /// The statements in source order, but each after the declarations that it depends on.
  void block(AstId node, Context context) {
    const auto within = enterBlock(node, none<TypeId>);
    const AstId first = firstStatement(node);
    if (first == none<AstId>) {
      fallOff(context);
      return;
    }
    context.endsFunction = context.endsFunction && names_.flowOf[node].completes;
    const auto order = names_.groups.find(node);
    if (order == names_.groups.end()) {
      for (const AstId member : ast_.from(first)) {
        group({&member, 1}, context);
      }
      return;
    }
    const std::vector<AstId> statements(ast_.children(node).begin(), ast_.children(node).end());
    for (const BindingGroup& positions : order->second) {
      std::vector<AstId> members;
      for (const std::uint32_t position : positions) {
        members.push_back(statements[position]);
      }
      group(members, context);
    }
  }

  /// One statement, or declarations that depend on each other. Those are monomorphic among
  /// themselves, and then generalised over the variables that are not free in Γ.
  void group(std::span<const AstId> members, Context context) {
    const auto contextOf = [&](AstId node) {
      return ast_.isLast(node) ? context : Context{context.result, Place::Inner, false};
    };
    if (!isDeclaration(ast_[members.front()].syntax)) {
      if (ast_[members.front()].syntax != Syntax::Import) {
        statement(members.front(), contextOf(members.front()));
      }
      return;
    }
    out_.list().openScope(out_.origin());
    for (const AstId declaration : members) {
      const auto within = out_.resume(bindDeclaration(declaration, none<TypeId>));
      fallOff(contextOf(declaration));
    }
    for (const AstId declaration : members) {
      declaredValue(declaration);
    }
    out_.list().closeScope(out_.origin());
    for (const AstId declaration : members) {
      generalise(declaration);
    }
  }
};

} // namespace

void typeSoundly(const Ast& ast, const Settings& settings, Emitter& out) {
  SoundRules(ast, settings, out).program();
}

} // namespace infer::source1
