#pragma once

#include "frontend/common/spelling.hpp"

namespace infer::sml {

const Spelling& spelling();

/// A closed record with the labels 1 to n, where n is not 1.
bool isTuple(const Type& type);
bool isSymbolic(std::string_view name);
bool isScopeTag(const Type& type);
/// `''a` has equality.
Kind kindOfVariable(std::string_view name);

} // namespace infer::sml
