#include "frontend/common/ml/types.hpp"

#include "frontend/common/limits.hpp"

#include <fmt/core.h>

namespace infer::ml {

Types::Types(ConstraintList& list, std::span<const BasicType> basic, const Prelude* prelude)
    : list_(list), function_(list.declare({std::string(functionName)})) {
  for (const BasicType& type : basic) {
    predeclare(type);
  }
  if (prelude != nullptr) {
    for (const Signature& signature : prelude->signatures()) {
      predeclareAllIn(*prelude->find(signature.name));
    }
  }
}

const TypeDefinition& Types::predeclare(const BasicType& type) {
  const auto [entry, isNew] = predeclared_.try_emplace(std::string(type.name));
  if (TypeDefinition& definition = entry->second; isNew) {
    definition = {list_.terms().next(), type.arity};
    for (std::uint32_t i = 0; i < type.arity; ++i) {
      list_.variable();
    }
    definition.body = declare({entry->first, type.admittedBy, type.reachedBy}, definition);
  }
  return entry->second;
}

void Types::predeclareAllIn(const Type& type) {
  if (type.form == Type::Form::Constructor && !isFunction(type)) {
    predeclare({type.name, static_cast<std::uint32_t>(type.parts.size())});
    inPrelude_.insert(type.name);
  }
  for (const Type& part : type.parts) {
    predeclareAllIn(part);
  }
}

TypeId Types::curried(std::span<const TypeId> parameters, TypeId result) const {
  for (const TypeId parameter : std::views::reverse(parameters)) {
    result = function(parameter, result);
  }
  return result;
}

const TypeDefinition* Types::predeclared(std::string_view name) const {
  const auto entry = predeclared_.find(name);
  return entry == predeclared_.end() ? nullptr : &entry->second;
}

void Types::abbreviate(std::string_view name, const TypeDefinition& definition) {
  predeclared_.insert_or_assign(std::string(name), definition);
}

TypeId Types::declare(Constructor constructor, const TypeDefinition& definition, TypeId tag) const {
  std::vector<TypeId> arguments;
  arguments.reserve(definition.arity);
  for (std::uint32_t i = 0; i < definition.arity; ++i) {
    arguments.push_back(definition.parameter(i));
  }
  if (tag != none<TypeId>) {
    arguments.push_back(tag);
  }
  return list_.apply(list_.declare(std::move(constructor)), arguments);
}

TypeId Types::apply(const TypeDefinition& definition, std::span<const TypeId> arguments) {
  if (definition.body == none<TypeId>) {
    return list_.variable();
  }
  Substitution substitution{definition.firstParameter, arguments};
  return arguments.empty() ? definition.body : substitute(definition.body, substitution, 0);
}

TypeId Types::substitute(TypeId term, Substitution& substitution, std::size_t depth) {
  // A term that is older than the parameters cannot hold one.
  if (term < substitution.firstParameter) {
    return term;
  }
  const std::size_t number = indexOf(term) - indexOf(substitution.firstParameter);
  if (number < substitution.arguments.size()) {
    return substitution.arguments[number];
  }
  if (list_.arguments(term).empty()) {
    return term;
  }
  if (const auto copy = substitution.copies.find(term); copy != substitution.copies.end()) {
    return copy->second;
  }
  if (depth > maxNesting) {
    refuseNesting({});
  }
  countExpansion(depth > 0 ? list_.arguments(term).size() : 0);
  TypeId copy = none<TypeId>;
  if (list_.terms()[term].shape == Shape::Record) {
    std::vector<Field> fields = list_.fields(term);
    countExpansion(fields.size());
    for (Field& field : fields) {
      field.type = substitute(field.type, substitution, depth + 1);
    }
    copy = list_.record(fields, substitute(list_.arguments(term).back(), substitution, depth + 1));
  } else {
    std::vector<TypeId> parts(list_.arguments(term).begin(), list_.arguments(term).end());
    for (TypeId& part : parts) {
      part = substitute(part, substitution, depth + 1);
    }
    copy = list_.apply(ConstructorId{list_.terms()[term].symbol}, parts);
  }
  if (depth > 0) {
    substitution.copies.emplace(term, copy);
  }
  return copy;
}

void Types::countExpansion(std::size_t parts) {
  expanded_ += parts;
  if (expanded_ > solverLimits.growth) {
    throw NoVerdict(fmt::format(
        "the limit on the size of types was passed: aliases expand to more than {} parts",
        solverLimits.growth));
  }
}

SchemeId Types::scheme(const Type& type) {
  return addScheme(list_, type, [this](const Type& part, std::span<const TypeId> arguments) {
    if (isFunction(part)) {
      return list_.apply(function_, arguments);
    }
    const TypeDefinition& definition =
        predeclare({part.name, static_cast<std::uint32_t>(arguments.size())});
    return arguments.empty() && definition.arity == 0
               ? definition.body
               : list_.apply(constructorOf(definition), arguments);
  });
}

} // namespace infer::ml
