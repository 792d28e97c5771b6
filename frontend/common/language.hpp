#pragma once

#include "frontend/common/prelude.hpp"
#include "frontend/common/program.hpp"
#include "frontend/common/spelling.hpp"
#include "solver/working.hpp"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace infer {

struct Analysis;
struct Mistake;

/// What a user may choose about how programs are typed.
struct Settings {
  bool sound = false;
  const Prelude* prelude = nullptr;
};

/// How two types of one name stand to each other.
enum class Likeness : std::uint8_t { Same, MoreGeneral, LessGeneral, Different };

/// What a language's source text calls a step of solving. Several may share a name.
struct SolvingRule {
  Action action;
  std::string_view name;
  std::string_view summary;
};

/// Where a type error is said to be.
enum class Blame : std::uint8_t {
  Rule,  ///< At the construct whose rule made the constraint.
  Value, ///< The same, but at the branch, element or value where the constraint is about one.
};

/// A front end. Its functions may run on several threads at once.
class Language {
public:
  struct Description {
    /// For `--lang`.
    std::string_view id;
    std::string_view title;
    std::string_view extension;
    std::span<const Rule> rules;
    std::span<const Category> categories;
    const Spelling& spelling;
    bool hasSoundMode = false;
    Blame blame = Blame::Rule;
  };

  explicit Language(const Description& description) : description_(description) {}
  Language(const Language&) = delete;
  Language& operator=(const Language&) = delete;
  virtual ~Language() = default;

  std::string_view id() const { return description_.id; }
  std::string_view title() const { return description_.title; }
  std::string_view extension() const { return description_.extension; }
  std::span<const Rule> rules() const { return description_.rules; }
  const Rule& rule(RuleId id) const { return rules()[static_cast<std::size_t>(id)]; }
  std::span<const Category> categories() const { return description_.categories; }
  const Spelling& spelling() const { return description_.spelling; }
  Blame blame() const { return description_.blame; }
  bool hasSoundMode() const { return description_.hasSoundMode; }

  /// Parses a decoded text and applies the typing rules. The constraints are the same with and
  /// without nodes. Throws `Rejection` or `NoVerdict`.
  virtual Program constrain(std::string_view text, const Settings& settings,
                            bool keepNodes) const = 0;
  /// Every name and operator of the initial environment.
  virtual std::vector<std::string> predeclared() const = 0;

  /// The rules for one constraint. By default, the nine of §1.5 of the Source specification.
  virtual std::span<const SolvingRule> solvingRules() const;

  virtual Category categoryOf(const Failure& failure) const {
    return failure.clash == Clash::Infinite ? Category::Infinite : Category::Mismatch;
  }
  /// Adds help for the language's usual mistakes to a type error.
  virtual void advise(const Mistake& /*mistake*/, Diagnostic& /*diagnostic*/) const {}
  /// May add warnings and help once all else is known. It never changes the verdict or a type.
  virtual void review(std::string_view /*text*/, const Settings& /*settings*/,
                      Analysis& /*analysis*/) const {}
  /// How `actual` stands to `expected`; both come from `Spelling::read`. By default they are the
  /// same if a one-to-one renaming of variables that respects kinds makes them equal.
  virtual Likeness compare(const Type& expected, const Type& actual) const;
  /// Whether a variable of `kind` may stand for `type`. It serves `compare`.
  virtual bool admits(Kind kind, const Type& type) const {
    return includes(type.isVariable() ? type.kind : Kind::Any, kind);
  }

private:
  Description description_;
};

} // namespace infer
