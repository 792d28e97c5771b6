#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace infer {

/// The set of constructors that a variable admits. A client names up to 16 basic kinds, and each
/// constructor says which of them admit it. Every other kind is an intersection of basic ones.
enum class Kind : std::uint16_t { Any = 0 };

inline constexpr unsigned basicKindCount = 16;

constexpr Kind basicKind(unsigned number) {
  return Kind{static_cast<std::uint16_t>(1U << number)};
}

/// The intersection. It also serves as the list of the basic kinds in either operand.
constexpr Kind operator&(Kind a, Kind b) {
  return Kind{static_cast<std::uint16_t>(static_cast<unsigned>(a) | static_cast<unsigned>(b))};
}

/// Whether each basic kind in `part` is in `whole`.
constexpr bool includes(Kind whole, Kind part) {
  return (whole & part) == whole;
}

/// A type as a tree, for printing and comparing. It refers to no solver.
struct Type {
  enum class Form : std::uint8_t {
    Variable,
    Rigid,       ///< A variable that stands for one unknown type.
    Constructor, ///< `name` applied to `parts`.
    Record,      ///< `parts` are fields sorted by name, then the rest of the row if it is open.
    Field,       ///< `name` and one part.
    Elided,      ///< Left out of a type too large for a message.
  };

  Form form = Form::Variable;
  Kind kind = Kind::Any;
  /// Tells variables apart, and constructors of one name.
  std::uint32_t identity = 0;
  /// Empty for a variable that nobody has named.
  std::string name = {};
  std::vector<Type> parts = {};

  bool isVariable() const { return form == Form::Variable || form == Form::Rigid; }
};

} // namespace infer
