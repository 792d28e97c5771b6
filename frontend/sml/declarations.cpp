// Declarations of values: let-polymorphism, the value restriction, and the top level.

#include "frontend/common/strings.hpp"
#include "frontend/sml/typer.hpp"

#include <algorithm>

namespace infer::sml {

void Typer::program(AstId root) {
  const auto within = out_.enter(Syntax::Group, ast_[root].span);
  for (const AstId group : ast_.children(root)) {
    topLevel(group);
  }
}

/// At a top-level `;`, records must be known, overloading takes its default, and a variable that
/// was not generalised becomes a type of its own.
void Typer::topLevel(AstId group) {
  declarations(ast_[group].firstChild, Place::Top);
  ConstraintList& list = out_.list();
  for (const auto& [record, origin] : std::exchange(flexible_, {})) {
    list.requireClosed(record, origin);
  }
  for (const auto& [variable, origin] : std::exchange(overloaded_, {})) {
    list.byDefault(variable, integer_, origin);
  }
  for (const auto& [type, origin] : std::exchange(ungeneralised_, {})) {
    list.freeze(type, origin);
  }
}

void Typer::declarations(AstId first, Place place) {
  for (const AstId node : ast_.from(first)) {
    declaration(node, place);
  }
}

void Typer::declaration(AstId node, Place place) {
  const auto within = out_.enter(syntaxOf(node), ast_[node].span);
  switch (syntaxOf(node)) {
  case Syntax::Values: values(node, place); break;
  case Syntax::Statement: statement(node); break;
  case Syntax::Types: types(node, place); break;
  case Syntax::Replication: replication(node); break;
  case Syntax::Abstype: abstype(node, place); break;
  case Syntax::Exceptions: exceptions(node); break;
  case Syntax::Local: local(node, place); break;
  default:
    for (const AstId structure : ast_.children(node)) {
      open(structure);
    }
  }
}

void Typer::local(AstId node, Place place) {
  const std::pair before{names_.mark(), typeNames_.mark()};
  declarations(ast_[ast_.child(node, 0)].firstChild, place == Place::Top ? Place::Hidden : place);
  const std::pair between{names_.mark(), typeNames_.mark()};
  declarations(ast_[ast_.child(node, 1)].firstChild, place);
  names_.hide(before.first, between.first);
  typeNames_.hide(before.second, between.second);
}

/// `e;` is `val it = e`.
void Typer::statement(AstId node) {
  const AstId value = ast_[node].firstChild;
  const auto typeVariables = typeVariables_.mark();
  out_.list().openScope(out_.origin());
  scopeTypeVariables(value);
  const bool generalisable = isNonExpansive(value);
  const TypeId type = expression(value);
  typeVariables_.leave(typeVariables);
  out_.list().closeScope(out_.origin());
  const SchemeId scheme = close(type, generalisable, Place::Top, out_.current());
  names_.bind(ast_.symbols().intern("it"), values_.add({.scheme = scheme, .binder = node}));
  out_.program().names.push_back({"-", ast_[node].span, scheme});
}

/// Each name gets the closure of its type, if its value is non-expansive.
void Typer::values(AstId node, Place place) {
  const auto typeVariables = typeVariables_.mark();
  out_.list().openScope(out_.origin());
  const AstId parameters = ast_[ast_[node].firstChild].firstChild;
  requireDistinct(parameters);
  for (const AstId parameter : ast_.from(parameters)) {
    bindTypeVariable(parameter);
  }
  for (AstId binding = ast_.child(node, 1); hasTypeVariables_ && binding != none<AstId>;
       binding = ast_[binding].nextSibling) {
    scopeTypeVariables(binding);
  }
  const std::size_t first = bound_.size();
  std::vector<bool> generalisable;
  AstId binding = ast_.child(node, 1);
  for (; binding != none<AstId> && syntaxOf(binding) == Syntax::Value;
       binding = ast_[binding].nextSibling) {
    valueBinding(binding);
    generalisable.resize(bound_.size() - first, isNonExpansive(ast_.child(binding, 1)));
  }
  recursiveBindings(binding);
  generalisable.resize(bound_.size() - first, true);
  typeVariables_.leave(typeVariables);
  out_.list().closeScope(out_.origin());

  const auto since = names_.mark();
  for (std::size_t i = 0; i < generalisable.size(); ++i) {
    const Bound bound = bound_[first + i];
    checkBinder(bound.binder, Value::Status::Variable);
    const SchemeId scheme = close(bound.type, generalisable[i], place, bound.node);
    bind(bound.binder, {.scheme = scheme}, since);
    if (place == Place::Top) {
      out_.program().names.push_back(
          {std::string(ast_.nameOf(bound.binder)), ast_[bound.binder].span, scheme});
    }
  }
  bound_.resize(first);
}

/// The pattern's type = the value's.
void Typer::valueBinding(AstId node) {
  const auto within = out_.enter(Syntax::Value, ast_[node].span);
  const TypeId t1 = pattern(ast_.child(node, 0), Syntax::Binder);
  out_.equal(Reason::Definition, t1, expression(ast_.child(node, 1)));
}

/// The same, with all the names in Γ, each at one type.
void Typer::recursiveBindings(AstId first) {
  const Block block(names_);
  const std::size_t firstBound = bound_.size();
  std::vector<std::pair<NodeId, TypeId>> declared;
  for (const AstId binding : ast_.from(first)) {
    const auto within = out_.enter(syntaxOf(binding), ast_[binding].span);
    const AstId name = ast_[binding].firstChild;
    // Here a name is bound anew even if it is a constructor.
    declared.emplace_back(out_.current(), syntaxOf(name) == Syntax::Name
                                              ? variablePattern(name, Syntax::Binder)
                                              : pattern(name, Syntax::Binder));
  }
  for (const Bound& bound : std::span(bound_).subspan(firstBound)) {
    names_.bind(ast_[bound.binder].symbol,
                values_.add({.type = bound.type, .binder = bound.binder}));
  }
  auto next = declared.begin();
  for (const AstId binding : ast_.from(first)) {
    const auto [node, type] = *next++;
    const auto within = out_.resume(node);
    define(type, ast_.child(binding, 1));
  }
}

bool Typer::isNonExpansive(AstId node) {
  const auto all = [this](AstId first) {
    return std::ranges::all_of(ast_.from(first),
                               [this](AstId part) { return isNonExpansive(part); });
  };
  const auto constructs = [this](AstId callee) {
    while (syntaxOf(callee) == Syntax::Parenthesised || syntaxOf(callee) == Syntax::Annotated) {
      callee = ast_[callee].firstChild;
    }
    const bool isName = syntaxOf(callee) == Syntax::Name || syntaxOf(callee) == Syntax::Operator;
    return isName && isConstructor(callee) && ast_.nameOf(callee) != "ref";
  };
  const AstId first = ast_[node].firstChild;
  switch (syntaxOf(node)) {
  case Syntax::Name:
  case Syntax::Operator:
  case Syntax::Function:
  case Syntax::Selector: return true;
  case Syntax::Parenthesised:
  case Syntax::Annotated:
  case Syntax::Field: return isNonExpansive(first);
  case Syntax::Tuple:
  case Syntax::List:
  case Syntax::Record: return all(first);
  case Syntax::Application: return constructs(first) && isNonExpansive(ast_.child(node, 1));
  case Syntax::Infix: return constructs(ast_.child(node, 1)) && all(first);
  default: return syntaxOf(node) <= Syntax::String;
  }
}

bool Typer::isConstructor(AstId node) {
  const ValueId id = find(ast_[node].symbol);
  return id != none<ValueId> && values_[id].status != Value::Status::Variable;
}

SchemeId Typer::close(TypeId type, bool generalisable, Place place, NodeId node) {
  const auto within = out_.resume(node);
  if (generalisable) {
    return out_.list().generalise(type, out_.origin());
  }
  if (place != Place::Let) {
    ungeneralised_.push_back({type, out_.origin()});
  }
  return out_.list().restrict(type, out_.origin());
}

void Typer::checkBinder(AstId binder, Value::Status status) {
  const std::string_view name = ast_.nameOf(binder);
  const bool isFixed = name == "true" || name == "false" || name == "nil" || name == "::" ||
                       name == "ref" || (name == "it" && status != Value::Status::Variable);
  if (isFixed || !ml::splitName(name).first.empty()) {
    out_.report(Category::Syntax, ast_[binder].span, inQuotes(name) + " cannot be declared anew");
  }
}

} // namespace infer::sml
