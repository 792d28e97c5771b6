#include "tools/cli/print_types.hpp"

#include "frontend/common/phases.hpp"
#include "frontend/common/unicode.hpp"
#include "tools/cli/json.hpp"
#include "tools/common/input.hpp"

#include <algorithm>

namespace infer {

namespace {

enum class OutputFormat : std::uint8_t { Text, Expected, Json };

class PrintTypes final : public Command {
public:
  Help help() const override {
    return {"infer", "Infers the types of Source §1, Standard ML, Elm and SETL programs.",
            R"(Examples:
  infer sqrt.js                     print the types of a program
  infer -e 'x => x + x;'            ... of a program given here
  infer --sound sqrt.js             ... under Hindley-Milner rules
  infer --format json - < sqrt.js   ... of standard input, for another program
  infer check --help                the options of a subcommand

Exit codes:
  0  well typed; all checks passed
  1  a program was rejected; a check failed
  2  no verdict: wrong usage, an unreadable file, a limit, an unsupported feature)"};
  }

  void declare(Arguments& arguments) override {
    arguments.operands(
        "FILE", [this](const std::string& path) { inputs_.push_back({path}); },
        "Programs; - is standard input");
    arguments.option(
        "-e", "TEXT", Arguments::Times::Repeated,
        [this](const std::string& text) { inputs_.push_back({.given = text}); },
        "A program, given here");
    arguments.choice("--format", format_,
                     {{"text", OutputFormat::Text},
                      {"expected", OutputFormat::Expected},
                      {"json", OutputFormat::Json}},
                     "Default: text");
    arguments.flag("--timings", wantsTimings_, "Print the time of each phase to standard error");
  }

  ExitCode run(const CommonOptions& common) override {
    if (inputs_.empty()) {
      throw Fatal("no program is given; see `infer --help`");
    }
    common_ = common;
    if (wantsTimings_) {
      startTiming();
    }
    ExitCode worst = ExitCode::Success;
    for (const Input& input : inputs_) {
      worst = std::max(worst, judge(input));
      endPhase(Phase::Report);
    }
    if (format_ == OutputFormat::Json && printedAny_) {
      print(jsonClosing);
    }
    if (wantsTimings_) {
      printError(timings() + "\n");
    }
    return worst;
  }

private:
  ExitCode judge(const Input& input) {
    const std::string name = input.name();
    std::string text;
    try {
      const Language& language = common_.typing.languageFor(input.path);
      const Settings settings = settingsFor(language, common_.typing, preludes_);
      text = input.read();
      endPhase(Phase::Read);
      const bool isJson = format_ == OutputFormat::Json;
      Analysis analysis =
          analyse(language, text, settings, isJson ? Detail::Nodes : Detail::Messages);
      if (isJson) {
        const std::string entry = jsonOfFile(name, language, text, analysis, common_.quiet);
        print(std::exchange(printedAny_, true) ? jsonSeparator : jsonOpening);
        print(entry);
      } else {
        printLines(name, text, analysis);
      }
      return analysis.isWellTyped() ? ExitCode::Success : ExitCode::Rejected;
    } catch (const NoVerdict& reason) {
      complain(describe(reason, name, text));
    } catch (const std::bad_alloc&) {
      complain(name + ": out of memory");
    }
    return ExitCode::NoVerdict;
  }

  void printLines(const std::string& name, const std::string& text, const Analysis& analysis) {
    printDiagnostics(analysis, name, text, common_);
    if (!analysis.isWellTyped() && format_ == OutputFormat::Text) {
      return;
    }
    if (inputs_.size() > 1) {
      print((std::exchange(printedAny_, true) ? "\n# " : "# ") + printable(name) + "\n");
    }
    print(expectedOutput(analysis, text));
  }

  std::vector<Input> inputs_;
  OutputFormat format_ = OutputFormat::Text;
  bool wantsTimings_ = false;
  CommonOptions common_;
  PreludeCache preludes_;
  bool printedAny_ = false;
};

} // namespace

std::unique_ptr<Command> printTypesCommand() {
  return std::make_unique<PrintTypes>();
}

} // namespace infer
