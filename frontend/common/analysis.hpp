#pragma once

#include "frontend/common/language.hpp"

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace infer {

/// How much of an analysis the caller needs. Each includes the ones before.
enum class Detail : std::uint8_t {
  Verdict,  ///< The types, or the first error's category and position.
  Messages, ///< Every error and warning, worded and explained.
  Nodes,    ///< The program's nodes, even if it is well typed.
};

struct Analysis {
  /// Null if the front end rejected the text outright.
  std::unique_ptr<Program> program;
  /// Never null for a well-typed program.
  std::unique_ptr<Solution> solution;
  /// The printed type of each of `program->names`, if the program is well typed.
  std::vector<std::string> types;
  /// Errors first, in the order of the language's rules; then warnings.
  std::vector<Diagnostic> diagnostics;

  bool isWellTyped() const { return diagnostics.empty() || !diagnostics.front().isError(); }
};

/// From a decoded text to its verdict. Needs a large stack (stack.hpp). Throws `NoVerdict`.
Analysis analyse(const Language& language, std::string_view text, const Settings& settings,
                 Detail detail);

/// What `--format expected` prints.
std::string expectedOutput(const Analysis& analysis, std::string_view text);

} // namespace infer
