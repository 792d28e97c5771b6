#include "tools/common/files.hpp"

#include "tools/common/console.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace infer {

namespace fs = std::filesystem;

namespace {

/// Holds back the signals that end a program, so that none leaves a temporary file behind.
class Uninterrupted {
public:
  Uninterrupted() {
    sigset_t held;
    sigemptyset(&held);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
      sigaddset(&held, signal);
    }
    pthread_sigmask(SIG_BLOCK, &held, &before_);
  }
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;
  ~Uninterrupted() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

private:
  sigset_t before_{};
};

enum class Durability : std::uint8_t { Cached, OnDisk };

/// Closes the descriptor, and gives the first error or 0.
int writeAndClose(int descriptor, std::string_view content, Durability durability) {
  if (descriptor < 0) {
    return errno;
  }
  int error = 0;
  while (error == 0 && !content.empty()) {
    const ssize_t written = write(descriptor, content.data(), content.size());
    error = written < 0 && errno != EINTR ? errno : 0;
    content.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
  }
  if (error == 0 && durability == Durability::OnDisk && fsync(descriptor) != 0) {
    error = errno;
  }
  return close(descriptor) != 0 && error == 0 ? errno : error;
}

int replace(const fs::path& target, std::string_view content, const struct stat* old) {
  const Uninterrupted uninterrupted;
  const fs::path temporary = target.parent_path() / fmt::format(".infer-{}.tmp", getpid());
  unlink(temporary.c_str());
  const int descriptor = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (descriptor >= 0 && old != nullptr) {
    fchmod(descriptor, old->st_mode & 07777U);
  }
  // Only a file that replaces another has anything to lose in a power cut.
  int error =
      writeAndClose(descriptor, content, old != nullptr ? Durability::OnDisk : Durability::Cached);
  if (error == 0 && std::rename(temporary.c_str(), target.c_str()) != 0) {
    error = errno;
  }
  if (error != 0) {
    unlink(temporary.c_str());
  }
  return error;
}

} // namespace

void writeAtomically(const fs::path& path, std::string_view content) {
  std::error_code error;
  struct stat old{};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    // A device or a pipe cannot be replaced.
    const int descriptor = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    error.assign(writeAndClose(descriptor, content, Durability::Cached), std::generic_category());
  } else {
    const fs::path target = exists ? fs::canonical(path, error) : path;
    if (!exists && path.has_parent_path()) {
      fs::create_directories(path.parent_path(), error);
    }
    if (!error) {
      error.assign(replace(target, content, exists ? &old : nullptr), std::generic_category());
    }
  }
  if (error) {
    throw Fatal(fmt::format("cannot write {}: {}", path.string(), error.message()));
  }
}

bool isSameFile(const fs::path& a, const fs::path& b) {
  std::error_code missing;
  return fs::equivalent(a, b, missing);
}

} // namespace infer
