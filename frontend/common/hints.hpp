#pragma once

#include <algorithm>
#include <span>
#include <string_view>

namespace infer {

/// Whether `word` is one of `words`, which spaces separate.
constexpr bool isAmong(std::string_view word, std::string_view words) {
  for (std::size_t begin = 0; begin < words.size();) {
    const std::size_t end = std::min(words.find(' ', begin), words.size());
    if (words.substr(begin, end - begin) == word) {
      return true;
    }
    begin = end + 1;
  }
  return false;
}

/// Help for words that come from other languages.
struct Hint {
  std::string_view words;
  std::string_view help;
};

/// Empty if there is none.
constexpr std::string_view hintFor(std::string_view word, std::span<const Hint> hints) {
  const auto found =
      std::ranges::find_if(hints, [word](const Hint& hint) { return isAmong(word, hint.words); });
  return found == hints.end() ? std::string_view() : found->help;
}

} // namespace infer
