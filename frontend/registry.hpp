#pragma once

#include "frontend/common/language.hpp"

#include <span>
#include <string_view>

namespace infer {

/// The first is the default.
std::span<const Language* const> languages();
/// Null if there is none.
const Language* languageWithId(std::string_view id);
/// By the extension, in any letter case. Null if there is none.
const Language* languageOfFile(std::string_view path);

} // namespace infer
