#include "frontend/source1/resolve.hpp"

#include "frontend/common/scopes.hpp"
#include "frontend/common/suggest.hpp"

#include <algorithm>

namespace infer::source1 {

namespace {

Diagnostic returnNotLast(Span earlier, Span following) {
  return {.category = Category::ReturnNotLast,
          .span = following,
          .message = "a statement follows one that contains a `return`",
          .labels = {{earlier, "this contains a `return`, so it must be the last in its block"}},
          .help = {"move what follows into the `else` branch; or use `--sound`, which allows a "
                   "`return` anywhere"}};
}

class Resolver {
public:
  Resolver(const Ast& ast, const InitialEnvironment& environment, bool sound)
      : ast_(ast), environment_(environment), sound_(sound) {
    result_.bindingOf.resize(ast.size(), none<BindingId>);
    result_.flowOf.resize(ast.size());
    outermost_.resize(ast.symbols().size());
  }

  Resolution run() {
    visit(ast_.root());
    std::ranges::stable_sort(result_.errors, {}, [](const Diagnostic& d) { return d.span.begin; });
    return std::move(result_);
  }

private:
  static constexpr std::uint32_t nowhere = std::numeric_limits<std::uint32_t>::max();

  struct Meaning {
    BindingId binding;
    AstId binder;
    /// For a constant: its block among the open ones, and its statement in that block.
    std::uint32_t block = nowhere;
    std::uint32_t statement = 0;
  };
  struct OpenBlock {
    std::uint32_t statement = 0;
    std::vector<Dependency> uses = {};
  };
  /// What a name means where nothing in the program declares it.
  struct Outermost {
    bool known = false;
    BindingId binding = none<BindingId>;
  };
  using Mark = Scopes<Meaning>::Mark;

  Flow visit(AstId node);
  Flow block(AstId node, Mark scope);
  void declare(AstId binder, Mark scope, std::uint32_t block = nowhere,
               std::uint32_t statement = 0);
  void use(AstId name);
  void reportUnbound(AstId name);

  const Ast& ast_;
  const InitialEnvironment& environment_;
  bool sound_;
  Resolution result_;
  Scopes<Meaning> scopes_;
  Store<Symbol, Outermost> outermost_;
  std::vector<OpenBlock> open_;
  Suggestion::Effort effort_;
};

Flow Resolver::visit(AstId node) {
  Flow flow;
  switch (ast_[node].syntax) {
  case Syntax::Name:
  case Syntax::Operator: use(node); return flow;
  case Syntax::Function: {
    // The parameters and the body's declarations share one scope.
    const Mark scope = scopes_.mark();
    for (const AstId parameter : ast_.children(node, 1)) {
      declare(parameter, scope);
    }
    block(ast_[node].firstChild, scope);
    return flow;
  }
  case Syntax::Block:
  case Syntax::ImpliedBlock:
  case Syntax::Program: return block(node, scopes_.mark());
  case Syntax::Return:
  case Syntax::ImpliedReturn:
    visit(ast_[node].firstChild);
    flow = {.returns = true, .completes = false};
    break;
  case Syntax::ConditionalStatement: {
    visit(ast_.child(node, 0));
    const Flow consequent = visit(ast_.child(node, 1));
    const Flow alternative = visit(ast_.child(node, 2));
    flow = {consequent.returns || alternative.returns,
            consequent.completes || alternative.completes};
    break;
  }
  default:
    for (const AstId child : ast_.children(node)) {
      visit(child);
    }
    return flow;
  }
  return result_.flowOf[node] = flow;
}

Flow Resolver::block(AstId node, Mark scope) {
  const auto depth = static_cast<std::uint32_t>(open_.size());
  std::uint32_t count = 0;
  for (const AstId statement : ast_.children(node)) {
    if (isDeclaration(ast_[statement].syntax)) {
      declare(ast_[statement].firstChild, scope, depth, count);
    } else if (ast_[statement].syntax == Syntax::Import) {
      declare(ast_.child(statement, 1), scope);
    }
    ++count;
  }
  open_.emplace_back();
  Flow flow;
  for (const AstId statement : ast_.children(node)) {
    const Flow own = visit(statement);
    if (own.returns && !ast_.isLast(statement) && !sound_) {
      result_.errors.push_back(
          returnNotLast(ast_[statement].span, ast_[ast_[statement].nextSibling].span));
    }
    flow = {flow.returns || own.returns, flow.completes && own.completes};
    ++open_.back().statement;
  }
  const std::vector<Dependency>& uses = open_.back().uses;
  if (std::ranges::any_of(uses, [](Dependency use) { return use.first < use.second; })) {
    result_.groups.emplace(node, bindingGroups(count, uses));
  }
  open_.pop_back();
  scopes_.leave(scope);
  return result_.flowOf[node] = flow;
}

void Resolver::declare(AstId binder, Mark scope, std::uint32_t block, std::uint32_t statement) {
  Meaning meaning{result_.binders.add(binder), binder, block, statement};
  result_.bindingOf[binder] = meaning.binding;
  if (const Meaning* const first = scopes_.find(ast_[binder].symbol, scope)) {
    result_.errors.push_back(
        redeclared(ast_.nameOf(binder), ast_[first->binder].span, ast_[binder].span));
    // Nobody can tell which one a use means, so no use is constrained.
    meaning = {none<BindingId>, first->binder};
  }
  scopes_.bind(ast_[binder].symbol, meaning);
}

void Resolver::use(AstId name) {
  if (const Meaning* const meaning = scopes_.find(ast_[name].symbol)) {
    result_.bindingOf[name] = meaning->binding;
    if (sound_ && meaning->block != nowhere) {
      OpenBlock& home = open_[meaning->block];
      home.uses.emplace_back(home.statement, meaning->statement);
    }
    return;
  }
  Outermost& outermost = outermost_[ast_[name].symbol];
  if (!std::exchange(outermost.known, true)) {
    if (environment_.declares(ast_.nameOf(name))) {
      outermost.binding = result_.binders.add(none<AstId>);
    } else {
      reportUnbound(name);
    }
  }
  result_.bindingOf[name] = outermost.binding;
}

void Resolver::reportUnbound(AstId name) {
  Diagnostic error = unbound(ast_.nameOf(name), ast_[name].span);
  Suggestion suggestion(ast_.nameOf(name), effort_);
  suggestion.considerAll(std::views::reverse(scopes_.entries()),
                         [&](const auto& entry) { return ast_.symbols()[entry.symbol]; });
  for (const Prelude* const prelude : environment_.preludes()) {
    suggestion.considerAll(prelude->signatures(), &Signature::name);
  }
  suggestion.addTo(error);
  if (const std::string prefixed = "math_" + std::string(ast_.nameOf(name));
      error.help.empty() && environment_.declares(prefixed)) {
    error.help.push_back("did you mean `" + prefixed + "`?");
  }
  result_.unbound.emplace(name, std::move(error));
}

} // namespace

Resolution resolve(const Ast& ast, const InitialEnvironment& environment, bool sound) {
  return Resolver(ast, environment, sound).run();
}

} // namespace infer::source1
