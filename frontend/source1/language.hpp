#pragma once

#include "frontend/common/language.hpp"

namespace infer::source1 {

const Language& language();

} // namespace infer::source1
