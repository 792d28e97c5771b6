#pragma once

#include "tools/common/options.hpp"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace infer {

inline constexpr std::string_view expectedSuffix = ".expected";

/// A program, or an expected output whose program is missing.
struct Case {
  /// As the user would write it.
  std::string path;
  /// Its path below the folder that was named; for a file that was named, its file name.
  std::string relative;
  TypingOptions options;
  bool hasProgram = true;

  const Language& language() const { return options.languageFor(path); }
  /// Beside the program, or at the same place under `folder` if that is not empty.
  std::string expectedIn(const std::string& folder) const;
};

/// The cases under each path in turn, sorted by name, each once. An expected output counts as a
/// case also under `expectedFolder`, if that is not empty. Throws `Fatal`.
std::vector<Case> findCases(const std::vector<std::string>& paths, const TypingOptions& commandLine,
                            const std::string& expectedFolder = {});

/// For commands that keep one file a case in another folder. Throws `Fatal`.
void requireDistinctNames(const std::vector<Case>& cases, std::string_view option);

/// Whether there is such an entry, even a link that leads nowhere.
bool isPresent(const std::filesystem::path& path);
/// Decoded. Refuses a pipe or a device, which might never end. Throws `NoVerdict`.
std::string readCaseFile(const std::filesystem::path& path);

} // namespace infer
