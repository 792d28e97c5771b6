#pragma once

#include "frontend/common/span.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace infer {

/// Turns the bytes of any file that we read into UTF-8 with LF for each line break and U+0020 for
/// each kind of space. Throws `NoVerdict` if they are not text.
std::string decodeText(std::string bytes);

/// Throw `NoVerdict` with a message that does not repeat the path.
std::string readBytes(const std::string& path);
std::string readStandardInput();

inline std::string readText(const std::string& path) {
  return decodeText(readBytes(path));
}

inline std::string_view slice(std::string_view text, Span span) {
  return text.substr(span.begin, span.end - span.begin);
}

/// Finds positions in a decoded text in logarithmic time, however long its lines are.
class LineIndex {
public:
  explicit LineIndex(std::string_view text);

  std::string_view text() const { return text_; }
  Position positionOf(std::uint32_t offset) const;
  /// Without its line break.
  Span line(std::uint32_t number) const;

private:
  std::uint32_t codePointsBefore(std::uint32_t offset) const;

  std::string_view text_;
  std::vector<std::uint32_t> lineStarts_;
  /// The number of code points before each block of bytes.
  std::vector<std::uint32_t> blockCounts_;
};

} // namespace infer
