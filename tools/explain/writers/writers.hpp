#pragma once

#include "tools/explain/document.hpp"

#include <string>

namespace infer::explain {

std::string writeText(const Document& document);
std::string writeMarkdown(const Document& document);
std::string writeLatex(const Document& document);
/// For `\input` in a document that loads the packages which its first lines name.
std::string writeLatexFragment(const Document& document);
std::string writeHtml(const Document& document);
/// The document's diagram. It must have one.
std::string writeDot(const Document& document);

} // namespace infer::explain
