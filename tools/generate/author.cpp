#include "tools/generate/author.hpp"

#include "tools/generate/definitions.hpp"

#include <algorithm>
#include <utility>

namespace infer::generate {

namespace {

/// How many calls deep a statement's arguments go.
constexpr unsigned deepestCall = 2;
constexpr std::size_t fewCalls = 2;
constexpr std::size_t triesForADeclaration = 12;

/// An entry, and one of its uses.
struct Call {
  const Entry* entry;
  const Entry::Use* use;
};

/// A program so far. A statement that does not fit is undone by going back to a copy.
struct Progress {
  std::map<const Entry*, std::string_view> names;
  std::vector<Draft> definitions;
  std::vector<Draft> constants;
  std::vector<Draft> results;
  std::set<std::string_view> constantNames;
  /// The constants that nothing uses yet: a sort and a name each.
  std::vector<std::pair<std::string_view, std::string_view>> unused;
  Features features;
  /// The statement under way uses a name whose type has variables.
  bool isGeneric = false;
  /// What the statement under way calls. Nobody nests a call in another of the same function.
  std::set<const Entry*> called;

  std::size_t size() const { return definitions.size() + constants.size(); }
};

class Author {
public:
  Author(const Brief& brief, Random& random) : brief_(brief), random_(random) {}

  std::optional<Draft> program() {
    for (std::size_t tries = triesForADeclaration * brief_.size; now_.size() < brief_.size;
         --tries) {
      const std::vector<Call> calls = openings();
      if (tries == 0 || calls.empty()) {
        return std::nullopt;
      }
      Progress before = now_;
      if (!statement(pickCall(calls))) {
        now_ = std::move(before);
      }
    }
    return std::ranges::includes(now_.features, brief_.features) ? std::optional(assembled())
                                                                 : std::nullopt;
  }

private:
  bool allows(const Features& features) const {
    return std::ranges::all_of(features, [&](Feature one) { return brief_.allows(one); });
  }

  template <class Fits>
  std::vector<Call> callsWhere(Fits fits) const {
    std::vector<Call> calls;
    for (const Entry& entry : catalogue().entries) {
      for (const Entry::Use& use : entry.uses) {
        if (fits(entry, use) && allows(entry.features) &&
            (!entry.plain.empty() || brief_.allows(Feature::Blocks))) {
          calls.push_back({&entry, &use});
        }
      }
    }
    return calls;
  }

  /// An entry is no likelier for having many uses.
  Call pickCall(const std::vector<Call>& calls) {
    while (true) {
      const Call call = random_.pick(calls);
      const auto uses = std::ranges::count(calls, call.entry, &Call::entry);
      if (random_.oneIn(static_cast<std::size_t>(uses))) {
        return call;
      }
    }
  }

  /// What a statement can start with: something new, with a feature that is still missing, and if
  /// possible with a place for a constant that nothing uses yet.
  std::vector<Call> openings() const {
    const auto missing = std::ranges::find_if(
        brief_.features, [&](Feature feature) { return !now_.features.contains(feature); });
    const std::vector<Call> calls = callsWhere([&](const Entry& entry, const Entry::Use& use) {
      return !use.resultNames.empty() && !now_.names.contains(&entry) &&
             (missing == brief_.features.end() || entry.features.contains(*missing) ||
              (*missing == Feature::Blocks && !entry.blocks.empty()));
    });
    std::vector<Call> takers;
    for (const auto& [sort, name] : now_.unused) {
      const std::string hole = std::string("[:").append(sort).append("]");
      std::ranges::copy_if(calls, std::back_inserter(takers), [&](Call call) {
        return call.use->text.find(hole) != std::string::npos;
      });
    }
    return takers.empty() ? calls : takers;
  }

  /// Gives whether the statement keeps to the brief.
  bool statement(Call call) {
    now_.isGeneric = false;
    now_.called.clear();
    const Draft value = apply(call, 1);
    const std::string_view name = random_.pick(call.use->resultNames);
    // Among the declarations a name is monomorphic, so a generic one is used after them.
    if (!now_.isGeneric && now_.size() + 1 < brief_.size && !random_.oneIn(3) &&
        now_.constantNames.insert(name).second) {
      now_.constants.push_back(Draft().add("const ").add(name).add(" = ").add(value).add(";\n"));
      now_.unused.emplace_back(call.use->sort, name);
    } else {
      now_.results.push_back(value);
      useAtAnotherType(call);
    }
    return now_.size() <= brief_.size && allows(now_.features) &&
           value.text.size() + name.size() + std::string_view("const  = ;").size() <= longestLine;
  }

  void useAtAnotherType(Call call) {
    const std::vector<Call> others = callsWhere([&](const Entry& entry, const Entry::Use& use) {
      return &entry == call.entry && !use.resultNames.empty() && use.sort != call.use->sort;
    });
    if (!others.empty() && !random_.oneIn(4)) {
      now_.results.push_back(apply(random_.pick(others), deepestCall));
    }
  }

  Draft apply(Call call, unsigned depth) {
    now_.called.insert(call.entry);
    return expand(call.use->text, declare(*call.entry), depth);
  }

  /// Defines an entry after all that it needs, unless it is there already. Gives its name.
  std::string_view declare(const Entry& entry) {
    const bool isGeneric = now_.isGeneric || entry.features.contains(Feature::Polymorphic) ||
                           entry.features.contains(Feature::Addable);
    if (!now_.names.contains(&entry)) {
      const std::string_view name = random_.pick(entry.names);
      now_.names.emplace(&entry, name);
      now_.features.insert(entry.features.begin(), entry.features.end());
      const std::string_view form = formOf(entry);
      const auto expandPart = [&](std::string_view text) {
        return expand(text, name, deepestCall);
      };
      Draft definition = define(name, form, expandPart, random_);
      now_.definitions.push_back(std::move(definition));
    }
    now_.isGeneric = isGeneric;
    return now_.names.at(&entry);
  }

  std::string_view formOf(const Entry& entry) {
    const bool isDue =
        brief_.features.contains(Feature::Blocks) && !now_.features.contains(Feature::Blocks);
    if (entry.plain.empty() ||
        (!entry.blocks.empty() && brief_.allows(Feature::Blocks) && (isDue || random_.oneIn(3)))) {
      now_.features.insert(Feature::Blocks);
      return random_.pick(entry.blocks);
    }
    return random_.pick(entry.plain);
  }

  /// Settles everything in square brackets, and puts `self` for `$`.
  Draft expand(std::string_view text, std::string_view self, unsigned depth) {
    Draft result;
    while (!text.empty()) {
      std::size_t length = std::min(text.find_first_of("[$"), text.size());
      if (length > 0) {
        result.add(text.substr(0, length));
      } else if (text.front() == '$') {
        result.add(self);
        length = 1;
      } else {
        const std::string_view inner = splitOutsideBrackets(text.substr(1), "]").front();
        result.add(bracket(inner, self, depth));
        length = inner.size() + 2;
      }
      text.remove_prefix(length);
    }
    return result;
  }

  Draft bracket(std::string_view inner, std::string_view self, unsigned depth) {
    if (const auto choices = splitOutsideBrackets(inner, " ~ "); choices.size() > 1) {
      return expand(random_.pick(choices), self, depth);
    }
    if (const auto sides = splitOutsideBrackets(inner, " # "); sides.size() > 1) {
      Draft right = expand(sides[0], self, depth);
      right.allow(expand(sides[1], self, depth).text);
      return right;
    }
    if (inner.starts_with('@')) {
      return Draft().add(declare(catalogue().named(inner.substr(1))));
    }
    if (inner.starts_with(':')) {
      return hole(inner.substr(1), depth);
    }
    const auto ends = splitOutsideBrackets(inner, "..");
    const std::size_t least = std::stoul(std::string(ends.at(0)));
    const std::size_t most = std::stoul(std::string(ends.at(1)));
    return {std::to_string(least + random_.below(most - least + 1))};
  }

  Draft hole(std::string_view sort, unsigned depth) {
    const auto waiting = std::ranges::find(now_.unused, sort, [](auto one) { return one.first; });
    if (waiting != now_.unused.end()) {
      const std::string_view name = waiting->second;
      now_.unused.erase(waiting);
      return Draft().add(name);
    }
    // A function that is passed by its name makes the statement no deeper.
    const std::vector<Call> calls = callsWhere([&](const Entry& entry, const Entry::Use& use) {
      return use.sort == sort && !now_.called.contains(&entry) &&
             (depth < deepestCall || use.text == "$") &&
             (now_.size() < brief_.size || now_.names.contains(&entry));
    });
    // A sort that few entries give would bring the same ones into every program.
    if (random_.below(calls.size() + fewCalls) >= fewCalls && !random_.oneIn(3)) {
      return apply(pickCall(calls), depth + 1);
    }
    Draft value = expand(random_.pick(catalogue().values.at(sort)), {}, deepestCall);
    value.allow(expand(random_.pick(catalogue().mistakes.at(sort)), {}, deepestCall).text);
    return value;
  }

  Draft assembled() {
    Draft program;
    for (const Draft& definition : now_.definitions) {
      program.add(definition).add("\n");
    }
    for (const Draft& constant : now_.constants) {
      program.add(constant);
    }
    for (const auto& [sort, name] : now_.unused) {
      now_.results.push_back(Draft().add(name));
    }
    for (const Draft& result : now_.results) {
      const bool isLast = &result == &now_.results.back();
      program.add(isLast ? "" : "display(").add(result).add(isLast ? ";\n" : ");\n");
    }
    return program;
  }

  const Brief& brief_;
  Random& random_;
  Progress now_;
};

} // namespace

std::optional<Draft> writeProgram(const Brief& brief, Random& random) {
  return Author(brief, random).program();
}

} // namespace infer::generate
