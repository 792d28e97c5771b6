#include "tests/fuzz/targets.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/common/text.hpp"
#include "frontend/registry.hpp"
#include "tests/support/typing.hpp"
#include "tools/corpus/expectation.hpp"
#include "tools/corpus/flags_file.hpp"

namespace infer::test {

namespace {

void require(bool holds, const std::string& invariant) {
  if (!holds) {
    throw std::logic_error(invariant);
  }
}

void fuzzProgram(const Language& language, const std::string& text, const Settings& settings) {
  messagesOf(language, "input", text, settings);
  const std::string output =
      expectedOutput(analyse(language, text, settings, Detail::Verdict), text);
  try {
    const Expectation stored = readExpectation(output, language.spelling());
    require(differences(language, stored, stored, Match::Exact).empty(),
            "an output must match itself");
    const std::string difference = disagreement(language, text, settings);
    require(difference.empty(), "the solvers must agree:\n" + difference);
  } catch (const NoVerdict& fault) {
    require(false, "an output must read back: " + output + fault.what());
  } catch (const LimitPassed&) {
    return; // The plain solver gives up sooner.
  }
}

void fuzzType(const Language& language, const std::string& text) {
  const Spelling& spelling = language.spelling();
  Type type;
  try {
    type = spelling.read(text);
  } catch (const BadType&) {
    return;
  }
  require(language.compare(type, spelling.read(printType(spelling, type))) == Likeness::Same,
          "a printed type must read back");
  // Against a mere variable, a language takes its longest way.
  language.compare(Type{}, type);
}

/// Passes over the one kind of error that bad input may cause.
template <class Work>
void allowingNoVerdict(Work work) {
  try {
    work();
  } catch (const NoVerdict&) {
    return;
  }
}

void fuzzText(std::string_view target, const std::string& text) {
  if (target == "flags") {
    TypingOptions options;
    applyFlags(text, "folder", options);
  } else if (const Language* const language = languageWithId(target)) {
    fuzzProgram(*language, text, {});
    if (language->hasSoundMode()) {
      fuzzProgram(*language, text, {.sound = true});
    }
  } else if (target == "types") {
    for (const Language* const each : languages()) {
      fuzzType(*each, text);
    }
  } else {
    require(target == "expected", "there is no such target");
    withCommentsOf(text, "f : number\n- : undefined\n");
    for (const Language* const each : languages()) {
      allowingNoVerdict([&] {
        const Expectation read = readExpectation(text, each->spelling());
        differences(*each, read, read, Match::Exact);
      });
    }
  }
}

} // namespace

void fuzz(std::string_view target, std::string_view bytes) {
  allowingNoVerdict([&] { fuzzText(target, decodeText(std::string(bytes))); });
}

} // namespace infer::test
