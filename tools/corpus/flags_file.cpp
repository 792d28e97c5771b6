#include "tools/corpus/flags_file.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/registry.hpp"
#include "tools/corpus/cases.hpp"
#include "tools/corpus/words.hpp"

#include <fmt/core.h>

namespace infer {

namespace fs = std::filesystem;

namespace {

struct Word {
  std::size_t line;
  std::string text;
};

[[noreturn]] void refuse(std::size_t line, std::string_view problem) {
  throw NoVerdict(fmt::format("line {}: {}", line, problem));
}

std::vector<Word> wordsOf(std::string_view text) {
  std::vector<Word> words;
  for (const ContentLine line : contentLines(text)) {
    try {
      for (std::string& word : splitWords(line.text)) {
        words.push_back({line.number, std::move(word)});
      }
    } catch (const NoVerdict& fault) {
      refuse(line.number, fault.what());
    }
  }
  return words;
}

} // namespace

void applyFlags(std::string_view text, const fs::path& folder, TypingOptions& options) {
  const std::vector<Word> words = wordsOf(text);
  for (std::size_t i = 0; i < words.size(); ++i) {
    const auto& [line, word] = words[i];
    if (word == "--sound") {
      options.sound = true;
      continue;
    }
    const std::string name = word.substr(0, word.find('='));
    if (name != "--lang" && name != "--prelude") {
      refuse(line, inQuotes(word) + " is not allowed; only --lang, --sound and --prelude are");
    }
    std::string value = word.substr(std::min(word.size(), name.size() + 1));
    if (name == word && i + 1 < words.size()) {
      value = words[++i].text;
    }
    if (value.empty()) {
      refuse(line, name + " needs a value");
    }
    if (name == "--prelude") {
      options.preludes.push_back((folder / value).lexically_normal());
    } else if (options.language = languageWithId(lowerCase(value)); options.language == nullptr) {
      refuse(line, inQuotes(value) + " is not a language; see `infer --help`");
    }
  }
}

TypingOptions FolderOptions::of(const fs::path& folder) {
  TypingOptions options =
      inherited(fs::weakly_canonical(fs::absolute(folder.empty() ? "." : folder)));
  options.language = commandLine_.language != nullptr ? commandLine_.language : options.language;
  options.sound = options.sound || commandLine_.sound;
  options.preludes.insert(options.preludes.end(), commandLine_.preludes.begin(),
                          commandLine_.preludes.end());
  return options;
}

const TypingOptions& FolderOptions::inherited(const fs::path& absolute) {
  if (const auto found = known_.find(absolute); found != known_.end()) {
    return found->second;
  }
  TypingOptions options =
      absolute.has_relative_path() ? inherited(absolute.parent_path()) : TypingOptions{};
  const fs::path file = absolute / flagsFileName;
  try {
    if (isPresent(file)) {
      applyFlags(readCaseFile(file), absolute, options);
    }
  } catch (const NoVerdict& fault) {
    throw Fatal(fmt::format("{}: {}", fs::proximate(file).string(), fault.what()));
  }
  return known_[absolute] = std::move(options);
}

} // namespace infer
