#pragma once

#include "frontend/common/spelling.hpp"
#include "frontend/setl/lattice.hpp"

namespace infer::setl {

const Spelling& spelling();

inline bool is(const Type& type, ConstructorId constructor) {
  return type.form == Type::Form::Constructor && type.name == model::nameOf(constructor);
}

inline bool hasClauses(const Type& type) {
  return type.form == Type::Form::Constructor && type.name == Lattice::whereName;
}

inline const Type& withoutClauses(const Type& type) {
  return hasClauses(type) ? type.parts.front() : type;
}
const Type& withoutClauses(const Type&&) = delete;

/// Whether `rec variable. body` means a type: the variable occurs only inside a constructor.
bool isGuarded(const Type& variable, const Type& body);

} // namespace infer::setl
