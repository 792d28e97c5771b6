#include "frontend/common/text.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/files.hpp"

#include <boost/test/unit_test.hpp>

using namespace infer;

// Each input is in the folder of its target.
BOOST_AUTO_TEST_CASE(saved_inputs_pass) {
  for (const auto& file : test::filesUnder(test::sourcePath("tests/fuzz/inputs"), ".input")) {
    BOOST_TEST_CONTEXT(file) {
      BOOST_CHECK_NO_THROW(test::fuzz(file.parent_path().filename().string(), readBytes(file)));
    }
  }
}
