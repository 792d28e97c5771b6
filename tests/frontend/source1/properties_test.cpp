#include "frontend/source1/language.hpp"
#include "tests/frontend/source1/evaluator.hpp"
#include "tests/frontend/source1/random_program.hpp"
#include "tests/support/typing.hpp"

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <map>

using namespace infer;

namespace {

const Language& language() {
  return source1::language();
}

/// The list with only the equations and instantiations behind a failure.
///
/// Whether a scheme binds a variable depends on equations that no chain shows. So a use that the
/// chain reports as not polymorphic stays so.
ConstraintList behind(const Failure& failure, ConstraintList list) {
  for (const ConstraintId id : list.constraints().ids()) {
    Constraint& constraint = list[id];
    if ((constraint.op == Op::Equal || constraint.op == Op::Instantiate) &&
        std::ranges::count(failure.support, id, &Link::constraint) == 0) {
      constraint = {Op::Equal, 0, none<NodeId>, constraint.type, indexOf(constraint.type)};
    }
  }
  for (const Link& link : failure.support) {
    if (Constraint& use = list[link.constraint]; link.shared && use.op == Op::Instantiate) {
      use = {Op::Equal, 0, none<NodeId>, use.type, indexOf(list.schemes()[use.scheme()])};
    }
  }
  return list;
}

} // namespace

BOOST_AUTO_TEST_CASE(the_solvers_agree_on_random_programs) {
  for (const bool sound : {false, true}) {
    auto verdicts =
        test::checkRandomPrograms(language(), 3000, test::randomSourceProgram, {.sound = sound});
    BOOST_TEST(verdicts["syntax"] == 0U);
    BOOST_TEST(verdicts["typed"] > 700U);
    BOOST_TEST(verdicts["mismatch"] > 350U);
    BOOST_TEST(verdicts["arity"] > 15U);
    BOOST_TEST(verdicts["infinite"] > 15U);
  }
}

BOOST_AUTO_TEST_CASE(the_constraints_behind_a_chain_fail_by_themselves) {
  std::size_t kept = 0;
  std::size_t all = 0;
  for (unsigned seed = 0; seed < 2000; ++seed) {
    const std::string text = test::randomSourceProgram(seed);
    const Program program = language().constrain(text, {.sound = seed % 2 == 1}, true);
    const auto solution = solve(program.constraints, {.support = true});
    for (const Failure& failure : solution->failures()) {
      BOOST_TEST_INFO("constraint " << indexOf(failure.constraint) << " of seed " << seed << ":\n"
                                    << text);
      BOOST_TEST(workOut(behind(failure, program.constraints)).failure.has_value());
      kept += failure.support.size();
      all += indexOf(failure.constraint);
    }
  }
  // Keeping everything would pass too.
  BOOST_TEST(kept > 5000U);
  BOOST_TEST(kept < all / 3);
}

BOOST_AUTO_TEST_CASE(what_sound_accepts_never_goes_wrong) {
  unsigned finished = 0;
  unsigned wrongUnder2021 = 0;
  for (unsigned seed = 0; seed < 20'000; ++seed) {
    const std::string program = test::randomSourceProgram(seed);
    const Analysis analysis = analyse(language(), program, {.sound = true}, Detail::Verdict);
    const test::Run run = test::evaluate(program);
    if (!analysis.isWellTyped()) {
      wrongUnder2021 += run.end == test::Run::End::TypeError &&
                        analyse(language(), program, {}, Detail::Verdict).isWellTyped();
      continue;
    }
    BOOST_TEST_CONTEXT(program) {
      BOOST_TEST((run.end != test::Run::End::TypeError));
      if (run.end == test::Run::End::Value) {
        const std::string& type = analysis.types.back();
        BOOST_TEST(run.type == (type.find("->") == std::string::npos ? type : "function"));
        ++finished;
      }
    }
  }
  BOOST_TEST(finished > 4000U);
  // The test has teeth: it catches the 2021 rules out.
  BOOST_TEST(wrongUnder2021 > 0U);
}
