#pragma once

// What is predeclared: the formal language's prelude, and the supported part of elm/core.

#include "frontend/common/ml/types.hpp"

#include <span>
#include <string>
#include <string_view>

namespace infer::elm {

const Prelude& formalPrelude();
/// Its names are qualified: `List.map`, `Basics.(+)`.
const Prelude& corePrelude();
std::span<const ml::BasicType> basicTypes();

struct CoreModule {
  std::string_view name;
  /// Separated by spaces.
  std::string_view types = {};
};

std::span<const CoreModule> coreModules();

/// As a prelude spells it: an operator stands in parentheses.
std::string preludeName(std::string_view name);
/// Whether the name, after any qualifier, starts with a capital.
bool isCapitalised(std::string_view name);

} // namespace infer::elm
