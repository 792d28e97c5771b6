#pragma once

#include "tools/common/options.hpp"

#include <filesystem>
#include <map>
#include <string_view>

namespace infer {

inline constexpr std::string_view flagsFileName = "infer.flags";

/// Adds the options in the decoded text of an `infer.flags` to those of the folders above it.
/// Throws `NoVerdict`, naming the line.
void applyFlags(std::string_view text, const std::filesystem::path& folder, TypingOptions& options);

/// The options for the programs of each folder.
class FolderOptions {
public:
  explicit FolderOptions(TypingOptions commandLine) : commandLine_(std::move(commandLine)) {}

  /// Those of every `infer.flags` from the root down, then the command line's. Throws `Fatal`.
  TypingOptions of(const std::filesystem::path& folder);

private:
  const TypingOptions& inherited(const std::filesystem::path& absolute);

  TypingOptions commandLine_;
  std::map<std::string, TypingOptions> known_;
};

} // namespace infer
