#include "frontend/common/limits.hpp"
#include "frontend/common/text.hpp"
#include "frontend/common/unicode.hpp"
#include "tests/support/typing.hpp"

#include <boost/test/unit_test.hpp>

using namespace infer;
using namespace std::string_literals;

BOOST_AUTO_TEST_CASE(every_encoding_gives_the_same_text) {
  for (const std::string& bytes :
       {"é €\n1"s, "\xEF\xBB\xBFé €\n1"s, "é €\r\n1"s, "é €\r1"s, "é\u00A0€\n1"s,
        "é\u202F€\n1\x1A"s, "\xE9 \x80\r\n1"s, "\xFF\xFE\xE9\0 \0\xAC\x20\r\0\n\0\x31\0"s,
        "\xFE\xFF\0\xE9\0 \x20\xAC\0\n\0\x31"s}) {
    BOOST_TEST(decodeText(bytes) == "é €\n1");
  }
  BOOST_TEST(decodeText("\xFF\xFE\x35\xD8\x65\xDC"s) == "𝑥");
}

BOOST_AUTO_TEST_CASE(what_is_not_text_has_no_verdict) {
  for (const std::string& bytes :
       {"a\0b"s, "\x89PNG\x01\x02"s, "\xEF\xBB\xBF\xE9"s, "\xFF\xFE\x31"s,
        "\xFF\xFE\x35\xD8\x31\0"s, "\xFF\xFE\0\0\x31\0\0\0"s}) {
    BOOST_CHECK_THROW(decodeText(bytes), NoVerdict);
  }
}

BOOST_AUTO_TEST_CASE(a_column_is_a_code_point) {
  const std::string text = "a\n\t" + test::repeated("π𝑥", 100) + "!\n";
  const LineIndex lines(text);
  BOOST_TEST((lines.positionOf(0) == Position{1, 1}));
  BOOST_TEST((lines.positionOf(1) == Position{1, 2}));
  BOOST_TEST((lines.positionOf(603) == Position{2, 202}));
  BOOST_TEST((lines.positionOf(605) == Position{3, 1}));
  BOOST_TEST(slice(text, lines.line(1)) == "a");
}

BOOST_AUTO_TEST_CASE(nothing_printable_controls_a_terminal) {
  BOOST_TEST(printable("a\x1B[2J\r\x7F\u009B\u2028\xFFπ") ==
             R"(a\u{1b}[2J\u{d}\u{7f}\u{9b}\u{2028}�π)");
  BOOST_TEST(displayWidth("a漢e\u0301") == 4U);
}
