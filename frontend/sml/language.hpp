#pragma once

#include "frontend/common/language.hpp"

namespace infer::sml {

const Language& language();

} // namespace infer::sml
