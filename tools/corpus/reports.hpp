#pragma once

#include "tools/corpus/judge.hpp"

#include <string>
#include <vector>

namespace infer {

enum class ReportFormat : std::uint8_t { JUnit, Tap, Gradescope };

/// Holds no time or host name, so equal results give equal bytes.
std::string report(ReportFormat format, const std::vector<Result>& results);

/// "3 passed, 1 failed"
std::string summaryOf(const std::vector<Result>& results);

} // namespace infer
