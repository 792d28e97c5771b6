#pragma once

#include "frontend/common/language.hpp"

namespace infer::setl {

const Language& language();

} // namespace infer::setl
