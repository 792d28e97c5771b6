#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace infer::generate {

/// SplitMix64, seeded by FNV-1a. The standard library's distributions differ between its makers.
/// Never draw twice in one expression: C++ leaves the order open.
class Random {
public:
  explicit Random(std::string_view seed) {
    for (const char byte : seed) {
      state_ = (state_ ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
    }
  }

  std::uint64_t next() {
    std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
    return mixed ^ (mixed >> 31U);
  }
  std::size_t below(std::size_t bound) { return static_cast<std::size_t>(next() % bound); }
  bool oneIn(std::size_t count) { return below(count) == 0; }
  /// There must be some.
  template <class Items>
  const auto& pick(const Items& items) {
    return items[below(items.size())];
  }

private:
  std::uint64_t state_ = 0xCBF29CE484222325U;
};

} // namespace infer::generate
