#include "frontend/common/suggest.hpp"

#include "frontend/common/strings.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace infer {

namespace {

/// Letter case and underscores are the cheapest mistakes: `isEven` for `is_even`.
std::string folded(std::string_view name) {
  std::string letters = lowerCase(name);
  std::erase(letters, '_');
  return letters;
}

/// Insertions, deletions, replacements and swaps of neighbours.
std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> twoBack(b.size() + 1);
  std::vector<std::size_t> previous(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    std::swap(twoBack, previous);
    std::swap(previous, row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min(
          {previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], twoBack[j - 2] + 1);
      }
    }
  }
  return row.back();
}

} // namespace

Suggestion::Suggestion(std::string_view misspelt, Effort& effort)
    : misspelt_(misspelt), folded_(folded(misspelt)), effort_(effort),
      distance_(std::min<std::size_t>(folded_.size() / 3, 3) + 1) {}

bool Suggestion::consider(std::string_view candidate) {
  const std::size_t cost = 50 + misspelt_.size() * candidate.size();
  effort_.left -= std::min(effort_.left, cost);
  if (effort_.left == 0) {
    return false;
  }
  const std::size_t distance = editDistance(folded_, folded(candidate));
  if (distance < distance_ && candidate != misspelt_) {
    distance_ = distance;
    best_ = candidate;
  }
  return true;
}

void Suggestion::addTo(Diagnostic& diagnostic) const {
  if (!best_.empty()) {
    diagnostic.help.push_back("did you mean " + inQuotes(best_) + "?");
  }
}

Diagnostic unbound(std::string_view name, Span span) {
  return {Category::Unbound, span, inQuotes(name) + " is not declared"};
}

} // namespace infer
