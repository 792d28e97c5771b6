#include "tools/common/command.hpp"

#include "frontend/common/strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace infer {

void Arguments::text(const std::string& names, const std::string& valueName, std::string& target,
                     const std::string& help) {
  const auto take = [names, &target](const std::string& value) {
    if (value.empty()) {
      throw Fatal(names.substr(names.rfind(',') + 1) + " needs a value that is not empty");
    }
    target = value;
  };
  option(names, valueName, Times::Once, take, help);
}

void Arguments::number(const std::string& names, unsigned& target, unsigned least, unsigned most,
                       const std::string& help) {
  const auto take = [=, &target](const std::string& value) {
    const char* const end = value.data() + value.size();
    const auto [stop, error] = std::from_chars(value.data(), end, target);
    if (error != std::errc() || stop != end || target < least || target > most) {
      throw Fatal(fmt::format("{} takes a whole number from {} to {}, not {}",
                              names.substr(names.rfind(',') + 1), least, most, inQuotes(value)));
    }
  };
  option(names, "N", Times::Once, take, help);
}

std::size_t Arguments::pick(const std::string& option, const std::vector<std::string>& words,
                            const std::string& word) {
  const auto found = std::ranges::find(words, lowerCase(word));
  if (found == words.end()) {
    throw Fatal(fmt::format("{} takes {}, not {}", option, alternatives(words), inQuotes(word)));
  }
  return static_cast<std::size_t>(found - words.begin());
}

std::string Arguments::joined(const std::vector<std::string>& words) {
  std::string all;
  for (const std::string& word : words) {
    all += (all.empty() ? "" : "|") + word;
  }
  return all;
}

std::vector<std::string> Arguments::splitAtCommas(const std::string& list) {
  std::vector<std::string> words;
  for (std::size_t start = 0; start <= list.size();) {
    const std::size_t end = std::min(list.find(',', start), list.size());
    words.emplace_back(trimmed(std::string_view(list).substr(start, end - start)));
    start = end + 1;
  }
  return words;
}

} // namespace infer
