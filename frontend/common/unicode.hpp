#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace infer {

inline constexpr char32_t replacementCharacter = U'\uFFFD';

constexpr bool isContinuationByte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

/// Removes the first code point of a text that is not empty. A stray byte gives U+FFFD.
char32_t takeCodePoint(std::string_view& text);
void appendUtf8(std::string& text, char32_t codePoint);
bool isValidUtf8(std::string_view text);
std::size_t countCodePoints(std::string_view text);

/// Unicode's ID_Start and ID_Continue.
bool startsName(char32_t codePoint);
bool continuesName(char32_t codePoint);
bool isUpperCase(char32_t codePoint);
/// Any space that is as good as U+0020 to the eye: no-break, thin, ideographic and the like.
bool isSpace(char32_t codePoint);

/// Safe for a terminal: control characters, line breaks and direction marks become `\u{1b}`.
std::string printable(std::string_view text);
/// The columns that a printable text takes in a terminal.
std::size_t displayWidth(std::string_view text);

} // namespace infer
