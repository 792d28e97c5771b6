#include "frontend/common/unicode.hpp"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace infer {

namespace {

utf8proc_category_t categoryOf(char32_t codePoint) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(codePoint));
}

/// Gives the number of bytes read, or a negative number.
utf8proc_ssize_t decode(std::string_view text, utf8proc_int32_t& codePoint) {
  return utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                          static_cast<utf8proc_ssize_t>(text.size()), &codePoint);
}

bool isOneOf(char32_t codePoint, std::u32string_view set) {
  return set.find(codePoint) != std::u32string_view::npos;
}

} // namespace

char32_t takeCodePoint(std::string_view& text) {
  utf8proc_int32_t codePoint = 0;
  const utf8proc_ssize_t length = decode(text, codePoint);
  text.remove_prefix(length > 0 ? static_cast<std::size_t>(length) : 1);
  return length > 0 ? static_cast<char32_t>(codePoint) : replacementCharacter;
}

void appendUtf8(std::string& text, char32_t codePoint) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(codePoint), bytes.data());
  text.append(bytes.begin(), bytes.begin() + length);
}

bool isValidUtf8(std::string_view text) {
  while (!text.empty()) {
    utf8proc_int32_t codePoint = 0;
    const utf8proc_ssize_t length =
        static_cast<unsigned char>(text.front()) < 0x80 ? 1 : decode(text, codePoint);
    if (length <= 0) {
      return false;
    }
    text.remove_prefix(static_cast<std::size_t>(length));
  }
  return true;
}

std::size_t countCodePoints(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, isContinuationByte));
}

bool startsName(char32_t codePoint) {
  const utf8proc_category_t category = categoryOf(codePoint);
  return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO) ||
         category == UTF8PROC_CATEGORY_NL ||
         isOneOf(codePoint, U"\u1885\u1886\u2118\u212E\u309B\u309C");
}

bool continuesName(char32_t codePoint) {
  const utf8proc_category_t category = categoryOf(codePoint);
  return startsName(codePoint) || category == UTF8PROC_CATEGORY_MN ||
         category == UTF8PROC_CATEGORY_MC || category == UTF8PROC_CATEGORY_ND ||
         category == UTF8PROC_CATEGORY_PC || (codePoint >= U'\u1369' && codePoint <= U'\u1371') ||
         isOneOf(codePoint, U"\u00B7\u0387\u19DA\u200C\u200D");
}

bool isUpperCase(char32_t codePoint) {
  return categoryOf(codePoint) == UTF8PROC_CATEGORY_LU ||
         categoryOf(codePoint) == UTF8PROC_CATEGORY_LT;
}

bool isSpace(char32_t codePoint) {
  return categoryOf(codePoint) == UTF8PROC_CATEGORY_ZS || codePoint == U'\uFEFF';
}

std::string printable(std::string_view text) {
  std::string shown;
  shown.reserve(text.size());
  while (!text.empty()) {
    const char32_t codePoint = takeCodePoint(text);
    const utf8proc_category_t category = categoryOf(codePoint);
    if (category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_ZL ||
        category == UTF8PROC_CATEGORY_ZP || category == UTF8PROC_CATEGORY_CF) {
      shown += fmt::format("\\u{{{:x}}}", static_cast<std::uint32_t>(codePoint));
    } else {
      appendUtf8(shown, codePoint);
    }
  }
  return shown;
}

std::size_t displayWidth(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    width += static_cast<std::size_t>(
        utf8proc_charwidth(static_cast<utf8proc_int32_t>(takeCodePoint(text))));
  }
  return width;
}

} // namespace infer
