#pragma once

#include "frontend/common/errors/mistake.hpp"

#include <string>
#include <vector>

namespace infer {

/// The chain behind a mistake as labelled spans, without the steps that teach nothing.
std::vector<Label> tellStory(const Mistake& mistake, TypeWriter& writer);

/// A type in a sentence: "a number", "a function", "a value of type `int list`".
std::string nounOf(const Type& type, const Spelling& spelling, TypeWriter& writer);

} // namespace infer
