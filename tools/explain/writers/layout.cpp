#include "tools/explain/writers/layout.hpp"

#include "frontend/common/unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <ranges>

namespace infer::explain {

namespace {

/// Lines of one width, the lowest first.
struct Picture {
  std::vector<std::string> lines;
  std::size_t width = 0;
};

std::string centred(const std::string& line, std::size_t width) {
  const std::size_t spare = width - displayWidth(line);
  return std::string(spare / 2, ' ') + line + std::string(spare - spare / 2, ' ');
}

Picture beside(Picture left, Picture right) {
  if (left.lines.empty()) {
    return right;
  }
  const std::size_t height = std::max(left.lines.size(), right.lines.size());
  left.lines.resize(height, std::string(left.width, ' '));
  right.lines.resize(height, std::string(right.width, ' '));
  for (std::size_t i = 0; i < height; ++i) {
    left.lines[i].append(Inference::premiseGap, ' ').append(right.lines[i]);
  }
  left.width += Inference::premiseGap + right.width;
  return left;
}

Picture pictureOf(const Inference& inference) {
  Picture above;
  for (const Inference& premise : inference.premises) {
    above = beside(std::move(above), pictureOf(premise));
  }
  const std::size_t label = inference.rule ? widthOf(*inference.rule) : 0;
  const std::size_t width = std::max({above.width, widthOf(inference.conclusion),
                                      inference.rule ? label + Inference::barStub : 0});
  Picture picture{{centred(plain(inference.conclusion), width)}, width};
  if (inference.rule) {
    std::string& bar = picture.lines.emplace_back();
    for (std::size_t i = label == 0 ? 0 : label + 1; i < width; ++i) {
      bar += "─";
    }
    bar += label == 0 ? "" : " " + plain(*inference.rule);
  }
  for (const std::string& line : above.lines) {
    picture.lines.push_back(centred(line, width));
  }
  return picture;
}

} // namespace

std::vector<std::size_t> columnWidths(const Table& table, std::size_t total) {
  constexpr std::size_t narrowest = 14;
  std::vector<std::size_t> widths;
  std::ranges::transform(table.headings, std::back_inserter(widths), displayWidth);
  // How many of a column's cells have each width. One that is cut counts under the column's.
  std::vector counts(widths.size(), std::vector<std::size_t>(total + 1));
  for (const Table::Row& row : table.rows) {
    for (std::size_t i = 0; i < widths.size(); ++i) {
      const std::size_t width = std::min(widthOf(row.cells[i]), total);
      widths[i] = std::max(widths[i], width);
      ++counts[i][width];
    }
  }
  const auto loss = [&](std::size_t i) {
    return std::pair(widths[i] <= narrowest, counts[i][widths[i]] * total / widths[i]);
  };
  while (std::accumulate(widths.begin(), widths.end(), columnGap * (widths.size() - 1)) > total) {
    const std::size_t i =
        std::ranges::min(std::views::iota(std::size_t{0}, widths.size()), {}, loss);
    counts[i][widths[i] - 1] += counts[i][widths[i]];
    --widths[i];
  }
  return widths;
}

std::string_view signOf(Mark mark) {
  return mark == Mark::None ? "" : mark == Mark::Failing ? "!" : "*";
}

std::string withoutTrailingSpace(std::string line) {
  line.erase(line.find_last_not_of(' ') + 1);
  return line;
}

std::string drawListing(const Listing& listing) {
  std::uint32_t highest = 0;
  for (const Listing::Line& line : listing.lines) {
    highest = std::max(highest, line.number);
  }
  std::string all;
  for (const Listing::Line& line : listing.lines) {
    all += withoutTrailingSpace(fmt::format("{:>{}} | {}",
                                            line.number == 0 ? "" : std::to_string(line.number),
                                            std::to_string(highest).size() + 2, plain(line.text)));
    all += '\n';
  }
  return all;
}

std::string drawProof(const Proof& proof) {
  const Picture picture = pictureOf(proof.root);
  std::string all = plain(proof.name) + ":\n";
  for (const std::string& line : std::views::reverse(picture.lines)) {
    all += withoutTrailingSpace(line) + '\n';
  }
  return all;
}

std::string filledIn(std::string_view form,
                     std::initializer_list<std::pair<std::string_view, std::string_view>> values) {
  constexpr std::string_view fence = "@@";
  std::string all;
  for (bool isName = false; !form.empty(); isName = !isName) {
    const std::string_view piece = form.substr(0, form.find(fence));
    const auto* const value = std::ranges::find(values, piece, [](auto one) { return one.first; });
    all += isName && value != values.end() ? value->second : piece;
    form.remove_prefix(std::min(piece.size() + fence.size(), form.size()));
  }
  return all;
}

} // namespace infer::explain
