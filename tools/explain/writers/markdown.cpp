#include "tools/explain/writers/layout.hpp"
#include "tools/explain/writers/writers.hpp"

#include <algorithm>

namespace infer::explain {

namespace {

/// More backquotes than the text has in a row, and at least `least`.
std::string fenceFor(std::string_view text, std::size_t least) {
  std::size_t run = 0;
  for (const char c : text) {
    run = c == '`' ? run + 1 : 0;
    least = std::max(least, run + 1);
  }
  std::string fence(least, '`');
  return fence;
}

std::string backslashed(std::string_view text, std::string_view special) {
  std::string all;
  for (const char c : text) {
    all.append(special.find(c) == std::string_view::npos ? "" : "\\") += c;
  }
  return all;
}

std::string markdownProse(std::string_view text) {
  return backslashed(text, "\\`*_[]<>|&$#~@");
}

enum class Within : std::uint8_t { Paragraph, Cell };

std::string codeSpan(const std::string& text, Within within) {
  // Readers of tables disagree on a backslash before a bar, but only inside a code span.
  if (within == Within::Cell && text.find("\\|") != std::string::npos) {
    return markdownProse(text);
  }
  const std::string fence = fenceFor(text, 1);
  const std::string pad = fence.size() > 1 ? " " : "";
  return fence + pad + backslashed(text, within == Within::Cell ? "|" : "") + pad + fence;
}

std::string markdownOf(const Text& text, Within within = Within::Paragraph) {
  // Two code spans cannot touch, so all that is not prose goes into one.
  Text merged;
  for (const Run& run : text) {
    const bool isProse = run.face == Face::Prose || run.face == Face::Blank;
    merged += {{isProse ? Face::Prose : Face::Code, plain({run})}};
  }
  std::string all;
  for (const Run& run : merged) {
    all += run.face == Face::Prose ? markdownProse(run.text) : codeSpan(run.text, within);
  }
  return all;
}

std::string fenced(const std::string& lines) {
  const std::string fence = fenceFor(lines, 3);
  return fence + "text\n" + lines + fence + "\n";
}

struct MarkdownBlocks {
  std::string operator()(const Paragraph& paragraph) const {
    return markdownOf(paragraph.text) + "\n";
  }
  std::string operator()(const Listing& listing) const { return fenced(drawListing(listing)); }
  std::string operator()(const Table& table) const {
    std::string all = "|";
    std::string rule = "\n|";
    for (const std::string& heading : table.headings) {
      all += " " + heading + " |";
      rule += "---|";
    }
    all += rule;
    for (const Table::Row& row : table.rows) {
      all += "\n|";
      all += row.mark == Mark::None ? "" : " " + markdownProse(signOf(row.mark));
      for (const Text& cell : row.cells) {
        all += " " + markdownOf(cell, Within::Cell) + " |";
      }
    }
    return all + "\n";
  }
  std::string operator()(const Proof& proof) const { return fenced(drawProof(proof)); }
  std::string operator()(const Diagram& /*diagram*/) const { return {}; }
};

} // namespace

std::string writeMarkdown(const Document& document) {
  const MarkdownBlocks blocks;
  std::string all =
      "# " + markdownOf(document.title) + "\n\n" + markdownOf(document.subtitle) + "\n";
  for (const Section& section : document.sections) {
    all += "\n## " + section.heading + "\n" + writeBlocks(section, blocks, "\n");
  }
  return all;
}

} // namespace infer::explain
