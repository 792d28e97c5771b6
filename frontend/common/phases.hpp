#pragma once

#include <cstdint>
#include <string>

namespace infer {

enum class Phase : std::uint8_t { Read, Parse, Constrain, Solve, Report };

/// Charges the time since this thread's last call to `phase`, if it is timing.
void endPhase(Phase phase);
void startTiming();
/// "read 0.1 ms, parse 2.3 ms, …"
std::string timings();

} // namespace infer
