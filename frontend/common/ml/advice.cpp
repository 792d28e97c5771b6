#include "frontend/common/ml/advice.hpp"

#include "frontend/common/ml/spelling.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/common/suggest.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace infer::ml {

namespace {

bool hasField(const Type& record, std::string_view label) {
  return std::ranges::binary_search(fieldsOf(record), label, {}, &Type::name);
}

/// Looks among the fields that only one of the two records has for a near miss.
void suggestField(const Mistake& mistake, Diagnostic& diagnostic) {
  // An open record lists the fields that the program asks for, so the slip is there.
  const bool asks = isOpen(mistake.expected()) && !isOpen(mistake.actual());
  const Type& written = asks ? mistake.expected() : mistake.actual();
  const Type& known = asks ? mistake.actual() : mistake.expected();
  Suggestion::Effort effort{.left = 100'000};
  for (const Type& field : fieldsOf(written)) {
    if (hasField(known, field.name) || !diagnostic.help.empty() || effort.left == 0) {
      continue;
    }
    Suggestion suggestion(field.name, effort);
    suggestion.considerAll(fieldsOf(known) | std::views::filter([&](const Type& other) {
                             return isOpen(written) || !hasField(written, other.name);
                           }),
                           &Type::name);
    suggestion.addTo(diagnostic);
  }
}

} // namespace

void adviseOnAnyMl(const Mistake& mistake, Diagnostic& diagnostic) {
  const Type& actual = mistake.actual();
  const Type& expected = mistake.expected();
  const auto isWritten = [](const Type& type) {
    return type.form == Type::Form::Rigid && !type.name.empty();
  };
  if (mistake.failure.clash == Clash::MissingField) {
    suggestField(mistake, diagnostic);
  } else if (mistake.reasonOf(mistake.failingLink()) == Reason::Function &&
             mistake.reasonOf(mistake.chain.back()) == Reason::Annotation &&
             !isFunction(expected)) {
    diagnostic.help = {"the function has more parameters than its written type has arrows"};
  } else if (isWritten(actual) || isWritten(expected)) {
    const std::string name = inQuotes(isWritten(expected) ? expected.name : actual.name);
    diagnostic.help.push_back(
        fmt::format("a written {} stands for whatever type the user of the definition chooses, so "
                    "the definition may assume no more of it",
                    name));
  } else if (actual.form == Type::Form::Constructor && actual.form == expected.form &&
             actual.name == expected.name && actual.identity != expected.identity) {
    diagnostic.help.push_back(
        fmt::format("two declarations give the name {} to different types", inQuotes(actual.name)));
  }
}

std::string_view failingCallee(const Mistake& mistake) {
  const Link& link = mistake.failingLink();
  return mistake.isCall(link) ? mistake.outline.textOf(mistake.callOf(link).callee) : "";
}

bool isBetween(const Mistake& mistake, std::string_view one, std::string_view other) {
  const std::string& actual = mistake.actual().name;
  const std::string& expected = mistake.expected().name;
  return (actual == one && expected == other) || (actual == other && expected == one);
}

} // namespace infer::ml
