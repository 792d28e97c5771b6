#include "frontend/common/strings.hpp"

#include "frontend/common/unicode.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace infer {

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks = " \t\n\f\v";
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::vector<std::string_view> splitLines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  return lines;
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return lower;
}

std::string inQuotes(std::string_view code) {
  constexpr std::size_t longest = 48;
  std::size_t length = std::min(code.substr(0, longest).find('\n'), std::min(code.size(), longest));
  while (length > 0 && length < code.size() && isContinuationByte(code[length])) {
    --length;
  }
  return fmt::format("`{}{}`", trimmed(code.substr(0, length)), length < code.size() ? "…" : "");
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string alternatives(const std::vector<std::string>& items) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) {
      text += i + 1 == items.size() ? " or " : ", ";
    }
    text += items[i];
  }
  return text;
}

} // namespace infer
