#include "frontend/common/stack.hpp"

#include <boost/test/unit_test.hpp>

int main(int argc, char** argv) {
  int code = 1;
  infer::runOnLargeStacks(
      1, [&] { code = boost::unit_test::unit_test_main([] { return true; }, argc, argv); });
  return code;
}
