#include "solver/plain.hpp"

#include <infer/solve.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <map>
#include <random>

using namespace infer;

namespace {

constexpr Kind ordered = basicKind(0);
constexpr Kind numeric = basicKind(1);
constexpr Kind joinable = basicKind(2);

/// Prefix notation, with variables numbered by first appearance and their kinds after a colon.
std::string show(const Type& type, std::map<std::uint32_t, std::size_t>& numbers) {
  if (type.isVariable()) {
    const std::size_t number = numbers.try_emplace(type.identity, numbers.size()).first->second;
    return (type.form == Type::Form::Rigid ? "r" : "v") + std::to_string(number) +
           (type.kind == Kind::Any ? "" : ":" + std::to_string(static_cast<unsigned>(type.kind)));
  }
  std::string text = type.form == Type::Form::Record ? "record" : type.name;
  for (const Type& part : type.parts) {
    text += (&part == &type.parts.front() ? "(" : " ") + show(part, numbers);
  }
  return type.parts.empty() ? text : text + ")";
}

struct Problem {
  ConstraintList list;
  TypeId integer = list.apply(list.declare({"int", ordered & numeric}));
  TypeId text = list.apply(list.declare({"text", ordered & joinable}));
  ConstructorId sequence = list.declare({"list", ordered & joinable, ordered});
  ConstructorId arrow = list.declare({"fn"});

  TypeId fresh(Kind kind = Kind::Any) { return list.variable(kind); }
  TypeId listOf(TypeId element) { return list.apply(sequence, {element}); }
  TypeId function(TypeId from, TypeId to) { return list.apply(arrow, {from, to}); }
  TypeId record(std::string_view label, TypeId type, TypeId rest = ConstraintList::emptyRecord) {
    return list.record(std::array{Field{list.label(label), type}}, rest);
  }
  TypeId instance(SchemeId scheme) {
    const TypeId type = fresh();
    list.instantiate(type, scheme);
    return type;
  }

  /// The first failure, or the types of `shown`.
  template <class Solver>
  static std::string outcome(Solver& solver, std::optional<Working::Stopped> failure,
                             const std::vector<TypeId>& shown) {
    constexpr std::array names{"mismatch", "arity",         "infinite",   "kind",
                               "escape",   "missing field", "open record"};
    if (failure) {
      return names.at(static_cast<std::size_t>(failure->clash)) +
             (" at " + std::to_string(indexOf(failure->constraint)));
    }
    std::map<std::uint32_t, std::size_t> numbers;
    std::string all;
    for (const TypeId type : shown) {
      all += (all.empty() ? "" : ", ") + show(solver.typeOf(type), numbers);
    }
    return all;
  }

  std::string byGraph(const std::vector<TypeId>& shown) const {
    const auto solution = solve(list);
    const auto& failures = solution->failures();
    return outcome(*solution,
                   failures.empty()
                       ? std::nullopt
                       : std::optional(Working::Stopped{failures[0].constraint, failures[0].clash}),
                   shown);
  }
  std::string byPlain(const std::vector<TypeId>& shown) const {
    PlainSolver plain(list);
    return outcome(plain, plain.working().failure, shown);
  }
  void check(const std::vector<TypeId>& shown, std::string_view expected) const {
    BOOST_TEST(byGraph(shown) == expected);
    BOOST_TEST(byPlain(shown) == expected);
  }
};

/// Equations over a few variables, with kinds and rows, in and out of scopes.
class RandomProblem : public Problem {
public:
  explicit RandomProblem(unsigned seed) : random_(seed) {
    addVariables();
    for (unsigned scopes = 1 + below(2); scopes > 0; --scopes) {
      const std::size_t outer = variables.size();
      list.openScope();
      addVariables();
      addEquations();
      const TypeId declared = type(2);
      list.closeScope();
      variables.resize(outer);
      const unsigned how = below(3);
      const SchemeId scheme = how == 0   ? list.snapshot(declared)
                              : how == 1 ? list.generalise(declared)
                                         : list.restrict(declared);
      variables.push_back(instance(scheme));
      addEquations();
      variables.push_back(instance(scheme));
    }
  }

  std::vector<TypeId> variables;

private:
  unsigned below(std::size_t bound) { return static_cast<unsigned>(random_() % bound); }
  void addVariables() {
    for (const Kind kind : {Kind::Any, Kind::Any, Kind::Any, basicKind(below(3))}) {
      variables.push_back(fresh(kind));
    }
  }
  void addEquations() {
    for (unsigned count = 1 + below(2); count > 0; --count) {
      const TypeId left = variables[below(variables.size())];
      list.equal(left, type(2));
    }
  }
  TypeId type(unsigned depth) {
    switch (below(depth == 0 ? 4 : 9)) {
    case 0: return below(2) == 0 ? integer : text;
    case 4: return listOf(type(depth - 1));
    case 5: {
      const TypeId from = type(depth - 1);
      return function(from, type(depth - 1));
    }
    case 6:
    case 7:
    case 8: return row(depth);
    default: return variables[below(variables.size())];
    }
  }
  TypeId row(unsigned depth) {
    std::vector<Field> fields;
    for (const std::string_view label : {"a", "b", "c", "d", "e"}) {
      if (below(3) == 0) {
        fields.push_back({list.label(label), type(depth - 1)});
      }
    }
    return list.record(fields, below(4) == 0 ? ConstraintList::emptyRecord : fresh());
  }

  std::mt19937 random_;
};

} // namespace

BOOST_FIXTURE_TEST_CASE(equations_pass_through_structures, Problem) {
  const TypeId a = fresh();
  const TypeId b = fresh();
  list.equal(function(a, listOf(a)), function(integer, b));
  check({a, b}, "int, list(int)");
}

BOOST_FIXTURE_TEST_CASE(argument_counts_must_agree, Problem) {
  list.equal(function(integer, integer), list.apply(arrow, {text}));
  check({}, "arity at 0");
}

BOOST_FIXTURE_TEST_CASE(a_cycle_is_reported_where_it_forms_and_before_a_later_clash, Problem) {
  const TypeId a = fresh();
  list.equal(fresh(), integer);
  list.equal(a, listOf(a));
  list.equal(integer, text);
  check({}, "infinite at 1");
}

BOOST_FIXTURE_TEST_CASE(a_cycle_comes_before_a_clash_in_the_same_equation, Problem) {
  const TypeId a = fresh();
  list.equal(function(a, integer), function(listOf(a), text));
  check({}, "infinite at 0");
}

BOOST_FIXTURE_TEST_CASE(merging_intersects_kinds, Problem) {
  const TypeId a = fresh(ordered);
  list.equal(a, fresh(joinable));
  check({a}, "v0:5");
  list.equal(a, fresh(numeric));
  check({}, "kind at 1");
}

BOOST_FIXTURE_TEST_CASE(only_some_kinds_reach_through_arguments, Problem) {
  const TypeId a = fresh();
  const TypeId b = fresh();
  list.equal(fresh(ordered), listOf(a));
  list.equal(fresh(joinable), listOf(b));
  check({a, b}, "v0:1, v1");
  list.equal(a, function(b, b));
  check({}, "kind at 2");
}

BOOST_FIXTURE_TEST_CASE(a_generalised_scheme_shares_what_the_outside_reaches, Problem) {
  const TypeId outer = fresh();
  list.openScope();
  const TypeId declared = function(fresh(), outer);
  list.closeScope();
  const SchemeId general = list.generalise(declared);
  const SchemeId snapshot = list.snapshot(declared);
  list.equal(outer, integer);
  check({instance(general), instance(general), instance(snapshot)},
        "fn(v0 int), fn(v1 int), fn(v2 v3)");
  BOOST_TEST((solve(list)->captures() == std::vector{snapshot}));
}

BOOST_FIXTURE_TEST_CASE(a_rigid_variable_stays_in_its_scope, Problem) {
  const TypeId outer = fresh();
  list.openScope();
  const TypeId rigid = list.rigid("a", numeric);
  list.equal(fresh(ordered), rigid);
  list.equal(outer, listOf(rigid));
  check({}, "escape at 2");
}

BOOST_FIXTURE_TEST_CASE(rows_gain_each_others_fields, Problem) {
  const TypeId left = record("x", integer, fresh());
  list.equal(left, record("y", text, fresh()));
  check({left}, "record(x(int) y(text) v0)");
  list.equal(left, record("x", integer));
  check({}, "missing field at 1");
}

BOOST_FIXTURE_TEST_CASE(a_failed_equation_leaves_no_trace, Problem) {
  const TypeId a = fresh();
  list.equal(function(a, integer), function(text, text));
  list.equal(a, integer);
  list.equal(a, text);
  const auto solution = solve(list);
  BOOST_TEST_REQUIRE(solution->failures().size() == 2U);
  BOOST_TEST(indexOf(solution->failures()[1].constraint) == 2U);
  BOOST_TEST(solution->typeOf(a).name == "int");
  BOOST_TEST((solve(list, {.explain = false}) == nullptr));
}

BOOST_FIXTURE_TEST_CASE(the_chain_is_the_shortest, Problem) {
  const std::array v{fresh(), fresh(), fresh(), fresh()};
  list.equal(v[0], integer);
  list.equal(v[1], v[0]);
  list.equal(v[2], v[1]);
  list.equal(v[3], v[2]);
  list.equal(v[3], v[0]);
  list.equal(v[3], text);
  const Failure failure = solve(list)->failures().front();
  std::vector<std::uint32_t> chain;
  chain.reserve(failure.chain.size());
  for (const Link& link : failure.chain) {
    chain.push_back(indexOf(link.constraint));
  }
  BOOST_TEST(chain == (std::vector<std::uint32_t>{0, 4, 5}), boost::test_tools::per_element());
  BOOST_TEST(failure.failing == 2U);
}

BOOST_FIXTURE_TEST_CASE(a_type_that_doubles_passes_a_limit, Problem) {
  TypeId type = integer;
  for (int i = 0; i < 40; ++i) {
    type = function(type, type);
  }
  BOOST_CHECK_THROW(solve(list, {.limits = {.typeSize = 1000}})->typeOf(type), LimitPassed);
}

BOOST_AUTO_TEST_CASE(the_solvers_agree_on_random_lists) {
  constexpr unsigned count = 5000;
  unsigned failed = 0;
  // A solved form lets a variable's kind refuse a type even after the variable has an equation,
  // so it may name another cause for the same failure.
  const auto withoutCause = [](const std::string& outcome) {
    return outcome.substr(outcome.find(" at ") == std::string::npos ? 0 : outcome.find(" at "));
  };
  for (unsigned seed = 0; seed < count; ++seed) {
    const RandomProblem problem(seed);
    const std::string plain = withoutCause(problem.byPlain(problem.variables));
    BOOST_TEST_INFO("seed " << seed);
    BOOST_TEST(withoutCause(problem.byGraph(problem.variables)) == plain);
    failed += plain.find(" at ") == std::string::npos ? 0 : 1;
  }
  BOOST_TEST(failed > count / 10);
  BOOST_TEST(failed < count * 9 / 10);
}
