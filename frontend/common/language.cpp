#include "frontend/common/language.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <unordered_map>

namespace infer {

namespace {

bool identical(const Type& a, const Type& b) {
  return a.form == b.form && (a.isVariable() ? a.identity == b.identity : a.name == b.name) &&
         std::ranges::equal(a.parts, b.parts, identical);
}

bool isOpenRecord(const Type& type) {
  return type.form == Type::Form::Record && !type.parts.empty() && type.parts.back().isVariable();
}

/// Decides whether some substitution for the variables of one type gives another.
class Matcher {
public:
  explicit Matcher(const Language& language) : language_(language) {}

  bool match(const Type& general, const Type& specific) {
    if (general.form == Type::Form::Variable) {
      const auto [entry, isNew] = chosen_.try_emplace(general.identity, &specific);
      return isNew ? language_.admits(general.kind, specific) : identical(*entry->second, specific);
    }
    if (general.form == Type::Form::Rigid) {
      const auto [entry, isNew] = chosen_.try_emplace(general.identity, &specific);
      return specific.form == general.form && specific.kind == general.kind &&
             identical(*entry->second, specific);
    }
    if (isOpenRecord(general) && specific.form == Type::Form::Record) {
      return matchRow(general, specific);
    }
    return general.form == specific.form && general.name == specific.name &&
           std::ranges::equal(general.parts, specific.parts,
                              [this](const Type& a, const Type& b) { return match(a, b); });
  }

private:
  bool matchRow(const Type& general, const Type& specific) {
    Type& rest = rests_.emplace_back(Type{Type::Form::Record});
    auto wanted = general.parts.begin();
    for (const Type& part : specific.parts) {
      if (part.isVariable() || wanted->isVariable() || wanted->name != part.name) {
        rest.parts.push_back(part);
      } else if (!match(*wanted++, part)) {
        return false;
      }
    }
    const bool onlyVariable = rest.parts.size() == 1 && isOpenRecord(rest);
    return wanted->isVariable() && match(*wanted, onlyVariable ? rest.parts.front() : rest);
  }

  const Language& language_;
  std::unordered_map<std::uint32_t, const Type*> chosen_;
  std::deque<Type> rests_;
};

} // namespace

std::span<const SolvingRule> Language::solvingRules() const {
  static constexpr std::array rules{
      SolvingRule{Action::SameBase, "rule 1", "the same base type"},
      SolvingRule{Action::Swap, "rule 2", "swap the sides"},
      SolvingRule{Action::SameVariable, "rule 3", "the same variable"},
      SolvingRule{Action::Infinite, "rule 4", "an infinite type"},
      SolvingRule{Action::Refuse, "rule 5", "the variable's kind refuses the type"},
      SolvingRule{Action::Follow, "rule 6", "use the variable's equation"},
      SolvingRule{Action::Bind, "rule 7", "add an equation"},
      SolvingRule{Action::Decompose, "rule 8", "compare the parts"},
      SolvingRule{Action::Fail, "rule 9", "a type error"},
  };
  return rules;
}

Likeness Language::compare(const Type& expected, const Type& actual) const {
  // Two types that are instances of each other differ only by a renaming.
  const bool coversExpected = Matcher(*this).match(actual, expected);
  if (Matcher(*this).match(expected, actual)) {
    return coversExpected ? Likeness::Same : Likeness::LessGeneral;
  }
  return coversExpected ? Likeness::MoreGeneral : Likeness::Different;
}

} // namespace infer
