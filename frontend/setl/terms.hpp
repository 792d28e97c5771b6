#pragma once

#include "frontend/setl/lattice.hpp"

#include <array>
#include <unordered_map>

namespace infer::setl {

/// Makes the terms of one constraint list, in which it installs the type model.
class Terms {
public:
  /// The terms of the variables of written types, by identity. It gains those that are new.
  using Variables = std::unordered_map<std::uint32_t, TypeId>;

  explicit Terms(ConstraintList& list);

  /// A constructor without parts.
  TypeId operator[](ConstructorId constant);
  TypeId operator()(ConstructorId constructor, std::initializer_list<TypeId> parts) const {
    return list_.apply(constructor, parts);
  }
  /// A type of one of these families, with elements of this type.
  TypeId among(std::initializer_list<ConstructorId> families, TypeId element) const;
  /// A type without clauses.
  TypeId written(const Type& type, Variables& variables);
  /// A type as `Spelling::read` gives it, with all its variables bound. It adds constraints if the
  /// type has bounds, or is to be `simplified`.
  SchemeId scheme(const Type& type, Origin origin, bool simplified = false);

private:
  ConstraintList& list_;
  std::array<TypeId, indexOf(model::keyed)> constants_{};
};

} // namespace infer::setl
