#pragma once

#include "frontend/common/span.hpp"

#include <infer/solve.hpp>

#include <cstddef>
#include <optional>
#include <stdexcept>

namespace infer {

/// Ends the work on one input without a verdict: it is unreadable, passes a limit, or uses a
/// feature that is not supported.
class NoVerdict : public std::runtime_error {
public:
  explicit NoVerdict(const std::string& message, std::optional<Span> span = {})
      : std::runtime_error(message), span_(span) {}

  const std::optional<Span>& span() const { return span_; }

private:
  std::optional<Span> span_;
};

// docs/limits.md states these.

inline constexpr std::size_t maxFileBytes = std::size_t{64} << 20U;
inline constexpr std::size_t maxSyntaxNodes = 16'000'000;
/// The height of a syntax tree or of a type. Passes over them recurse, on a stack that is large
/// enough for this (see stack.hpp).
inline constexpr std::size_t maxNesting = 250'000;
inline constexpr Limits solverLimits{.typeDepth = maxNesting};

[[noreturn]] void refuseNesting(std::optional<Span> span);
[[noreturn]] void refuseSyntaxNodes();

} // namespace infer
