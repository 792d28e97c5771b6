#pragma once

#include "tools/generate/catalogue.hpp"
#include "tools/generate/draft.hpp"
#include "tools/generate/random.hpp"

#include <optional>

namespace infer::generate {

struct Brief {
  /// The number of top-level declarations.
  std::size_t size;
  /// Exactly these; any mixture if there are none.
  Features features;

  bool allows(Feature feature) const { return features.empty() || features.contains(feature); }
};

/// Writes a program in which every declaration is used. It is nearly always well typed.
/// Gives nothing if its choices have led away from the brief.
std::optional<Draft> writeProgram(const Brief& brief, Random& random);

} // namespace infer::generate
