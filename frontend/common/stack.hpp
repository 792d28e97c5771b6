#pragma once

#include <functional>

namespace infer {

/// Runs `work` on each of `threads` threads whose stacks have room for `maxNesting` levels of any
/// pass, and waits for them. Rethrows the first exception. Only the pages in use take memory.
void runOnLargeStacks(unsigned threads, const std::function<void()>& work);

} // namespace infer
