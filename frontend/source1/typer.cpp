// The program, and what declarations add to Γ under either set of rules.

#include "frontend/source1/typer.hpp"

#include <algorithm>

namespace infer::source1 {

namespace {

bool hasVariables(const Type& type) {
  return type.isVariable() || std::ranges::any_of(type.parts, hasVariables);
}

} // namespace

Typer::Typer(const Ast& ast, const Settings& settings, Emitter& out)
    : ast_(ast), out_(out), environment_(settings),
      names_(resolve(ast, environment_, settings.sound)), types_(out.list()),
      sound_(settings.sound) {
  assumptions_.resize(names_.binders.size());
  out.list().reserve(2 * ast.size());
}

void Typer::program() {
  for (const Diagnostic& error : names_.errors) {
    out_.report(error);
  }
  const AstId root = ast_.root();
  for (const AstId statement : ast_.children(root)) {
    if (ast_[statement].syntax == Syntax::Import) {
      import(statement);
    }
  }
  const TypeId t = out_.fresh();
  body(root, t, Place::ProgramEnd);
  std::vector<TopLevelName>& lines = out_.program().names;
  for (const AstId statement : ast_.children(root)) {
    if (isDeclaration(ast_[statement].syntax)) {
      const AstId binder = ast_[statement].firstChild;
      lines.push_back(
          {std::string(ast_.nameOf(binder)), ast_[binder].span, assumption(binder).scheme});
    }
  }
  lines.push_back({"-", ast_[root].span, out_.list().scheme(t)});
}

void Typer::import(AstId node) {
  const AstId local = ast_.child(node, 1);
  out_.add(SourceRule::Import, ast_[node].span);
  assumption(local) =
      predeclared(environment_.typeOfImport(ast_.nameOf(ast_.child(node, 0)), ast_.nameOf(local)));
}

Typer::Assumption Typer::predeclared(const Type& type) const {
  const SchemeId scheme = types_.scheme(type);
  return {.scheme = scheme,
          .rule = hasVariables(type) ? SourceRule::PolymorphicName : SourceRule::MonomorphicName};
}

AstId Typer::firstStatement(AstId block) const {
  AstId first = ast_[block].firstChild;
  while (first != none<AstId> && ast_[first].syntax == Syntax::Import) {
    first = ast_[first].nextSibling;
  }
  return first;
}

Emitter::Within Typer::enterBlock(AstId block, TypeId t) {
  const AstId first = firstStatement(block);
  const bool written = ast_[block].syntax == Syntax::Block;
  Span span = ast_[block].span;
  if (ast_[block].syntax == Syntax::Program) {
    span.begin = first == none<AstId> ? span.end : ast_[first].span.begin;
  }
  if (first == none<AstId>) {
    return out_.enter(written ? SourceRule::EmptyBlock : SourceRule::ImpliedEmptyBlock, span, t);
  }
  if (lastDeclaration(first) == none<AstId>) {
    return out_.enter(written ? SourceRule::Block : SourceRule::ImpliedBlock, span, t);
  }
  return out_.enter(written ? SourceRule::BlockWithDeclarations
                            : SourceRule::ImpliedBlockWithDeclarations,
                    span, t);
}

AstId Typer::lastDeclaration(AstId first) const {
  AstId last = none<AstId>;
  for (const AstId statement : ast_.from(first)) {
    last = isDeclaration(ast_[statement].syntax) ? statement : last;
  }
  return last;
}

std::optional<SourceRule> Typer::returnRule(AstId statement, Place place) const {
  const Syntax syntax = ast_[statement].syntax;
  if (syntax == Syntax::Return) {
    return SourceRule::Return;
  }
  if (syntax == Syntax::ImpliedReturn) {
    return SourceRule::ImpliedReturn;
  }
  if (syntax == Syntax::ExpressionStatement && place == Place::ProgramEnd) {
    return SourceRule::ToplevelReturn;
  }
  return std::nullopt;
}

NodeId Typer::bindDeclaration(AstId declaration, TypeId statementType) {
  const AstId binder = ast_[declaration].firstChild;
  const Span span = ast_[declaration].span;
  if (ast_[declaration].syntax == Syntax::Let) {
    out_.report({.category = {},
                 .span = {span.begin, span.begin + 3},
                 .message = "`let` is not part of Source §1, and is typed as `const`",
                 .help = {"write `const`"}});
  }
  const auto within = out_.enter(SourceRule::Declaration, span, statementType);
  const TypeId named = out_.fresh();
  assumption(binder) = {.type = out_.fresh(),
                        .declaration = out_.current(),
                        .rule = sound_ ? SourceRule::MonomorphicName : SourceRule::EarlyName};
  // §1.4 gives the name a variable of its own, which the rule for blocks then never mentions.
  const auto atName = out_.enter(SourceRule::Binder, ast_[binder].span, named);
  out_.equal(Reason::Plumbing, named, assumption(binder).type);
  return assumption(binder).declaration;
}

void Typer::declaredValue(AstId declaration) {
  Assumption& declared = assumption(ast_[declaration].firstChild);
  const auto within = out_.resume(declared.declaration);
  const SourceRule outside = std::exchange(declared.rule, SourceRule::MonomorphicName);
  expression(ast_.child(declaration, 1), declared.type);
  declared.rule = outside;
}

void Typer::generalise(AstId declaration) {
  const AstId binder = ast_[declaration].firstChild;
  Assumption& declared = assumption(binder);
  const auto within = out_.resume(declared.declaration);
  declared.rule = SourceRule::PolymorphicName;
  declared.scheme = sound_ ? out_.list().generalise(declared.type, out_.origin())
                           : out_.list().snapshot(declared.type, out_.origin());
  if (!sound_ && functionDepth_ > 0) {
    out_.program().possibleCaptures.push_back({declared.scheme, ast_[binder].span});
  }
}

} // namespace infer::source1
