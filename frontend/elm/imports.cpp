#include "frontend/elm/imports.hpp"

#include "frontend/common/hints.hpp"
#include "frontend/common/parsing.hpp"
#include "frontend/common/strings.hpp"

#include <fmt/core.h>

namespace infer::elm {

namespace {

std::string qualify(std::string_view qualifier, std::string_view member) {
  return std::string(qualifier).append(qualifier.empty() ? "" : ".").append(member);
}

template <class Names>
void addTypesIn(const Type& type, Names& names) {
  if (type.form == Type::Form::Constructor && isCapitalised(type.name) &&
      std::ranges::find(basicTypes(), type.name, &ml::BasicType::name) == basicTypes().end()) {
    names.insert(type.name);
  }
  for (const Type& part : type.parts) {
    addTypesIn(part, names);
  }
}

} // namespace

void reportOpenAlias(Span span, Emitter& out) {
  out.report(Category::Syntax, span, "an alias has no constructors to expose", "remove the `(..)`");
}

template <class Visit>
void Imports::forEachValue(Visit visit) const {
  for (const Prelude* const prelude : {extra_, &corePrelude()}) {
    if (prelude != nullptr) {
      for (const Signature& signature : prelude->signatures()) {
        const auto [module, member] = ml::splitName(signature.name);
        visit(module, member);
      }
    }
  }
}

Imports::Imports(const Prelude* extra) : extra_(extra) {
  for (const CoreModule& core : coreModules()) {
    Module& module = modules_[std::string(core.name)];
    for (const ml::BasicType& type : basicTypes()) {
      if (isAmong(type.name, core.types)) {
        module.types.emplace(type.name);
      }
    }
  }
  // The nameless module has what needs no import.
  modules_[""] = {.types = {"List"}, .exposesAll = true};
  if (extra != nullptr) {
    addModulesOf(*extra);
  }
  addDefaults();
}

void Imports::addModulesOf(const Prelude& prelude) {
  for (const Signature& signature : prelude.signatures()) {
    addTypesIn(*prelude.find(signature.name),
               modules_[std::string(ml::splitName(signature.name).first)].types);
  }
}

void Imports::addDefaults() {
  for (const char* const name :
       {"Basics", "List", "Maybe", "Result", "String", "Char", "Tuple", "Debug"}) {
    modules_[name].qualifiers.emplace(name);
    modules_[name].exposedTypes = modules_[name].types;
  }
  for (const char* const name : {"Cmd", "Sub"}) {
    Module& module = modules_[qualify("Platform", name)];
    module.qualifiers = module.exposedTypes = {name};
  }
  modules_["Basics"].exposesAll = true;
  modules_["List"].exposedValues = {"(::)"};
  modules_["Maybe"].exposedValues = {"Just", "Nothing"};
  modules_["Result"].exposedValues = {"Ok", "Err"};
}

void Imports::add(const Ast& ast, AstId import, Emitter& out) {
  const AstId name = ast[import].firstChild;
  const auto entry = modules_.find(ast.nameOf(name));
  if (entry == modules_.end()) {
    refuseFeature("importing the module " + inQuotes(ast.nameOf(name)), ast[name].span);
  }
  auto& [moduleName, module] = *entry;
  const AstId alias = ast.child(import, 2);
  module.qualifiers.emplace(ast.nameOf(alias == none<AstId> ? name : alias));
  for (const AstId exposed : ast.children(ast.child(import, 1))) {
    if (ast[exposed].syntax == Syntax::Wildcard) {
      module.exposesAll = true;
      continue;
    }
    const std::string member = preludeName(ast.nameOf(exposed));
    const bool isDeclared = declares(qualify(moduleName, member));
    if (module.types.contains(member)) {
      module.exposedTypes.insert(member);
      if (const AstId all = ast[exposed].firstChild; all != none<AstId> && member == "Task") {
        reportOpenAlias(ast[all].span, out);
      } else if (all != none<AstId>) {
        exposeConstructors(moduleName, member);
      }
    } else if (isDeclared && !isCapitalised(member)) {
      module.exposedValues.insert(member);
    } else {
      out.report({.category = Category::Unbound,
                  .span = ast[exposed].span,
                  .message = fmt::format("the module {} exposes no {}", inQuotes(moduleName),
                                         (isCapitalised(member) ? "type " : "") + inQuotes(member)),
                  .help = std::vector<std::string>(
                      isDeclared ? 1 : 0, "constructors come with their type, as in `Maybe(..)`")});
    }
  }
}

void Imports::exposeConstructors(const std::string& module, std::string_view type) {
  forEachValue([&](std::string_view owner, std::string_view member) {
    if (owner != module || !isCapitalised(member)) {
      return;
    }
    const std::string qualified = qualify(module, member);
    const Type constructor = *preludeOf(qualified).find(qualified);
    const Type* result = &constructor;
    while (isFunction(*result)) {
      result = &result->parts.back();
    }
    if (result->name == type) {
      modules_[module].exposedValues.emplace(member);
    }
  });
}

std::vector<std::string> Imports::values(std::string_view name) const {
  // The user's unqualified names come before those of any module.
  if (extra_ != nullptr && extra_->declares(name) && ml::splitName(name).first.empty()) {
    return {std::string(name)};
  }
  const auto [qualifier, member] = ml::splitName(name);
  std::vector<std::string> found;
  for (const auto& [moduleName, module] : modules_) {
    if (module.shows(qualifier, member, module.exposedValues) &&
        declares(qualify(moduleName, member))) {
      found.push_back(qualify(moduleName, member));
    }
  }
  return found;
}

const Prelude& Imports::preludeOf(std::string_view qualified) const {
  return extra_ != nullptr && extra_->declares(qualified) ? *extra_ : corePrelude();
}

bool Imports::hasType(std::string_view name) const {
  const auto [qualifier, member] = ml::splitName(name);
  return std::ranges::any_of(std::views::values(modules_), [&](const Module& module) {
    return module.types.contains(member) && module.shows(qualifier, member, module.exposedTypes);
  });
}

bool Imports::explainQualifier(std::string_view name, Diagnostic& error) const {
  const std::string_view qualifier = ml::splitName(name).first;
  if (qualifier.empty() || std::ranges::any_of(modules_, [&](const auto& entry) {
        return entry.second.qualifiers.contains(qualifier);
      })) {
    return false;
  }
  if (qualifier == "Platform") {
    refuseFeature("the module `Platform`", error.span);
  }
  const auto entry = modules_.find(qualifier);
  if (entry != modules_.end()) {
    const Names& qualifiers = entry->second.qualifiers;
    error.help.push_back(qualifiers.empty()
                             ? fmt::format("add `import {}`", qualifier)
                             : "the module is imported as " + inQuotes(*qualifiers.begin()));
  }
  return entry != modules_.end();
}

void Imports::explainValue(std::string_view name, Suggestion& suggestion, Diagnostic& error) const {
  if (explainQualifier(name, error)) {
    return;
  }
  const auto [qualifier, wanted] = ml::splitName(name);
  std::vector<std::string> elsewhere;
  forEachValue([&](std::string_view owner, std::string_view member) {
    const Module& module = modules_.find(owner)->second;
    if (qualifier.empty() && module.shows({}, member, module.exposedValues)) {
      suggestion.consider(member);
    } else if (!module.qualifiers.empty() && !qualifier.empty()) {
      suggestion.consider(qualify(
          module.qualifiers.contains(qualifier) ? qualifier : *module.qualifiers.begin(), member));
    } else if (!module.qualifiers.empty() && member == wanted && elsewhere.size() < 3) {
      elsewhere.push_back(inQuotes(qualify(*module.qualifiers.begin(), member)));
    }
  });
  if (!elsewhere.empty()) {
    error.help.push_back("did you mean " + alternatives(elsewhere) + "?");
  }
}

void Imports::explainType(std::string_view name, Suggestion& suggestion, Diagnostic& error) const {
  if (name == "Program") {
    refuseFeature("the type `Program`, like the rest of the module `Platform`,", error.span);
  }
  if (explainQualifier(name, error)) {
    return;
  }
  for (const auto& [moduleName, module] : modules_) {
    if (module.types.contains(name)) {
      error.help = {fmt::format("add `import {} exposing ({})`", moduleName, name)};
    }
    suggestion.considerAll(module.exposesAll ? module.types : module.exposedTypes, std::identity());
  }
}

} // namespace infer::elm
