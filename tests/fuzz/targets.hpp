#pragma once

#include <string_view>

namespace infer::test {

/// Gives bytes to one reader: a language's id, "types", "expected" or "flags". Bad input must end
/// in that reader's own kind of error. Throws `std::logic_error` if an invariant fails.
void fuzz(std::string_view target, std::string_view bytes);

} // namespace infer::test
