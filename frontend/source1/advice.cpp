#include "frontend/source1/advice.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/source1/rules.hpp"
#include "frontend/source1/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

namespace infer::source1 {

namespace {

std::string operatorAdvice(const Mistake& mistake) {
  const Type& actual = mistake.actual();
  const Type& expected = mistake.expected();
  const auto isEither = [&](std::string_view name) {
    return actual.name == name || expected.name == name;
  };
  const bool refused = mistake.failure.clash == Clash::Kind;
  for (const Link& link : mistake.chain) {
    const CallSite site = mistake.isCall(link) ? mistake.callOf(link) : CallSite{};
    if (!site.isOperator || site.part != CallSite::Part::Argument ||
        (!refused && link.constraint != mistake.failure.constraint)) {
      continue;
    }
    const std::string_view symbol = mistake.outline.textOf(site.callee);
    if (symbol == "+" && isEither("number") && isEither("string")) {
      return "`+` never mixes numbers and strings; turn the number into a string with "
             "`stringify`, as in `\"n = \" + stringify(1)`";
    }
    if ((symbol == "===" || symbol == "!==") && isEither("bool")) {
      return fmt::format("`{}` compares only numbers and strings; write `b` for `b === true`, "
                         "`!b` for `b === false`, and `a ? b : !b` for `a === b`",
                         symbol);
    }
    if ((symbol.starts_with('<') || symbol.starts_with('>')) && refused && isEither("bool") &&
        mistake.outline.childOf(site.argument, Construct::Operator) != none<NodeId>) {
      return "comparisons do not chain; write `a < b && b < c` for `a < b < c`";
    }
    if ((symbol == "===" || symbol == "!==") && isEither("undefined")) {
      return fmt::format("`{}` compares only numbers and strings; write `is_undefined(x)`", symbol);
    }
  }
  return {};
}

constexpr std::string_view twoTypesAdvice =
    " has only one type up to the last declaration of its block, and is used at two; move the "
    "other uses after that declaration";

/// A name that the chain meets in two places, one of them before its block's last declaration.
std::string_view nameAtTwoTypes(const Mistake& mistake) {
  const Outline& outline = mistake.outline;
  const auto isEarly = [&](NodeId use) {
    return outline[use].rule == static_cast<RuleId>(SourceRule::EarlyName);
  };
  std::map<std::string_view, NodeId> firstUses;
  for (const Link& link : mistake.chain) {
    const NodeId use = mistake.isCall(link) ? mistake.callOf(link).callee : mistake.nodeOf(link);
    if (outline.is(use, Construct::Name)) {
      const NodeId first = firstUses.try_emplace(outline.textOf(use), use).first->second;
      if (first != use && (isEarly(first) || isEarly(use))) {
        return outline.textOf(use);
      }
    }
  }
  return {};
}

void warnOfCaptures(std::string_view text, Analysis& analysis) {
  const std::vector<Capture>& candidates = analysis.program->possibleCaptures;
  for (const SchemeId scheme : analysis.solution->captures()) {
    const auto found = std::ranges::lower_bound(candidates, scheme, {}, &Capture::scheme);
    if (found != candidates.end() && found->scheme == scheme) {
      analysis.diagnostics.push_back(
          {.category = {},
           .span = found->name,
           .message = inQuotes(slice(text, found->name)) +
                      " is made polymorphic in a type variable of the enclosing function",
           .help = {"the 2021 rules do so, and may then accept a program that fails when it runs; "
                    "`--sound` does not"}});
    }
  }
}

/// Where `--sound` finds errors, or nothing if it has no verdict.
std::optional<std::set<std::uint32_t>> soundErrors(const Language& language, std::string_view text,
                                                   Settings settings) {
  settings.sound = true;
  try {
    std::set<std::uint32_t> places;
    for (const Diagnostic& found :
         analyse(language, text, settings, Detail::Messages).diagnostics) {
      if (found.isError()) {
        places.insert(found.span.begin);
      }
    }
    return places;
  } catch (const NoVerdict&) {
    return std::nullopt;
  }
}

} // namespace

void adviseOn(const Mistake& mistake, Diagnostic& diagnostic) {
  if (std::string help = operatorAdvice(mistake); !help.empty()) {
    diagnostic.help.push_back(std::move(help));
  }
  if (const std::string_view name = nameAtTwoTypes(mistake); !name.empty()) {
    diagnostic.help.push_back(inQuotes(name).append(twoTypesAdvice));
  }
}

void compareWithSound(const Language& language, std::string_view text, const Settings& settings,
                      Analysis& analysis) {
  if (analysis.solution) {
    warnOfCaptures(text, analysis);
  }
  const auto errors = analysis.isWellTyped() ? std::nullopt : soundErrors(language, text, settings);
  if (!errors) {
    return;
  }
  for (Diagnostic& diagnostic : analysis.diagnostics) {
    // Polymorphism is no cure for an error that it leaves in place.
    if (errors->contains(diagnostic.span.begin)) {
      std::erase_if(diagnostic.help,
                    [](const std::string& help) { return help.ends_with(twoTypesAdvice); });
    }
  }
  if (errors->empty()) {
    analysis.diagnostics.front().help.emplace_back(
        "only the 2021 rules reject this program; try `--sound`, which accepts it");
  }
}

} // namespace infer::source1
