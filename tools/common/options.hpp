#pragma once

#include "frontend/common/language.hpp"
#include "tools/common/console.hpp"

#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

namespace infer {

/// `--lang`, `--sound` and `--prelude`, from a command line or from `infer.flags`.
struct TypingOptions {
  /// Null to go by the extension.
  const Language* language = nullptr;
  bool sound = false;
  /// A later file's names replace an earlier one's.
  std::vector<std::string> preludes = {};

  /// The given language, or that of the extension, or the default one.
  const Language& languageFor(std::string_view path) const;
};

/// What every command takes.
struct CommonOptions {
  TypingOptions typing = {};
  ColourChoice colour = ColourChoice::Auto;
  bool quiet = false;
};

/// Reads each set of prelude files once a language. Several threads may share it.
class PreludeCache {
public:
  /// Throws `NoVerdict`, naming the prelude file that is at fault.
  Settings settingsFor(const Language& language, const TypingOptions& options);

private:
  std::mutex mutex_;
  std::map<std::pair<const Language*, std::vector<std::string>>, std::unique_ptr<Prelude>>
      preludes_;
};

} // namespace infer
