#pragma once

#include "frontend/common/spelling.hpp"

namespace infer::source1 {

/// The kind of `A` variables.
inline constexpr Kind addable = basicKind(0);

inline bool isAddable(std::string_view baseType) {
  return baseType == "number" || baseType == "string";
}

const Spelling& spelling();

} // namespace infer::source1
