#pragma once

#include "frontend/common/language.hpp"

namespace infer::elm {

const Language& language();

} // namespace infer::elm
