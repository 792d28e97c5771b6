#pragma once

#include "frontend/common/parsing.hpp"

namespace infer::sml {

Scanner scan(std::string_view text);

} // namespace infer::sml
