#include "tests/fuzz/targets.hpp"

#include <cstddef>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  infer::test::fuzz(INFER_FUZZ_TARGET, {data, size});
  return 0;
}
