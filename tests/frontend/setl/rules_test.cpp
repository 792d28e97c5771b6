#include "frontend/setl/language.hpp"
#include "tests/support/typing.hpp"

#include <boost/test/unit_test.hpp>

using namespace infer;
using test::repeated;

BOOST_AUTO_TEST_CASE(types_are_printed_in_their_simplest_form) {
  test::checkTable(
      setl::language(),
      {{"x := om; x := 'a'; x := [1]; x := 1; x := {};",
        "x : integer | string | set(nothing) | [integer] | om"},
       {"t := 0; t := {t}; t := {{t}};", "t : rec T1. integer | set(T1)"},
       {"s := {1}; s := {s};", "s : rec T1. set(integer | T1)"},
       {"proc f(x, y); return x; end;", "f : (T1, any) -> T1"},
       {"proc f(x, y); return [x, {x, y}]; end;", "f : (T1, T2) -> [T1, set(T1 | T2)]"},
       {"proc f(n); print(n mod 2); return n; end;", "f : integer -> integer"},
       {"proc f(x: T1 | om); return x; end; y := f(1);",
        "f : T1 | om -> om | T1; y : integer | om"},
       {"proc f(x); return f(x); end;", "f : any -> nothing"},
       {"proc f(g, x); return g(x); end;", "f : (indexed(T1, T2), T1) -> T2"},
       {"proc f(m, k, d); return if k in domain m then m(k) else d end; end;",
        "f : (set([any, T1]), any, T1) -> T1"},
       {"proc f(m); return {[y, x] : y = m(x)}; end;", "f : keyed(T1, T2) -> set([T2, T1])"},
       {"var ages; ages := {['a', 1]}; proc age(k); return ages(k); end;",
        "ages : set([string, integer]); age : any -> integer"}});
}

BOOST_AUTO_TEST_CASE(what_is_not_supported_is_named) {
  test::checkUnsupported(setl::language(),
                         {{"read(x);", "`read`"},
                          {"x := sqrt 2.0;", "`sqrt`"},
                          {"x := 7 rem 2;", "`rem`"},
                          {"x := om ? 1;", "`?`"},
                          {"goto done;", "`goto`"},
                          {"x := 1; done: print(x);", "a label"},
                          {"stop;", "`stop`"},
                          {"print(x := 1);", "`:=` inside an expression"},
                          {"proc f(rw x); end;", "`rw`"},
                          {"proc f; proc g; end; end;", "a procedure inside another"}});
}

BOOST_AUTO_TEST_CASE(a_prelude_adds_names_with_kinds_and_bounds) {
  const Prelude prelude("Sqrt : real -> real\npi : real\n"
                        "reverse : T1 -> T1 where T1 in {string, tuple}\n"
                        "keep : T1 -> T1 where T1 <= set(any)\n",
                        setl::language().spelling());
  test::checkTable(setl::language(),
                   {{"r := sqrt(PI); t := reverse([1, 2]); s := keep({1});",
                     "r : real; t : tuple(integer); s : set(integer)"},
                    {"r := reverse({1});", "error: mismatch at 1:6"},
                    {"proc f(x); return keep(x); end; r := f(1);", "error: mismatch at 1:38"}},
                   {.prelude = &prelude});
}

BOOST_AUTO_TEST_CASE(types_are_compared_up_to_order_and_unrolling) {
  test::checkComparisons(
      setl::language(),
      {{"set(real) | om | set(integer)", "set(integer | real) | om", Likeness::Same},
       {"set(rec A. set(A) | integer) | integer", "rec T1. integer | set(T1)", Likeness::Same},
       {"(a, b) → b | om | a", "(T1, T2) -> om | T1 | T2", Likeness::Same},
       {"K -> K where K in {real, integer}", "T1 -> T1 where T1 in {integer, real}",
        Likeness::Same},
       {"K -> K where K in {real, string}", "T1 -> T1 where T1 in {integer, real}",
        Likeness::Different},
       {"rec T1. set(T1)", "rec T1. integer | set(T1)", Likeness::MoreGeneral},
       {"T1 -> T1", "integer -> integer", Likeness::LessGeneral},
       {"[integer, real]", "[real, integer]", Likeness::Different}});
  for (const std::string_view bad : {"intger", "rec T1. T1 | om", "T1(T2)", "set", "keyed(T1)"}) {
    BOOST_CHECK_THROW(setl::language().spelling().read(bad), BadType);
  }
}

BOOST_AUTO_TEST_CASE(long_and_deep_programs_are_typed) {
  constexpr std::size_t parts = 100'000;
  constexpr std::size_t depth = 1000;
  for (const std::string& program :
       {"x := 1" + repeated(" + 1", parts) + ";", "x := arb {1" + repeated(", 1", parts) + "};",
        "if true then x := 1;" + repeated(" elseif true then x := 1;", parts) + " end if;",
        repeated("for x in {1} loop ", depth) + "print(x);" + repeated(" end;", depth) +
            " x := 1;"}) {
    BOOST_TEST(test::typesOf(setl::language(), program) == "x : integer");
  }
  // Each assignment meets each use, unless the bounds are gathered.
  BOOST_TEST(test::typesOf(setl::language(), "s := {};" + repeated("s with:= [1, 'a'];", 10'000)) ==
             "s : set([integer, string])");
}

BOOST_AUTO_TEST_CASE(messages) {
  test::checkGoldenExamples(setl::language(), "tests/frontend/setl/mistakes.txt");
}
