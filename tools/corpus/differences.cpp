#include "frontend/common/strings.hpp"
#include "tools/corpus/expectation.hpp"

#include <fmt/core.h>

#include <deque>
#include <unordered_map>

namespace infer {

namespace {

std::string summaryOf(const Expectation& expectation) {
  if (!expectation.error) {
    return expectation.isBlank() ? "no lines at all" : "well typed";
  }
  const auto& [category, position] = *expectation.error;
  return "error" + (category ? fmt::format(": {}", nameOf(*category)) : "") +
         (position ? fmt::format(" at {}:{}", position->line, position->column) : "");
}

/// What the expected line leaves out is not compared. What it gives, the actual one must give too.
bool meets(const Expectation::Error& expected, const Expectation::Error& actual) {
  return (!expected.category || expected.category == actual.category) &&
         (!expected.position || expected.position == actual.position);
}

std::string_view remarkOn(Likeness likeness) {
  if (likeness == Likeness::Different) {
    return "the types differ";
  }
  return likeness == Likeness::MoreGeneral ? "the actual type is only more general"
                                           : "the actual type is only less general";
}

std::vector<std::string> typeDifferences(const Language& language, const Expectation& expected,
                                         const Expectation& actual) {
  // The lines of one name pair off in order; the order among names does not matter.
  std::unordered_map<std::string_view, std::deque<const Expectation::Line*>> unpaired;
  for (const Expectation::Line& line : actual.lines) {
    unpaired[line.name].push_back(&line);
  }
  std::vector<std::string> found;
  for (const Expectation::Line& line : expected.lines) {
    auto& candidates = unpaired[line.name];
    if (candidates.empty()) {
      found.insert(found.end(), {inQuotes(line.name) + " is missing", "  expected: " + line.text});
      continue;
    }
    const Expectation::Line& other = *candidates.front();
    candidates.pop_front();
    if (const Likeness likeness = language.compare(line.type, other.type);
        likeness != Likeness::Same) {
      found.insert(found.end(), {fmt::format("{}: {}", inQuotes(line.name), remarkOn(likeness)),
                                 "  expected: " + line.text, "  actual:   " + other.text});
    }
  }
  for (const Expectation::Line& line : actual.lines) {
    if (auto& left = unpaired[line.name]; !left.empty() && left.front() == &line) {
      left.pop_front();
      found.insert(found.end(),
                   {inQuotes(line.name) + " is not expected", "  actual:   " + line.text});
    }
  }
  return found;
}

} // namespace

std::vector<std::string> differences(const Language& language, const Expectation& expected,
                                     const Expectation& actual, Match match) {
  const bool sameVerdict = expected.error.has_value() == actual.error.has_value() &&
                           expected.isBlank() == actual.isBlank();
  if (!sameVerdict ||
      (expected.error && match == Match::Exact && !meets(*expected.error, *actual.error))) {
    return {"expected: " + summaryOf(expected), "actual:   " + summaryOf(actual)};
  }
  return match == Match::Verdict ? std::vector<std::string>()
                                 : typeDifferences(language, expected, actual);
}

} // namespace infer
