#pragma once

#include "frontend/common/diagnostic.hpp"
#include "frontend/common/text.hpp"

#include <string>
#include <string_view>

namespace infer {

enum class Colour : std::uint8_t { Off, On };

enum class Style : std::uint8_t { Strong, Bad, Caution, Note, Good };

/// Wraps printable text in a terminal's escape codes.
std::string styled(std::string_view text, Style style, Colour colour);

/// A diagnostic for a terminal. Nothing from the user's file or its name can control that terminal.
std::string render(const Diagnostic& diagnostic, std::string_view fileName, const LineIndex& lines,
                   Colour colour);

} // namespace infer
