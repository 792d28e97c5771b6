// A whole file, and its initial environment.

#include "frontend/elm/typer.hpp"

#include "frontend/common/hints.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/elm/kinds.hpp"
#include "frontend/elm/syntax_errors.hpp"

#include <algorithm>

namespace infer::elm {

namespace {

constexpr auto foreignNames = std::to_array<Hint>({
    {"!= !== <>", "inequality is written `/=`"},
    {"===", "equality is written `==`"},
    {"% mod rem", "the remainder of `n` by 2 is `modBy 2 n` or `remainderBy 2 n`"},
    {"**", "a power is written `^`"},
    {"toString show", "use `String.fromInt`, `String.fromFloat` or `Debug.toString`"},
    {"fst snd", "use `Tuple.first` and `Tuple.second`"},
    {"null undefined None Some", "a value that may be missing is `Just x` or `Nothing`"},
    {"return", "a function gives the value of its body, without `return`"},
    {"Integer", "write `Int`"},
    {"Boolean", "write `Bool`"},
    {"Double", "write `Float`"},
});

bool isInDefaultImports(std::string_view name) {
  static const Imports defaults(nullptr);
  return !defaults.values(name).empty();
}

} // namespace

Typer::Typer(Ast& ast, Emitter& out, const Settings& settings)
    : ml::Typer(ast, out, ml::Types(out.list(), basicTypes(), settings.prelude), {"Bool", "List"}),
      prelude_(settings.prelude), integer_(types_.basic("Int")) {}

void Typer::file(AstId root) {
  const auto within = out_.enter(syntaxOf(root), ast_[root].span);
  if (syntaxOf(root) == Syntax::Program) {
    program(root);
  } else {
    module(root);
  }
}

/// Each statement is typed in the context that those before it leave.
void Typer::program(AstId root) {
  for (const AstId statement : ast_.children(root)) {
    if (isDefinition(ast_, statement)) {
      group({&statement, 1}, Place::Top);
    } else {
      formalType(statement);
    }
  }
}

/// Every declaration sees all the others.
void Typer::module(AstId root) {
  imports_.emplace(prelude_);
  for (const AstId node : ast_.children(root)) {
    if (syntaxOf(node) == Syntax::Import) {
      out_.add(Syntax::Import, ast_[node].span);
      imports_->add(ast_, node, out_);
    }
  }
  dependencies_.emplace(ast_, root, out_);
  moduleTypes(root);
  definitions(root, Place::Top);
  checkExports(ast_[root].firstChild);

  Program& result = out_.program();
  std::ranges::sort(result.names, {}, [](const TopLevelName& name) { return name.span.begin; });
  // As in the compiler, the faults of names come before all those of types.
  const auto placeOf = [](const Diagnostic& error) { return error.span.begin; };
  std::ranges::stable_sort(result.diagnostics, {}, placeOf);
  const auto repeats = std::ranges::unique(result.diagnostics, {}, placeOf);
  result.diagnostics.erase(repeats.begin(), repeats.end());
  for (Diagnostic& error : result.diagnostics) {
    error.order = {};
  }
}

void Typer::checkExports(AstId exposing) {
  if (syntaxOf(ast_[exposing].firstChild) == Syntax::Wildcard) {
    return;
  }
  requireDistinct(ast_[exposing].firstChild);
  for (const AstId name : ast_.children(exposing)) {
    const DeclaredType* const type = typeNames_.find(ast_[name].symbol);
    if (isCapitalised(ast_.nameOf(name)) ? type == nullptr
                                         : names_.find(ast_[name].symbol) == nullptr) {
      out_.report(Category::Unbound, ast_[name].span,
                  "the module exposes " + inQuotes(ast_.nameOf(name)) + ", but does not declare it",
                  names_.find(ast_[name].symbol) != nullptr
                      ? "constructors are exposed with their type, as in `Shape(..)`"
                      : "");
    } else if (ast_[name].firstChild != none<AstId> && aliases_.contains(ast_[name].symbol)) {
      reportOpenAlias(ast_[ast_[name].firstChild].span, out_);
    }
  }
}

std::optional<Value> Typer::predeclaredValue(std::string_view name) {
  const std::string spelt = preludeName(name);
  const auto status =
      isCapitalised(name) || name == "::" ? Value::Status::Constructor : Value::Status::Variable;
  if (!isFormal()) {
    const std::vector<std::string> found = imports_->values(spelt);
    return found.size() == 1
               ? std::optional(valueOf(imports_->preludeOf(found.front()), found.front(), status))
               : std::nullopt;
  }
  for (const Prelude* const prelude : {prelude_, &formalPrelude()}) {
    if (prelude != nullptr && prelude->declares(spelt)) {
      return valueOf(*prelude, spelt, status);
    }
  }
  return std::nullopt;
}

const TypeDefinition* Typer::predeclaredType(std::string_view name) {
  if (!isFormal()) {
    return imports_->hasType(name) ? types_.predeclared(ml::splitName(name).second) : nullptr;
  }
  return isAmong(name, "Bool Int List") || types_.isInPrelude(name) ? types_.predeclared(name)
                                                                    : nullptr;
}

void Typer::explainUnbound(std::string_view name, Namespace space, Suggestion& suggestion,
                           Diagnostic& error) {
  const std::string spelt = preludeName(name);
  if (isFormal()) {
    if (space == Namespace::Values ? isInDefaultImports(spelt)
                                   : types_.predeclared(name) != nullptr) {
      error.help.emplace_back(headerHelp);
    } else if (space == Namespace::Values && isDefinedLater(name, error.span)) {
      error.help.emplace_back("in the formal language, a definition sees only those before it");
    }
    suggestion.considerAll(formalPrelude().signatures(), &Signature::name);
  } else if (const std::vector<std::string> found = imports_->values(spelt);
             space == Namespace::Values && found.size() > 1) {
    error.category = Category::Redeclared;
    error.message = inQuotes(name) + " is imported from more than one module";
    error.help.push_back("it may be " + inQuotes(found[0]) + " or " + inQuotes(found[1]));
  } else if (const std::string_view help = hintFor(name, foreignNames); !help.empty()) {
    error.help.emplace_back(help);
  } else if (space == Namespace::Values) {
    imports_->explainValue(spelt, suggestion, error);
  } else {
    imports_->explainType(name, suggestion, error);
  }
}

bool Typer::isDefinedLater(std::string_view name, Span use) {
  if (!definitions_) {
    definitions_.emplace();
    for (std::size_t i = 0; i < ast_.size(); ++i) {
      const auto node = idAt<AstId>(i);
      if (isDefinition(ast_, node) && syntaxOf(ast_[node].firstChild) == Syntax::Binder) {
        (*definitions_)[ast_.nameOf(ast_[node].firstChild)] = ast_[node].span;
      }
    }
  }
  const auto entry = definitions_->find(name);
  return entry != definitions_->end() && entry->second.end >= use.end;
}

Kind Typer::kindOf(std::string_view typeVariable) const {
  return kindOfVariable(typeVariable);
}

} // namespace infer::elm
