#include "tools/explain/views/views.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace infer::explain {

namespace {

bool hasVariables(const Type& type) {
  return type.isVariable() || std::ranges::any_of(type.parts, hasVariables);
}

/// A message names its type variables afresh, which would mislead beside the numbered ones.
bool mayNameVariables(const Diagnostic& error, const Failure& failure) {
  return error.message.find('`') != std::string::npos &&
         (hasVariables(failure.whole.left) || hasVariables(failure.whole.right));
}

Text describeError(Subject& subject) {
  const Answers& answers = *subject.answers();
  const Diagnostic& error = *answers.error();
  const Position at = subject.part().lines().positionOf(error.span.begin);
  const Text verdict =
      prose(fmt::format("Rejected at {}:{} ({})", at.line, at.column, nameOf(*error.category)));
  Text explained = verdict + prose(": ") + sentence(error.message) +
                   prose(error.message.ends_with('?') ? "" : ".");
  const Failure* const failure = answers.failure();
  if (failure == nullptr) {
    return explained;
  }
  const ConstraintId id = failure->constraint;
  Text text = mayNameVariables(error, *failure) ? verdict + prose(".") : explained;
  if (subject.part().numberOf(id) == 0) {
    return text + prose(" The constraint that fails is outside this declaration.");
  }
  text += prose(" Constraint ") + numeral(subject.part().numberOf(id));
  const std::span<const Step> steps = answers.stepsOf(id);
  if (steps.empty()) {
    return text + prose(" fails.");
  }
  const Text left = subject.print(steps.back().left);
  return text + prose(" leads to ") + subject.relate(left, subject.print(steps.back().right)) +
         prose(", which cannot hold.");
}

} // namespace

Section resultView(Subject& subject) {
  Section section{"Result"};
  if (!subject.isBlank() && subject.answers()->error() != nullptr) {
    section.blocks.emplace_back(Paragraph{describeError(subject), Mark::Failing});
    return section;
  }
  section.blocks.emplace_back(Paragraph{
      subject.isBlank()
          ? prose("Is the program well typed? ") + blank()
          : prose("The program is well typed. Each type below names its variables afresh.")});
  Table table{{"Name", "Type"}};
  const std::vector<TopLevelName>& names = subject.outline().program().names;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (subject.part().isWhole() || names[i].name == subject.part().name()) {
      table.rows.push_back(
          {{names[i].name == "-" ? prose("the value") : code(names[i].name),
            subject.isBlank() ? blank() : typeText(subject.answers()->analysis().types[i])}});
    }
  }
  if (!table.rows.empty()) {
    section.blocks.emplace_back(std::move(table));
  }
  return section;
}

} // namespace infer::explain
