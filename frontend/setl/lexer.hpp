#pragma once

#include "frontend/common/parsing.hpp"

namespace infer::setl {

/// The text must be in lower case.
Scanner scan(std::string_view text);

} // namespace infer::setl
