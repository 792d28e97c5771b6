#include "frontend/common/strings.hpp"
#include "frontend/common/text.hpp"
#include "tests/support/files.hpp"

#include <boost/test/unit_test.hpp>

#include <set>

using namespace infer;
using test::contains;

namespace {

struct Exercises : test::Sandbox {
  /// The programs, which must have passed `infer check`.
  std::vector<std::string> generate(const std::string& folder,
                                    std::vector<std::string> flags) const {
    flags.insert(flags.begin(), {"generate", "--out", folder});
    BOOST_TEST_REQUIRE(infer(flags).code == 0);
    BOOST_TEST(infer({"check", folder}).code == 0);
    return all(folder, ".js");
  }

  std::vector<std::string> all(const std::string& folder, std::string_view extension) const {
    std::vector<std::string> texts;
    for (const auto& file : test::filesUnder(path(folder), extension)) {
      texts.push_back(readBytes(file));
    }
    return texts;
  }
};

std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string_view::npos;
       at = text.find(part, at + 1)) {
    ++count;
  }
  return count;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(generating, Exercises)

BOOST_AUTO_TEST_CASE(exercises_are_distinct_typed_and_of_their_size) {
  const auto programs = generate("a", {"--seed", "1", "--count", "100", "--size", "5"});
  BOOST_TEST(std::set(programs.begin(), programs.end()).size() == 100U);
  for (const std::string& answer : all("a", ".expected")) {
    BOOST_TEST(splitLines(answer).size() == 6U, answer);
  }
}

// The golden file pins what a published seed gives, on every machine and in every release.
BOOST_AUTO_TEST_CASE(a_seed_always_gives_the_same_files) {
  const auto programs = generate("a", {"--seed", "A0123456X π", "--count", "2"});
  test::checkGolden(test::sourcePath("tests/tools/generate/seed.golden"),
                    programs[0] + "\n" + programs[1]);
  BOOST_TEST(generate("b", {"--seed", "A0123456Y π"}).front() != programs.front());
}

BOOST_AUTO_TEST_CASE(an_ill_typed_exercise_has_exactly_one_error) {
  generate("a", {"--seed", "1", "--count", "40", "--ill-typed"});
  for (const auto& file : test::filesUnder(path("a"), ".js")) {
    const auto typed = infer({file});
    BOOST_TEST((typed.code == 1 && occurrences(typed.err, ": error: ") == 1 &&
                !contains(typed.err, "[syntax]")),
               typed.err);
  }
}

BOOST_AUTO_TEST_CASE(features_show_in_the_types) {
  for (const auto& [feature, sign] :
       std::initializer_list<std::pair<std::string, std::string_view>>{{"polymorphic", "T1"},
                                                                       {"addable", "A1"}}) {
    generate(feature, {"--seed", "1", "--count", "20", "--with", feature});
    for (const std::string& answer : all(feature, ".expected")) {
      BOOST_TEST(contains(answer, sign), answer);
    }
  }
  generate("plain", {"--seed", "1", "--count", "20", "--with", "recursive,blocks"});
  for (const std::string& answer : all("plain", ".expected")) {
    BOOST_TEST((!contains(answer, "T1") && !contains(answer, "A1")), answer);
  }
}

BOOST_AUTO_TEST_CASE(nothing_is_overwritten_without_update) {
  write("a/exercise-002.js", "mine");
  BOOST_TEST(infer({"generate", "--seed", "1", "--count", "2", "--out", "a"}).code == 2);
  BOOST_TEST((read("a/exercise-002.js") == "mine" && !has("a/exercise-001.js")));
  BOOST_TEST(generate("a", {"--seed", "1", "--count", "2", "--update"}).back() != "mine");
}

BOOST_AUTO_TEST_SUITE_END()
