#include "frontend/setl/language.hpp"

#include "frontend/common/phases.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/setl/advice.hpp"
#include "frontend/setl/compare.hpp"
#include "frontend/setl/spelling.hpp"
#include "frontend/setl/typer.hpp"

namespace infer::setl {

namespace {

/// The paper's rules have its numbers. The others are ours.
constexpr Rule ruleOf(Syntax syntax) {
  using enum Syntax;
  switch (syntax) {
  case Application:
  case Prefix:
  case Infix: return {"rule 1", Construct::Application};
  case If: return {"rule 2", Construct::Conditional};
  case TypeCase: return {"rule 3", Construct::Conditional};
  case TypeCaseWithElse: return {"rule 4", Construct::Conditional};
  case ValueCase:
  case GuardCase: return {"case on values", Construct::Conditional};
  case Integer:
  case Real:
  case String:
  case Boolean:
  case Om: return {"literal", Construct::Literal};
  case Name: return {"name", Construct::Name};
  case Operator:
    return {.name = "", .construct = Construct::Operator, .constraintName = "operator"};
  case Indexing: return {"indexing", Construct::Application};
  case Image: return {"image", Construct::Expression};
  case Slice: return {"slice", Construct::Expression};
  case Reduction: return {"reduction", Construct::Expression};
  case Print: return {"print", Construct::Expression};
  case Set: return {"set", Construct::Expression};
  case Tuple: return {"tuple", Construct::Expression};
  case SetRange:
  case TupleRange: return {"range", Construct::Expression};
  case SetFormer:
  case TupleFormer: return {"former", Construct::Expression};
  case Exists:
  case ForAll: return {"quantifier", Construct::Expression};
  case Member: return {"iterator", Construct::Statement};
  case Keyed:
  case Imaged: return {"map iterator", Construct::Statement};
  case Pattern: return {"pattern", Construct::Pattern};
  case IndexedTarget: return {"element target", Construct::Pattern};
  case Assignment: return {"assignment", Construct::Statement};
  case Compound: return {"compound assignment", Construct::Statement};
  case Extraction: return {"from", Construct::Statement};
  case Return: return {"return", Construct::Statement};
  case Quit:
  case Continue: return {"jump", Construct::Statement};
  case For:
  case While:
  case Until:
  case Loop: return {"loop", Construct::Statement};
  case Block: return {"block", Construct::Sequence};
  case Program: return {"program", Construct::Sequence};
  case Variable:
  case Variables: return {"var", Construct::Declaration};
  case Constant: return {"const", Construct::Declaration};
  case Procedure: return {"procedure", Construct::Function};
  case Parameter: return {"", Construct::Parameter};
  case Binder:
  case Target: return {"", Construct::Binder};
  default: return {"", Construct::Annotation};
  }
}

constexpr auto typingRules = [] {
  std::array<Rule, static_cast<std::size_t>(Syntax::Program) + 1> rules{};
  for (std::size_t i = 0; i < rules.size(); ++i) {
    rules.at(i) = ruleOf(static_cast<Syntax>(i));
  }
  return rules;
}();

constexpr std::array errorCategories{Category::Syntax, Category::Redeclared, Category::Unbound,
                                     Category::Mismatch, Category::Arity};

class Setl final : public Language {
public:
  Setl()
      : Language({.id = "setl",
                  .title = "SETL",
                  .extension = ".setl",
                  .rules = typingRules,
                  .categories = errorCategories,
                  .spelling = setl::spelling(),
                  .blame = Blame::Value}) {}

  Program constrain(std::string_view text, const Settings& settings,
                    bool keepNodes) const override {
    const std::string folded = lowerCase(text);
    Ast ast = parse(text, folded);
    endPhase(Phase::Parse);
    Program program;
    Emitter out(program, keepNodes);
    Typer(ast, text, out, settings).program(ast.root());
    return program;
  }

  std::vector<std::string> predeclared() const override {
    std::vector<std::string> names;
    for (const Prelude* const operators : {&infixOperators(), &prefixOperators()}) {
      for (const Signature& signature : operators->signatures()) {
        names.push_back(predeclaredName(*operators, signature.name));
      }
    }
    return names;
  }

  std::span<const SolvingRule> solvingRules() const override {
    static constexpr std::array rules{
        SolvingRule{Action::SameBase, "same", "the same type on both sides"},
        SolvingRule{Action::SameVariable, "known", "this holds already"},
        SolvingRule{Action::Extreme, "extreme", "`nothing` is below every type, and `any` above"},
        SolvingRule{Action::EachMember, "each", "it must hold of each member"},
        SolvingRule{Action::OneMember, "member", "take the union's member of the same constructor"},
        SolvingRule{Action::Decompose, "parts",
                    "compare the parts, and parameters the other way round"},
        SolvingRule{Action::LowerBound, "lower",
                    "add a lower bound, and compare it with each upper one"},
        SolvingRule{Action::UpperBound, "upper",
                    "add an upper bound, and compare each lower one with it"},
        SolvingRule{Action::Choose, "choose", "narrow the constructors that a variable admits"},
        SolvingRule{Action::Overload, "index", "index a value as its constructor says"},
        SolvingRule{Action::Refuse, "refuse", "the variable does not admit the constructor"},
        SolvingRule{Action::Fail, "fail", "a type error"},
    };
    return rules;
  }

  void advise(const Mistake& mistake, Diagnostic& diagnostic) const override {
    adviseOn(mistake, diagnostic);
  }

  void review(std::string_view /*text*/, const Settings& /*settings*/,
              Analysis& analysis) const override {
    warnOfUncallable(analysis);
  }

  /// Of two types of values, the greater is the more general.
  Likeness compare(const Type& expected, const Type& actual) const override {
    if (Language::compare(expected, actual) == Likeness::Same) {
      return Likeness::Same;
    }
    try {
      const Type wanted = simplified(expected);
      const Type found = simplified(actual);
      const auto isOfValues = [](const Type& type) {
        return !isFunction(type) && !hasClauses(type);
      };
      if (!isOfValues(wanted) || !isOfValues(found)) {
        return Language::compare(wanted, found);
      }
      const bool isGreater = isBelow(wanted, found);
      return isBelow(found, wanted) ? (isGreater ? Likeness::Same : Likeness::LessGeneral)
                                    : (isGreater ? Likeness::MoreGeneral : Likeness::Different);
    } catch (const LimitPassed&) {
      return Likeness::Different;
    }
  }
};

} // namespace

const Language& language() {
  static const Setl instance;
  return instance;
}

} // namespace infer::setl
