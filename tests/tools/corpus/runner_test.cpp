#include "tests/support/files.hpp"

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include <csignal>

using namespace infer::test;

namespace {

/// A folder with a well-typed and a rejected program, and their expected outputs.
struct Course : Sandbox {
  Course() {
    write("w/id.js", "const id = x => x;\nconst add = (a, b) => a + b;\n");
    write("w/id.js.expected", idTypes);
    write("w/sub/bad.js", "1;\n!1;\n");
    write("w/sub/bad.js.expected", "error: mismatch at 2:1\n");
  }

  /// The output of checking one file against this expected text.
  std::string against(const std::string& program, std::string_view expected,
                      const std::string& match = "exact") const {
    write(program + ".expected", expected);
    const Outcome outcome = infer({"check", "--match", match, program});
    BOOST_TEST(outcome.code == (outcome.out == passes ? 0 : 1));
    return outcome.out;
  }

  /// The output of testing a shell script on the rejected program.
  std::string running(const std::string& script) const {
    write("impl.sh", script);
    return infer({"check", "--timeout", "1", "--run", "sh impl.sh {}", "w/sub"}).out;
  }

  bool isGone(std::string_view pidFile) const { return kill(std::stoi(read(pidFile)), 0) != 0; }

  static constexpr std::string_view idTypes =
      "id : T1 -> T1\nadd : (A1, A1) -> A1\n- : undefined\n";
  static constexpr std::string_view passes = "1 passed, 0 failed\n";
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(expect, Course)

BOOST_AUTO_TEST_CASE(it_writes_what_is_missing_and_says_so) {
  std::filesystem::remove(path("w/id.js.expected"));
  const Outcome outcome = infer({"expect", "w"});
  BOOST_TEST(outcome.code == 0);
  BOOST_TEST(outcome.out == "created   w/id.js.expected\nunchanged w/sub/bad.js.expected\n"
                            "1 created, 0 updated, 1 unchanged\n");
  BOOST_TEST(read("w/id.js.expected") == idTypes);
}

BOOST_AUTO_TEST_CASE(a_file_that_matches_keeps_its_bytes) {
  const std::string own = "# mine\r\nadd:(A9,A9)→A9\r\nid : (a -> a)\r\n- : undefined";
  write("w/id.js.expected", own);
  BOOST_TEST(infer({"expect", "--update", "w"}).code == 0);
  BOOST_TEST(read("w/id.js.expected") == own);
}

BOOST_AUTO_TEST_CASE(only_update_replaces_a_file_and_it_keeps_the_comments) {
  const std::string old =
      "# top\nid : number # beside\n# gone\nold : bool # too\n# above\n- : undefined\n# end\n";
  write("w/id.js.expected", old);
  const Outcome left = infer({"expect", "w"});
  BOOST_TEST(left.code == 1);
  BOOST_TEST(read("w/id.js.expected") == old);
  const Outcome updated = infer({"expect", "--update", "w"});
  BOOST_TEST(updated.code == 0);
  BOOST_TEST(contains(updated.out, "  - id : number # beside\n"));
  BOOST_TEST(contains(updated.out, "  + add : (A1, A1) -> A1\n"));
  BOOST_TEST(read("w/id.js.expected") == "# top\nid : T1 -> T1  # beside\nadd : (A1, A1) -> A1\n"
                                         "# above\n- : undefined\n# gone\n# too\n# end\n");
}

BOOST_AUTO_TEST_CASE(a_failed_write_loses_nothing) {
  write("w/id.js.expected", "old : bool\n");
  const Outcome outcome =
      shell("(ulimit -f 0; infer expect --update w/id.js 2>&1; echo $?) | cat; ls -A w");
  BOOST_TEST(outcome.out == "infer: error: cannot write w/id.js.expected: File too large\n2\n"
                            "id.js\nid.js.expected\nsub\n");
  BOOST_TEST(read("w/id.js.expected") == "old : bool\n");
}

BOOST_AUTO_TEST_CASE(nothing_is_stored_without_a_verdict) {
  write("w/binary.js", std::string(3, '\0'));
  BOOST_TEST(infer({"expect", "w"}).code == 2);
  BOOST_TEST(!has("w/binary.js.expected"));
}

BOOST_AUTO_TEST_CASE(out_mirrors_the_folder) {
  BOOST_TEST(infer({"expect", "--out", "key", "w"}).code == 0);
  BOOST_TEST(read("key/sub/bad.js.expected") == "error: mismatch at 2:1\n");
  BOOST_TEST(infer({"check", "--expected", "key", "w"}).out == "2 passed, 0 failed\n");
  write("key/lost.js.expected", "error\n");
  BOOST_TEST(infer({"check", "--expected", "key", "w"}).out.ends_with("2 passed, 1 failed\n"));
  write("v/id.js", "1;");
  BOOST_TEST(contains(infer({"expect", "--out", "key", "w", "v"}).err, "would share one file"));
}

BOOST_AUTO_TEST_CASE(flags_reach_down_and_add_up) {
  write("infer.flags", "# course\n--prelude 'my names'\n");
  write("my names", "rune : string\n");
  write("w/sub/infer.flags", "--sound\r\n");
  write("w/sub/p.js", "const id = x => x; const a = id(1); id(rune);");
  BOOST_TEST(shell("cd w/sub && infer expect p.js").code == 0);
  BOOST_TEST(read("w/sub/p.js.expected") == "id : T1 -> T1\na : number\n- : string\n");
  for (const std::string_view flags :
       {"--update", "--run 'rm {}'", "--lang", "--lang=c", "'open"}) {
    write("w/infer.flags", flags);
    const Outcome outcome = infer({"check", "w"});
    BOOST_TEST(outcome.code == 2);
    BOOST_TEST(contains(outcome.err, "w/infer.flags: line 1: "));
  }
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(check, Course)

BOOST_AUTO_TEST_CASE(a_failure_goes_name_by_name) {
  BOOST_TEST(against("w/id.js", "id : number -> number\nadd : (T1, T1) -> T1\nlost : bool\n") ==
             R"(FAIL w/id.js
  `id`: the actual type is only more general
    expected: number -> number
    actual:   T1 -> T1
  `add`: the actual type is only less general
    expected: (T1, T1) -> T1
    actual:   (A1, A1) -> A1
  `lost` is missing
    expected: bool
  `-` is not expected
    actual:   undefined
0 passed, 1 failed
)");
}

BOOST_AUTO_TEST_CASE(an_error_line_is_compared_as_far_as_it_goes) {
  for (const std::string_view line :
       {"error", "error: mismatch", "Error : mismatch  at 2 : 1 # x", "error at 2:1"}) {
    BOOST_TEST(against("w/sub/bad.js", line) == passes);
  }
  for (const std::string_view line : {"error: arity", "error: mismatch at 2:2"}) {
    BOOST_TEST(against("w/sub/bad.js", line) != passes);
    BOOST_TEST(against("w/sub/bad.js", line, "types") == passes);
  }
  for (const std::string_view line :
       {"error: mismach", "error: mismatch at 2", "error\nerror", "- : bool", ""}) {
    BOOST_TEST(against("w/sub/bad.js", line, "verdict") != passes);
  }
  BOOST_TEST(against("w/id.js", "- : bool", "types") != passes);
  BOOST_TEST(against("w/id.js", "- : bool", "verdict") == passes);
  BOOST_TEST(against("w/id.js", "", "verdict") != passes);
}

BOOST_AUTO_TEST_CASE(a_program_may_declare_the_name_error) {
  write("e.js", "const error = 1;");
  BOOST_TEST(against("e.js", "error: number\n-: undefined") == passes);
}

BOOST_AUTO_TEST_CASE(a_broken_case_never_passes) {
  write("w/new.js", "1;");
  write("w/orphan.js.expected", "- : number\n");
  write("w/id.js.expected", "id : T1 ->\n");
  write("known", "w/new.js\nw/orphan.js\nw/id.js\n");
  const Outcome outcome = shell(
      "mkfifo w/pipe.js; echo error >w/pipe.js.expected; infer check --known-failures known w");
  BOOST_TEST(outcome.code == 1);
  BOOST_TEST(contains(outcome.out, "w/new.js.expected is missing"));
  BOOST_TEST(contains(outcome.out, "no such program"));
  BOOST_TEST(contains(outcome.out, "w/id.js.expected: line 1"));
  BOOST_TEST(outcome.out.ends_with("\n1 passed, 4 failed\n"));
}

BOOST_AUTO_TEST_CASE(selection) {
  BOOST_TEST(infer({"check", "--filter", "sub/b.d", "w"}).out == passes);
  BOOST_TEST(infer({"check", "w/sub", "w/sub/bad.js", "./w/sub/bad.js.expected"}).out == passes);
  BOOST_TEST(infer({"check", "--filter", "nothing", "w"}).code == 2);
  BOOST_TEST(infer({"check", "nowhere"}).code == 2);
  BOOST_TEST(shell("mkdir empty; infer check empty").code == 2);
}

BOOST_AUTO_TEST_CASE(the_order_does_not_depend_on_jobs) {
  for (int i = 0; i < 100; ++i) {
    write("w/many/" + std::to_string(i) + ".js", "1;");
  }
  BOOST_TEST(infer({"check", "-j", "8", "w"}).out == infer({"check", "-j1", "w"}).out);
}

BOOST_AUTO_TEST_CASE(answers_must_give_what_is_expected) {
  write("ada/id.js.expected", "- : undefined\nadd : (A,A) -> A\nid : T -> T\n");
  write("ada/sub/bad.js.expected", "error\n");
  BOOST_TEST(infer({"check", "--answers", "ada", "w"}).out.ends_with("1 passed, 1 failed\n"));
  BOOST_TEST(infer({"check", "--answers", "ada", "--match", "types", "w"}).code == 0);
  std::filesystem::remove(path("ada/id.js.expected"));
  BOOST_TEST(infer({"check", "--answers", "ada", "--match", "verdict", "w"}).code == 1);
}

BOOST_AUTO_TEST_CASE(known_failures) {
  write("w/id.js.expected", "- : bool\n");
  write("w/known", "# not yet\nid.js  # why\n");
  const Outcome excused = infer({"check", "--known-failures", "w/known", "w"});
  BOOST_TEST(excused.code == 0);
  BOOST_TEST(excused.out == "1 known failure\n1 passed, 0 failed\n");
  write("w/id.js.expected", idTypes);
  const Outcome stale = infer({"check", "--known-failures", "w/known", "w"});
  BOOST_TEST(stale.code == 1);
  BOOST_TEST(stale.out.starts_with("UNEXPECTED PASS w/id.js\n"));
}

BOOST_AUTO_TEST_CASE(a_file_name_reaches_a_command_as_one_argument) {
  for (const std::string name : {"w/$(touch hit); a'\"{}.js", "-e.js"}) {
    write(name, "true && 1;");
    write(name + ".expected", "error: mismatch\n");
  }
  write("infer.flags", "--sound");
  BOOST_TEST(infer({"check", "--run", "infer --format expected {flags} {}", "."}).out ==
             "4 passed, 0 failed\n");
  BOOST_TEST(!has("hit"));
}

BOOST_AUTO_TEST_CASE(a_command_that_misbehaves_fails_its_case) {
  const std::string right = "echo 'error: mismatch at 2:1'\n";
  BOOST_TEST(running("cat\n" + right + "exit 1") == passes);
  BOOST_TEST(contains(running(right + "kill -KILL $$"), "crashed with signal 9"));
  BOOST_TEST(contains(running(right + "exit 3"), "exited with code 3"));
  BOOST_TEST(contains(running("printf 'Oops\\033' >&2; exit 1"), "standard error: Oops\\u{1b}"));
  BOOST_TEST(contains(running("yes"), "too much output"));
  BOOST_TEST(contains(running("yes >&2"), "too much output"));
  BOOST_TEST(contains(infer({"check", "--run", "./absent {}", "w"}).out, "cannot run `./absent`"));
}

BOOST_AUTO_TEST_CASE(no_process_is_left_behind) {
  const std::string strays = "sleep 60 & echo $! >child\nsetsid sleep 60 & echo $! >escaped\n";
  BOOST_TEST(contains(running(strays + "wait"), "timed out after 1 s"));
  BOOST_TEST((isGone("child") && isGone("escaped")));
  BOOST_TEST(running(strays + "echo 'error: mismatch at 2:1'") == passes);
  BOOST_TEST((isGone("child") && isGone("escaped")));
  write("impl.sh", strays + "kill -TERM $PPID; wait");
  BOOST_TEST(infer({"check", "--run", "sh impl.sh", "w/sub"}).code == 128 + SIGTERM);
  BOOST_TEST((isGone("child") && isGone("escaped")));
}

BOOST_AUTO_TEST_CASE(reports) {
  write("w/<a> # SKIP\x1B\xFF.js", "1;");
  write("w/<a> # SKIP\x1B\xFF.js.expected", "- : bool\n");
  const std::string shown = "w/<a> # SKIP\\u{1b}�.js";
  BOOST_TEST(infer({"check", "w", "--report", "junit=r/j.xml", "--report", "tap=t", "--report",
                    "gradescope=g"})
                 .code == 1);

  pugi::xml_document xml;
  BOOST_TEST_REQUIRE(static_cast<bool>(xml.load_string(read("r/j.xml").c_str())));
  const pugi::xml_node suite = xml.child("testsuites").child("testsuite");
  BOOST_TEST(suite.attribute("tests").as_int() == 3);
  BOOST_TEST(suite.attribute("failures").as_int() == 1);
  BOOST_TEST(suite.first_child().attribute("name").value() == shown);
  BOOST_TEST(contains(suite.first_child().child_value("failure"), "expected: bool"));

  BOOST_TEST(read("t").starts_with(
      "TAP version 13\n1..3\nnot ok 1 - w/<a> \\# SKIP\\\\u{1b}�.js\n  ---\n"));
  BOOST_TEST(read("t").ends_with("  ...\nok 2 - w/id.js\nok 3 - w/sub/bad.js\n"));

  const auto json = nlohmann::json::parse(read("g"));
  BOOST_TEST(json["score"] == 2);
  BOOST_TEST(json["tests"][0]["name"] == shown);
  BOOST_TEST(json["tests"][0]["status"] == "failed");
  BOOST_TEST(json["tests"][1]["score"] == json["tests"][1]["max_score"]);

  BOOST_TEST(infer({"check", "w", "--report", "tap=w/id.js.expected"}).code == 2);
  BOOST_TEST(read("w/id.js.expected") == idTypes);
}

BOOST_AUTO_TEST_CASE(coverage_counts_programs) {
  const std::string table = infer({"check", "--coverage", "w"}).out;
  for (const std::string_view row :
       {" 2  application\n", " 1  rule 9: ", " 0  rule 4: ", " 1  mismatch\n", " 1  +\n"}) {
    BOOST_TEST_INFO(table);
    BOOST_TEST(contains(table, row));
  }
}

BOOST_AUTO_TEST_CASE(the_corpus_covers_all_of_source) {
  const std::string table = infer({"check", "--coverage", sourcePath("corpus/source1")}).out;
  BOOST_TEST_INFO(table);
  BOOST_TEST(contains(table, "\n  0 of 107 have no program\n"));
}

BOOST_AUTO_TEST_SUITE_END()
