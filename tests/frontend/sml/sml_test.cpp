#include "frontend/sml/language.hpp"
#include "tests/support/random_text.hpp"
#include "tests/support/typing.hpp"

#include <boost/test/unit_test.hpp>

using namespace infer;
using test::repeated;

// Poly/ML confirms the corpus. These are the rulings that a corpus program cannot hold.

BOOST_AUTO_TEST_CASE(errors_have_their_positions) {
  test::checkTable(sml::language(),
                   {{"val x = 1 + true", "error: mismatch at 1:9"},
                    {"val x = if 1 then 2 else 3", "error: mismatch at 1:12"},
                    {"val x = if true then 2 else \"a\"", "error: mismatch at 1:29"},
                    {"fun f 0 = 1\n  | f _ = true", "error: mismatch at 2:11"},
                    {"val x : int = \"a\"", "error: mismatch at 1:15"},
                    {"val x = y; val = 1", "error: unbound at 1:9"},
                    {"val x = y val = 1", "error: syntax at 1:15"},
                    {"val x = 1; val = 1", "error: syntax at 1:16"}});
}

BOOST_AUTO_TEST_CASE(a_flexible_record_is_polymorphic_only_in_its_fields) {
  test::checkTable(
      sml::language(),
      {{"fun f r = #a r val x = f {a = 1} val y = f {a = true}",
        "f : {a: 'a} -> 'a; x : int; y : bool"},
       {"fun f r = #a r val x = f {a = 1} val y = f {a = 1, b = 2}", "error: mismatch"},
       {"fun f r = #a r; val x = f {a = 1}", "error: flexible-record"}});
}

BOOST_AUTO_TEST_CASE(what_is_not_supported_is_named) {
  test::checkUnsupported(sml::language(), {{"structure S = struct end", "`structure`"},
                                           {"val x = 1 signature S = sig end", "`signature`"},
                                           {"val x = 1; functor F () = struct end", "`functor`"},
                                           {"local structure S = List in end", "`structure`"},
                                           {"use \"other.sml\";", "`use`"},
                                           {"val x = Word.fromInt 1", "`Word`"},
                                           {"open Substring", "`Substring`"}});
}

BOOST_AUTO_TEST_CASE(a_prelude_adds_names_and_types) {
  const Prelude prelude("empty : 'a queue\nadd : 'a * 'a queue -> 'a queue\n",
                        sml::language().spelling());
  test::checkTable(sml::language(),
                   {{"val q : int queue = add (1, empty)", "q : int queue"},
                    {"val q = add (1, add (true, empty))", "error: mismatch"}},
                   {.prelude = &prelude});
}

BOOST_AUTO_TEST_CASE(types_are_compared_with_their_kinds) {
  test::checkComparisons(sml::language(),
                         {{"{2: 'x, 1: int} → unit", "int * 'a -> {}", Likeness::Same},
                          {"'a -> 'a", "''a -> ''a", Likeness::LessGeneral},
                          {"int list", "''a", Likeness::MoreGeneral},
                          {"real list", "''a", Likeness::Different}});
}

BOOST_AUTO_TEST_CASE(long_and_deep_programs_are_typed) {
  constexpr std::size_t parts = 100'000;
  constexpr std::size_t depth = 1000;
  for (const std::string& program :
       {"1" + repeated(" + 1", parts), repeated("if true then 1 else ", parts) + "2",
        "hd [1" + repeated(", 1", parts) + "]", "hd (" + repeated("1 :: ", parts) + "nil)",
        repeated("let val x = 1 in (fn y => ", depth) + "x" + repeated(") () end", depth)}) {
    BOOST_TEST(test::typesOf(sml::language(), program) == "- : int");
  }
}

BOOST_AUTO_TEST_CASE(the_solvers_agree_on_the_corpus) {
  test::checkAgreement(sml::language(), "corpus/sml");
}

BOOST_AUTO_TEST_CASE(the_solvers_agree_on_random_programs) {
  static constexpr auto phrases =
      std::to_array<std::string_view>({"(fn @ => $)",
                                       "(fn (@, @) => $)",
                                       "(fn {a = @, ...} => $)",
                                       "($ $)",
                                       "($, $)",
                                       "[$, $]",
                                       "{a = $, b = $}",
                                       "(#a $)",
                                       "($ + $)",
                                       "($ < $)",
                                       "($ = $)",
                                       "($ :: $)",
                                       "(ref $)",
                                       "(! $)",
                                       "(if $ then $ else $)",
                                       "(case $ of SOME @ => $ | _ => raise Empty)",
                                       "($ : 'a)",
                                       "(let fun @ @ = $ in 1 end)",
                                       "(case $ of @ => $)",
                                       "(let fun @ _ = $ in (^ $, ^ $) end)"});
  static constexpr auto leaves =
      std::to_array<std::string_view>({"1", "2.0", "true", "[]", "NONE", "hd"});
  auto verdicts = test::checkRandomPrograms(sml::language(), 2000, [](unsigned seed) {
    return test::RandomText(seed, phrases, leaves).fill("fun f @ @ = $ val g = f []", 2);
  });
  BOOST_TEST(verdicts["syntax"] + verdicts["unbound"] == 0U);
  BOOST_TEST(verdicts["typed"] > 300U);
  BOOST_TEST(verdicts["mismatch"] > 300U);
  BOOST_TEST(verdicts["equality"] > 10U);
  BOOST_TEST(verdicts["flexible-record"] > 10U);
}

BOOST_AUTO_TEST_CASE(messages) {
  test::checkGoldenExamples(sml::language(), "tests/frontend/sml/mistakes.txt");
}
