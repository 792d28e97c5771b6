#include "frontend/source1/language.hpp"

#include "frontend/common/phases.hpp"
#include "frontend/source1/advice.hpp"
#include "frontend/source1/spelling.hpp"
#include "frontend/source1/typer.hpp"

namespace infer::source1 {

namespace {

constexpr std::array errorCategories{
    Category::Syntax,   Category::Redeclared, Category::ReturnNotLast, Category::Unbound,
    Category::Mismatch, Category::Arity,      Category::Infinite};

class Source1 final : public Language {
public:
  Source1()
      : Language({.id = "source1",
                  .title = "Source §1",
                  .extension = ".js",
                  .rules = source1::rules,
                  .categories = errorCategories,
                  .spelling = source1::spelling(),
                  .hasSoundMode = true}) {}

  Program constrain(std::string_view text, const Settings& settings,
                    bool keepNodes) const override {
    const Ast ast = parse(text);
    endPhase(Phase::Parse);
    Program program;
    Emitter out(program, keepNodes);
    (settings.sound ? typeSoundly : typeBySpecification)(ast, settings, out);
    return program;
  }

  std::vector<std::string> predeclared() const override {
    std::vector<std::string> names;
    for (const Signature& signature : InitialEnvironment::standard().signatures()) {
      names.emplace_back(signature.name);
    }
    return names;
  }

  Category categoryOf(const Failure& failure) const override {
    return failure.clash == Clash::Arity ? Category::Arity : Language::categoryOf(failure);
  }

  void advise(const Mistake& mistake, Diagnostic& diagnostic) const override {
    adviseOn(mistake, diagnostic);
  }

  void review(std::string_view text, const Settings& settings, Analysis& analysis) const override {
    if (!settings.sound) {
      compareWithSound(*this, text, settings, analysis);
    }
  }

  bool admits(Kind kind, const Type& type) const override {
    return Language::admits(kind, type) || (!type.isVariable() && isAddable(type.name));
  }
};

} // namespace

const Language& language() {
  static const Source1 instance;
  return instance;
}

} // namespace infer::source1
