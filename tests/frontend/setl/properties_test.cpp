#include "frontend/common/limits.hpp"
#include "frontend/setl/compare.hpp"
#include "frontend/setl/language.hpp"
#include "frontend/setl/spelling.hpp"
#include "tests/support/random_text.hpp"
#include "tests/support/typing.hpp"

#include <boost/test/unit_test.hpp>
#include <fmt/core.h>

using namespace infer;
using setl::isBelow;

namespace {

Type read(const std::string& text) {
  return setl::spelling().read(text);
}

std::string simplest(const std::string& type) {
  return printType(setl::spelling(), setl::simplified(read(type)));
}

std::string join(const std::string& a, const std::string& b) {
  return simplest(fmt::format("({}) | ({})", a, b));
}

/// What a parameter with both bounds takes.
std::string meet(const std::string& a, const std::string& b) {
  const Type procedure =
      setl::simplified(read(fmt::format("X -> void where X <= {}, X <= {}", a, b)));
  return printType(setl::spelling(), procedure.parts.front());
}

bool below(const std::string& lower, const std::string& upper) {
  return isBelow(read(lower), read(upper));
}

bool equivalent(const std::string& a, const std::string& b) {
  return below(a, b) && below(b, a);
}

/// Few constructors, so that two types often overlap.
std::string randomType(unsigned seed) {
  static constexpr auto phrases =
      std::to_array<std::string_view>({"set($)", "tuple($)", "[$, $]", "[$]", "($ | $)", "($ | $)",
                                       "(rec @. om | set($))", "(rec @. [$, ^ | real])"});
  static constexpr auto leaves =
      std::to_array<std::string_view>({"integer", "real", "integer", "om", "any", "nothing"});
  return test::RandomText(seed, phrases, leaves).fill("$", 3);
}

constexpr auto expressions = std::to_array<std::string_view>(
    {"{$}", "{$, $}", "[$, $]", "($ + $)", "($ with $)", "(arb $)", "(#$)", "($)(1)", "($)($)",
     "($)(2 ..)", "(range $)", "($ max $)", "(if true then $ else $ end)",
     "(if true then $ else $ end)", "[e : e in $]", "{[k, v] : v = ($)(k)}", "{e in $ | is_set(e)}",
     "[arb e : e in $ | is_set(e)]"});
constexpr auto values =
    std::to_array<std::string_view>({"1", "'s'", "{1}", "[1, 's']", "[1 .. 2]", "{[1, {2.0}]}"});

/// The type of `r`, or nothing if the program is rejected.
std::optional<std::string> resultOf(const std::string& program) {
  const Analysis analysis = analyse(setl::language(), program, {}, Detail::Verdict);
  return analysis.isWellTyped() ? std::optional(analysis.types.back()) : std::nullopt;
}

} // namespace

BOOST_AUTO_TEST_CASE(types_form_a_lattice) {
  unsigned ordered = 0;
  for (unsigned seed = 0; seed < 1200; seed += 3) {
    const std::string a = randomType(seed);
    const std::string b = randomType(seed + 1);
    const std::string c = randomType(seed + 2);
    const std::string above = join(a, b);
    const std::string under = meet(a, b);
    BOOST_TEST_CONTEXT(a << "; " << b << "; " << c) {
      BOOST_TEST((below(a, a) && below("nothing", a) && below(a, "any")));
      BOOST_TEST((below(a, above) && below(b, above) && below(under, a) && below(under, b)));
      BOOST_TEST(below(above, c) == (below(a, c) && below(b, c)));
      BOOST_TEST(below(c, under) == (below(c, a) && below(c, b)));
      BOOST_TEST(below(under, join(above, c)));
      BOOST_TEST(below(a, b) == (above == simplest(b)));
      BOOST_TEST(above == join(b, a));
      BOOST_TEST(equivalent(under, meet(b, a)));
      BOOST_TEST(join(above, c) == join(a, join(b, c)));
      BOOST_TEST(equivalent(meet(under, c), meet(a, meet(b, c))));
      BOOST_TEST((equivalent(join(a, under), a) && equivalent(meet(a, above), a)));
      BOOST_TEST(below(fmt::format("({}) -> {}", b, a), fmt::format("({}) -> {}", a, b)) ==
                 below(a, b));
    }
    ordered += below(a, b) ? 1 : 0;
  }
  BOOST_TEST((ordered > 20U && ordered < 200U));
}

BOOST_AUTO_TEST_CASE(simplifying_keeps_a_type_equivalent) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    const std::string type = randomType(seed);
    const std::string simple = simplest(type);
    BOOST_TEST_CONTEXT(type) {
      BOOST_TEST(equivalent(type, simple));
      BOOST_TEST(simplest(simple) == simple);
    }
  }
}

// A call sees only the simplified scheme. The same text in the main program is never simplified.
BOOST_AUTO_TEST_CASE(a_simplified_scheme_does_what_the_body_does) {
  unsigned typed = 0;
  for (unsigned seed = 0; seed < 3000; ++seed) {
    const std::string body = test::RandomText(seed, expressions, values, {"x", "y"}).fill("$", 2);
    const std::string x = test::RandomText(seed + 5000, expressions, values).fill("$", 0);
    const std::string y = test::RandomText(seed + 9000, expressions, values).fill("$", 0);
    const auto called =
        resultOf(fmt::format("proc f(x, y); return {}; end; r := f({}, {});", body, x, y));
    const auto inlined = resultOf(fmt::format("x := {}; y := {}; r := {};", x, y, body));
    BOOST_TEST_INFO("x := " << x << "; y := " << y << "; r := " << body);
    BOOST_TEST(called.value_or("rejected") == inlined.value_or("rejected"));
    typed += called ? 1 : 0;
  }
  BOOST_TEST(typed > 1000U);
}

BOOST_AUTO_TEST_CASE(solving_ends_on_recursive_constraints_with_a_solution) {
  static constexpr auto builders = std::to_array<std::string_view>(
      {"{$}", "{$, $}", "[$, $]", "[$]", "(if true then $ else $ end)", "({$} + {$})", "arb {$}",
       "[e : e in {$} | is_tuple(e)]", "{arb e : e in [$] | is_set(e)}", "wrap($)"});
  const std::vector<std::string> names{"a", "b", "c"};
  const std::string wrap = "proc wrap(x); return if true then {x} else wrap([x]) end; end;";
  unsigned recursive = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    const std::string assignments = test::RandomText(seed, builders, values, names)
                                        .fill("a := $; b := $; c := $; a := $; b := $;", 2);
    BOOST_TEST_CONTEXT(assignments) {
      const Analysis analysis = analyse(setl::language(), assignments + wrap, {}, Detail::Verdict);
      BOOST_TEST_REQUIRE(analysis.isWellTyped());
      const std::string declared =
          fmt::format("var a: {}; var b: {}; var c: {};", analysis.types[0], analysis.types[1],
                      analysis.types[2]);
      BOOST_TEST(resultOf(fmt::format("{}{}{}", declared, assignments, wrap)).has_value());
      recursive += declared.find("rec") != std::string::npos ? 1 : 0;
    }
  }
  BOOST_TEST(recursive > 200U);
}

BOOST_AUTO_TEST_CASE(every_error_of_a_random_program_is_explained) {
  auto verdicts = test::checkRandomPrograms(setl::language(), 1000, [](unsigned seed) {
    return test::RandomText(seed, expressions, values, {"x", "g"})
        .fill("var g; proc f(x); g := $; return $; end; x := $; x := f($);", 1);
  });
  BOOST_TEST(verdicts["typed"] > 100U);
  BOOST_TEST(verdicts["mismatch"] > 100U);
}
