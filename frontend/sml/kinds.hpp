#pragma once

#include <infer/type.hpp>

namespace infer::sml {

inline constexpr Kind equality = basicKind(0);

// The overloading classes of the Definition's Appendix E. Each defaults to `int`.
inline constexpr Kind ordered = basicKind(1);      ///< Numbers, `char` and `string`.
inline constexpr Kind numeric = basicKind(2);      ///< Integers, `real` and `word`.
inline constexpr Kind wholeNumber = basicKind(3);  ///< Integers and `word`.
inline constexpr Kind signedNumber = basicKind(4); ///< Integers and `real`.
inline constexpr Kind integer = wholeNumber & signedNumber;
inline constexpr Kind overloaded = ordered & numeric & wholeNumber & signedNumber;

/// The `...` of a record.
inline constexpr Kind otherFields = basicKind(5);
/// A rigid variable that a datatype has as a hidden last argument, so as not to leave its scope.
inline constexpr Kind scopeTag = basicKind(6);

constexpr Kind overloadingOf(Kind kind) {
  return static_cast<Kind>(static_cast<unsigned>(kind) & static_cast<unsigned>(overloaded));
}

} // namespace infer::sml
