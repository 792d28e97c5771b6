#include "tools/corpus/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <utility>

namespace infer {

namespace {

using End = ProcessResult::End;

constexpr std::array endingSignals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};
std::atomic<int> caughtSignal = 0;

void noteSignal(int signal) {
  caughtSignal = signal;
}

/// Leaves alone a signal that is ignored, as under `nohup`.
void handleEndingSignals(void (*handler)(int)) {
  for (const int signal : endingSignals) {
    if (std::signal(signal, handler) == SIG_IGN) {
      static_cast<void>(std::signal(signal, SIG_IGN));
    }
  }
}

/// Empty on a system without /proc.
std::set<pid_t> children() {
  std::set<pid_t> found;
  std::error_code error;
  for (std::filesystem::directory_iterator entry("/proc", error), end; !error && entry != end;
       entry.increment(error)) {
    std::string status;
    std::getline(std::ifstream(entry->path() / "stat"), status, '\0');
    // "pid (name) state parent …", where the name may hold anything.
    std::istringstream afterName(status.substr(status.rfind(')') + 1));
    pid_t own = 0;
    pid_t parent = 0;
    char state = 0;
    if (std::istringstream(status) >> own && afterName >> state >> parent && parent == getpid()) {
      found.insert(own);
    }
  }
  return found;
}

class Pipe {
public:
  Pipe() {
    if (pipe2(ends_.data(), O_CLOEXEC) == 0) {
      fcntl(reader(), F_SETFL, O_NONBLOCK);
    }
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    closeEnd(0);
    closeWriter();
  }

  /// Negative once it has ended, which `poll` then passes over.
  int reader() const { return ends_[0]; }
  int writer() const { return ends_[1]; }
  void closeWriter() { closeEnd(1); }

  /// Appends what is there, until `text` is longer than `most`.
  void drain(std::string& text, std::size_t most) {
    std::array<char, 16384> buffer{};
    while (reader() >= 0 && text.size() <= most) {
      const ssize_t count = read(reader(), buffer.data(), buffer.size());
      if (count < 0) {
        return;
      }
      text.append(buffer.data(), static_cast<std::size_t>(count));
      if (count == 0) {
        closeEnd(0);
      }
    }
  }

private:
  void closeEnd(std::size_t end) {
    if (ends_.at(end) >= 0) {
      close(std::exchange(ends_.at(end), -1));
    }
  }

  std::array<int, 2> ends_{-1, -1};
};

/// Gives 0 or the error.
int spawn(pid_t& child, std::vector<std::string> words, const Pipe& output, const Pipe& errors) {
  if (output.writer() < 0 || errors.writer() < 0) {
    return EMFILE;
  }
  std::vector<char*> argv;
  argv.reserve(words.size() + 1);
  for (std::string& word : words) {
    argv.push_back(word.data());
  }
  argv.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output.writer(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors.writer(), STDERR_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigaddset(&signals, SIGPIPE);
  sigaddset(&signals, SIGXFSZ);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
  const int error = posix_spawnp(&child, argv.front(), &actions, &attributes, argv.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

/// Leaves the child unreaped, so that no other process can take its group's number.
ProcessResult watch(pid_t child, Pipe& output, Pipe& errors, ProcessLimits limits) {
  const auto start = std::chrono::steady_clock::now();
  ProcessResult result;
  for (;;) {
    // The child's own end counts, not that of the pipes: a process that it left may hold them.
    siginfo_t ended{};
    waitid(P_PID, static_cast<id_t>(child), &ended, WEXITED | WNOHANG | WNOWAIT);
    output.drain(result.output, limits.bytes);
    errors.drain(result.errors, limits.bytes);
    if (std::max(result.output.size(), result.errors.size()) > limits.bytes) {
      result.end = End::Flooded;
    } else if (ended.si_pid == child) {
      result.end = ended.si_code == CLD_EXITED ? End::Exited : End::Signalled;
      result.code = ended.si_status;
    } else if (caughtSignal != 0) {
      result.end = End::Interrupted;
    } else if (std::chrono::steady_clock::now() - start > limits.time) {
      result.end = End::TimedOut;
    } else {
      std::array<pollfd, 2> pipes{{{output.reader(), POLLIN, 0}, {errors.reader(), POLLIN, 0}}};
      poll(pipes.data(), pipes.size(), output.reader() < 0 ? 1 : 20);
      continue;
    }
    return result;
  }
}

} // namespace

Supervisor::Supervisor() : inherited_(children()) {
#ifdef __linux__
  // A process that leaves its group and loses its parent then becomes our child, and can be found.
  prctl(PR_SET_CHILD_SUBREAPER, 1);
#endif
  static_cast<void>(std::signal(SIGCHLD, SIG_DFL));
  handleEndingSignals(noteSignal);
}

Supervisor::~Supervisor() {
  for (bool found = true; found;) {
    found = false;
    for (const pid_t stray : children()) {
      if (!inherited_.contains(stray) && kill(stray, SIGKILL) == 0) {
        waitpid(stray, nullptr, 0);
        found = true;
      }
    }
  }
  handleEndingSignals(SIG_DFL);
  if (interrupted()) {
    static_cast<void>(std::raise(caughtSignal));
  }
}

bool Supervisor::interrupted() const {
  return caughtSignal != 0;
}

ProcessResult Supervisor::run(const std::vector<std::string>& words, ProcessLimits limits) const {
  Pipe output;
  Pipe errors;
  pid_t child = 0;
  if (const int error = spawn(child, words, output, errors); error != 0) {
    return {End::NotStarted, error};
  }
  output.closeWriter();
  errors.closeWriter();
  ProcessResult result = watch(child, output, errors, limits);
  kill(-child, SIGKILL);
  kill(child, SIGKILL);
  waitpid(child, nullptr, 0);
  return result;
}

} // namespace infer
