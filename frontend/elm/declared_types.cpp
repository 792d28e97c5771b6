// Aliases and custom types.

#include "frontend/common/strings.hpp"
#include "frontend/elm/typer.hpp"

namespace infer::elm {

/// Custom types are named first, since any declaration may mention any other.
void Typer::moduleTypes(AstId module) {
  const auto since = typeNames_.mark();
  std::vector<std::pair<AstId, TypeDefinition>> declarations;
  for (const AstId node : ast_.children(module)) {
    if (syntaxOf(node) == Syntax::Datatype || syntaxOf(node) == Syntax::Alias) {
      declarations.emplace_back(node, syntaxOf(node) == Syntax::Datatype ? declareCustomType(node)
                                                                         : parametersOf(node));
      bindType(ast_[node].firstChild, declarations.back().second, since);
    }
  }
  for (const AstId node : dependencies_->aliases()) {
    const AstId binder = ast_[node].firstChild;
    aliases_.insert(ast_[binder].symbol);
    if (!dependencies_->isRecursive(node)) {
      requireUsedParameters(node);
      // Declarations are in the order of their nodes.
      auto& definition = std::ranges::lower_bound(declarations, node, {}, [](const auto& each) {
                           return each.first;
                         })->second;
      definition = alias(node);
      typeNames_.bind(ast_[binder].symbol, {definition, binder});
    }
  }
  for (const auto& [node, definition] : declarations) {
    if (syntaxOf(node) == Syntax::Datatype) {
      constructors(node, definition);
    } else if (syntaxOf(ast_.child(node, 2)) == Syntax::RecordType) {
      recordConstructor(node, definition);
    }
  }
}

/// The name must be new, and the parameters are exactly the free variables. Only a custom type may
/// mention itself.
void Typer::formalType(AstId declaration) {
  const AstId binder = ast_[declaration].firstChild;
  if (predeclaredType(ast_.nameOf(binder)) != nullptr) {
    out_.report(Category::Redeclared, ast_[binder].span,
                "the type " + inQuotes(ast_.nameOf(binder)) + " is predeclared");
  }
  if (syntaxOf(declaration) == Syntax::Alias) {
    bindType(binder, alias(declaration), {});
  } else {
    const TypeDefinition definition = declareCustomType(declaration);
    bindType(binder, definition, {});
    constructors(declaration, definition);
  }
  requireUsedParameters(declaration);
}

TypeDefinition Typer::declareCustomType(AstId declaration) {
  out_.add(Syntax::Datatype, ast_[declaration].span);
  TypeDefinition definition = parametersOf(declaration);
  definition.body =
      types_.declare({std::string(ast_.nameOf(ast_[declaration].firstChild))}, definition);
  return definition;
}

/// c : T₁ → … → Tₙ → T.
void Typer::constructors(AstId declaration, const TypeDefinition& definition) {
  const WithParameters parameters(*this, declaration, definition);
  for (const AstId constructor : ast_.children(declaration, 2)) {
    const std::size_t first = parts_.size();
    for (const AstId argument : ast_.children(constructor, 1)) {
      const TypeId type = writtenType(argument);
      parts_.push_back(type);
    }
    bindConstructor(ast_[constructor].firstChild, first, definition.body,
                    Value::Status::Constructor);
  }
}

/// A function from the fields, in their written order, to the record. No pattern may use it.
void Typer::recordConstructor(AstId declaration, const TypeDefinition& definition) {
  const AstId binder = ast_[declaration].firstChild;
  if (definition.body == none<TypeId>) {
    bind(binder, {}, {});
    return;
  }
  const WithParameters parameters(*this, declaration, definition);
  const std::size_t first = parts_.size();
  for (const AstId field : ast_.children(ast_.child(declaration, 2))) {
    const TypeId type = writtenType(ast_[field].firstChild);
    parts_.push_back(type);
  }
  bindConstructor(binder, first, definition.body, Value::Status::Variable);
}

void Typer::bindConstructor(AstId binder, std::size_t firstPart, TypeId result,
                            Value::Status status) {
  const std::span arguments = std::span(parts_).subspan(firstPart);
  bind(binder,
       {.scheme = out_.list().scheme(types_.curried(arguments, result)),
        .arity = static_cast<std::uint32_t>(arguments.size()),
        .status = status},
       {});
  parts_.resize(firstPart);
}

void Typer::requireUsedParameters(AstId declaration) {
  std::unordered_set<Symbol> used;
  const auto collect = [&](const auto& self, AstId node) -> void {
    if (syntaxOf(node) == Syntax::TypeVariable) {
      used.insert(ast_[node].symbol);
    }
    for (const AstId part : ast_.children(node)) {
      self(self, part);
    }
  };
  for (const AstId part : ast_.children(declaration, 2)) {
    collect(collect, part);
  }
  for (const AstId parameter : ast_.children(ast_.child(declaration, 1))) {
    if (!used.contains(ast_[parameter].symbol)) {
      out_.report(Category::UnusedParameter, ast_[parameter].span,
                  "the parameter " + inQuotes(ast_.nameOf(parameter)) + " is not used",
                  "remove it, or use it after the `=`");
    }
  }
}

} // namespace infer::elm
