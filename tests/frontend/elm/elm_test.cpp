#include "frontend/elm/language.hpp"
#include "tests/support/random_text.hpp"
#include "tests/support/typing.hpp"

#include <boost/test/unit_test.hpp>

using namespace infer;
using test::repeated;

namespace {

std::string module(std::string_view body) {
  return "module Main exposing (..)\n" + std::string(body);
}

void checkModules(std::initializer_list<test::Row> rows, const Settings& settings = {}) {
  for (const auto& [body, types] : rows) {
    test::checkTable(elm::language(), {{module(body), types}}, settings);
  }
}

} // namespace

// The verdicts of the modules here are those of Elm 0.19.1.

BOOST_AUTO_TEST_CASE(spacing_decides_what_a_minus_and_a_dot_are) {
  checkModules({{"f a = a-1", "f : number -> number"},
                {"f a = a- 1", "f : number -> number"},
                {"f a = a -1", "f : (number -> a) -> a"},
                {"f = \\x->-x", "f : number -> number"},
                {"f a = [1,-a]", "f : number -> List number"},
                {"f r = -r.x", "f : { a | x : number } -> number"},
                {"x = - 1", "error: syntax at 2:5"},
                {"f a = a*-1", "error: unbound at 2:8"},
                {"f = ( + )", "error: syntax at 2:5"},
                {"f=.name", "f : { a | name : b } -> b"},
                {"f r = r .a", "f : (({ a | a : b } -> b) -> c) -> c"},
                {"x = {a='c'}.a", "x : Char"},
                {"f = .a.b", "error: mismatch"}});
}

BOOST_AUTO_TEST_CASE(layout) {
  checkModules(
      {{"x = let a = 'a'\n        b = a in b", "x : Char"},
       {"x =\n  let\n   a = 'a'\n   in a", "x : Char"},
       {"x = let\n  a = 1\n in a", "error: syntax at 3:3"},
       {"x = let a = 1\nin a", "error: syntax at 3:1"},
       {"f x = (case x of\n  1 -> 2\n  _ -> 3\n  ) + 1", "f : Int -> number"},
       {"f x = case x of\n  1 -> 2\n  _ -> 3\n   + 1", "f : Int -> number"},
       {"f x = case x of\n  1 -> 2\n  _ -> 3\n + 1", "error: syntax at 5:2"},
       {"f x = case x of\n  1 -> if True then 1\n  else 2", "error: syntax at 4:3"},
       {"f x = if case x of _ -> True then [case x of _ -> x, x] else []", "f : a -> List a"},
       {"{-| module -}\nimport Dict\n{-| x -}\nx = ()", "x : ()"},
       {"x : Int\n{-| x -}\nx = 1", "error: syntax at 3:1"},
       {"x =\t1", "error: syntax at 2:4"}});
}

BOOST_AUTO_TEST_CASE(the_explicit_notation_needs_no_layout) {
  test::checkTable(elm::language(),
                   {{"main = case [1] of\n[\na :: _ ->\na;\n_ -> -1;\n];", "main : Int"},
                    {"  x =\n1;\n\tmain = let\ny : Int;\ny = x\nin y", "x : Int; main : Int"},
                    {"not = 1; main = 0", "error: redeclared at 1:1"},
                    {"type Int = I; main = 0", "error: redeclared at 1:6"},
                    {"main = \"text\"", "error: syntax at 1:8"},
                    {"main = (1, 2, 3)", "error: syntax at 1:8"}});
}

BOOST_AUTO_TEST_CASE(imports) {
  checkModules({{"import List exposing (map)\nimport Dict exposing (map)\nx = map",
                 "error: redeclared at 4:5"},
                {"import List exposing (map)\nmap = ()\nx = map", "map : (); x : ()"},
                {"import Dict as D\nimport Set as D\nx = D.keys", "x : Dict a b -> List a"},
                {"import Maybe exposing (Just)\nx = 1", "error: unbound at 2:24"},
                {"import Task exposing (Task(..))\nx = 1", "error: syntax at 2:27"},
                {"import Dict\nx : Dict.Dict k ()\nx = Dict.empty", "x : Dict.Dict k ()"},
                {"x = 1 + ()\ny = z", "error: unbound at 3:5"}});
}

BOOST_AUTO_TEST_CASE(what_is_not_supported_is_named) {
  test::checkUnsupported(elm::language(),
                         {{module("import Html\nx = 1"), "`Html`"},
                          {module("port send : String -> Cmd msg"), "a port"},
                          {module("main = Platform.worker"), "`Platform`"},
                          {"port module Main exposing (..)\nx = 1", "a port module"}});
}

BOOST_AUTO_TEST_CASE(a_prelude_adds_names_and_modules) {
  const Prelude prelude("size : Shape -> Int\nDot : Shape\nHtml.text : String -> Html msg\n",
                        elm::language().spelling());
  test::checkTable(elm::language(),
                   {{"f : Shape -> Int; f = size; main = case Dot of [ Dot -> f ]",
                     "f : Shape -> Int; main : Shape -> Int"}},
                   {.prelude = &prelude});
  checkModules({{"import Html exposing (Html, text)\nv : Html ()\nv = text \"\"\nn = size Dot",
                 "v : Html (); n : Int"},
                {"v = Html.text \"\"", "error: unbound at 2:5"}},
               {.prelude = &prelude});
}

BOOST_AUTO_TEST_CASE(types_are_compared_with_their_kinds) {
  test::checkComparisons(elm::language(),
                         {{"{ r | y : Dict.Dict k number7, x : () }",
                           "{ a | x : (), y : Dict b number }", Likeness::Same},
                          {"comparable", "number", Likeness::LessGeneral},
                          {"List ( Int, String )", "comparable", Likeness::MoreGeneral},
                          {"List Bool", "appendable", Likeness::MoreGeneral},
                          {"List Bool", "comparable", Likeness::Different}});
}

BOOST_AUTO_TEST_CASE(long_and_deep_programs_are_typed) {
  constexpr std::size_t parts = 100'000;
  constexpr std::size_t depth = 1000;
  for (const std::string& value :
       {"1" + repeated(" + 1", parts), repeated("if True then 1 else ", parts) + "2",
        "List.sum [1" + repeated(", 1", parts) + "]", "1" + repeated(" |> abs", parts),
        repeated("(case () of _ -> ", depth) + "1" + repeated(")", depth)}) {
    BOOST_TEST(test::typesOf(elm::language(), module("x = " + value)) == "x : number");
  }
}

BOOST_AUTO_TEST_CASE(the_solvers_agree_on_the_corpus) {
  test::checkAgreement(elm::language(), "corpus/elm");
}

BOOST_AUTO_TEST_CASE(the_solvers_agree_on_random_programs) {
  static constexpr auto phrases = std::to_array<std::string_view>(
      {"(\\@ -> $)", "(\\(@, @) -> $)", "(\\@ -> { ^ | a = $ })", "($ $)", "($, $)", "[$, $]",
       "{ a = $, b = $ }", "($).a", "($).b", "($ + $)", "($ < $)", "($ ++ $)", "($ :: $)",
       "($ |> $)", "(if $ then $ else $)", "(case $ of Just @ -> $)",
       "(let @ _ = $ in (^ $, ^ $))"});
  static constexpr auto leaves =
      std::to_array<std::string_view>({"1", "\"s\"", "True", "[]", "max", "same"});
  auto verdicts = test::checkRandomPrograms(elm::language(), 2000, [](unsigned seed) {
    test::RandomText text(seed, phrases, leaves);
    return module(
        "same : a -> a\nsame x = x\n" +
        text.fill(seed % 4 == 0 ? "f : comparable -> { r | a : b } -> b\nf @ @ = $" : "f @ @ = $",
                  2));
  });
  BOOST_TEST(verdicts["syntax"] + verdicts["unbound"] == 0U);
  BOOST_TEST(verdicts["typed"] > 300U);
  BOOST_TEST(verdicts["mismatch"] > 300U);
  BOOST_TEST(verdicts["infinite"] > 30U);
}

BOOST_AUTO_TEST_CASE(messages) {
  test::checkGoldenExamples(elm::language(), "tests/frontend/elm/mistakes.txt");
}
