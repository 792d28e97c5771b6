// The assumptions A: which names there are, and what each stands for.

#include "frontend/common/parsing.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/setl/infix.prelude.hpp"
#include "frontend/setl/prefix.prelude.hpp"
#include "frontend/setl/spelling.hpp"
#include "frontend/setl/typer.hpp"
#include "frontend/setl/unsupported.hpp"

namespace infer::setl {

namespace {

bool isSymbolic(std::string_view name) {
  return name.find_first_of("abcdefghijklmnopqrstuvwxyz") != 0;
}

} // namespace

const Prelude& infixOperators() {
  static const Prelude prelude(std::string(embedded::infixPrelude), spelling());
  return prelude;
}

const Prelude& prefixOperators() {
  static const Prelude prelude(std::string(embedded::prefixPrelude), spelling());
  return prelude;
}

std::string predeclaredName(const Prelude& operators, std::string_view name) {
  const bool isBoth = &operators == &prefixOperators() && infixOperators().declares(name);
  return (isBoth ? "prefix " : "") + std::string(name);
}

Typer::Typer(Ast& ast, std::string_view text, Emitter& out, const Settings& settings)
    : ast_(ast), text_(text), out_(out), terms_(out.list()), prelude_(settings.prelude) {
  out.list().reserve(2 * ast.size());
  if (prelude_ != nullptr) {
    for (const Signature& signature : prelude_->signatures()) {
      preludeNames_.emplace(lowerCase(signature.name), signature.name);
    }
  }
}

void Typer::declare(AstId block, Meaning::Role assigned, Names::Mark since) {
  for (const AstId item : ast_.children(block)) {
    const AstId first = ast_[item].firstChild;
    switch (syntaxOf(item)) {
    case Syntax::Variable: declareOne(first, {Meaning::Role::Variable, out_.fresh()}, since); break;
    case Syntax::Constant: declareOne(first, {Meaning::Role::Constant, out_.fresh()}, since); break;
    case Syntax::Procedure: declareOne(first, {Meaning::Role::Procedure}, since); break;
    case Syntax::Variables:
      for (const AstId variable : ast_.children(item, 1)) {
        declareOne(ast_[variable].firstChild, {Meaning::Role::Variable, out_.fresh()}, since);
      }
      break;
    default: break;
    }
  }
  declareAssigned(block, assigned, since);
}

void Typer::declareOne(AstId binder, Meaning meaning, Names::Mark since) {
  if (const Meaning* const older = names_.find(ast_[binder].symbol, since)) {
    out_.report(
        redeclared(slice(text_, ast_[binder].span), ast_[older->binder].span, ast_[binder].span));
  }
  meaning.binder = binder;
  names_.bind(ast_[binder].symbol, meaning);
}

void Typer::declareAssigned(AstId node, Meaning::Role role, Names::Mark since) {
  const Syntax syntax = syntaxOf(node);
  if (syntax == Syntax::Assignment || syntax == Syntax::Extraction) {
    declareTarget(ast_[node].firstChild, role, since);
  }
  if (syntax >= Syntax::If && syntax <= Syntax::Block) {
    for (const AstId child : ast_.children(node)) {
      declareAssigned(child, role, since);
    }
  }
}

/// A procedure has its own variable for each name that it assigns, unless the program declares it.
void Typer::declareTarget(AstId target, Meaning::Role role, Names::Mark since) {
  if (syntaxOf(target) == Syntax::Tuple) {
    for (const AstId part : ast_.children(target)) {
      declareTarget(part, role, since);
    }
  } else if (syntaxOf(target) == Syntax::Name &&
             names_.find(ast_[target].symbol, since) == nullptr) {
    const Meaning* const outer = names_.find(ast_[target].symbol);
    if (outer == nullptr || outer->role == Meaning::Role::MainVariable ||
        outer->role == Meaning::Role::Procedure) {
      names_.bind(ast_[target].symbol, {role, out_.fresh(), target});
    }
  }
}

std::optional<Typer::Meaning> Typer::find(AstId name) {
  if (const Meaning* const declared = names_.find(ast_[name].symbol)) {
    return *declared;
  }
  const auto [entry, isNew] = predeclared_.try_emplace(ast_[name].symbol);
  const auto spelt = preludeNames_.find(ast_.nameOf(name));
  if (isNew && (spelt != preludeNames_.end() || ast_.nameOf(name) == "newat")) {
    const Type type = *(spelt != preludeNames_.end() ? prelude_->find(spelt->second)
                                                     : prefixOperators().find("newat"));
    const Type& body = withoutClauses(type);
    entry->second = {.role = isFunction(body) ? Meaning::Role::Procedure : Meaning::Role::Constant,
                     .scheme = terms_.scheme(type, out_.origin()),
                     .arity = isFunction(body) ? body.parts.size() - 1 : 0};
    out_.program().predeclaredUsed.emplace_back(ast_.nameOf(name));
  }
  return entry->second;
}

std::optional<Typer::Meaning> Typer::require(AstId name, bool isCalled) {
  const std::optional<Meaning> meaning = find(name);
  const Span span = ast_[name].span;
  if (meaning && meaning->role == Meaning::Role::MainVariable && result_ != none<TypeId>) {
    out_.report({.category = std::nullopt,
                 .span = span,
                 .message = quoted(name) + " belongs to the main program",
                 .help = {"SETL shows a procedure only the variables that `var` declares"}});
  }
  if (meaning) {
    return meaning;
  }
  if (isOtherName(ast_.nameOf(name)) || (isCalled && isOtherProcedure(ast_.nameOf(name)))) {
    refuseFeature(inQuotes(ast_.nameOf(name)), span);
  }
  Diagnostic error = unbound(slice(text_, span), span);
  Suggestion suggestion(ast_.nameOf(name), effort_);
  suggestion.considerAll(std::views::reverse(names_.entries()),
                         [this](const auto& entry) { return ast_.symbols()[entry.symbol]; });
  suggestion.considerAll(std::views::keys(preludeNames_), std::identity());
  suggestion.consider("print");
  suggestion.addTo(error);
  if (error.help.empty() && !isCalled) {
    error.help.emplace_back(
        "a name needs a declaration or a plain `:=`; one that an iterator binds is local to it");
  }
  out_.report(std::move(error));
  return std::nullopt;
}

void Typer::use(const Meaning& meaning, TypeId t) {
  if (meaning.scheme != none<SchemeId>) {
    out_.instantiate(t, meaning.scheme);
  } else if (meaning.type != none<TypeId>) {
    out_.contain(Reason::Use, meaning.type, t);
  }
}

TypeId Typer::operatorAt(AstId node, const Prelude& operators) {
  const auto [t, within] = enter(Syntax::Operator, node);
  const auto [entry, isNew] = operators_.try_emplace({&operators, ast_[node].symbol});
  if (isNew) {
    const std::string name(ast_.nameOf(node));
    const std::string spelt = isSymbolic(name) ? "(" + name + ")" : name;
    entry->second = terms_.scheme(operators.find(spelt).value(), out_.origin());
    out_.program().predeclaredUsed.push_back(predeclaredName(operators, spelt));
  }
  out_.instantiate(t, entry->second);
  return t;
}

std::string Typer::quoted(AstId node) const {
  return inQuotes(slice(text_, ast_[node].span));
}

} // namespace infer::setl
