#include "tools/explain/views/views.hpp"

#include <fmt/core.h>

namespace infer::explain {

namespace {

void describeError(const Subject& subject, const Diagnostic& error, Section& section) {
  const Position at = subject.part().lines().positionOf(error.span.begin);
  std::string where = fmt::format("Rejected at {}:{}", at.line, at.column);
  if (const Failure* const failure = subject.answers()->failure()) {
    const std::size_t number = subject.part().numberOf(failure->constraint);
    where += number == 0 ? ", outside this declaration" : fmt::format(", by constraint {}", number);
  }
  section.blocks.emplace_back(
      Paragraph{prose(fmt::format("{} ({}): ", where, nameOf(*error.category))) +
                    sentence(error.message) + prose(error.message.ends_with('?') ? "" : "."),
                Mark::Failing});
}

} // namespace

Section resultView(Subject& subject) {
  Section section{"Result"};
  if (!subject.isBlank() && subject.answers()->error() != nullptr) {
    describeError(subject, *subject.answers()->error(), section);
    return section;
  }
  section.blocks.emplace_back(Paragraph{subject.isBlank()
                                            ? prose("Is the program well typed? ") + blank()
                                            : prose("The program is well typed.")});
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
