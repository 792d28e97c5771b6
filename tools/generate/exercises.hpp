#pragma once

#include "tools/generate/author.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace infer::generate {

struct Exercise {
  std::string program;
  /// The same with and without `--sound`.
  std::string expected;
};

enum class Typing : std::uint8_t { WellTyped, OneMistake };

/// Exercises of which no two have the same syntax tree, whatever their names, operators and
/// constants. A smaller count gives the first of the same ones. There are fewer than `count` only
/// if no more can be found. Needs a large stack.
std::vector<Exercise> makeExercises(std::string_view seed, std::size_t count, const Brief& brief,
                                    Typing typing);

} // namespace infer::generate
