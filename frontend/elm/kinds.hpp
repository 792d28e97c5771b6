#pragma once

#include <infer/type.hpp>

#include <array>
#include <string_view>

namespace infer::elm {

inline constexpr Kind comparable = basicKind(0);
inline constexpr Kind appendable = basicKind(1);
inline constexpr Kind compappend = comparable & appendable;
inline constexpr Kind number = comparable & basicKind(2);

struct NamedKind {
  std::string_view prefix;
  Kind kind;
  std::string_view noun;
};

/// Each comes before the kinds that it lies within.
inline constexpr std::array namedKinds{
    NamedKind{"number", number, "a number"},
    NamedKind{"compappend", compappend, "comparable and appendable"},
    NamedKind{"comparable", comparable, "comparable"},
    NamedKind{"appendable", appendable, "a String or a List"},
};

constexpr Kind kindOfVariable(std::string_view name) {
  for (const NamedKind& named : namedKinds) {
    if (name.starts_with(named.prefix)) {
      return named.kind;
    }
  }
  return Kind::Any;
}

} // namespace infer::elm
