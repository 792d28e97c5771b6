#pragma once

#include "frontend/common/language.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace infer {

/// An expected output, as `infer` or a person wrote it.
struct Expectation {
  struct Error {
    std::optional<Category> category;
    std::optional<Position> position;
  };
  struct Line {
    std::string name;
    /// As it was written.
    std::string text;
    Type type;
  };

  std::optional<Error> error;
  std::vector<Line> lines;

  bool isBlank() const { return !error && lines.empty(); }
};

/// Reads a decoded text. Throws `NoVerdict`, naming the line that is at fault.
Expectation readExpectation(std::string_view text, const Spelling& spelling);

/// Whether a decoded text is an error line and nothing else.
bool isErrorOutput(std::string_view text);

enum class Match : std::uint8_t {
  Exact,
  Types,   ///< Ignores an error's category and position.
  Verdict, ///< Compares only accepted or rejected.
};

/// How `actual` fails to meet `expected`, as lines for a person. Empty if it meets it.
std::vector<std::string> differences(const Language& language, const Expectation& expected,
                                     const Expectation& actual, Match match);

/// `fresh` with the `#` comments of `old`, each beside the name that it stood beside.
std::string withCommentsOf(std::string_view old, std::string_view fresh);

} // namespace infer
