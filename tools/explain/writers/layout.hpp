#pragma once

// What the writers share: layout in columns of equal width, and the walk over a document.

#include "tools/explain/document.hpp"

#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

namespace infer::explain {

inline constexpr std::size_t columnGap = 2;

/// Widths for a table's columns that fit into `total` with their gaps, and cut few cells.
std::vector<std::size_t> columnWidths(const Table& table, std::size_t total);
/// What stands before a marked row where there is no colour.
std::string_view signOf(Mark mark);

std::string withoutTrailingSpace(std::string line);
/// Both end each line with a line break.
std::string drawListing(const Listing& listing);
std::string drawProof(const Proof& proof);

/// Replaces each `@@name@@` in a template. What it puts there is not searched again.
std::string filledIn(std::string_view form,
                     std::initializer_list<std::pair<std::string_view, std::string_view>> values);

/// What `writer` makes of each block, with `gap` before each that it does not skip.
template <class Writer>
std::string writeBlocks(const Section& section, Writer& writer, std::string_view gap) {
  std::string all;
  for (const Block& block : section.blocks) {
    const std::string one = std::visit(writer, block);
    all.append(one.empty() ? "" : gap).append(one);
  }
  return all;
}

} // namespace infer::explain
