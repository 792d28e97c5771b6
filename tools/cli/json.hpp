#pragma once

#include "frontend/common/analysis.hpp"

#include <string>
#include <string_view>

namespace infer {

// The document of `--format json`, which docs/json.md describes. It is written a file at a time.

inline constexpr std::string_view jsonOpening = "{\"version\": 1, \"files\": [\n";
inline constexpr std::string_view jsonSeparator = ",\n";
inline constexpr std::string_view jsonClosing = "\n]}\n";

/// The analysis must have its nodes. Throws `NoVerdict` if the types are too large to print.
std::string jsonOfFile(std::string_view name, const Language& language, std::string_view text,
                       Analysis& analysis, bool withoutWarnings);

} // namespace infer
