#include "tools/generate/catalogue.hpp"

#include "frontend/common/strings.hpp"
#include "tools/generate/catalogue/generic.txt.hpp"
#include "tools/generate/catalogue/higher.txt.hpp"
#include "tools/generate/catalogue/recursive.txt.hpp"
#include "tools/generate/catalogue/simple.txt.hpp"
#include "tools/generate/catalogue/values.txt.hpp"

#include <algorithm>
#include <stdexcept>

namespace infer::generate {

namespace {

[[noreturn]] void rejectCatalogue(std::string_view what) {
  throw std::logic_error("the catalogue of exercises cannot be read at " + inQuotes(what));
}

/// Removes and gives what stands before the separator.
std::string_view takeUpTo(std::string_view& text, std::string_view separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(taken.size() + separator.size(), text.size()));
  return taken;
}

Feature featureNamed(std::string_view name) {
  const auto position = std::ranges::find(featureNames, name) - featureNames.begin();
  if (position == std::ssize(featureNames)) {
    rejectCatalogue(name);
  }
  return static_cast<Feature>(position);
}

void readEntryLine(std::string_view line, Entry& entry) {
  if (line.starts_with(' ') || line == "}") {
    entry.blocks.back().append("\n").append(line);
  } else if (line.starts_with('(') || line.starts_with("= ")) {
    (line.ends_with('{') ? entry.blocks : entry.plain).emplace_back(line);
  } else if (const std::string_view word = takeUpTo(line, " "); word == "is") {
    for (const std::string_view name : splitOutsideBrackets(line, " ")) {
      entry.features.insert(featureNamed(name));
    }
  } else if (word == "gives") {
    std::vector<std::string_view> words = splitOutsideBrackets(takeUpTo(line, ": "), " ");
    entry.uses.push_back({words.front(), {words.begin() + 1, words.end()}, line});
  } else {
    rejectCatalogue(word);
  }
}

void readFile(std::string_view text, Catalogue& result) {
  for (const std::string_view line : splitLines(text)) {
    std::string_view rest = line;
    const std::string_view word = takeUpTo(rest, " ");
    if (word == "define") {
      result.entries.push_back({splitOutsideBrackets(rest, " ")});
    } else if (word == "value" || word == "mistake") {
      const std::string_view sort = takeUpTo(rest, ": ");
      (word == "value" ? result.values : result.mistakes)[sort].push_back(rest);
    } else if (!line.empty() && word != "#") {
      readEntryLine(line, result.entries.back());
    }
  }
}

Catalogue readCatalogue() {
  Catalogue result;
  for (const std::string_view text :
       {embedded::valuesTxt, embedded::simpleTxt, embedded::genericTxt, embedded::recursiveTxt,
        embedded::higherTxt}) {
    readFile(text, result);
  }
  return result;
}

} // namespace

const Entry& Catalogue::named(std::string_view name) const {
  const auto found =
      std::ranges::find(entries, name, [](const Entry& entry) { return entry.names.front(); });
  if (found == entries.end()) {
    rejectCatalogue(name);
  }
  return *found;
}

const Catalogue& catalogue() {
  static const Catalogue instance = readCatalogue();
  return instance;
}

std::vector<std::string_view> splitOutsideBrackets(std::string_view text,
                                                   std::string_view separator) {
  std::vector<std::string_view> pieces;
  std::size_t start = 0;
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (depth == 0 && i >= start && text.substr(i).starts_with(separator)) {
      pieces.push_back(text.substr(start, i - start));
      start = i + separator.size();
    }
    depth += text[i] == '[' ? 1 : text[i] == ']' ? -1 : 0;
  }
  pieces.push_back(text.substr(start));
  return pieces;
}

} // namespace infer::generate
