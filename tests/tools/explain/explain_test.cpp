#include "frontend/common/strings.hpp"
#include "tests/support/files.hpp"
#include "tests/support/typing.hpp"

#include <boost/test/unit_test.hpp>

using namespace infer;
using test::contains;

BOOST_FIXTURE_TEST_SUITE(explaining, test::Sandbox)

BOOST_AUTO_TEST_CASE(the_specifications_example_has_its_numbers) {
  const auto shown = infer({"explain", "--show", "annotated", "-e", "const x = 1; x + 2;"});
  BOOST_TEST(shown.code == 0);
  BOOST_TEST(contains(shown.out, "{ const x^T1 = 1^T2; return (x^T3 + 2^T4)^T5; }"));
}

BOOST_AUTO_TEST_CASE(each_language_has_its_own_rules) {
  const auto explained = [this](const char* language, const char* view, const char* program) {
    return infer({"explain", "--lang", language, "--show", view, "-e", program}).out;
  };
  const char* const lecture = "fn f => if true then f 1 + 2 else 3";
  for (const char* const rule : {"T-FN", "T-IF", "T-TRUE", "T-PLUS", "T-APP", "T-VAR", "T-NUM"}) {
    BOOST_TEST(contains(explained("sml", "derivation", lecture), rule), rule);
  }
  for (const char* const rule : {"B-FN", "B-IF", "B-PLUS", "B-APP", "B-VAR", "B-NUM"}) {
    BOOST_TEST(contains(explained("sml", "constraints", lecture), rule), rule);
  }
  for (const char* const rule :
       {"type-function", "type-name", "type-variable", "exp-call", "exp-list"}) {
    BOOST_TEST(
        contains(explained("elm", "derivation", "main : List a -> List a; main = foldl (::) []"),
                 rule),
        rule);
  }
  const char* const paper =
      "var x: integer | real; y := case x of integer: -x; else 0 end case;"
      "z := if true then case x of integer: 1; real: 2 end case else 3 end if;";
  for (const char* const rule : {"rule 1", "rule 2", "rule 3", "rule 4"}) {
    BOOST_TEST(contains(explained("setl", "derivation", paper), rule), rule);
  }
}

BOOST_AUTO_TEST_CASE(a_rejected_program_is_worked_up_to_its_failing_step) {
  const auto shown = infer({"explain", "-e", "const a = 1 * true; const b = 'later';"});
  BOOST_TEST(shown.code == 1);
  BOOST_TEST(contains(shown.out, "rule 9"));
  BOOST_TEST(contains(shown.out, "Rejected at 1:11 (mismatch)"));
  BOOST_TEST(!contains(shown.out, "= string"));
  BOOST_TEST(infer({"explain", "-e", "const = 1;"}).code == 1);
}

BOOST_AUTO_TEST_CASE(trivial_steps_are_folded_unless_all_are_asked_for) {
  const std::string program = "const x = 1; x + 2;";
  const std::string folded = infer({"explain", "--show", "steps", "-e", program}).out;
  const std::string all = infer({"explain", "--show", "steps", "--all-steps", "-e", program}).out;
  BOOST_TEST(contains(folded, "rules 6, 7"));
  BOOST_TEST(!contains(all, "rules 6, 7"));
  BOOST_TEST(splitLines(all).size() > splitLines(folded).size());
}

BOOST_AUTO_TEST_CASE(a_handout_gives_no_answer_away) {
  for (const char* const format : {"text", "markdown", "latex", "html", "dot"}) {
    const std::vector<std::string> arguments{"explain", "--format", format, "-e",
                                             "const t = x => !x; t(1 < 2);"};
    std::vector<std::string> blank = arguments;
    blank.emplace_back("--blank");
    BOOST_TEST(contains(infer(arguments).out, "bool"), format);
    BOOST_TEST(!contains(infer(blank).out, "bool"), format);
  }
}

BOOST_AUTO_TEST_CASE(a_large_program_is_refused_but_for_one_name) {
  write("big.js",
        "function wanted(x) { return x + 1; }\n" + test::repeated("display(1 + 2);\n", 500));
  const auto whole = infer({"explain", "big.js"});
  BOOST_TEST(whole.code == 2);
  BOOST_TEST(contains(whole.err, "--name"));
  const auto part = infer({"explain", "big.js", "--name", "wanted"});
  BOOST_TEST(part.code == 0);
  BOOST_TEST((contains(part.out, "number -> number") && !contains(part.out, "display")));
  BOOST_TEST(infer({"explain", "big.js", "--name", "absent"}).code == 2);
}

BOOST_AUTO_TEST_CASE(one_name_is_found_in_every_language) {
  for (const auto& [language, program] : std::initializer_list<std::pair<const char*, const char*>>{
           {"sml", "val unrelated = true fun wanted n = n + 41"},
           {"elm", "module M exposing (..)\nunrelated = True\nwanted n = n + 41\n"},
           {"setl", "unrelated := true; proc wanted(n); return n + 41; end proc;"}}) {
    const auto part = infer({"explain", "--lang", language, "--name", "wanted", "-e", program});
    BOOST_TEST((part.code == 0 && contains(part.out, "41") && !contains(part.out, "unrelated")),
               language);
  }
}

BOOST_AUTO_TEST_CASE(the_output_file_chooses_the_format_and_is_never_the_program) {
  write("a.js", "1;");
  BOOST_TEST(infer({"explain", "a.js", "-o", "a.tex"}).code == 0);
  BOOST_TEST(read("a.tex").starts_with("\\documentclass"));
  BOOST_TEST(!contains(infer({"explain", "a.js", "--format", "latex", "--fragment"}).out,
                       "\\begin{document}"));
  BOOST_TEST(infer({"explain", "a.js", "--format", "text", "-o", "a.js"}).code == 2);
  BOOST_TEST(read("a.js") == "1;");
}

BOOST_AUTO_TEST_CASE(a_programs_text_stays_text_in_markdown_and_in_a_terminal) {
  const std::string program = "const s = '<b>|`x`|\x1b[31m';";
  BOOST_TEST(!contains(infer({"explain", "-e", program}).out, "\x1b"));
  const std::string table =
      infer({"explain", "--format", "markdown", "--show", "constraints", "-e", program}).out;
  BOOST_TEST(contains(table, "\\|"));
  BOOST_TEST((!contains(table, ">|") && !contains(table, "\x1b")));
}

BOOST_AUTO_TEST_SUITE_END()
