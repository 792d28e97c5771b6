// Declarations of types and exceptions.

#include "frontend/common/strings.hpp"
#include "frontend/sml/kinds.hpp"
#include "frontend/sml/typer.hpp"

#include <algorithm>

namespace infer::sml {

/// Datatypes see each other and the aliases of their `withtype`. Each is a new type.
void Typer::types(AstId node, Place place) {
  const auto since = typeNames_.mark();
  const AstId first = ast_[node].firstChild;
  if (syntaxOf(first) == Syntax::Alias) {
    aliases(first, since);
    return;
  }
  ConstraintList& list = out_.list();
  // A variable that is older than a datatype may never stand for it. At the top level, only a name
  // that was not generalised can have one.
  TypeId tag = none<TypeId>;
  if (place == Place::Let || !ungeneralised_.empty()) {
    list.openScope(out_.origin());
    ++datatypeScopes_;
    tag = list.rigid(std::string(ast_.nameOf(ast_[first].firstChild)), scopeTag & equality);
    list.openScope(out_.origin());
  }
  const ConstructorId firstType = list.constructors().next();
  std::vector<std::pair<AstId, TypeDefinition>> datatypes;
  AstId part = first;
  for (; part != none<AstId> && syntaxOf(part) == Syntax::Datatype; part = ast_[part].nextSibling) {
    datatypes.emplace_back(part, declareDatatype(part, tag));
    bindType(ast_[part].firstChild, datatypes.back().second, since);
  }
  aliases(part, since);

  struct Made {
    AstId binder;
    ConstructorId datatype;
    TypeId type;
    bool hasArgument;
  };
  std::vector<Made> made;
  std::vector<std::pair<ConstructorId, TypeId>> held;
  for (const auto& [datatype, definition] : datatypes) {
    const WithParameters parameters(*this, datatype, definition);
    for (const AstId constructor : ast_.children(datatype, 2)) {
      const AstId argument = ast_.child(constructor, 1);
      made.push_back({ast_[constructor].firstChild, types_.constructorOf(definition),
                      definition.body, argument != none<AstId>});
      if (made.back().hasArgument) {
        held.emplace_back(made.back().datatype, writtenType(argument));
        made.back().type = types_.function(held.back().second, definition.body);
      }
    }
  }
  settleEquality(held, firstType);
  if (tag != none<TypeId>) {
    list.closeScope(out_.origin());
  }
  const auto names = names_.mark();
  for (const auto& [binder, datatype, type, hasArgument] : made) {
    checkBinder(binder, Value::Status::Constructor);
    const auto within = out_.enter(Syntax::Binder, ast_[binder].span);
    const Value value{.scheme = tag == none<TypeId> ? list.scheme(type)
                                                    : list.generalise(type, out_.origin()),
                      .arity = hasArgument ? 1U : 0U,
                      .status = Value::Status::Constructor};
    constructors_[datatype].emplace_back(ast_[binder].symbol, bind(binder, value, names));
  }
}

TypeDefinition Typer::declareDatatype(AstId node, TypeId tag) {
  out_.add(Syntax::Datatype, ast_[node].span);
  TypeDefinition definition = parametersOf(node);
  const std::string name(ast_.nameOf(ast_[node].firstChild));
  definition.body = types_.declare({name, equality, equality}, definition, tag);
  return definition;
}

/// The aliases of one declaration do not see each other.
void Typer::aliases(AstId first, Scopes<DeclaredType>::Mark since) {
  std::vector<DeclaredType> declared;
  for (const AstId node : ast_.from(first)) {
    declared.push_back({alias(node), ast_[node].firstChild});
  }
  for (const auto& [definition, binder] : declared) {
    bindType(binder, definition, since);
  }
}

void Typer::settleEquality(const std::vector<std::pair<ConstructorId, TypeId>>& held,
                           ConstructorId first) {
  ConstraintList& list = out_.list();
  // For each datatype of this declaration, those that hold it.
  std::unordered_map<ConstructorId, std::vector<ConstructorId>> holders;
  std::vector<ConstructorId> without;
  for (const auto& [datatype, type] : held) {
    std::unordered_set<TypeId> seen{type};
    for (std::vector<TypeId> unseen{type}; !unseen.empty();) {
      const TypeId term = unseen.back();
      unseen.pop_back();
      types_.countExpansion(list.arguments(term).size() / 2);
      if (list.terms()[term].shape == Shape::Application) {
        const ConstructorId id{list.terms()[term].symbol};
        if (id >= first) {
          holders[id].push_back(datatype);
        } else if (!includes(list.constructor(id).admittedBy, equality) || abstract_.contains(id)) {
          without.push_back(datatype);
        }
        if (!includes(list.constructor(id).reachedBy, equality)) {
          continue;
        }
      }
      std::ranges::copy_if(list.arguments(term), std::back_inserter(unseen),
                           [&](TypeId part) { return seen.insert(part).second; });
    }
  }
  while (!without.empty()) {
    const ConstructorId id = without.back();
    without.pop_back();
    list.constructor(id).admittedBy = list.constructor(id).reachedBy = Kind::Any;
    std::ranges::copy(std::exchange(holders[id], {}), std::back_inserter(without));
  }
}

/// `datatype t = datatype u` names the same type, and brings its constructors into scope.
void Typer::replication(AstId node) {
  if (ast_[ast_.child(node, 1)].firstChild != none<AstId>) {
    out_.report(Category::Syntax, ast_[ast_.child(node, 1)].span,
                "a datatype that repeats another is written without parameters");
  }
  const TypeDefinition definition = requireType(ast_.child(node, 2)).value_or(TypeDefinition{});
  bindType(ast_[node].firstChild, definition, typeNames_.mark());
  if (definition.body == none<TypeId> ||
      out_.list().terms()[definition.body].shape != Shape::Application) {
    return;
  }
  const ConstructorId datatype = types_.constructorOf(definition);
  if (!abstract_.contains(datatype)) {
    for (const auto& [symbol, value] : constructors_[datatype]) {
      names_.bind(symbol, value);
    }
  }
}

/// Afterwards the types have neither constructors nor equality.
void Typer::abstype(AstId node, Place place) {
  const auto before = names_.mark();
  const ConstructorId first = out_.list().constructors().next();
  types(ast_[node].firstChild, place);
  const auto between = names_.mark();
  const ConstructorId end = out_.list().constructors().next();
  declarations(ast_.child(node, 1), place);
  names_.hide(before, between);
  for (std::uint32_t index = indexOf(first); index < indexOf(end); ++index) {
    abstract_.insert(ConstructorId{index});
    out_.list().seal(ConstructorId{index}, out_.origin());
  }
}

/// E : exn, or E : T -> exn. It is never polymorphic.
void Typer::exceptions(AstId node) {
  std::vector<std::pair<AstId, Value>> declared;
  for (const AstId part : ast_.children(node)) {
    const AstId second = ast_.child(part, 1);
    Value value{.type = exception_, .status = Value::Status::Exception};
    if (syntaxOf(part) == Syntax::Replication) {
      const ValueId original = require(second);
      if (original != none<ValueId> && values_[original].status == Value::Status::Exception) {
        value = values_[original];
      } else if (original != none<ValueId>) {
        out_.report(Category::Unbound, ast_[second].span,
                    inQuotes(ast_.nameOf(second)) + " is not an exception");
      }
    } else if (second != none<AstId>) {
      value.type = types_.function(writtenType(second), exception_);
      value.arity = 1;
    }
    declared.emplace_back(ast_[part].firstChild, value);
  }
  const auto since = names_.mark();
  for (const auto& [binder, value] : declared) {
    checkBinder(binder, value.status);
    bind(binder, value, since);
  }
}

} // namespace infer::sml
