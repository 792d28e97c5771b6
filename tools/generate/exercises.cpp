#include "tools/generate/exercises.hpp"

#include "frontend/common/analysis.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/source1/language.hpp"
#include "tools/generate/definitions.hpp"

#include <algorithm>
#include <utility>

namespace infer::generate {

namespace {

/// How many drafts in a row may come to nothing.
constexpr std::size_t patience = 1'000;

struct Judged {
  Exercise exercise;
  Analysis analysis;
};

/// Gives nothing unless the program has just so many errors and no warning, and one answer under
/// both sets of rules.
std::optional<Judged> judged(const std::string& program, std::size_t errors) {
  Analysis analysis = analyse(source1::language(), program, {}, Detail::Nodes);
  const std::string expected = expectedOutput(analysis, program);
  const auto isTypeError = [](const Diagnostic& diagnostic) {
    return diagnostic.category == Category::Mismatch || diagnostic.category == Category::Arity ||
           diagnostic.category == Category::Infinite;
  };
  if (analysis.diagnostics.size() != errors ||
      !std::ranges::all_of(analysis.diagnostics, isTypeError) ||
      std::ranges::any_of(splitLines(program),
                          [](auto line) { return line.size() > longestLine; })) {
    return std::nullopt;
  }
  const Analysis sound = analyse(source1::language(), program, {.sound = true}, Detail::Verdict);
  if (expectedOutput(sound, program) != expected) {
    return std::nullopt;
  }
  return Judged{{program, expected}, std::move(analysis)};
}

/// The syntax tree without its words.
std::string shapeOf(const Program& program) {
  std::string shape;
  for (const Node& node : program.nodes) {
    shape +=
        static_cast<char>('a' + static_cast<int>(source1::language().rule(node.rule).construct));
    shape += std::to_string(indexOf(node.parent));
  }
  return shape;
}

std::optional<Judged> attempt(const Brief& brief, Typing typing, Random& random) {
  const std::optional<Draft> draft = writeProgram(brief, random);
  std::optional<Judged> correct = draft ? judged(draft->text, 0) : std::nullopt;
  if (!correct || typing == Typing::WellTyped) {
    return correct;
  }
  return draft->mistakes.empty() ? std::nullopt
                                 : judged(draft->with(random.pick(draft->mistakes)), 1);
}

/// One student's exercises for two briefs should not begin alike, nor give away a planted mistake.
std::string seedFor(std::string_view seed, const Brief& brief, Typing typing) {
  std::string all =
      std::to_string(brief.size) + (typing == Typing::WellTyped ? " right" : " wrong");
  for (const Feature feature : brief.features) {
    all.append(" ").append(featureNames.at(static_cast<std::size_t>(feature)));
  }
  return all.append(": ").append(seed);
}

} // namespace

std::vector<Exercise> makeExercises(std::string_view seed, std::size_t count, const Brief& brief,
                                    Typing typing) {
  Random random(seedFor(seed, brief, typing));
  std::vector<Exercise> exercises;
  std::set<std::string> shapes;
  for (std::size_t failures = 0; exercises.size() < count && failures < patience; ++failures) {
    std::optional<Judged> made = attempt(brief, typing, random);
    if (made && shapes.insert(shapeOf(*made->analysis.program)).second) {
      exercises.push_back(std::move(made->exercise));
      failures = 0;
    }
  }
  return exercises;
}

} // namespace infer::generate
