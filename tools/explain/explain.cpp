#include "tools/explain/explain.hpp"

#include "frontend/common/limits.hpp"
#include "tools/explain/views/views.hpp"

#include <set>

namespace infer::explain {

namespace {

Section sectionOf(View view, Subject& subject, const Request& request, Document& document) {
  switch (view) {
  case View::Annotated: return annotatedView(subject);
  case View::Constraints: return constraintsView(subject);
  case View::Steps:
    return stepsView(subject, request.allSteps ? Folding::None : Folding::Trivial, document.replay);
  case View::Derivation: return derivationView(subject);
  case View::Graph: break;
  }
  return graphView(subject);
}

Document titled(const Analysed& program, const Request& request) {
  const Text name = request.name.empty() ? Text{} : code(request.name) + prose(" in ");
  return {prose("The types of ") + name + code(program.fileName),
          prose(program.language.title()) +
              prose(program.settings.sound ? " under Hindley-Milner rules" : "") +
              prose(request.blank ? ", exercise" : ", worked solution")};
}

} // namespace

Document compose(const Analysed& program, const Request& request) {
  const Outline outline(program.language, program.text, *program.analysis.program);
  const Part part(outline, program.text, request.name);
  try {
    std::optional<Answers> answers;
    if (!request.blank) {
      answers.emplace(part, program.analysis);
    }
    Subject subject(part, answers ? &*answers : nullptr);
    Document document = titled(program, request);
    for (const View view : std::set(request.views.begin(), request.views.end())) {
      document.sections.push_back(sectionOf(view, subject, request, document));
    }
    document.sections.push_back(resultView(subject));
    return document;
  } catch (const LimitPassed& limit) {
    throw NoVerdict(std::string("too large to explain: ") + limit.what());
  }
}

} // namespace infer::explain
