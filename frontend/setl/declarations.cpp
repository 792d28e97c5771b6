// The program, its procedures, and declared types.

#include "frontend/common/binding_groups.hpp"
#include "frontend/common/hints.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/common/type_tokens.hpp"
#include "frontend/setl/labels.hpp"
#include "frontend/setl/spelling.hpp"
#include "frontend/setl/typer.hpp"

#include <algorithm>
#include <unordered_set>

namespace infer::setl {

namespace {

constexpr std::string_view constantTypes = "boolean integer real string atom om void any nothing";

/// Adds the names under `node` to `used`, and those that are certainly local to `local`.
void collectNames(const Ast& ast, AstId node, std::vector<Symbol>& used,
                  std::unordered_set<Symbol>& local) {
  const Syntax syntax = ast[node].syntax;
  const AstId first = ast[node].firstChild;
  if (syntax == Syntax::Name) {
    used.push_back(ast[node].symbol);
  } else if (syntax == Syntax::Parameter || syntax == Syntax::Binder) {
    local.insert(ast[node].symbol);
  } else if (syntax == Syntax::Assignment && ast[first].syntax == Syntax::Name) {
    local.insert(ast[first].symbol);
  }
  for (const AstId child : ast.children(node)) {
    collectNames(ast, child, used, local);
  }
}

} // namespace

/// The procedures come first, so that the main program can use their schemes.
void Typer::program(AstId root) {
  const auto within = out_.enter(Syntax::Program, ast_[root].span);
  declare(root, Meaning::Role::MainVariable, {});
  declaredTypes(root);
  procedures(root);
  for (const AstId item : ast_.children(root)) {
    statement(item);
  }
  listNames();
}

void Typer::procedures(AstId root) {
  std::vector<AstId> all;
  std::unordered_map<Symbol, std::uint32_t> positions;
  for (const AstId item : ast_.children(root)) {
    if (syntaxOf(item) == Syntax::Procedure) {
      positions[ast_[ast_[item].firstChild].symbol] = static_cast<std::uint32_t>(all.size());
      all.push_back(item);
    }
  }
  std::vector<Dependency> uses;
  for (std::uint32_t user = 0; user < all.size(); ++user) {
    std::vector<Symbol> used;
    std::unordered_set<Symbol> local;
    for (const AstId part : ast_.children(all[user], 1)) {
      collectNames(ast_, part, used, local);
    }
    for (const Symbol name : used) {
      if (const auto found = positions.find(name);
          found != positions.end() && !local.contains(name)) {
        uses.emplace_back(user, found->second);
      }
    }
  }
  for (const BindingGroup& positionsOfGroup : bindingGroups(all.size(), uses)) {
    std::vector<AstId> members;
    for (const std::uint32_t position : positionsOfGroup) {
      members.push_back(all[position]);
    }
    group(members);
  }
}

/// Each has the type (σ₁, …, σₙ) → τ for all of them, and is generalised afterwards. Whatever it
/// returns is below τ, and so is `void` if it can reach its end.
void Typer::group(std::span<const AstId> members) {
  struct Header {
    NodeId node;
    Meaning meaning;
    Facts parameters = {};
    TypeId result = none<TypeId>;
    Terms::Variables typeVariables = {};
  };
  std::vector<Header> headers;
  Terms::Variables outerVariables = std::exchange(typeVariables_, {});
  for (const AstId member : members) {
    const auto within = out_.enter(Syntax::Procedure, ast_[member].span);
    if (headers.empty()) {
      out_.list().openScope(out_.origin());
    }
    const AstId binder = ast_[member].firstChild;
    Header& header = headers.emplace_back(
        Header{out_.current(), {.role = Meaning::Role::Procedure, .binder = binder}});
    std::vector<TypeId> parts;
    for (const AstId parameter : ast_.children(ast_.child(member, 1))) {
      const auto [t, atParameter] = enter(Syntax::Parameter, parameter);
      header.parameters.emplace_back(ast_[parameter].symbol,
                                     Meaning{.type = t, .binder = parameter});
      parts.push_back(declaredOr(t, ast_[parameter].firstChild));
    }
    header.result = out_.fresh();
    parts.push_back(declaredOr(header.result, ast_.child(member, 3)));
    header.meaning.type = out_.list().apply(model::procedure, parts);
    header.meaning.arity = parts.size() - 1;
    header.typeVariables = std::exchange(typeVariables_, {});
    const auto [t, atBinder] = enter(Syntax::Binder, binder);
    out_.contain(Reason::Plumbing, header.meaning.type, t);
    names_.bind(ast_[binder].symbol, header.meaning);
  }
  for (std::size_t i = 0; i < members.size(); ++i) {
    const auto within = out_.resume(headers[i].node);
    typeVariables_ = std::move(headers[i].typeVariables);
    result_ = headers[i].result;
    procedureBody(ast_.child(members[i], 2), headers[i].parameters);
  }
  result_ = none<TypeId>;
  typeVariables_ = std::move(outerVariables);
  out_.list().closeScope({headers.back().node});
  for (Header& header : headers) {
    header.meaning.scheme = out_.list().generalise(header.meaning.type, {header.node});
    names_.bind(ast_[header.meaning.binder].symbol, header.meaning);
  }
}

void Typer::procedureBody(AstId body, const Facts& parameters) {
  const Block locals(names_);
  const auto since = names_.mark();
  for (const Meaning& parameter : std::views::values(parameters)) {
    declareOne(parameter.binder, parameter, since);
  }
  declare(body, Meaning::Role::Variable, since);
  declaredTypes(body);
  if (block(body) == Flow::Passes) {
    out_.contain(Reason::NoValue, terms_[model::statement], result_);
  }
}

void Typer::declaredTypes(AstId block) {
  for (const AstId item : ast_.children(block)) {
    if (syntaxOf(item) == Syntax::Variables) {
      const auto within = out_.enter(Syntax::Variables, ast_[item].span);
      const TypeId written = writtenType(ast_[item].firstChild);
      for (const AstId variable : ast_.children(item, 1)) {
        const AstId binder = ast_[variable].firstChild;
        const TypeId type = names_.find(ast_[binder].symbol)->type;
        out_.add(Syntax::Binder, ast_[binder].span, type);
        fixType(type, written);
      }
    }
  }
}

void Typer::fixType(TypeId variable, TypeId written) {
  if (variable != none<TypeId>) {
    out_.contain(Reason::Annotation, written, variable);
    out_.contain(Reason::Annotation, variable, written);
  }
}

TypeId Typer::declaredOr(TypeId variable, AstId type) {
  if (type == none<AstId>) {
    return variable;
  }
  const TypeId written = writtenType(type);
  fixType(variable, written);
  return written;
}

/// The first value is below the name's type.
void Typer::initialise(AstId declaration) {
  const auto within = out_.enter(syntaxOf(declaration), ast_[declaration].span);
  const AstId binder = ast_[declaration].firstChild;
  const TypeId type = names_.find(ast_[binder].symbol)->type;
  out_.add(Syntax::Binder, ast_[binder].span, type);
  if (!ast_.isLast(binder) && type != none<TypeId>) {
    out_.contain(Reason::Definition, expression(ast_.child(declaration, 1)), type);
  }
}

void Typer::listNames() {
  std::unordered_map<Symbol, Span> firstWritten;
  for (std::size_t i = 0; i < ast_.size(); ++i) {
    const auto& node = ast_[idAt<AstId>(i)];
    if (node.syntax == Syntax::Name || node.syntax == Syntax::Binder) {
      firstWritten.try_emplace(node.symbol, node.span);
    }
  }
  std::vector<TopLevelName>& names = out_.program().names;
  for (const auto& entry : names_.entries()) {
    const Meaning& meaning = entry.meaning;
    const bool isAssigned = firstAssignments_.contains(entry.symbol);
    if (names_.find(entry.symbol) == &meaning &&
        (meaning.role != Meaning::Role::MainVariable || isAssigned)) {
      names.push_back({std::string(slice(text_, firstWritten.at(entry.symbol))),
                       isAssigned ? firstAssignments_.at(entry.symbol) : ast_[meaning.binder].span,
                       meaning.scheme != none<SchemeId>
                           ? meaning.scheme
                           : out_.list().restrict(meaning.type, out_.origin())});
    }
  }
  std::ranges::sort(names, {}, [](const TopLevelName& name) { return name.span.begin; });
}

TypeId Typer::writtenType(AstId node) {
  out_.add(Syntax::NamedType, ast_[node].span);
  return terms_.written(asType(node), typeVariables_);
}

Type Typer::asType(AstId node) {
  if (syntaxOf(node) == Syntax::NamedType) {
    return namedType(node);
  }
  std::vector<Type> parts;
  if (syntaxOf(node) == Syntax::RecursiveType) {
    const auto outer = recursionVariables_.mark();
    recursionVariables_.bind(ast_[node].symbol, node);
    parts.push_back({.identity = indexOf(ast_[node].symbol)});
    parts.push_back(asType(ast_[node].firstChild));
    recursionVariables_.leave(outer);
    if (!isGuarded(parts.front(), parts.back())) {
      rejectSyntax(
          ast_[node].span,
          "the variable of a recursive type may stand only inside a set, a tuple or a procedure");
    }
    return constructed(model::nameOf(Lattice::recursive), std::move(parts));
  }
  for (const AstId part : ast_.children(node)) {
    parts.push_back(asType(part));
  }
  return constructed(model::nameOf(syntaxOf(node) == Syntax::FixedType   ? model::fixedTuple
                                   : syntaxOf(node) == Syntax::UnionType ? Lattice::join
                                                                         : model::procedure),
                     std::move(parts));
}

/// `T1`, and the elements of a bare `set` or `tuple`, are left to be inferred.
Type Typer::namedType(AstId node) {
  const std::string_view name = ast_.nameOf(node);
  const auto count = static_cast<std::size_t>(std::ranges::distance(ast_.children(node)));
  const bool isContainer = name == "set" || name == "tuple";
  const bool isVariable =
      isTypeVariable(name) || recursionVariables_.find(ast_[node].symbol) != nullptr;
  Type unknown{.identity = ~indexOf(node)};
  if (!isContainer && !isVariable && !isAmong(name, constantTypes)) {
    out_.report(
        Category::Unbound, ast_[node].span, "the type " + inQuotes(name) + " is not declared",
        name == "map" ? "a map is a `set([key, value])`"
                      : "the simple types are `boolean`, `integer`, `real`, `string` and `atom`");
    return unknown;
  }
  if (count > (isContainer ? 1 : 0)) {
    out_.report(Category::Arity, ast_[node].span,
                "the type " + inQuotes(name) +
                    (isContainer ? " takes one argument" : " takes no argument"));
    return unknown;
  }
  variablesWritten_ +=
      (isContainer && count == 0) ||
              (isVariable && recursionVariables_.find(ast_[node].symbol) == nullptr)
          ? 1
          : 0;
  std::vector<Type> parts;
  if (isContainer) {
    parts.push_back(count == 0 ? unknown : asType(ast_[node].firstChild));
  }
  return isVariable && !isContainer ? Type{.identity = indexOf(ast_[node].symbol)}
                                    : constructed(name, std::move(parts));
}

} // namespace infer::setl
