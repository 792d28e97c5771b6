#include "frontend/sml/language.hpp"

#include "frontend/common/ml/rules.hpp"
#include "frontend/common/phases.hpp"
#include "frontend/sml/advice.hpp"
#include "frontend/sml/spelling.hpp"
#include "frontend/sml/typer.hpp"

namespace infer::sml {

namespace {

// The lecture's names, then names in its manner for the rest of the language.
constexpr auto typingRules = ml::ruleTable({
    {Syntax::Integer, "T-NUM", "B-NUM"},
    {Syntax::True, "T-TRUE", "B-TRUE"},
    {Syntax::False, "T-FALSE", "B-FALSE"},
    {Syntax::Plus, "T-PLUS", "B-PLUS"},
    {Syntax::If, "T-IF", "B-IF"},
    {Syntax::Pair, "T-PAIR", "B-PAIR"},
    {Syntax::First, "T-FST", "B-FST"},
    {Syntax::Second, "T-SND", "B-SND"},
    {Syntax::Name, "T-VAR", "B-VAR"},
    {Syntax::Operator, "", "B-VAR"},
    {Syntax::Let, "T-LET", "B-LET"},
    {Syntax::Function, "T-FN", "B-FN"},
    {Syntax::Application, "T-APP", "B-APP"},

    {Syntax::Real, "T-REAL", "B-REAL"},
    {Syntax::Word, "T-WORD", "B-WORD"},
    {Syntax::Character, "T-CHAR", "B-CHAR"},
    {Syntax::String, "T-STRING", "B-STRING"},
    {Syntax::ConstructorName, "T-CON", "B-CON"},
    {Syntax::Minus, "T-MINUS", "B-MINUS"},
    {Syntax::Times, "T-TIMES", "B-TIMES"},
    {Syntax::Equal, "T-EQ", "B-EQ"},
    {Syntax::Less, "T-LT", "B-LT"},
    {Syntax::Infix, "T-OP", "B-OP"},
    {Syntax::AndAlso, "T-ANDALSO", "B-ANDALSO"},
    {Syntax::OrElse, "T-ORELSE", "B-ORELSE"},
    {Syntax::Case, "T-CASE", "B-CASE"},
    {Syntax::Clause, "T-RULE", "B-RULE"},
    {Syntax::Tuple, "T-TUPLE", "B-TUPLE"},
    {Syntax::List, "T-LIST", "B-LIST"},
    {Syntax::Record, "T-RECORD", "B-RECORD"},
    {Syntax::Selector, "T-SELECT", "B-SELECT"},
    {Syntax::Annotated, "T-ANNOT", "B-ANNOT"},
    {Syntax::Sequence, "T-SEQ", "B-SEQ"},
    {Syntax::While, "T-WHILE", "B-WHILE"},
    {Syntax::Raise, "T-RAISE", "B-RAISE"},
    {Syntax::Handle, "T-HANDLE", "B-HANDLE"},
    {Syntax::Wildcard, "P-WILD"},
    {Syntax::ConstantPattern, "P-CONST"},
    {Syntax::ConstructorPattern, "P-CON"},
    {Syntax::TuplePattern, "P-TUPLE"},
    {Syntax::ListPattern, "P-LIST"},
    {Syntax::RecordPattern, "P-RECORD"},
    {Syntax::OpenRecordPattern, "P-FLEX"},
    {Syntax::Layered, "P-AS"},
    {Syntax::AnnotatedPattern, "P-ANNOT"},
    {Syntax::Value, "D-VAL"},
    {Syntax::RecursiveValue, "D-REC"},
    {Syntax::FunctionBinding, "D-FUN"},
    {Syntax::Alias, "D-TYPE"},
    {Syntax::Datatype, "D-DATATYPE"},
    {Syntax::Replication, "D-REPLICATE"},
    {Syntax::Abstype, "D-ABSTYPE"},
    {Syntax::Exceptions, "D-EXCEPTION"},
    {Syntax::Local, "D-LOCAL"},
    {Syntax::Open, "D-OPEN"},
});

constexpr std::array errorCategories{
    Category::Syntax, Category::Redeclared, Category::Unbound,  Category::Mismatch,
    Category::Arity,  Category::Infinite,   Category::Equality, Category::FlexibleRecord};

class StandardMl final : public Language {
public:
  StandardMl()
      : Language({.id = "sml",
                  .title = "Standard ML",
                  .extension = ".sml",
                  .rules = typingRules,
                  .categories = errorCategories,
                  .spelling = sml::spelling(),
                  .blame = Blame::Value}) {}

  Program constrain(std::string_view text, const Settings& settings,
                    bool keepNodes) const override {
    std::uint32_t completeUnits = 0;
    try {
      Program program;
      Ast ast = parse(text, program.diagnostics, completeUnits);
      endPhase(Phase::Parse);
      Emitter out(program, keepNodes);
      Typer(ast, out, settings).program(ast.root());
      return program;
    } catch (const Rejection& rejection) {
      if (completeUnits == 0 || completeUnits == text.size()) {
        throw;
      }
      // A compiler types what a `;` ends before it reads on, so an error there comes first.
      Program program = constrain(text.substr(0, completeUnits), settings, keepNodes);
      Emitter(program, keepNodes).report(rejection.diagnostic());
      return program;
    }
  }

  std::vector<std::string> predeclared() const override {
    std::vector<std::string> names;
    for (const Overloaded& each : overloadedOperators()) {
      names.emplace_back(each.name);
    }
    for (const BasisPart& part : basis()) {
      for (const Signature& signature : part.names.signatures()) {
        names.emplace_back(signature.name);
      }
    }
    return names;
  }

  /// The lecture's four rewrite rules, in its order.
  std::span<const SolvingRule> solvingRules() const override {
    static constexpr std::array rules{
        SolvingRule{Action::SameBase, "rules 1, 2", "drop the same base type on both sides"},
        SolvingRule{Action::Decompose, "rule 3", "compare the parts"},
        SolvingRule{Action::Bind, "rule 4", "substitute for the variable"},
        SolvingRule{Action::Swap, "rule 4", "put the variable on the left"},
        SolvingRule{Action::Follow, "rule 4", "use an earlier substitution"},
        SolvingRule{Action::SameVariable, "rule 4", "the same variable"},
        SolvingRule{Action::Infinite, "no rule", "the variable occurs in the type"},
        SolvingRule{Action::Refuse, "no rule", "the variable does not admit the type"},
        SolvingRule{Action::Fail, "no rule", "a type error"},
    };
    return rules;
  }

  Category categoryOf(const Failure& failure) const override {
    return failure.clash == Clash::OpenRecord ? Category::FlexibleRecord
           : lacksEquality(failure)           ? Category::Equality
                                              : Language::categoryOf(failure);
  }

  void advise(const Mistake& mistake, Diagnostic& diagnostic) const override {
    adviseOn(mistake, diagnostic);
  }

  void review(std::string_view /*text*/, const Settings& /*settings*/,
              Analysis& analysis) const override {
    warnOfOpenTypes(analysis);
  }

  /// Without the program's declarations, a datatype is taken to admit equality if its arguments do.
  bool admits(Kind kind, const Type& type) const override {
    if (kind == Kind::Any || type.isVariable()) {
      return Language::admits(kind, type);
    }
    const auto types = basicTypes();
    const auto basic = std::ranges::find(types, type.name, &ml::BasicType::name);
    if (type.form == Type::Form::Constructor && basic != types.end() &&
        basic->reachedBy == Kind::Any) {
      return includes(basic->admittedBy, kind);
    }
    return !isFunction(type) &&
           std::ranges::all_of(type.parts, [&](const Type& part) { return admits(kind, part); });
  }
};

} // namespace

const Language& language() {
  static const StandardMl instance;
  return instance;
}

} // namespace infer::sml
