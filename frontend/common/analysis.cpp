#include "frontend/common/analysis.hpp"

#include "frontend/common/errors/type_errors.hpp"
#include "frontend/common/limits.hpp"
#include "frontend/common/phases.hpp"
#include "frontend/common/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace infer {

namespace {

/// Without nodes there is nothing to explain with, so any error leaves the solution null.
Analysis constrainAndSolve(const Language& language, std::string_view text,
                           const Settings& settings, bool keepNodes) {
  Analysis analysis;
  analysis.program = std::make_unique<Program>(language.constrain(text, settings, keepNodes));
  endPhase(Phase::Constrain);
  analysis.diagnostics = analysis.program->diagnostics;
  const auto error = std::ranges::find_if(analysis.diagnostics, &Diagnostic::isError);
  if (!keepNodes && error != analysis.diagnostics.end()) {
    return analysis;
  }
  try {
    analysis.solution =
        solve(analysis.program->constraints, {.limits = solverLimits, .explain = keepNodes});
  } catch (const LimitPassed&) {
    // An error that comes before every constraint is the verdict, whatever they say.
    if (error == analysis.diagnostics.end() || error->order != ConstraintId{}) {
      throw;
    }
  }
  endPhase(Phase::Solve);
  return analysis;
}

void addTypeErrors(const Language& language, std::string_view text, Detail detail,
                   Analysis& analysis) {
  if (!analysis.solution || analysis.solution->failures().empty()) {
    return;
  }
  const std::vector<Failure>& failures = analysis.solution->failures();
  const Outline outline(language, text, *analysis.program);
  if (detail == Detail::Verdict) {
    analysis.diagnostics.push_back(locate(outline, failures.front()));
  } else {
    std::ranges::move(explainFailures(outline, failures), std::back_inserter(analysis.diagnostics));
  }
}

/// A scheme binds the variables that the program has named, so they are named afresh too.
void forgetNames(Type& type) {
  if (type.isVariable() && !type.name.empty()) {
    type.form = Type::Form::Variable;
    type.name.clear();
  }
  std::ranges::for_each(type.parts, forgetNames);
}

std::string printedType(const Language& language, const TopLevelName& name, Solution& solution) {
  if (name.written) {
    return printType(language.spelling(), *name.written);
  }
  Type type = solution.typeOf(name.scheme);
  forgetNames(type);
  return printType(language.spelling(), type);
}

Analysis judge(const Language& language, std::string_view text, const Settings& settings,
               Detail detail) {
  Analysis analysis = constrainAndSolve(language, text, settings, detail == Detail::Nodes);
  if (!analysis.solution && detail != Detail::Nodes) {
    analysis = {};
    analysis = constrainAndSolve(language, text, settings, true);
  }
  addTypeErrors(language, text, detail, analysis);
  // Stable, so that a front end's error comes before the failure of the constraint after it.
  std::ranges::stable_sort(analysis.diagnostics, {}, [](const Diagnostic& diagnostic) {
    return diagnostic.isError() ? diagnostic.order : none<ConstraintId>;
  });
  if (analysis.isWellTyped()) {
    for (const TopLevelName& name : analysis.program->names) {
      analysis.types.push_back(printedType(language, name, *analysis.solution));
    }
  }
  if (detail != Detail::Verdict) {
    language.review(text, settings, analysis);
    std::ranges::stable_sort(analysis.diagnostics, {}, [](const Diagnostic& diagnostic) {
      return diagnostic.isError() ? 0 : diagnostic.span.begin + 1;
    });
  }
  return analysis;
}

} // namespace

Analysis analyse(const Language& language, std::string_view text, const Settings& settings,
                 Detail detail) {
  try {
    return judge(language, text, settings, detail);
  } catch (const Rejection& rejection) {
    Analysis analysis;
    analysis.diagnostics.push_back(rejection.diagnostic());
    return analysis;
  } catch (const LimitPassed& limit) {
    throw NoVerdict(limit.what());
  }
}

std::string expectedOutput(const Analysis& analysis, std::string_view text) {
  if (!analysis.isWellTyped()) {
    const Diagnostic& error = analysis.diagnostics.front();
    const Position position = LineIndex(text).positionOf(error.span.begin);
    return fmt::format("error: {} at {}:{}\n", nameOf(*error.category), position.line,
                       position.column);
  }
  std::string output;
  for (std::size_t i = 0; i < analysis.types.size(); ++i) {
    output.append(analysis.program->names[i].name).append(" : ").append(analysis.types[i]) += '\n';
  }
  return output;
}

} // namespace infer
