#pragma once

#include "tools/common/command.hpp"

namespace infer {

/// `infer expect`
std::unique_ptr<Command> expectCommand();
/// `infer check`
std::unique_ptr<Command> checkCommand();

} // namespace infer
