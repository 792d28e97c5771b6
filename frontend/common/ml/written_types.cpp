// Γ ⊢ t : T for a type that the program writes, and what declarations of types share.

#include "frontend/common/ml/typer.hpp"

#include "frontend/common/strings.hpp"

#include <fmt/core.h>

namespace infer::ml {

void Typer::annotate(TypeId type, AstId written) {
  TypeId shape = none<TypeId>;
  {
    const auto within = out_.enter(syntaxOf(written), ast_[written].span, type);
    shape = writtenType(written, Parts::AsNodes);
  }
  out_.equal(Reason::Annotation, type, shape);
}

TypeId Typer::partOfType(AstId node, Parts parts) {
  if (parts == Parts::AsTerms) {
    return writtenType(node);
  }
  const auto [t, within] = enter(syntaxOf(node), node);
  out_.equal(Reason::Annotation, t, writtenType(node, parts));
  return t;
}

TypeId Typer::writtenType(AstId node, Parts parts) {
  const auto part = [this, parts](AstId inner) { return partOfType(inner, parts); };
  const AstId first = ast_[node].firstChild;
  switch (syntaxOf(node)) {
  case Syntax::TypeVariable: return typeVariable(node);
  case Syntax::TupleType: return tupleOf(node, part);
  case Syntax::RecordType: return recordOf(first, ConstraintList::emptyRecord, part);
  case Syntax::ExtensibleType: return recordOf(ast_.child(node, 1), typeVariable(first), part);
  case Syntax::FunctionType: {
    const TypeId parameter = part(first);
    return types_.function(parameter, part(ast_.child(node, 1)));
  }
  default: return namedType(node, parts);
  }
}

TypeId Typer::typeVariable(AstId node) {
  if (const TypeId* const variable =
          typeVariables_.find(ast_[node].symbol, parameters_.value_or(Scopes<TypeId>::Mark{}))) {
    return *variable;
  }
  out_.report(Category::Unbound, ast_[node].span,
              "the type variable " + inQuotes(ast_.nameOf(node)) + " is not declared",
              parameters_ ? "make it a parameter of the type that is being declared"
                          : "only a value or a function can be polymorphic");
  return out_.fresh();
}

TypeId Typer::namedType(AstId node, Parts parts) {
  const AstId name = ast_[node].firstChild;
  const std::size_t begin = parts_.size();
  for (const AstId argument : ast_.children(node, 1)) {
    const TypeId type = partOfType(argument, parts);
    parts_.push_back(type);
  }
  const std::span arguments = std::span(parts_).subspan(begin);
  std::optional<TypeDefinition> definition = requireType(name);
  if (definition && definition->arity != arguments.size()) {
    out_.report(Category::Arity, ast_[node].span,
                fmt::format("the type {} takes {}, but is given {}", inQuotes(ast_.nameOf(name)),
                            counted(definition->arity, "argument"), arguments.size()));
    definition.reset();
  }
  const TypeId type = types_.apply(definition.value_or(TypeDefinition{}), arguments);
  parts_.resize(begin);
  return type;
}

std::optional<TypeDefinition> Typer::requireType(AstId name) {
  if (const DeclaredType* const declared = typeNames_.find(ast_[name].symbol)) {
    return declared->definition;
  }
  if (const TypeDefinition* const predeclared = predeclaredType(ast_.nameOf(name))) {
    return *predeclared;
  }
  reportUnbound(name, Namespace::Types);
  return std::nullopt;
}

void Typer::bindTypeVariable(AstId node) {
  const std::string_view name = ast_.nameOf(node);
  typeVariables_.bind(ast_[node].symbol, out_.list().rigid(std::string(name), kindOf(name)));
}

void Typer::scopeTypeVariables(AstId node) {
  const Syntax syntax = syntaxOf(node);
  if (syntax == Syntax::TypeVariable && typeVariables_.find(ast_[node].symbol) == nullptr) {
    bindTypeVariable(node);
  } else if (syntax != Syntax::Values && syntax != Syntax::Types) {
    for (const AstId child : ast_.children(node)) {
      scopeTypeVariables(child);
    }
  }
}

TypeDefinition Typer::parametersOf(AstId declaration) {
  const AstId first = ast_[ast_.child(declaration, 1)].firstChild;
  requireDistinct(first);
  TypeDefinition definition{out_.list().terms().next()};
  for (const AstId parameter : ast_.from(first)) {
    out_.fresh(kindOf(ast_.nameOf(parameter)));
    ++definition.arity;
  }
  return definition;
}

Typer::WithParameters::WithParameters(Typer& typer, AstId declaration,
                                      const TypeDefinition& definition)
    : typer_(typer) {
  typer.parameters_ = typer.typeVariables_.mark();
  std::size_t number = 0;
  for (const AstId parameter : typer.ast_.children(typer.ast_.child(declaration, 1))) {
    typer.typeVariables_.bind(typer.ast_[parameter].symbol, definition.parameter(number++));
  }
}

Typer::WithParameters::~WithParameters() {
  typer_.typeVariables_.leave(*typer_.parameters_);
  typer_.parameters_.reset();
}

TypeDefinition Typer::alias(AstId declaration) {
  out_.add(Syntax::Alias, ast_[declaration].span);
  const std::size_t faults = out_.program().diagnostics.size();
  TypeDefinition definition = parametersOf(declaration);
  const WithParameters parameters(*this, declaration, definition);
  const TypeId body = writtenType(ast_.child(declaration, 2));
  definition.body = out_.program().diagnostics.size() == faults ? body : none<TypeId>;
  return definition;
}

void Typer::bindType(AstId binder, const TypeDefinition& definition,
                     Scopes<DeclaredType>::Mark since) {
  const DeclaredType* const older = typeNames_.find(ast_[binder].symbol, since);
  if (older != nullptr && older->binder != binder) {
    out_.report(redeclared(ast_.nameOf(binder), ast_[older->binder].span, ast_[binder].span));
  }
  typeNames_.bind(ast_[binder].symbol, {definition, binder});
}

} // namespace infer::ml
