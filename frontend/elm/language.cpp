#include "frontend/elm/language.hpp"

#include "frontend/common/ml/rules.hpp"
#include "frontend/common/phases.hpp"
#include "frontend/elm/advice.hpp"
#include "frontend/elm/spelling.hpp"
#include "frontend/elm/typer.hpp"

namespace infer::elm {

namespace {

// The thesis groups its rules by what they type, and gives them no names of their own.
constexpr auto typingRules = ml::ruleTable({
    {Syntax::True, "exp-bool"},
    {Syntax::False, "exp-bool"},
    {Syntax::Integer, "exp-int"},
    {Syntax::Real, "exp-float"},
    {Syntax::Character, "exp-char"},
    {Syntax::String, "exp-string"},
    {Syntax::Name, "exp-variable"},
    {Syntax::Operator, "", "exp-variable"},
    {Syntax::ConstructorName, "exp-constructor"},
    {Syntax::Application, "exp-call"},
    {Syntax::Infix, "exp-operator"},
    {Syntax::Negation, "exp-negation"},
    {Syntax::Pipe, "exp-pipe"},
    {Syntax::Composition, "exp-composition"},
    {Syntax::Function, "exp-lambda"},
    {Syntax::If, "exp-if"},
    {Syntax::Case, "exp-case"},
    {Syntax::Clause, "case-arm"},
    {Syntax::Let, "exp-let"},
    {Syntax::Pair, "exp-pair"},
    {Syntax::Tuple, "exp-tuple"},
    {Syntax::List, "exp-list"},
    {Syntax::Record, "exp-record"},
    {Syntax::Update, "exp-update"},
    {Syntax::Access, "exp-access"},
    {Syntax::Selector, "exp-accessor"},
    {Syntax::Wildcard, "pattern-any"},
    {Syntax::ConstantPattern, "pattern-literal"},
    {Syntax::ConstructorPattern, "pattern-constructor"},
    {Syntax::TuplePattern, "pattern-tuple"},
    {Syntax::ListPattern, "pattern-list"},
    {Syntax::OpenRecordPattern, "pattern-record"},
    {Syntax::Layered, "pattern-as"},
    {Syntax::TypeVariable, "type-variable"},
    {Syntax::NamedType, "type-name"},
    {Syntax::FunctionType, "type-function"},
    {Syntax::TupleType, "type-tuple"},
    {Syntax::RecordType, "type-record"},
    {Syntax::ExtensibleType, "type-record"},
    {Syntax::Signature, "signature"},
    {Syntax::Value, "definition"},
    {Syntax::FunctionBinding, "definition"},
    {Syntax::Alias, "type-alias"},
    {Syntax::Datatype, "custom-type"},
    {Syntax::Import, "import"},
    {Syntax::Program, "program"},
    {Syntax::Module, "module"},
});

constexpr std::array errorCategories{
    Category::Syntax, Category::Redeclared, Category::Unbound,         Category::Mismatch,
    Category::Arity,  Category::Infinite,   Category::UnusedParameter, Category::Cycle};

class Elm final : public Language {
public:
  Elm()
      : Language({.id = "elm",
                  .title = "Elm",
                  .extension = ".elm",
                  .rules = typingRules,
                  .categories = errorCategories,
                  .spelling = elm::spelling(),
                  .blame = Blame::Value}) {}

  Program constrain(std::string_view text, const Settings& settings,
                    bool keepNodes) const override {
    Ast ast = parse(text);
    endPhase(Phase::Parse);
    Program program;
    Emitter out(program, keepNodes);
    Typer(ast, out, settings).file(ast.root());
    return program;
  }

  std::vector<std::string> predeclared() const override {
    std::vector<std::string> names;
    for (const Prelude* const prelude : {&formalPrelude(), &corePrelude()}) {
      for (const Signature& signature : prelude->signatures()) {
        names.emplace_back(signature.name);
      }
    }
    return names;
  }

  void advise(const Mistake& mistake, Diagnostic& diagnostic) const override {
    adviseOn(mistake, diagnostic);
  }

  bool admits(Kind kind, const Type& type) const override {
    if (kind == Kind::Any || type.isVariable()) {
      return Language::admits(kind, type);
    }
    const auto basic = std::ranges::find(basicTypes(), type.name, &ml::BasicType::name);
    if (basic == basicTypes().end() || !includes(basic->admittedBy, kind)) {
      return false;
    }
    return !includes(kind, basic->reachedBy) ||
           std::ranges::all_of(type.parts,
                               [&](const Type& part) { return admits(basic->reachedBy, part); });
  }
};

} // namespace

const Language& language() {
  static const Elm instance;
  return instance;
}

} // namespace infer::elm
