#pragma once

#include "tools/common/command.hpp"

namespace infer {

/// `infer FILE...`
std::unique_ptr<Command> printTypesCommand();

} // namespace infer
