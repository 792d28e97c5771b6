// The initial environment.

#include "frontend/sml/typer.hpp"

#include "frontend/common/hints.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/sml/kinds.hpp"
#include "frontend/sml/spelling.hpp"

#include <algorithm>

namespace infer::sml {

namespace {

constexpr auto foreignNames = std::to_array<Hint>({
    {"==", "equality is written `=`"},
    {"!= /=", "inequality is written `<>`"},
    {"&&", "write `andalso`"},
    {"|| or", "write `orelse`"},
    {"%", "the remainder is written `mod`"},
    {"++", "lists are joined by `@`, and strings by `^`"},
    {"return", "a function gives the value of its body, without `return`"},
    {"head", "write `hd`"},
    {"tail", "write `tl`"},
});

bool hasTypeVariables(const Symbols& symbols) {
  for (std::size_t i = 0; i < symbols.size(); ++i) {
    if (symbols[idAt<Symbol>(i)].starts_with('\'')) {
      return true;
    }
  }
  return false;
}

/// The name without `structure` and its dot, or empty if it is no member.
std::string_view memberOf(std::string_view name, std::string_view structure) {
  const auto [qualifier, member] = ml::splitName(name);
  return qualifier == structure ? member : "";
}

} // namespace

Typer::Typer(Ast& ast, Emitter& out, const Settings& settings)
    : ml::Typer(ast, out, ml::Types(out.list(), basicTypes(), settings.prelude), {"bool", "list"}),
      prelude_(settings.prelude), integer_(types_.basic("int")), exception_(types_.basic("exn")),
      hasLargeIntegers_(mayUseLargeIntegers()), hasTypeVariables_(hasTypeVariables(ast.symbols())) {
  abbreviateBasicTypes(types_);
  ConstraintList& list = out.list();
  list.constructor(ConstraintList::records).admittedBy = equality & otherFields;
  list.constructor(ConstraintList::records).reachedBy = equality;
  list.keepMonomorphic(overloaded);
  list.keepLabels(otherFields);
  // Fields are solved in the order in which their labels are first met.
  while (positions_.size() < 16) {
    positions_.push_back(list.label(std::to_string(positions_.size() + 1)));
  }
  // These are the first values, so that an id tells them.
  for (const Overloaded& each : overloadedOperators()) {
    const ValueId id = values_.add({.predeclaredAs = each.name});
    if (prelude_ == nullptr || !prelude_->declares(each.name)) {
      names_.bind(ast.symbols().intern(each.name), id);
    }
  }
}

// An integer literal is overloaded on `int` and `IntInf.int`. Where nothing can have the second
// type, it is simply an `int`, as in the lecture.
bool Typer::mayUseLargeIntegers() const {
  const auto mentions = [](std::string_view text) {
    return text.find("IntInf") != std::string_view::npos ||
           text.find("Large") != std::string_view::npos;
  };
  for (std::size_t i = 0; i < ast_.symbols().size(); ++i) {
    if (mentions(ast_.symbols()[idAt<Symbol>(i)])) {
      return true;
    }
  }
  return prelude_ != nullptr &&
         std::ranges::any_of(prelude_->signatures(), mentions, &Signature::type);
}

std::optional<Value> Typer::predeclaredValue(std::string_view name) {
  if (prelude_ != nullptr && prelude_->declares(name)) {
    return valueOf(*prelude_, name, Value::Status::Variable);
  }
  for (const BasisPart& part : basis()) {
    if (part.names.declares(name)) {
      return valueOf(part.names, name, part.status);
    }
  }
  return std::nullopt;
}

const TypeDefinition* Typer::predeclaredType(std::string_view name) {
  return types_.predeclared(name);
}

void Typer::explainUnbound(std::string_view name, Namespace space, Suggestion& suggestion,
                           Diagnostic& error) {
  refuseOtherBasis(name, error.span);
  if (space == Namespace::Types) {
    suggestion.considerAll(types_.allPredeclared(),
                           [](const auto& entry) -> std::string_view { return entry.first; });
    return;
  }
  if (const std::string_view help = hintFor(name, foreignNames); !help.empty()) {
    error.help.emplace_back(help);
  } else if (name.size() > 1 && name.ends_with('~')) {
    error.help.emplace_back("symbols that touch make one name: put a space before the `~`");
  }
  if (prelude_ != nullptr) {
    suggestion.considerAll(prelude_->signatures(), &Signature::name);
  }
  for (const BasisPart& part : basis()) {
    suggestion.considerAll(part.names.signatures(), &Signature::name);
  }
  for (const std::string_view structure : {"List", "String", "Char", "Math", "Int", "ListPair"}) {
    const std::string qualified = std::string(structure).append(".").append(name);
    if (error.help.empty() && basis().front().names.declares(qualified)) {
      error.help.push_back("did you mean " + inQuotes(qualified) + "?");
    }
  }
}

Kind Typer::kindOf(std::string_view typeVariable) const {
  return kindOfVariable(typeVariable);
}

void Typer::open(AstId structure) {
  const std::string_view name = ast_.nameOf(structure);
  if (!isSupportedStructure(name)) {
    refuseOtherStructure(name, ast_[structure].span);
    out_.report(Category::Unbound, ast_[structure].span,
                "the structure " + inQuotes(name) + " is not declared");
    return;
  }
  Symbols& symbols = ast_.symbols();
  for (const BasisPart& part : basis()) {
    for (const Signature& signature : part.names.signatures()) {
      if (const std::string_view member = memberOf(signature.name, name); !member.empty()) {
        names_.bind(symbols.intern(member), find(symbols.intern(signature.name)));
      }
    }
  }
  for (const auto& [typeName, definition] : types_.allPredeclared()) {
    if (const std::string_view member = memberOf(typeName, name); !member.empty()) {
      typeNames_.bind(symbols.intern(member), {definition, structure});
    }
  }
}

} // namespace infer::sml
