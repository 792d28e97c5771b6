#pragma once

// The part of the Standard ML Basis that is predeclared.

#include "frontend/common/ml/typer.hpp"

#include <span>
#include <string_view>

namespace infer::sml {

struct BasisPart {
  Prelude names;
  ml::Value::Status status;
};

std::span<const BasisPart> basis();

struct Overloaded {
  enum class Form : std::uint8_t {
    Unary,      ///< α -> α
    Binary,     ///< α * α -> α
    Comparison, ///< α * α -> bool
  };

  std::string_view name;
  Kind kind;
  Form form;
  ml::Syntax rule = ml::Syntax::Infix;
};

std::span<const Overloaded> overloadedOperators();

std::span<const ml::BasicType> basicTypes();
/// Adds the other names that the Basis has for them, such as `unit` and `Int.int`.
void abbreviateBasicTypes(ml::Types& types);

bool isSupportedStructure(std::string_view name);
/// Throws `NoVerdict` if a name that is not predeclared belongs to the Basis all the same.
void refuseOtherBasis(std::string_view name, Span span);
void refuseOtherStructure(std::string_view structure, Span span);

} // namespace infer::sml
