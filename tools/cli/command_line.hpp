#pragma once

#include "tools/common/console.hpp"

namespace infer {

/// Reads the arguments and runs the command that they name. Throws `Fatal`.
ExitCode runCommandLine(int argc, const char* const* argv);

} // namespace infer
