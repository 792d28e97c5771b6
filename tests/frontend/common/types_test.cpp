#include "frontend/common/errors/phrases.hpp"
#include "frontend/common/limits.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/common/text.hpp"
#include "frontend/source1/language.hpp"
#include "tests/support/files.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>

using namespace infer;

namespace {

const Language& language() {
  return source1::language();
}

/// Whether a line holds the pieces of a format string, in order.
bool uses(std::string_view line, std::string_view phrase) {
  for (;;) {
    const std::string_view piece = phrase.substr(0, phrase.find("{}"));
    const std::size_t at = line.find(piece);
    if (at == std::string_view::npos || piece.size() == phrase.size()) {
      return at != std::string_view::npos;
    }
    line.remove_prefix(at + piece.size());
    phrase.remove_prefix(piece.size() + 2);
  }
}

} // namespace

BOOST_AUTO_TEST_CASE(types_compare_up_to_renaming) {
  using enum Likeness;
  const std::vector<std::tuple<std::string_view, std::string_view, Likeness>> rows{
      {"(T1, T2) -> T1", "(T9, a) → (T9)", Same},
      {"(A1, T2) -> A1", "(A7, T1) -> A7", Same},
      {"T1 -> T1", "T1 -> T2", MoreGeneral},
      {"(T1, T2) -> T1", "(T1, T1) -> T1", LessGeneral},
      {"A1 -> A1", "T1 -> T1", MoreGeneral},
      {"A1 -> A1", "string -> string", LessGeneral},
      {"A1 -> A1", "bool -> bool", Different},
      {"(T1, number) -> T1", "(number, T1) -> T1", Different},
      {"number -> number -> bool", "(number, number) -> bool", Different},
      {"(number -> number) -> bool", "number -> number -> bool", Different},
  };
  for (const auto& [expected, actual, likeness] : rows) {
    BOOST_TEST_INFO(expected << " against " << actual);
    const Spelling& spelling = language().spelling();
    BOOST_TEST((language().compare(spelling.read(expected), spelling.read(actual)) == likeness));
  }
}

BOOST_AUTO_TEST_CASE(a_bad_prelude_line_is_named) {
  const std::vector<std::pair<std::string, std::string_view>> rows{
      {"# names\n\nf number", "line 3: expected `name : type`"},
      {"f : number\nf : bool", "line 2: `f` is already declared on line 1"},
      {"f : numbr", "line 1: in the type of `f`: `numbr` is not a type"},
      {"f : Number", "`Number` is not a type"},
      {"f : (number, bool)", "expected `->`, but found the end of the line"},
      {"f : number bool", "expected the end of the type, but found `bool`"},
  };
  for (const auto& row : rows) {
    BOOST_CHECK_EXCEPTION(
        Prelude(row.first, language().spelling()).validate(), NoVerdict,
        [&](const NoVerdict& fault) { return test::contains(fault.what(), row.second); });
  }
}

BOOST_AUTO_TEST_CASE(every_phrase_has_a_golden_file) {
  std::string all;
  for (const auto& file : test::filesUnder(test::sourcePath("tests/frontend"), ".messages")) {
    all += readBytes(file);
  }
  const std::vector<std::string_view> lines = splitLines(all);
  for (const std::string_view phrase : phrases()) {
    BOOST_TEST_INFO(phrase);
    BOOST_TEST(
        std::ranges::any_of(lines, [&](std::string_view line) { return uses(line, phrase); }));
  }
}
