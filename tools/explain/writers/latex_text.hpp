#pragma once

#include "tools/explain/text.hpp"

#include <string>

namespace infer::explain {

/// Spells as `\u{4e2d}` each character that pdflatex's fonts lack. Widths are then true.
Text typesettable(const Text& text);
/// LaTeX that prints a text as it is, and can break even a word that is longer than a line.
std::string latexOf(const Text& text);

} // namespace infer::explain
