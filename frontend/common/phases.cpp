#include "frontend/common/phases.hpp"

#include <fmt/core.h>

#include <array>
#include <chrono>
#include <optional>
#include <utility>

namespace infer {

namespace {

using Clock = std::chrono::steady_clock;

constexpr std::array names{"read", "parse", "constrain", "solve", "report"};

struct Stopwatch {
  Clock::time_point last = Clock::now();
  std::array<std::chrono::duration<double, std::milli>, names.size()> spent{};
};

thread_local std::optional<Stopwatch> stopwatch;

} // namespace

void endPhase(Phase phase) {
  if (stopwatch) {
    const Clock::time_point now = Clock::now();
    stopwatch->spent.at(static_cast<std::size_t>(phase)) +=
        now - std::exchange(stopwatch->last, now);
  }
}

void startTiming() {
  stopwatch = Stopwatch{};
}

std::string timings() {
  std::string all;
  for (std::size_t i = 0; stopwatch && i < names.size(); ++i) {
    all += fmt::format("{}{} {:.1f} ms", i == 0 ? "" : ", ", names.at(i),
                       stopwatch->spent.at(i).count());
  }
  return all;
}

} // namespace infer
