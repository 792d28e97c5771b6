#pragma once

#include "frontend/common/parsing.hpp"

namespace infer::elm {

Scanner scan(std::string_view text);

} // namespace infer::elm
