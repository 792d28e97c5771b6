#include "frontend/common/stack.hpp"
#include "tools/cli/command_line.hpp"

#include <csignal>
#include <exception>

int main(int argc, char** argv) {
  using infer::ExitCode;
  // A closed pipe and a file past its size limit become errors of the write that meets them.
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  ExitCode code = ExitCode::NoVerdict;
  try {
    infer::runOnLargeStacks(1, [&] { code = infer::runCommandLine(argc, argv); });
    infer::flushOutput();
  } catch (const std::bad_alloc&) {
    infer::complain("out of memory");
    code = ExitCode::NoVerdict;
  } catch (const std::exception& error) {
    infer::complain(error.what());
    code = ExitCode::NoVerdict;
  }
  return static_cast<int>(code);
}
