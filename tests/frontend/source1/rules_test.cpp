#include "frontend/common/text.hpp"
#include "frontend/source1/language.hpp"
#include "tests/support/files.hpp"
#include "tests/support/typing.hpp"

#include <boost/test/unit_test.hpp>

#include <set>
#include <sstream>

using namespace infer;
using test::repeated;

namespace {

void check(std::initializer_list<test::Row> rows, const Settings& settings = {}) {
  test::checkTable(source1::language(), rows, settings);
}

constexpr Settings sound{.sound = true};

} // namespace

BOOST_AUTO_TEST_CASE(constants) {
  check({{"1;", "- : number"},
         {"1.5e-3 + .5 + 5. + 0xFf + 0o17 + 0b10;", "- : number"},
         {R"("a\"" + 'b\u{1F600}' + `c
$d` + "\0\x41\
";)",
          "- : string"},
         {"true;", "- : bool"},
         {"false;", "- : bool"}});
}

BOOST_AUTO_TEST_CASE(names) {
  check({{"x => x;", "- : T1 -> T1"},
         {"f => f(1) + f(true);", "error: mismatch at 1:13"},
         {"const π = 1; const $_ = π;", "π : number; $_ : number; - : undefined"},
         {"(from, as) => as;", "- : (T1, T2) -> T2"},
         {"const undefined = 1; undefined;", "undefined : number; - : number"},
         {"{ const x = 1; } x;", "error: unbound at 1:18"},
         {"(1 + true) + y;", "error: mismatch at 1:2"},
         {"y + (1 + true);", "error: unbound at 1:1"}});
}

BOOST_AUTO_TEST_CASE(conditional_expression) {
  check({{"(a, b, c) => a ? b : c;", "- : (bool, T1, T1) -> T1"},
         {"1 ? 2 : 3;", "error: mismatch at 1:1"},
         {"true ? 1 : \"a\";", "error: mismatch at 1:12"},
         {"true ? (() => 1) : (x => 1);", "error: arity at 1:21"},
         {"true ? x => x : false ? y => 1 : z => z;", "- : number -> number"}});
}

BOOST_AUTO_TEST_CASE(application) {
  check({{"(f, g) => x => f(g(x));", "- : (T1 -> T2, T3 -> T1) -> T3 -> T2"},
         {"f => f()();", "- : (() -> () -> T1) -> T1"},
         {"1(2);", "error: mismatch at 1:1"},
         {"1 + math_abs(true);", "error: mismatch at 1:5"},
         {"(1 + 2) * true;", "error: mismatch at 1:1"},
         {"math_pow(1);", "error: arity at 1:1"},
         {"x => x(x);", "error: infinite at 1:6"},
         // Parameters are compared before the result, from the left.
         {"((f, n) => f(n * 2))(() => 1, true);", "error: arity at 1:1"},
         {"((n, f) => f(n * 2))(true, () => 1);", "error: mismatch at 1:1"}});
}

BOOST_AUTO_TEST_CASE(the_direction_of_equations_decides_between_rules_4_and_5) {
  check({{"x => x(x + x);", "error: infinite at 1:6"},
         {"x => x + (() => x);", "error: mismatch at 1:6"}});
}

BOOST_AUTO_TEST_CASE(precedence) {
  check({{"1 + 2 * -3 < 4 && !false || \"a\";", "- : string"},
         {"1 < 2 === true;", "error: mismatch at 1:1"},
         {"!1 === 1;", "error: mismatch at 1:1"},
         {"-math_abs(1);", "- : number"},
         {"true ?.5 : - -1;", "- : number"}});
}

BOOST_AUTO_TEST_CASE(statements) {
  check({{"", "- : undefined"},
         {"1; \"a\";", "- : string"},
         {"() => { 1; };", "- : () -> undefined"},
         {"() => {};", "- : () -> undefined"},
         {"1; debugger;", "- : undefined"},
         {"{ const x = 1; return x + 2; }", "- : number"},
         {"if (true) { 1; } else if (false) { 2; } else { { 3; } }", "- : number"},
         {"if (true) { 1; } else {}", "error: mismatch at 1:23"},
         {"if (true) { 1; } else { \"a\"; } 2;", "- : number"},
         {"if (1) {} else {}", "error: mismatch at 1:5"},
         {"b => { if (b) { return 1; } else { 2; } };", "error: mismatch at 1:36"},
         {"b => { if (b) { return 1; } else { !1; const x = 2; } };", "error: mismatch at 1:40"},
         {"() => { { return 1; } 2; };", "error: return-not-last at 1:23"},
         {"() => { () => { return 1; }; 2; };", "- : () -> undefined"}});
}

BOOST_AUTO_TEST_CASE(blocks_with_declarations) {
  check({{"const id = x => x; id(1); id(\"a\");", "id : T1 -> T1; - : string"},
         {"const id = x => x; id(1); const y = 1;",
          "id : number -> number; y : number; - : undefined"},
         {"const a = b; const b = 1;", "a : number; b : number; - : undefined"},
         {"const a = f + 1; function f() {}", "error: mismatch at 1:18"},
         {"x => { const y = x; return y; };", "- : T1 -> T2"},
         {"x => { const y = x; x - 1; return y; };", "- : number -> T1"},
         {"x => { const y = x; x + x; return y(1); };", "- : A1 -> T2"},
         {"x => { x + x; const y = x; return y(1); };", "error: mismatch at 1:35"},
         {"let x = 1; x;", "x : number; - : number"},
         {"const x = 1; { const x = true; x; }", "x : number; - : bool"},
         {"!1; const x = 1; function x() {}", "error: redeclared at 1:27"},
         {"(a, a) => 1;", "error: redeclared at 1:5"}});
}

BOOST_AUTO_TEST_CASE(imports_and_preludes) {
  check({{"import { a, b as c } from 'm'; a(c) + c(1, 2);", "- : A1"},
         {"import { b as c } from 'm'; b;", "error: unbound at 1:29"},
         {"import { a } from 'm'; const a = 1;", "error: redeclared at 1:30"},
         {"1; import { a } from 'm';", "error: syntax at 1:4"}});
  const Prelude prelude("show : (T, T) -> T\ndisplay : number", source1::language().spelling());
  check({{"show(1, 2); show;", "- : (T1, T1) -> T1"},
         {"display;", "- : number"},
         {"import { show as s } from 'm'; s(1, true);", "error: mismatch at 1:32"}},
        {.prelude = &prelude});
}

BOOST_AUTO_TEST_CASE(syntax_errors_are_at_the_unexpected_token) {
  check({{"!1; x == 1;", "error: syntax at 1:7"},
         {"1\n\n", "error: syntax at 1:2"},
         {"1;;", "error: syntax at 1:3"},
         {"(a, b);", "error: syntax at 1:7"},
         {"1 + x => x;", "error: syntax at 1:7"},
         {"((x)) => x;", "error: syntax at 1:7"},
         {"x\n=> x;", "error: syntax at 2:1"},
         {"return /*\n*/ 1;", "error: syntax at 2:4"},
         {"`a${1}`;", "error: syntax at 1:3"},
         {"1 `a${1}`;", "error: syntax at 1:3"},
         {"1; 'a\n';", "error: syntax at 1:4"},
         {"'\\1';", "error: syntax at 1:1"},
         {"017;", "error: syntax at 1:1"},
         {"1--1;", "error: syntax at 1:2"},
         {"é≠1;", "error: syntax at 1:2"},
         {"1; /* a", "error: syntax at 1:4"}});
}

BOOST_AUTO_TEST_CASE(every_predeclared_name_has_its_type) {
  const std::vector<std::pair<std::string, std::string>> table{
      {"T1", "display error math_hypot math_max math_min"},
      {"number", "Infinity NaN math_E math_LN2 math_LN10 math_LOG2E math_LOG10E math_PI "
                 "math_SQRT1_2 math_SQRT2"},
      {"T1 -> bool", "is_boolean is_function is_number is_string is_undefined"},
      {"number -> number",
       "math_abs math_acos math_acosh math_asin math_asinh math_atan math_atanh math_cbrt "
       "math_ceil "
       "math_clz32 math_cos math_cosh math_exp math_expm1 math_floor math_fround math_log "
       "math_log1p math_log2 math_log10 math_round math_sign math_sin math_sinh math_sqrt math_tan "
       "math_tanh math_trunc x=>-x"},
      {"(number, number) -> number",
       "math_atan2 math_imul math_pow (a,b)=>a-b (a,b)=>a*b (a,b)=>a/b (a,b)=>a%b"},
      {"() -> number", "math_random get_time"},
      {"(string, number) -> number", "parse_int"},
      {"string -> string", "prompt"},
      {"T1 -> string", "stringify"},
      {"undefined", "undefined"},
      {"bool -> bool", "x=>!x"},
      {"(bool, T1) -> T1", "(a,b)=>a&&b (a,b)=>a||b"},
      {"(A1, A1) -> A1", "(a,b)=>a+b"},
      {"(A1, A1) -> bool",
       "(a,b)=>a===b (a,b)=>a!==b (a,b)=>a<b (a,b)=>a<=b (a,b)=>a>b (a,b)=>a>=b"},
  };
  std::set<std::string> seen;
  for (const auto& [type, programs] : table) {
    std::istringstream words(programs);
    for (std::string program; words >> program; seen.insert(program)) {
      check({{program + ";", "- : " + type}});
    }
  }
  BOOST_TEST(seen.size() == source1::language().predeclared().size());
}

BOOST_AUTO_TEST_CASE(sound_rules) {
  check({{"x => { const y = x; return y; };", "- : T1 -> T1"},
         {"const a = id(1); const b = id(true); function id(x) { return x; }",
          "a : number; b : bool; id : T1 -> T1; - : undefined"},
         {"function f(x) { g(1); return x; } function g(y) { return f(y); }",
          "f : number -> number; g : number -> number; - : undefined"},
         {"b => { if (b) { return 1; } else {} return 2; };", "- : bool -> number"},
         {"b => { if (b) { return 1; } else {} };", "error: mismatch at 1:34"},
         {"() => { return 1; const x = 2; };", "- : () -> number"},
         {"() => { return 1; return true; };", "error: mismatch at 1:26"},
         {"true && 1;", "error: mismatch at 1:1"},
         {"display(math_max(), 'a') + math_min(1, 2, 3);", "- : number"},
         {"display(1, 2);", "error: mismatch at 1:1"},
         {"const show = display; show(1, 'a');", "error: arity at 1:23"},
         {"math_max => math_max(1, 'a');", "- : ((number, string) -> T1) -> T1"},
         {"error;", "- : T1 -> T2"}},
        sound);
}

BOOST_AUTO_TEST_CASE(long_and_deep_programs_are_typed) {
  constexpr std::size_t parts = 100'000;
  constexpr std::size_t depth = 1000;
  for (const std::string& program :
       {"1" + repeated(" + 1", parts) + ";", repeated("if (true) { 1; } else ", parts) + "{ 2; }",
        "math_max(1" + repeated(", 1", parts) + ") * 2;", repeated("true ? 1 : ", parts) + "2;",
        repeated("(() => { const x = 1; return ", depth) + "x" + repeated("; })()", depth) + ";"}) {
    BOOST_TEST(test::typesOf(source1::language(), program) == "- : number");
    BOOST_TEST(test::typesOf(source1::language(), program, sound) == "- : number");
  }
}

BOOST_AUTO_TEST_CASE(a_limit_is_named) {
  const auto passes = [](const std::string& program, std::string_view limit) {
    return test::contains(test::typesOf(source1::language(), program, sound), limit);
  };
  BOOST_TEST(passes(repeated("!", 300'000) + "true;", "no verdict: the limit on nesting"));
  BOOST_TEST(passes(repeated("(", 3'000'000), "no verdict: the limit on nesting"));
  std::string doubling = "const f0 = x => g => g(x, x);";
  for (int i = 1; i < 30; ++i) {
    const std::string previous = "f" + std::to_string(i - 1);
    doubling.append("const f").append(std::to_string(i)).append(" = x => ").append(previous);
    doubling.append("(").append(previous).append("(x));");
  }
  BOOST_TEST(passes(doubling, "no verdict: the limit on the size of types"));
}

BOOST_AUTO_TEST_CASE(the_solvers_agree_on_the_corpus) {
  for (const std::string_view folder : {"corpus/source1", "corpus/source1-sound"}) {
    test::checkAgreement(source1::language(), folder);
    test::checkAgreement(source1::language(), folder, sound);
  }
}

BOOST_AUTO_TEST_CASE(messages) {
  test::checkGoldenMessages(source1::language(), test::sourcePath("tests/frontend/source1/golden"));
}

BOOST_AUTO_TEST_CASE(syntax_messages) {
  std::string all;
  for (const std::string_view program : {"1 == 1;",
                                         "1 != 1;",
                                         "var x = 1;",
                                         "x += 1;",
                                         "while (true) {}",
                                         "switch (x) {}",
                                         "null;",
                                         "[1];",
                                         "`${x}`;",
                                         "2 ** 3;",
                                         "Math.sqrt(2);",
                                         "new Date();",
                                         "typeof x;",
                                         "throw x;",
                                         "a & b;",
                                         "a ?? b;",
                                         "f(...x);",
                                         "void 0;",
                                         "export const x = 1;",
                                         "yield;",
                                         "const class = 1;",
                                         "x = 1;",
                                         "if (a) { 1; } 2;",
                                         "if (a) 1; else 2;",
                                         "let x;",
                                         "() => { return; };",
                                         "function f() {};",
                                         "const f = function () {};",
                                         "f({});",
                                         "+x;",
                                         "1; import { a } from 'm';",
                                         "import a from 'm';",
                                         "f(1,);",
                                         "const a = 1, b = 2;",
                                         "function f() {",
                                         "const a = 1\nconst b = 2;",
                                         "1 + ;",
                                         "(1;",
                                         "return\n1;",
                                         "x\n=> 1;",
                                         "“a”;",
                                         "\"a”;",
                                         "'a;",
                                         "`a;",
                                         "'\\x1';",
                                         "1 – 2;",
                                         "1 # 2;",
                                         "017;",
                                         "/* a"}) {
    all += test::messagesOf(source1::language(), "-", program);
  }
  test::checkGolden(test::sourcePath("tests/frontend/source1/golden/syntax.messages"), all);
}
