#pragma once

// SETL's type model. The typing rules and the solver know only what this file says.

#include "solver/bounds/lattice.hpp"

#include <optional>

namespace infer::setl::model {

// In the order in which a union is printed.
inline constexpr ConstructorId boolean{8};
inline constexpr ConstructorId integer{9};
inline constexpr ConstructorId real{10};
inline constexpr ConstructorId string{11};
inline constexpr ConstructorId atom{12};
inline constexpr ConstructorId set{13};
inline constexpr ConstructorId tuple{14};
/// `[t1, t2]`.
inline constexpr ConstructorId fixedTuple{15};
inline constexpr ConstructorId procedure{16};
inline constexpr ConstructorId om{17};
inline constexpr ConstructorId statement{18};

// Demands: what a string, a tuple and a map each do in their own way.
/// `keyed(k, v)`: `v = f(k)` iterates over it.
inline constexpr ConstructorId keyed{19};
/// `indexed(i, r)`: `f(i)` is an `r`. It may have any number of indices.
inline constexpr ConstructorId indexed{20};
/// `updated(i, v, t)`: after `f(i) := v` it is a `t`.
inline constexpr ConstructorId updated{21};

/// Literal indices up to this one tell the parts of a fixed tuple apart.
inline constexpr std::uint32_t lastPosition = 16;

/// `indexed` or `updated` for a literal index, which is then none of its parts.
constexpr ConstructorId at(std::uint32_t position, ConstructorId demand) {
  return ConstructorId{indexOf(demand) + 2 * position};
}

/// The kind that admits these of the constructors from `boolean` to `tuple`.
Kind kindOf(std::span<const ConstructorId> families);

std::string_view nameOf(ConstructorId constructor);
std::optional<ConstructorId> constructorNamed(std::string_view name);

/// Declares the constructors in a new list, and has it solved in this lattice.
void install(ConstraintList& list);

} // namespace infer::setl::model
