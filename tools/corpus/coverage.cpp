#include "tools/corpus/coverage.hpp"

#include "frontend/common/analysis.hpp"
#include "frontend/common/limits.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/registry.hpp"

#include <fmt/core.h>

#include <set>

namespace infer {

namespace {

/// The steps that solving takes before the program's first error.
std::set<Action> actionsOf(const Analysis& analysis) {
  WorkOptions options{.limits = solverLimits};
  for (const Diagnostic& diagnostic : analysis.program->diagnostics) {
    options.end = diagnostic.isError() ? std::min(options.end, diagnostic.order) : options.end;
  }
  try {
    return workOut(analysis.program->constraints, options).used;
  } catch (const LimitPassed&) {
    return {};
  }
}

} // namespace

void Coverage::add(const Case& each, PreludeCache& preludes) {
  const Language& language = each.language();
  Analysis analysis;
  try {
    analysis = analyse(language, readCaseFile(each.path),
                       preludes.settingsFor(language, each.options), Detail::Nodes);
  } catch (const NoVerdict&) {
    return;
  }
  std::set<Item> items;
  if (!analysis.isWellTyped()) {
    items.emplace(Topic::Category, nameOf(*analysis.diagnostics.front().category));
  }
  if (analysis.program) {
    for (const Node& node : analysis.program->nodes) {
      items.emplace(Topic::TypingRule, language.rule(node.rule).name);
    }
    const std::set<Action> actions = actionsOf(analysis);
    for (const SolvingRule& rule : language.solvingRules()) {
      if (actions.contains(rule.action)) {
        items.emplace(Topic::SolvingRule, rule.name);
      }
    }
    for (const std::string& name : analysis.program->predeclaredUsed) {
      items.emplace(Topic::Predeclared, name);
    }
  }
  const std::lock_guard lock(mutex_);
  Counts& counts = counts_[&language];
  ++counts.programs;
  for (const Item& item : items) {
    ++counts.uses[item];
  }
}

std::string Coverage::table() const {
  std::string all;
  for (const Language* const language : languages()) {
    if (const auto found = counts_.find(language); found != counts_.end()) {
      all += tableOf(*language, found->second);
    }
  }
  return all;
}

std::string Coverage::tableOf(const Language& language, const Counts& counts) {
  std::string out =
      fmt::format("Coverage of {} by {}\n", language.title(), counted(counts.programs, "program"));
  std::set<Item> shown;
  std::size_t missing = 0;
  const auto row = [&](Topic topic, std::string_view name, std::string_view summary = {}) {
    const Item item{topic, name};
    if (!name.empty() && shown.insert(item).second) {
      const std::size_t count = counts.uses.contains(item) ? counts.uses.at(item) : 0;
      missing += count == 0 ? 1 : 0;
      out += fmt::format("{:>8}  {}{}{}\n", count, name, summary.empty() ? "" : ": ", summary);
    }
  };
  out += "  Typing rules\n";
  for (const Rule& rule : language.rules()) {
    row(Topic::TypingRule, rule.name);
  }
  out += "  Solving rules\n";
  for (const SolvingRule& rule : language.solvingRules()) {
    row(Topic::SolvingRule, rule.name, rule.summary);
  }
  out += "  Error categories\n";
  for (const Category category : language.categories()) {
    row(Topic::Category, nameOf(category));
  }
  out += "  Predeclared names\n";
  for (const std::string& name : language.predeclared()) {
    row(Topic::Predeclared, name);
  }
  return out + fmt::format("  {} of {} have no program\n\n", missing, shown.size());
}

} // namespace infer
