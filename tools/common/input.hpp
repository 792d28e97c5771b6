#pragma once

#include "frontend/common/analysis.hpp"
#include "frontend/common/limits.hpp"
#include "tools/common/options.hpp"

#include <optional>
#include <string>

namespace infer {

/// A program that the command line names.
struct Input {
  /// `-` is standard input.
  std::string path = {};
  /// The text of `-e`, in place of a path.
  std::optional<std::string> given = {};

  /// For messages.
  std::string name() const;
  /// Decoded. Throws `NoVerdict`.
  std::string read() const;
};

/// The settings for a program that is named directly. Throws `NoVerdict`.
Settings settingsFor(const Language& language, const TypingOptions& options, PreludeCache& cache);

/// "file:line:col: reason", or without the position if it has none. `text` is the decoded file.
std::string describe(const NoVerdict& reason, std::string_view name, std::string_view text);

/// To standard error.
void printDiagnostics(const Analysis& analysis, std::string_view name, std::string_view text,
                      const CommonOptions& options);

} // namespace infer
