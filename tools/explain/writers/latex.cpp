#include "tools/explain/document.tex.hpp"
#include "tools/explain/macros.tex.hpp"
#include "tools/explain/writers/latex_text.hpp"
#include "tools/explain/writers/layout.hpp"
#include "tools/explain/writers/writers.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace infer::explain {

namespace {

std::string coloured(const std::string& latex, Mark mark) {
  return mark == Mark::None || latex.empty() ? latex : "\\inferfault{" + latex + "}";
}

/// Narrow columns get the room that they need, and the others share the rest of the line.
std::string columnsOf(const Table& table) {
  constexpr std::size_t narrow = 9;
  constexpr std::size_t leastShare = 14;
  const std::vector<std::size_t> widths = columnWidths(table, pageWidth);
  std::size_t fixed = 0;
  std::size_t shares = 0;
  for (const std::size_t width : widths) {
    fixed += columnGap + (width <= narrow ? width + 2 : 0);
    shares += width <= narrow ? 0 : std::max(width, leastShare);
  }
  std::string all;
  for (const std::size_t width : widths) {
    all += width <= narrow ? fmt::format("\n  >{{\\infercell}}p{{{}\\inferunit}}", width + 2)
                           : fmt::format("\n  >{{\\infercell}}p{{\\infershare{{{}}}{{{}}}{{{}}}}}",
                                         fixed - columnGap, std::max(width, leastShare), shares);
  }
  return all;
}

/// A row cannot break across pages, so a very long cell goes on in further rows.
std::string latexRow(const Table::Row& row) {
  constexpr std::size_t longestCell = 300;
  std::vector<std::vector<Text>> cells;
  std::size_t height = 0;
  for (const Text& cell : row.cells) {
    height = std::max(height, cells.emplace_back(wrapped(typesettable(cell), longestCell)).size());
  }
  cells.front().front() = prose(signOf(row.mark)) + cells.front().front();
  std::string all;
  for (std::size_t level = 0; level < height; ++level) {
    for (std::vector<Text>& cell : cells) {
      cell.resize(height);
      all += (&cell == cells.data() ? "" : " & ") + coloured(latexOf(cell[level]), row.mark);
    }
    all += " \\tabularnewline\n";
  }
  return all;
}

std::string latexInference(const Inference& inference) {
  const std::string conclusion = coloured(latexOf(inference.conclusion), inference.mark);
  if (!inference.rule) {
    return "\\inferleaf{" + conclusion + "}";
  }
  const std::string rule = coloured(latexOf(*inference.rule), inference.mark);
  if (inference.premises.empty()) {
    return fmt::format("\\inferaxiom{{{}}}{{{}}}", rule, conclusion);
  }
  std::string premises;
  for (const Inference& premise : inference.premises) {
    premises += (premises.empty() ? "%\n" : "\\infergap\n") + latexInference(premise);
  }
  return fmt::format("\\inferstep{{{}}}%\n{{{}}}{{{}}}", premises, rule, conclusion);
}

bool hasBlanks(const Table& table) {
  return !table.rows.empty() && std::ranges::any_of(table.rows.front().cells, [](const Text& cell) {
    return std::ranges::count(cell, Face::Blank, &Run::face) > 0;
  });
}

struct LatexBlocks {
  std::string operator()(const Paragraph& paragraph) const {
    std::string all;
    // TeX holds a paragraph in its memory as a whole.
    for (const Text& piece : wrapped(paragraph.text, 5'000)) {
      all += "\\inferparagraph{" + coloured(latexOf(piece), paragraph.mark) + "}\n";
    }
    return all;
  }
  std::string operator()(const Listing& listing) const {
    constexpr std::size_t deepestIndent = 32;
    std::string all = "\\begingroup\\inferlisting\n";
    for (Listing::Line line : listing.lines) {
      std::size_t indent = 0;
      if (!line.text.empty()) {
        std::string& first = line.text.front().text;
        indent = std::min(first.find_first_not_of(' '), first.size());
        first.erase(0, indent);
      }
      all += fmt::format("\\inferline{{{}}}{{{}}}{{{}}}\n",
                         line.number == 0 ? "" : std::to_string(line.number),
                         std::min(indent, deepestIndent), latexOf(line.text));
    }
    return all + "\\endgroup\n";
  }
  std::string operator()(const Table& table) const {
    std::string head;
    for (const std::string& heading : table.headings) {
      head += fmt::format("{}\\inferheading{{{}}}", head.empty() ? "" : " & ", heading);
    }
    std::string all = fmt::format(
        "\\begingroup\\infertable{{{}}}\n\\begin{{longtable}}[l]{{@{{}}{}@{{}}}}\n"
        "\\toprule\n{} \\tabularnewline\n\\midrule\n\\endhead\n\\bottomrule\n\\endfoot\n",
        hasBlanks(table) ? "1.8" : "1.15", columnsOf(table), head);
    for (const Table::Row& row : table.rows) {
      all += latexRow(row);
    }
    return all + "\\end{longtable}\n\\endgroup\n";
  }
  std::string operator()(const Proof& proof) const {
    return fmt::format("\\inferproof{{{}}}{{{}}}\n", latexOf(proof.name),
                       latexInference(proof.root));
  }
  std::string operator()(const Diagram& /*diagram*/) const { return {}; }
};

std::string latexSections(const Document& document) {
  const LatexBlocks blocks;
  std::string all;
  for (const Section& section : document.sections) {
    all += "\n\\infersection{" + section.heading + "}\n" + writeBlocks(section, blocks, "\n");
  }
  return all;
}

} // namespace

std::string writeLatex(const Document& document) {
  return filledIn(embedded::documentTex, {{"macros", embedded::macrosTex},
                                          {"title", latexOf(document.title)},
                                          {"subtitle", latexOf(document.subtitle)},
                                          {"sections", latexSections(document)}});
}

std::string writeLatexFragment(const Document& document) {
  return std::string(embedded::macrosTex) + latexSections(document);
}

} // namespace infer::explain
