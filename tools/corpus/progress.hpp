#pragma once

#include "tools/common/console.hpp"
#include "tools/corpus/judge.hpp"

#include <chrono>
#include <mutex>
#include <optional>
#include <vector>

namespace infer {

/// Takes results from any thread in any order, and prints the failures in the cases' order, with
/// a progress line below them on a terminal.
class Progress {
public:
  Progress(std::size_t total, Colour colour);

  void finish(std::size_t index, Result result);
  /// Erases the progress line, and gives the results up to the first that is missing.
  std::vector<Result> end();

private:
  void erase();

  Colour colour_;
  bool onTerminal_;
  bool lineShown_ = false;
  std::chrono::steady_clock::time_point lastShown_;
  std::mutex mutex_;
  std::vector<std::optional<Result>> waiting_;
  std::vector<Result> printed_;
  std::size_t finished_ = 0;
  std::size_t failed_ = 0;
};

} // namespace infer
