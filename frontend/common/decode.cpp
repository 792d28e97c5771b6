#include "frontend/common/limits.hpp"
#include "frontend/common/text.hpp"
#include "frontend/common/unicode.hpp"

#include <algorithm>

namespace infer {

namespace {

using namespace std::string_view_literals;

[[noreturn]] void refuseBinary() {
  throw NoVerdict("this is a binary file, not text in UTF-8, Windows-1252 or UTF-16 with a "
                  "byte-order mark");
}

enum class ByteOrder : std::uint8_t { Little, Big };

std::string fromUtf16(std::string_view bytes, ByteOrder order) {
  const auto takeUnit = [&]() -> char32_t {
    if (bytes.size() < 2) {
      throw NoVerdict("the file is marked as UTF-16, but ends in the middle of a character");
    }
    const char32_t first = static_cast<unsigned char>(bytes[0]);
    const char32_t second = static_cast<unsigned char>(bytes[1]);
    bytes.remove_prefix(2);
    return order == ByteOrder::Big ? first << 8U | second : second << 8U | first;
  };
  std::string text;
  while (!bytes.empty()) {
    char32_t codePoint = takeUnit();
    if (codePoint >= 0xD800 && codePoint < 0xE000) {
      const char32_t low = takeUnit();
      if (codePoint >= 0xDC00 || low < 0xDC00 || low >= 0xE000) {
        throw NoVerdict("the file is marked as UTF-16, but is not valid UTF-16");
      }
      codePoint = 0x10000 + ((codePoint - 0xD800) << 10U) + (low - 0xDC00);
    }
    appendUtf8(text, codePoint);
  }
  return text;
}

std::string fromWindows1252(std::string_view bytes) {
  // Bytes 0x80 to 0x9F, with 0 for the five that are unassigned. The others are as in Unicode.
  constexpr auto specials = U"€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ"sv;
  constexpr auto textControls = U"\t\n\v\f\r\x1A\x1B"sv;
  std::string text;
  for (const char byte : bytes) {
    char32_t codePoint = static_cast<unsigned char>(byte);
    if (codePoint >= 0x80 && codePoint < 0xA0) {
      codePoint = specials[codePoint - 0x80];
    }
    // Any bytes at all are Windows-1252, so control characters are what gives a binary file away.
    if (codePoint < U' ' && textControls.find(codePoint) == std::u32string_view::npos) {
      refuseBinary();
    }
    appendUtf8(text, codePoint);
  }
  return text;
}

std::string toUtf8(std::string bytes) {
  const std::string_view view = bytes;
  if (view.starts_with("\xFF\xFE") || view.starts_with("\xFE\xFF")) {
    return fromUtf16(view.substr(2), view[0] == '\xFE' ? ByteOrder::Big : ByteOrder::Little);
  }
  if (view.starts_with("\xEF\xBB\xBF")) {
    if (!isValidUtf8(view)) {
      throw NoVerdict("the file is marked as UTF-8, but is not valid UTF-8");
    }
    return bytes.substr(3);
  }
  return isValidUtf8(view) ? std::move(bytes) : fromWindows1252(view);
}

/// Each replacement is one code point for one, so columns stay as the user's editor shows them.
std::string normalised(std::string_view rest) {
  std::string text;
  text.reserve(rest.size());
  while (!rest.empty()) {
    const char byte = rest.front();
    if (byte == '\r') {
      rest.remove_prefix(rest.starts_with("\r\n") ? 2 : 1);
      text += '\n';
    } else if (byte == '\0') {
      refuseBinary();
    } else if (static_cast<unsigned char>(byte) < 0x80) {
      rest.remove_prefix(1);
      text += byte;
    } else if (const char32_t codePoint = takeCodePoint(rest);
               codePoint == U'\u2028' || codePoint == U'\u2029') {
      text += '\n';
    } else {
      appendUtf8(text, isSpace(codePoint) ? U' ' : codePoint);
    }
  }
  return text;
}

/// Written without an early exit, so that the compiler checks many bytes at once.
bool isPlainAscii(std::string_view bytes) {
  unsigned char odd = 0;
  for (const char byte : bytes) {
    odd |= static_cast<unsigned char>(static_cast<signed char>(byte) <= 0) |
           static_cast<unsigned char>(byte == '\r');
  }
  return odd == 0;
}

} // namespace

std::string decodeText(std::string bytes) {
  std::string text = isPlainAscii(bytes) ? std::move(bytes) : normalised(toUtf8(std::move(bytes)));
  // DOS ends a file with Ctrl-Z, and `copy` on Windows still does.
  if (text.ends_with('\x1A')) {
    text.pop_back();
  }
  return text;
}

} // namespace infer
