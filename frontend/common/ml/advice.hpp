#pragma once

#include "frontend/common/errors/mistake.hpp"

namespace infer::ml {

/// Adds help for the mistakes that every ML has: a misspelt field, a written type variable that is
/// too general, two types of one name, and a parameter that is used at two types.
void adviseOnAnyMl(const Mistake& mistake, Diagnostic& diagnostic);

/// The text of the operator or function whose call fails. Empty if the failure is not in a call.
std::string_view failingCallee(const Mistake& mistake);
/// Whether the clash is between types of these names, either way round.
bool isBetween(const Mistake& mistake, std::string_view one, std::string_view other);

} // namespace infer::ml
