#pragma once

#include <sys/types.h>

#include <chrono>
#include <set>
#include <string>
#include <vector>

namespace infer {

struct ProcessResult {
  enum class End : std::uint8_t { Exited, Signalled, TimedOut, Flooded, NotStarted, Interrupted };

  End end = End::Exited;
  /// The exit code, the signal, or the error that kept it from starting.
  int code = 0;
  std::string output = {};
  std::string errors = {};
};

struct ProcessLimits {
  std::chrono::duration<double> time;
  /// For standard output and standard error, each.
  std::size_t bytes;
};

/// Runs other programs, and sees to it that nothing of theirs outlives it. One exists at a time.
///
/// While it lives, a signal that would end `infer` only stops the programs; its destructor then
/// raises that signal again.
class Supervisor {
public:
  Supervisor();
  Supervisor(const Supervisor&) = delete;
  Supervisor& operator=(const Supervisor&) = delete;
  ~Supervisor();

  /// Without a shell or standard input, in a process group that is killed afterwards. Several
  /// threads may call it.
  ProcessResult run(const std::vector<std::string>& words, ProcessLimits limits) const;
  bool interrupted() const;

private:
  /// Children that `infer` was started with, which are not ours to kill.
  std::set<pid_t> inherited_;
};

} // namespace infer
