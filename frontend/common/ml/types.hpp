#pragma once

#include "frontend/common/prelude.hpp"

#include <infer/constraints.hpp>

#include <map>
#include <set>
#include <string>
#include <unordered_map>

namespace infer::ml {

/// What the name of a type stands for: a term, with parameters to replace at each use.
struct TypeDefinition {
  /// The parameters are consecutive terms.
  TypeId firstParameter = none<TypeId>;
  std::uint32_t arity = 0;
  /// None if the declaration has a fault.
  TypeId body = none<TypeId>;

  TypeId parameter(std::size_t number) const {
    return idAt<TypeId>(indexOf(firstParameter) + number);
  }
};

/// A type that a language has from the start.
struct BasicType {
  std::string_view name;
  std::uint32_t arity = 0;
  Kind admittedBy = Kind::Any;
  Kind reachedBy = Kind::Any;
};

/// Makes the terms of one constraint list.
class Types {
public:
  /// Any other type that `prelude` mentions is declared too, as one that no kind admits.
  Types(ConstraintList& list, std::span<const BasicType> basic, const Prelude* prelude);

  TypeId function(TypeId parameter, TypeId result) const {
    return list_.apply(function_, {parameter, result});
  }
  /// t₁ → … → tₙ → result.
  TypeId curried(std::span<const TypeId> parameters, TypeId result) const;
  /// The term of a predeclared type without parameters.
  TypeId basic(std::string_view name) const { return predeclared_.find(name)->second.body; }
  /// Null if there is none.
  const TypeDefinition* predeclared(std::string_view name) const;
  const auto& allPredeclared() const { return predeclared_; }
  /// Whether the user's prelude mentions the type.
  bool isInPrelude(std::string_view name) const { return inPrelude_.contains(name); }
  /// Gives a predeclared type a second name.
  void abbreviate(std::string_view name, const TypeDefinition& definition);
  ConstructorId constructorOf(const TypeDefinition& datatype) const {
    return ConstructorId{list_.terms()[datatype.body].symbol};
  }

  /// Makes a new type of the parameters that `definition` has. Its terms end in `tag`, if given.
  TypeId declare(Constructor constructor, const TypeDefinition& definition,
                 TypeId tag = none<TypeId>) const;
  /// The body with `arguments` for the parameters. Throws `NoVerdict` if aliases grow too large.
  TypeId apply(const TypeDefinition& definition, std::span<const TypeId> arguments);
  /// Charges work on the parts of aliases to the same limit.
  void countExpansion(std::size_t parts);
  /// For the type of a predeclared name.
  SchemeId scheme(const Type& type);

private:
  struct Substitution {
    TypeId firstParameter;
    std::span<const TypeId> arguments;
    std::unordered_map<TypeId, TypeId> copies = {};
  };

  const TypeDefinition& predeclare(const BasicType& type);
  void predeclareAllIn(const Type& type);
  TypeId substitute(TypeId term, Substitution& substitution, std::size_t depth);

  ConstraintList& list_;
  ConstructorId function_;
  std::map<std::string, TypeDefinition, std::less<>> predeclared_;
  std::set<std::string, std::less<>> inPrelude_;
  /// The parts that expanding aliases has made.
  std::size_t expanded_ = 0;
};

} // namespace infer::ml
