#include "tools/common/options.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/common/text.hpp"
#include "frontend/registry.hpp"

#include <fmt/core.h>

#include <ranges>
#include <set>

namespace infer {

namespace {

std::unique_ptr<Prelude> readPreludes(const std::vector<std::string>& paths,
                                      const Spelling& spelling) {
  std::string merged;
  std::set<std::string> names;
  for (const std::string& path : std::views::reverse(paths)) {
    try {
      const Prelude one(readText(path), spelling);
      one.validate();
      for (const Signature& signature : one.signatures()) {
        if (names.emplace(signature.name).second) {
          merged += fmt::format("{} : {}\n", signature.name, signature.type);
        }
      }
    } catch (const NoVerdict& fault) {
      throw NoVerdict(fmt::format("prelude {}: {}", path, fault.what()));
    }
  }
  return std::make_unique<Prelude>(std::move(merged), spelling);
}

} // namespace

const Language& TypingOptions::languageFor(std::string_view path) const {
  const Language* const chosen = language != nullptr ? language : languageOfFile(path);
  return chosen != nullptr ? *chosen : *languages().front();
}

Settings PreludeCache::settingsFor(const Language& language, const TypingOptions& options) {
  Settings settings{.sound = options.sound && language.hasSoundMode()};
  if (!options.preludes.empty()) {
    const std::lock_guard lock(mutex_);
    std::unique_ptr<Prelude>& prelude = preludes_[{&language, options.preludes}];
    if (!prelude) {
      prelude = readPreludes(options.preludes, language.spelling());
    }
    settings.prelude = prelude.get();
  }
  return settings;
}

} // namespace infer
