#include "tests/support/typing.hpp"

#include "frontend/common/errors/render.hpp"
#include "frontend/common/limits.hpp"
#include "frontend/common/strings.hpp"
#include "solver/plain.hpp"
#include "tests/support/files.hpp"

#include <boost/test/unit_test.hpp>
#include <fmt/core.h>

#include <algorithm>

namespace infer::test {

namespace {

/// One writer for all, so that variables must also be shared in the same way.
template <class Solver>
std::string allTypes(const Language& language, const Program& program, Solver& solver) {
  TypeWriter writer(language.spelling());
  std::string all;
  for (const Node& node : program.nodes) {
    all += node.type == none<TypeId> ? "" : writer.print(solver.typeOf(node.type)) + "; ";
  }
  for (const TopLevelName& name : program.names) {
    all += printType(language.spelling(), solver.typeOf(name.scheme)) + "; ";
  }
  return all;
}

std::string describe(const Language& language, const Failure& failure) {
  return fmt::format("{} at constraint {}", nameOf(language.categoryOf(failure)),
                     indexOf(failure.constraint));
}

} // namespace

std::string typesOf(const Language& language, std::string_view text, const Settings& settings) {
  try {
    const std::string output =
        expectedOutput(analyse(language, text, settings, Detail::Messages), text);
    std::string joined;
    for (const std::string_view line : splitLines(output)) {
      joined.append(joined.empty() ? "" : "; ").append(line);
    }
    return joined;
  } catch (const NoVerdict& reason) {
    return std::string("no verdict: ") + reason.what();
  }
}

void checkTable(const Language& language, std::initializer_list<Row> rows,
                const Settings& settings) {
  for (const Row& row : rows) {
    std::string types = typesOf(language, row.program, settings);
    if (row.types.starts_with("error: ") && row.types.find(" at ") == std::string_view::npos) {
      types = types.substr(0, types.find(" at "));
    }
    BOOST_TEST_CONTEXT(row.program) {
      BOOST_TEST(types == row.types);
      BOOST_TEST(disagreement(language, row.program, settings) == "");
    }
  }
}

void checkUnsupported(const Language& language, std::initializer_list<Row> rows) {
  for (const auto& [program, name] : rows) {
    const std::string verdict = typesOf(language, program);
    BOOST_TEST((verdict.starts_with("no verdict") && contains(verdict, name)),
               program << ": " << verdict);
  }
}

void checkComparisons(const Language& language, std::initializer_list<Comparison> rows) {
  const Spelling& spelling = language.spelling();
  for (const auto& [expected, actual, likeness] : rows) {
    BOOST_TEST((language.compare(spelling.read(expected), spelling.read(actual)) == likeness),
               expected << " and " << actual);
  }
}

std::string disagreement(const Language& language, std::string_view text,
                         const Settings& settings) {
  Program program;
  try {
    program = language.constrain(text, settings, true);
  } catch (const Rejection&) {
    return {};
  } catch (const NoVerdict&) {
    return {};
  }
  if (program.constraints.lattice() != nullptr) {
    return {}; // A solved form holds only equations.
  }
  const auto fast = solve(program.constraints, {.limits = solverLimits});
  PlainSolver plain(program.constraints, {.limits = solverLimits});
  const std::string byFast = fast->failures().empty()
                                 ? allTypes(language, program, *fast)
                                 : describe(language, fast->failures().front());
  std::string byPlain;
  if (const auto& stopped = plain.working().failure) {
    // A category may depend on the clashing types, which only the fast solver reports.
    Failure failure = fast->failures().empty() ? Failure{} : fast->failures().front();
    failure.clash = stopped->clash;
    failure.constraint = stopped->constraint;
    byPlain = describe(language, failure);
  } else {
    byPlain = allTypes(language, program, plain);
  }
  return byFast == byPlain ? "" : fmt::format("fast: {}\nplain: {}", byFast, byPlain);
}

std::string messagesOf(const Language& language, std::string_view name, std::string_view text,
                       const Settings& settings) {
  const LineIndex lines(text);
  std::string all;
  for (const Diagnostic& diagnostic :
       analyse(language, text, settings, Detail::Messages).diagnostics) {
    all += (all.empty() ? "" : "\n") + render(diagnostic, name, lines, Colour::Off);
  }
  return all;
}

void checkAgreement(const Language& language, std::string_view folder, const Settings& settings) {
  for (const auto& file : filesUnder(sourcePath(folder), language.extension())) {
    BOOST_TEST_INFO(file);
    BOOST_TEST(disagreement(language, readText(file), settings) == "");
  }
}

std::map<std::string, unsigned>
checkRandomPrograms(const Language& language, unsigned count,
                    const std::function<std::string(unsigned seed)>& programOf,
                    const Settings& settings) {
  std::map<std::string, unsigned> verdicts;
  for (unsigned seed = 0; seed < count; ++seed) {
    const std::string text = programOf(seed);
    const Analysis worded = analyse(language, text, settings, Detail::Messages);
    BOOST_TEST_CONTEXT(text) {
      BOOST_TEST(disagreement(language, text, settings) == "");
      BOOST_TEST(expectedOutput(worded, text) ==
                 expectedOutput(analyse(language, text, settings, Detail::Verdict), text));
      for (const Diagnostic& diagnostic : worded.diagnostics) {
        BOOST_TEST((!diagnostic.actual || !diagnostic.labels.empty()));
      }
    }
    ++verdicts[worded.isWellTyped() ? "typed"
                                    : std::string(nameOf(*worded.diagnostics[0].category))];
  }
  return verdicts;
}

void checkGoldenExamples(const Language& language, std::string_view file) {
  constexpr std::string_view separator = "----\n";
  const std::string examples = readText(sourcePath(file));
  std::string all;
  for (std::size_t begin = 0; begin < examples.size();) {
    const std::size_t end = std::min(examples.find(separator, begin), examples.size());
    const std::string messages = messagesOf(language, "-", examples.substr(begin, end - begin));
    BOOST_TEST_INFO(examples.substr(begin, end - begin));
    BOOST_TEST(!messages.empty());
    all.append(messages).append(separator);
    begin = end + separator.size();
  }
  checkGolden(sourcePath(std::string(file) + ".messages"), all);
}

std::string repeated(std::string_view text, std::size_t count) {
  std::string all;
  for (std::size_t i = 0; i < count; ++i) {
    all += text;
  }
  return all;
}

} // namespace infer::test
