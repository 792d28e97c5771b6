#pragma once

#include "tools/common/command.hpp"

namespace infer {

/// `infer generate`
std::unique_ptr<Command> generateCommand();

} // namespace infer
