#include "tools/corpus/progress.hpp"

#include <fmt/core.h>

namespace infer {

Progress::Progress(std::size_t total, Colour colour)
    : colour_(colour), onTerminal_(isTerminal(Stream::Error)), waiting_(total) {}

void Progress::finish(std::size_t index, Result result) {
  const std::lock_guard lock(mutex_);
  ++finished_;
  failed_ += countsAsFailure(result.status) ? 1 : 0;
  waiting_[index] = std::move(result);
  while (printed_.size() < waiting_.size() && waiting_[printed_.size()]) {
    const Result& next = printed_.emplace_back(std::move(*waiting_[printed_.size()]));
    if (countsAsFailure(next.status)) {
      erase();
      const std::string_view word =
          next.status == Status::UnexpectedPass ? "UNEXPECTED PASS" : "FAIL";
      print(fmt::format("{} {}\n", styled(word, Style::Bad, colour_), next.name));
      for (const std::string& line : next.details) {
        print("  " + line + "\n");
      }
    }
  }
  const auto now = std::chrono::steady_clock::now();
  if (onTerminal_ && (!lineShown_ || now - lastShown_ > std::chrono::milliseconds(50))) {
    printError(fmt::format("\r[{}/{}] {} failed\x1B[K", finished_, waiting_.size(), failed_));
    lineShown_ = true;
    lastShown_ = now;
  }
}

std::vector<Result> Progress::end() {
  erase();
  return std::move(printed_);
}

void Progress::erase() {
  if (std::exchange(lineShown_, false)) {
    printError("\r\x1B[K");
  }
}

} // namespace infer
