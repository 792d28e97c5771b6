#pragma once

#include "tools/generate/draft.hpp"
#include "tools/generate/random.hpp"

#include <functional>

namespace infer::generate {

inline constexpr std::size_t longestLine = 80;

/// Settles the choices in a piece of the catalogue.
using Expand = std::function<Draft(std::string_view)>;

/// Lays out one of an entry's forms as a declaration, in one of the styles that people use.
Draft define(std::string_view name, std::string_view form, const Expand& expand, Random& random);

} // namespace infer::generate
