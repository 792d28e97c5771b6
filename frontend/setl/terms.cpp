#include "frontend/setl/terms.hpp"

#include "frontend/setl/spelling.hpp"

#include <algorithm>

namespace infer::setl {

Terms::Terms(ConstraintList& list) : list_(list) {
  model::install(list);
  constants_.fill(none<TypeId>);
}

TypeId Terms::operator[](ConstructorId constant) {
  TypeId& term = constants_.at(indexOf(constant));
  return term != none<TypeId> ? term : term = list_.apply(constant);
}

TypeId Terms::among(std::initializer_list<ConstructorId> families, TypeId element) const {
  const TypeId choice = list_.variable(model::kindOf({families.begin(), families.size()}));
  return list_.apply(Lattice::overloaded, {choice, element});
}

TypeId Terms::written(const Type& type, Variables& variables) {
  if (type.isVariable()) {
    const auto [entry, isNew] = variables.try_emplace(type.identity);
    return isNew ? entry->second = list_.variable() : entry->second;
  }
  const ConstructorId constructor = model::constructorNamed(type.name).value();
  if (constructor == Lattice::recursive) {
    const std::uint32_t identity = type.parts.front().identity;
    auto outer = variables.extract(identity);
    const TypeId variable = written(type.parts.front(), variables);
    const TypeId body = written(type.parts.back(), variables);
    variables.erase(identity);
    variables.insert(std::move(outer));
    return list_.apply(constructor, {variable, body});
  }
  std::vector<TypeId> parts;
  parts.reserve(type.parts.size());
  for (const Type& part : type.parts) {
    parts.push_back(written(part, variables));
  }
  if (constructor == Lattice::overloaded) {
    // A variable with a kind has a term with elements of its own, which these replace.
    const auto own = list_.arguments(parts.front());
    if (own.empty()) {
      return parts.front();
    }
    parts.front() = own.front();
  }
  return parts.empty() ? (*this)[constructor] : list_.apply(constructor, parts);
}

SchemeId Terms::scheme(const Type& type, Origin origin, bool simplified) {
  const auto clauses =
      hasClauses(type) ? std::span(type.parts).subspan(1) : std::span<const Type>();
  simplified = simplified || std::ranges::count(clauses, Lattice::belowName, &Type::name) > 0;
  if (simplified) {
    list_.openScope(origin);
  }
  Variables variables;
  for (const Type& clause : clauses) {
    if (clause.name == Lattice::amongName) {
      std::vector<ConstructorId> families;
      for (const Type& family : std::span(clause.parts).subspan(1)) {
        families.push_back(model::constructorNamed(family.name).value());
      }
      const TypeId choice = list_.variable(model::kindOf(families));
      variables[clause.parts.front().identity] =
          list_.apply(Lattice::overloaded, {choice, list_.variable()});
    }
  }
  const TypeId body = written(withoutClauses(type), variables);
  if (!simplified) {
    return list_.scheme(body);
  }
  for (const Type& clause : clauses) {
    if (clause.name == Lattice::belowName) {
      const TypeId lower = written(clause.parts.front(), variables);
      list_.contain(lower, written(clause.parts.back(), variables), origin);
    }
  }
  list_.closeScope(origin);
  return list_.generalise(body, origin);
}

} // namespace infer::setl
