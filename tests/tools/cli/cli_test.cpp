#include "tests/support/files.hpp"

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include <algorithm>

using namespace infer::test;
using namespace std::string_literals;

namespace {

void checkNoVerdict(const Outcome& outcome, std::string_view reason) {
  BOOST_TEST_CONTEXT(outcome.err) {
    BOOST_TEST(outcome.code == 2);
    BOOST_TEST(outcome.out == "");
    BOOST_TEST(contains(outcome.err, reason));
    BOOST_TEST(std::ranges::count(outcome.err, '\n') == 1);
  }
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(command_line, Sandbox)

BOOST_AUTO_TEST_CASE(a_program_comes_from_a_file_standard_input_or_an_argument) {
  write("a b.txt", "-1;");
  for (const Outcome& outcome :
       {infer({"a b.txt"}), infer({"-"}, "-1;"), infer({"-e", "-1;"}), infer({"--", "a b.txt"})}) {
    BOOST_TEST(outcome.code == 0);
    BOOST_TEST(outcome.out == "- : number\n");
    BOOST_TEST(outcome.err == "");
  }
  BOOST_TEST(infer({"-e", ""}).out == "- : undefined\n");
}

BOOST_AUTO_TEST_CASE(the_language_goes_by_extension_unless_it_is_given) {
  write("A.SML", "val x = 1;");
  BOOST_TEST(infer({"A.SML"}).out == "x : int\n");
  BOOST_TEST(infer({"--lang", "source1", "A.SML"}).code == 1);
  BOOST_TEST(infer({"--lang=sml", "-e", "1;"}).out == "- : int\n");
}

BOOST_AUTO_TEST_CASE(a_rejected_program_exits_1) {
  const Outcome text = infer({"-"}, "\n  !1;");
  BOOST_TEST(text.code == 1);
  BOOST_TEST(text.out == "");
  BOOST_TEST(text.err.starts_with("<stdin>:2:3: error: "));
  BOOST_TEST(infer({"--format", "expected", "-"}, "\n  !1;").out == "error: mismatch at 2:3\n");
}

BOOST_AUTO_TEST_CASE(several_files_are_judged_apart) {
  write("a.js", "const x = 1;");
  write("b.js", "x;");
  const Outcome outcome = infer({"--format", "expected", "a.js", "missing.js", "b.js"});
  BOOST_TEST(outcome.code == 2);
  BOOST_TEST(outcome.out == "# a.js\nx : number\n- : undefined\n\n# b.js\nerror: unbound at 1:1\n");
}

BOOST_AUTO_TEST_CASE(warnings_change_neither_output_nor_exit_code) {
  const std::string program = "let x = 1;";
  const Outcome loud = infer({"-e", program});
  const Outcome quiet = infer({"--quiet", "-e", program});
  BOOST_TEST(contains(loud.err, "warning:"));
  BOOST_TEST(quiet.err == "");
  BOOST_TEST(loud.out == quiet.out);
  BOOST_TEST(loud.code == 0);
}

BOOST_AUTO_TEST_CASE(a_later_prelude_replaces_an_earlier_ones_names) {
  write("one", "\xEF\xBB\xBFrune : bool\r\nshow:T→T # any\r\n");
  write("two", "rune : string");
  write("a.js", "show(rune);");
  BOOST_TEST(infer({"--prelude", "one", "a.js"}).out == "- : bool\n");
  BOOST_TEST(infer({"--prelude", "one", "--prelude", "two", "a.js"}).out == "- : string\n");
}

BOOST_AUTO_TEST_CASE(no_verdict_is_one_line_and_exit_2) {
  write("binary.js", "\x7F"
                     "ELF\0\0"s);
  write("bad.prelude", "\nf : nmber");
  write("a.sml", "1;");
  checkNoVerdict(infer({}), "no program");
  checkNoVerdict(infer({"--frobnicate", "a.sml"}), "--frobnicate");
  checkNoVerdict(infer({"--format", "yaml", "a.sml"}), "text, expected or json");
  checkNoVerdict(infer({"--sound", "a.sml"}), "does not apply");
  checkNoVerdict(infer({"a.sml", "check"}), "subcommand first");
  checkNoVerdict(infer({"missing\x1B.js"}), "missing\\u{1b}.js: cannot read it");
  checkNoVerdict(infer({"."}), "folder");
  checkNoVerdict(infer({"--format", "json", "binary.js"}), "binary");
  checkNoVerdict(infer({"/dev/zero"}), "limit on file size");
  checkNoVerdict(infer({"--prelude", "bad.prelude", "-e", "1;"}), "bad.prelude: line 2");
}

BOOST_AUTO_TEST_CASE(output_that_cannot_be_written_is_reported) {
  checkNoVerdict(shell("infer -e '1;' >/dev/full"), "No space left");
  checkNoVerdict(shell("infer --help >/dev/full"), "No space left");
  const Outcome piped = shell("seq -f 'const x%g = 1;' 30000 >big.js\n"
                              "{ infer big.js; echo $? >&2; } | head -n 1");
  BOOST_TEST(piped.out == "x1 : number\n");
  BOOST_TEST(piped.err == "infer: error: cannot write to standard output: Broken pipe\n2\n");
}

BOOST_AUTO_TEST_CASE(colour_is_for_terminals_or_on_request) {
  BOOST_TEST(!contains(infer({"-e", "!1;"}).err, "\x1B["));
  BOOST_TEST(contains(shell("NO_COLOR=1 infer --color always -e '!1;'").err, "\x1B[1;31m"));
}

BOOST_AUTO_TEST_CASE(help_and_version) {
  BOOST_TEST(contains(infer({"--help"}).out, "Examples:\n  infer sqrt.js"));
  BOOST_TEST(contains(infer({"check", "--help"}).out, "--known-failures FILE"));
  BOOST_TEST(infer({"--version"}).out.starts_with("infer 1."));
}

BOOST_AUTO_TEST_CASE(json_has_names_expressions_and_diagnostics) {
  write("é\".js", "const π = x => -x;");
  write("bad.js", "'\x1B' * 2;");
  const Outcome outcome = infer({"--format", "json", "é\".js", "bad.js"});
  BOOST_TEST(outcome.code == 1);
  const auto json = nlohmann::json::parse(outcome.out);
  BOOST_TEST(json["version"] == 1);
  const auto& good = json["files"][0];
  BOOST_TEST(good["file"] == "é\".js");
  BOOST_TEST(good["wellTyped"] == true);
  BOOST_TEST(good["names"][0]["name"] == "π");
  BOOST_TEST(good["names"][0]["type"] == "number -> number");
  BOOST_TEST(good["expressions"].size() == 3U);
  BOOST_TEST(good["expressions"][1] ==
             nlohmann::json::parse(R"({"rule": "application", "type": "number",
      "span": {"start": {"line": 1, "column": 16}, "end": {"line": 1, "column": 18}}})"));
  const auto& error = json["files"][1]["diagnostics"][0];
  BOOST_TEST(error["category"] == "mismatch");
  BOOST_TEST(error["expected"] == "number");
  BOOST_TEST(error["actual"] == "string");
  BOOST_TEST(error["labels"][0]["text"] == "this is a string");
  BOOST_TEST(error["labels"][0]["span"]["end"]["column"] == 4);
}

BOOST_AUTO_TEST_SUITE_END()
