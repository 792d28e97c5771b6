#include "tools/explain/views/views.hpp"

#include <algorithm>
#include <map>
#include <ranges>

namespace infer::explain {

namespace {

/// Gives a type's variables the kinds that `narrowed` have, and says whether it has any of them.
bool applyKinds(Type& type, const std::vector<Type>& narrowed) {
  bool changed = false;
  for (const Type& variable : narrowed) {
    if (type.isVariable() && type.identity == variable.identity) {
      type.kind = variable.kind;
      changed = true;
    }
  }
  for (Type& inner : type.parts) {
    changed = applyKinds(inner, narrowed) || changed;
  }
  return changed;
}

/// The solved form as it grows, with every wording that each of its parts has had.
class History {
public:
  explicit History(Subject& subject) : subject_(subject) {}

  /// Takes a step that has a `bound`, and says what changes.
  Text add(const Step& step, std::size_t number) {
    entries_.push_back({step.left, *step.bound});
    for (Entry& entry : entries_) {
      const bool left = applyKinds(entry.left, step.variables);
      if (applyKinds(entry.right, step.variables) || left || entry.facts.empty()) {
        reword(entry, number);
      }
    }
    Text change = indexed("Σ", entries_.size()) + formula(": ") +
                  entries_.back().facts.back().text + formula(" ∧ ") +
                  indexed("Σ", entries_.size() - 1);
    for (const Type& variable : step.variables) {
      Type before = variable;
      before.kind = std::exchange(kinds_[variable.identity], variable.kind);
      change += prose(", and ") + subject_.print(before);
      change += prose(" becomes ") + subject_.print(variable);
    }
    return change;
  }

  /// Notes the kinds that a type's variables have for now.
  void observe(const Type& type) {
    if (type.isVariable()) {
      kinds_[type.identity] = type.kind;
    }
    for (const Type& inner : type.parts) {
      observe(inner);
    }
  }

  std::size_t size() const { return entries_.size(); }

  std::vector<Replay::Fact> facts() const {
    std::vector<Replay::Fact> all;
    for (const Entry& entry : std::views::reverse(entries_)) {
      all.insert(all.end(), entry.facts.begin(), entry.facts.end());
    }
    return all;
  }

  Text conjunction() const {
    std::vector<Text> parts;
    for (const Entry& entry : std::views::reverse(entries_)) {
      parts.push_back(entry.facts.back().text);
    }
    if (!subject_.part().isWhole()) {
      parts.push_back(indexed("Σ", 0));
    }
    return joined(parts, formula(" ∧ "));
  }

private:
  struct Entry {
    Type left;
    Type right;
    std::vector<Replay::Fact> facts = {};
  };

  void reword(Entry& entry, std::size_t number) {
    if (!entry.facts.empty()) {
      entry.facts.back().until = number;
    }
    const Text left = subject_.print(entry.left);
    entry.facts.push_back({subject_.relate(left, subject_.print(entry.right)), number});
  }

  Subject& subject_;
  std::vector<Entry> entries_;
  std::map<std::uint32_t, Kind> kinds_;
};

/// Turns steps into the rows of a table and the frames of a replay.
class Stepper {
public:
  Stepper(Subject& subject, Folding folding)
      : subject_(subject), folding_(folding), history_(subject) {}

  void work(ConstraintId id) {
    const std::span<const Step> steps = subject_.answers()->stepsOf(id);
    const bool fails = subject_.answers()->fails(id);
    // The failure is what the reader came for, so it keeps all its steps.
    const bool folds = folding_ == Folding::Trivial && !fails;
    decomposed_.clear();
    for (std::size_t first = 0, last = 0; last < steps.size(); ++last) {
      const Step& step = steps[last];
      const bool isLast = last + 1 == steps.size();
      history_.observe(step.right);
      if (step.action != Action::Instantiate) {
        history_.observe(step.left);
      }
      if (folds && !isLast && step.action == Action::Instantiate && step.variables.empty()) {
        first = last + 1;
      } else if (!folds || isLast || !onlyRewrites(step)) {
        addRow(steps.subspan(first, last + 1 - first),
               fails && isLast ? Mark::Failing : Mark::None);
        first = last + 1;
      }
    }
  }

  Table table{{"Step", "No.", "Equation", "Rule", "Solved form"}};
  std::vector<Replay::Frame> frames;

  const History& history() const { return history_; }

private:
  bool onlyRewrites(const Step& step) const {
    return !subject_.hasBounds() && (step.action == Action::Swap || step.action == Action::Follow);
  }

  /// All but the last of the steps only rewrite the equation.
  void addRow(std::span<const Step> steps, Mark mark) {
    const Step& last = steps.back();
    const ConstraintId id = last.constraint;
    const std::size_t number = frames.size() + 1;
    Replay::Frame frame{subject_.part().spotOf(subject_[id].node),
                        subject_.part().numberOf(id),
                        subject_.statement(id),
                        equationOf(steps.front()),
                        rulesOf(steps) + summaryOf(last),
                        {},
                        mark};
    if (std::ranges::count(steps.first(steps.size() - 1), Action::Follow, &Step::action) > 0) {
      frame.equation += formula(" ⇒ ") + equationOf(last);
    }
    if (mark == Mark::Failing) {
      frame.outcome = prose("none");
    } else if (last.bound) {
      frame.outcome = history_.add(last, number);
    } else {
      frame.outcome = indexed("Σ", history_.size());
    }
    const bool continues = !frames.empty() && frames.back().constraint == frame.constraint;
    table.rows.push_back({{numeral(number), continues ? Text{} : numeral(frame.constraint),
                           indentOf(steps) + frame.equation, rulesOf(steps), frame.outcome},
                          mark,
                          0,
                          number});
    frames.push_back(std::move(frame));
  }

  /// A dot for each comparison of parts that the steps lie within.
  Text indentOf(std::span<const Step> steps) {
    constexpr std::size_t deepest = 5;
    std::erase_if(decomposed_, [&](unsigned depth) { return depth >= steps.front().depth; });
    Text dots;
    for (std::size_t i = 0; i < std::min(decomposed_.size(), deepest); ++i) {
      dots += formula("· ");
    }
    if (steps.back().action == Action::Decompose) {
      decomposed_.push_back(steps.back().depth);
    }
    return dots;
  }

  Text equationOf(const Step& step) {
    if (step.action == Action::Generalise) {
      const Text name = subject_.generalised(step.constraint);
      const Text whose = name.empty() ? subject_.print(step.left) : name;
      return whose + formula(" : ") + subject_.scheme(step);
    }
    if (step.action == Action::Instantiate) {
      const Text scheme = subject_.scheme(step);
      return scheme + formula(" ⇒ ") + subject_.print(step.right);
    }
    const Text left = subject_.print(step.left);
    return subject_.relate(left, subject_.print(step.right));
  }

  SolvingRule ruleOf(const Step& step) const {
    const auto rules = subject_.outline().language().solvingRules();
    const auto found = std::ranges::find(rules, step.action, &SolvingRule::action);
    if (step.action == Action::Generalise && subject_[step.constraint].op == Op::Restrict) {
      return {step.action, "do not generalise", ""};
    }
    if (found != rules.end()) {
      return *found;
    }
    return {step.action, step.action == Action::Generalise ? "generalise" : "instantiate", ""};
  }

  Text summaryOf(const Step& step) const {
    const std::string_view summary = ruleOf(step).summary;
    return summary.empty() ? Text{} : prose(": ") + prose(summary);
  }

  /// "rule 7", or "rules 6, 2, 7".
  Text rulesOf(std::span<const Step> steps) const {
    constexpr std::string_view word = "rule ";
    const bool numbered = steps.size() > 1 && std::ranges::all_of(steps, [&](const Step& step) {
                            return ruleOf(step).name.starts_with(word);
                          });
    std::vector<Text> names;
    for (const Step& step : steps) {
      names.push_back(prose(ruleOf(step).name.substr(numbered ? word.size() : 0)));
    }
    return prose(numbered ? "rules " : "") + joined(names, prose(", "));
  }

  Subject& subject_;
  Folding folding_;
  History history_;
  /// The depths of the comparisons of parts that are under way.
  std::vector<unsigned> decomposed_;
};

/// What the rules do that the steps use.
Table legendOf(const Subject& subject) {
  Table table{{"Rule", "Meaning"}};
  const std::vector<Step>& steps = subject.answers()->steps();
  for (const SolvingRule& rule : subject.outline().language().solvingRules()) {
    if (std::ranges::count(steps, rule.action, &Step::action) > 0) {
      table.rows.push_back({{prose(rule.name), sentence(rule.summary)}});
    }
  }
  return table;
}

/// A row for each constraint, since the number of its steps would give it away.
Table blankSteps(const Subject& subject) {
  Table table{{"No.", "Equations", "Rules", "Solved form"}};
  for (const ConstraintId id : subject.constraints()) {
    table.rows.push_back({{numeral(subject.part().numberOf(id)), blank(), blank(), blank()}});
  }
  return table;
}

} // namespace

Section stepsView(Subject& subject, Folding folding, std::optional<Replay>& replay) {
  Section section{"Solving"};
  if (subject.isBlank()) {
    section.blocks.emplace_back(blankSteps(subject));
    return section;
  }
  Stepper stepper(subject, folding);
  for (const ConstraintId id : subject.constraints()) {
    stepper.work(id);
  }
  if (stepper.frames.empty()) {
    section.blocks.emplace_back(Paragraph{prose("There are no steps to show.")});
    return section;
  }
  const History& history = stepper.history();
  section.blocks.emplace_back(legendOf(subject));
  section.blocks.emplace_back(
      Paragraph{prose("The solved form ") + indexed("Σ", 0) +
                prose(subject.part().isWhole() ? " is empty."
                                               : " holds what the rest of the program adds.")});
  section.blocks.emplace_back(std::move(stepper.table));
  if (history.size() > 0) {
    section.blocks.emplace_back(Paragraph{prose("In full, ") + indexed("Σ", history.size()) +
                                          prose(" is ") + history.conjunction()});
  }
  replay = Replay{annotatedListing(subject), std::move(stepper.frames), history.facts()};
  return section;
}

} // namespace infer::explain
