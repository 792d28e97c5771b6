#include "tests/support/random_text.hpp"

namespace infer::test {

std::string RandomText::fill(std::string_view pattern, unsigned depth) {
  const std::size_t outer = names_.size();
  std::string text;
  for (const char c : pattern) {
    if (c == '@') {
      names_.push_back("v" + std::to_string(++declared_));
    }
    text += c == '$' ? phrase(depth) : c == '@' || c == '^' ? names_.back() : std::string(1, c);
  }
  names_.resize(outer);
  return text;
}

std::string RandomText::phrase(unsigned depth) {
  if (depth > 0 && random_() % 4 != 0) {
    return fill(phrases_[random_() % phrases_.size()], depth - 1);
  }
  return !names_.empty() && random_() % 3 != 0 ? names_[random_() % names_.size()]
                                               : std::string(leaves_[random_() % leaves_.size()]);
}

} // namespace infer::test
