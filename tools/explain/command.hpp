#pragma once

#include "tools/common/command.hpp"

namespace infer {

/// `infer explain`
std::unique_ptr<Command> explainCommand();

} // namespace infer
