#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace infer {

/// Splits a line into words at spaces, as a shell would, but expands nothing. Quotes group; a
/// backslash outside single quotes protects a space, a quote or a backslash; `#` at the start of a
/// word ends the line. Throws `NoVerdict` at a quote that is never closed.
std::vector<std::string> splitWords(std::string_view line);

} // namespace infer
