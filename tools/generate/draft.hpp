#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace infer::generate {

/// Program text, and the mistakes that could be made in it.
struct Draft {
  struct Mistake {
    std::size_t offset;
    std::size_t length;
    std::string replacement;
  };

  std::string text = {};
  std::vector<Mistake> mistakes = {};

  Draft& add(std::string_view more) {
    text += more;
    return *this;
  }
  Draft& add(const Draft& more) {
    for (const Mistake& mistake : more.mistakes) {
      mistakes.push_back({text.size() + mistake.offset, mistake.length, mistake.replacement});
    }
    return add(more.text);
  }
  /// Notes that the whole text could be miswritten.
  void allow(std::string replacement) {
    mistakes.push_back({0, text.size(), std::move(replacement)});
  }
  std::string with(const Mistake& mistake) const {
    return std::string(text).replace(mistake.offset, mistake.length, mistake.replacement);
  }
};

} // namespace infer::generate
