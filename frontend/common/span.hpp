#pragma once

#include <cstdint>

namespace infer {

/// A range of bytes in a text. Also Bison's location type.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  bool operator==(const Span&) const = default;
};

/// Both count from 1. A column is a Unicode code point.
struct Position {
  std::uint32_t line = 0;
  std::uint32_t column = 0;

  bool operator==(const Position&) const = default;
};

} // namespace infer
