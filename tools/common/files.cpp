#include "tools/common/files.hpp"

#include "tools/common/console.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <vector>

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

void checkWritten(const fs::path& path, const std::error_code& error) {
  if (error) {
    throw Fatal(fmt::format("cannot write {}: {}", path.string(), error.message()));
  }
}

/// New contents in temporary files, each beside the file that it is to replace.
class Staging {
public:
  Staging() = default;
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;
  ~Staging() {
    for (const Staged& one : staged_) {
      unlink(one.temporary.c_str());
    }
  }

  void add(const FileContent& file) {
    std::error_code error;
    struct stat old{};
    const bool exists = stat(file.path.c_str(), &old) == 0;
    const fs::path target = exists ? fs::canonical(file.path, error) : file.path;
    if (!exists && target.has_parent_path()) {
      fs::create_directories(target.parent_path(), error);
    }
    checkWritten(file.path, error);
    const fs::path temporary =
        target.parent_path() / fmt::format(".infer-{}-{}.tmp", getpid(), staged_.size());
    staged_.push_back({temporary, target});
    unlink(temporary.c_str());
    const int descriptor = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor >= 0 && exists) {
      fchmod(descriptor, old.st_mode & 07777U);
    }
    // Only a file that replaces another has anything to lose in a power cut.
    const Durability durability = exists ? Durability::OnDisk : Durability::Cached;
    checkWritten(file.path,
                 {writeAndClose(descriptor, file.content, durability), std::generic_category()});
  }

  void commit() {
    for (; !staged_.empty(); staged_.pop_back()) {
      std::error_code error;
      fs::rename(staged_.back().temporary, staged_.back().target, error);
      checkWritten(staged_.back().target, error);
    }
  }

private:
  struct Staged {
    fs::path temporary;
    fs::path target;
  };

  Uninterrupted uninterrupted_;
  std::vector<Staged> staged_;
};

} // namespace

void writeAtomically(const fs::path& path, std::string_view content) {
  const FileContent file{path, content};
  writeAtomically(std::span(&file, 1));
}

void writeAtomically(std::span<const FileContent> files) {
  std::vector<const FileContent*> replaceable;
  for (const FileContent& file : files) {
    struct stat old{};
    if (stat(file.path.c_str(), &old) != 0 || S_ISREG(old.st_mode)) {
      replaceable.push_back(&file);
      continue;
    }
    // A device or a pipe cannot be replaced, and waiting for one must stay interruptible.
    const int descriptor = open(file.path.c_str(), O_WRONLY | O_CLOEXEC);
    checkWritten(file.path, {writeAndClose(descriptor, file.content, Durability::Cached),
                             std::generic_category()});
  }
  Staging staging;
  for (const FileContent* const file : replaceable) {
    staging.add(*file);
  }
  staging.commit();
}

bool isSameFile(const fs::path& a, const fs::path& b) {
  std::error_code missing;
  return fs::equivalent(a, b, missing);
}

} // namespace infer
