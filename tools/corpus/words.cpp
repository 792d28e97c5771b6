#include "tools/corpus/words.hpp"

#include "frontend/common/limits.hpp"

#include <utility>

namespace infer {

std::vector<std::string> splitWords(std::string_view line) {
  constexpr std::string_view escapable = " \"'\\";
  std::vector<std::string> words;
  bool inWord = false;
  char quote = '\0';
  for (std::size_t at = 0; at < line.size() && (inWord || line[at] != '#'); ++at) {
    const char c = line[at];
    if (quote == '\0' && (c == ' ' || c == '\t' || c == '\n')) {
      inWord = false;
      continue;
    }
    if (!std::exchange(inWord, true)) {
      words.emplace_back();
    }
    if (c == '\\' && quote != '\'' && at + 1 < line.size() &&
        escapable.find(line[at + 1]) != std::string_view::npos) {
      words.back() += line[++at];
    } else if (quote == '\0' ? c == '"' || c == '\'' : c == quote) {
      quote = quote == '\0' ? c : '\0';
    } else {
      words.back() += c;
    }
  }
  if (quote != '\0') {
    throw NoVerdict("a quote is never closed");
  }
  return words;
}

} // namespace infer
