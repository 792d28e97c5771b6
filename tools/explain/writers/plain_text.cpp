#include "tools/explain/writers/layout.hpp"
#include "tools/explain/writers/writers.hpp"

#include <algorithm>

namespace infer::explain {

namespace {

/// Room for a row's sign.
constexpr std::size_t margin = 2;

std::string textRow(const Table::Row& row, const std::vector<std::size_t>& widths) {
  std::vector<std::vector<Text>> cells;
  std::size_t height = 0;
  for (std::size_t i = 0; i < widths.size(); ++i) {
    height = std::max(height, cells.emplace_back(wrapped(row.cells[i], widths[i])).size());
  }
  std::string all;
  for (std::size_t level = 0; level < height; ++level) {
    std::string line(level == 0 ? signOf(row.mark) : "");
    line.resize(margin, ' ');
    for (std::size_t i = 0; i < widths.size(); ++i) {
      cells[i].resize(height);
      const Text& piece = cells[i][level];
      line.append(plain(piece))
          .append(widths[i] + columnGap - std::min(widths[i], widthOf(piece)), ' ');
    }
    all += withoutTrailingSpace(line) + '\n';
  }
  return all;
}

struct TextBlocks {
  std::string operator()(const Paragraph& paragraph) const {
    std::string all;
    for (const Text& line : wrapped(paragraph.text, pageWidth)) {
      all += plain(line) + '\n';
    }
    return all;
  }
  std::string operator()(const Listing& listing) const { return drawListing(listing); }
  std::string operator()(const Table& table) const {
    const std::vector<std::size_t> widths = columnWidths(table, pageWidth - margin);
    Table::Row head;
    std::ranges::transform(table.headings, std::back_inserter(head.cells), prose);
    std::string all = textRow(head, widths);
    for (const Table::Row& row : table.rows) {
      all += textRow(row, widths);
    }
    return all;
  }
  std::string operator()(const Proof& proof) const { return drawProof(proof); }
  std::string operator()(const Diagram& /*diagram*/) const { return {}; }
};

} // namespace

std::string writeText(const Document& document) {
  const TextBlocks blocks;
  std::string all = plain(document.title) + "\n" + plain(document.subtitle) + "\n";
  for (const Section& section : document.sections) {
    all += "\n" + section.heading + "\n" + std::string(section.heading.size(), '-') + "\n";
    all += writeBlocks(section, blocks, "\n");
  }
  return all;
}

} // namespace infer::explain
