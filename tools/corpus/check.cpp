#include "frontend/common/limits.hpp"
#include "frontend/common/stack.hpp"
#include "frontend/common/strings.hpp"
#include "tools/common/files.hpp"
#include "tools/corpus/commands.hpp"
#include "tools/corpus/coverage.hpp"
#include "tools/corpus/known_failures.hpp"
#include "tools/corpus/progress.hpp"
#include "tools/corpus/reports.hpp"
#include "tools/corpus/words.hpp"

#include <regex.h>

#include <algorithm>
#include <atomic>
#include <charconv>
#include <thread>

namespace infer {

namespace {

constexpr unsigned mostJobs = 1024;

void keepMatching(std::vector<Case>& cases, const std::string& pattern) {
  regex_t compiled;
  if (regcomp(&compiled, pattern.c_str(), REG_EXTENDED | REG_NOSUB) != 0) {
    throw Fatal("--filter takes a regular expression, which " + inQuotes(pattern) + " is not");
  }
  std::erase_if(cases, [&](const Case& each) {
    return regexec(&compiled, each.path.c_str(), 0, nullptr, 0) != 0;
  });
  regfree(&compiled);
}

class Check final : public Command {
public:
  Help help() const override {
    return {"check", "Compare programs with their FILE.expected",
            R"(Examples:
  infer check corpus                             test infer itself
  infer check --run './my-checker {}' corpus     test another implementation
  infer check --answers ada --report gradescope=results.json week3
                                                 grade a student's answers)"};
  }

  void declare(Arguments& arguments) override {
    using enum Arguments::Times;
    arguments.operands(
        "PATH", [this](const std::string& path) { paths_.push_back(path); },
        "Programs, and folders to walk");
    arguments.number("-j,--jobs", jobs_, 1, mostJobs, "Cases at once; default: all cores");
    arguments.text("--filter", "REGEX", filter_, "Only the programs whose path it is found in");
    arguments.choice(
        "--match", judging_.match,
        {{"exact", Match::Exact}, {"types", Match::Types}, {"verdict", Match::Verdict}},
        "types: not an error's category and position; verdict: not types either");
    arguments.text("--expected", "DIR", judging_.expectedFolder,
                   "Where `infer expect --out` put the expected outputs");
    arguments.text("--answers", "DIR", judging_.answersFolder, "Grade the .expected files in DIR");
    arguments.option(
        "--run", "COMMAND", Once, [this](const std::string& line) { takeCommand(line); },
        "Test this command; {} is the program, {flags} its options");
    arguments.option(
        "--timeout", "SECONDS", Once, [this](const std::string& value) { takeTimeout(value); },
        "For each --run; default: 10");
    arguments.text("--known-failures", "FILE", knownFailuresFile_,
                   "Cases that are expected to fail");
    arguments.option(
        "--report", "FORMAT=FILE", Repeated,
        [this](const std::string& value) { takeReport(value); },
        "Also write junit, tap or gradescope results");
    arguments.flag("--coverage", wantsCoverage_, "Count the programs for each rule and name");
  }

  ExitCode run(const CommonOptions& common) override {
    const std::vector<Case> cases = select(common.typing);
    const std::vector<Result> results = judgeAll(cases, colourFor(Stream::Output, common.colour));
    for (const auto& [format, file] : reports_) {
      writeAtomically(file, report(format, results));
    }
    print(coverage_.table());
    if (const auto known = std::ranges::count(results, Status::KnownFailure, &Result::status)) {
      print(counted(static_cast<std::size_t>(known), "known failure") + "\n");
    }
    print(summaryOf(results) + "\n");
    return std::ranges::any_of(results, countsAsFailure, &Result::status) ? ExitCode::Rejected
                                                                          : ExitCode::Success;
  }

private:
  void takeCommand(const std::string& line) {
    try {
      judging_.command = splitWords(line);
    } catch (const NoVerdict& fault) {
      throw Fatal(std::string("--run: ") + fault.what());
    }
    if (judging_.command.empty() || judging_.command.front() == "{flags}") {
      throw Fatal("--run needs a command");
    }
  }

  void takeTimeout(const std::string& value) {
    constexpr double day = 86400;
    double& seconds = judging_.timeoutSeconds;
    const char* const end = value.data() + value.size();
    const auto [stop, error] = std::from_chars(value.data(), end, seconds);
    const bool isInRange = seconds > 0 && seconds <= day;
    if (error != std::errc() || stop != end || !isInRange) {
      throw Fatal("--timeout takes seconds, above 0 and up to a day, not " + inQuotes(value));
    }
  }

  void takeReport(const std::string& value) {
    const std::size_t equals = value.find('=');
    if (equals == std::string::npos || equals + 1 == value.size()) {
      throw Fatal("--report takes FORMAT=FILE, as in junit=results.xml");
    }
    const std::size_t format =
        Arguments::pick("--report", {"junit", "tap", "gradescope"}, value.substr(0, equals));
    reports_.emplace_back(static_cast<ReportFormat>(format), value.substr(equals + 1));
  }

  std::vector<Case> select(const TypingOptions& typing) const {
    if (!judging_.command.empty() && !judging_.answersFolder.empty()) {
      throw Fatal("--run and --answers exclude each other");
    }
    for (const std::string& folder : {judging_.answersFolder, judging_.expectedFolder}) {
      if (!folder.empty() && !std::filesystem::is_directory(folder)) {
        throw Fatal(folder + ": there is no such folder");
      }
    }
    std::vector<Case> cases = findCases(paths_, typing, judging_.expectedFolder);
    if (!judging_.answersFolder.empty() || !judging_.expectedFolder.empty()) {
      requireDistinctNames(cases, judging_.answersFolder.empty() ? "--expected" : "--answers");
    }
    protectFromReports(cases);
    if (!filter_.empty()) {
      keepMatching(cases, filter_);
    }
    if (cases.empty()) {
      throw Fatal(filter_.empty() ? "no programs were found" : "no program matches --filter");
    }
    return cases;
  }

  void protectFromReports(const std::vector<Case>& cases) const {
    for (const auto& [format, file] : reports_) {
      const auto isInput = [&, &file = file](const Case& each) {
        return isSameFile(file, each.path) ||
               isSameFile(file, each.expectedIn(judging_.expectedFolder)) ||
               isSameFile(file, each.expectedIn(judging_.answersFolder));
      };
      if (isPresent(file) &&
          (isSameFile(file, knownFailuresFile_) || std::ranges::any_of(cases, isInput))) {
        throw Fatal("--report would overwrite " + file + ", which this check reads");
      }
    }
  }

  std::vector<Result> judgeAll(const std::vector<Case>& cases, Colour colour) {
    const KnownFailures known =
        knownFailuresFile_.empty() ? KnownFailures() : KnownFailures(knownFailuresFile_);
    PreludeCache preludes;
    const Judge judge(judging_, preludes);
    Progress progress(cases.size(), colour);
    std::atomic<std::size_t> next = 0;
    const unsigned jobs = jobs_ != 0 ? jobs_ : std::max(1U, std::thread::hardware_concurrency());
    runOnLargeStacks(static_cast<unsigned>(std::min<std::size_t>(jobs, cases.size())), [&] {
      for (std::size_t index = next++; index < cases.size(); index = next++) {
        Result result = judge.judge(cases[index]);
        if (judge.interrupted()) {
          return;
        }
        known.apply(cases[index], result);
        if (wantsCoverage_) {
          coverage_.add(cases[index], preludes);
        }
        progress.finish(index, std::move(result));
      }
    });
    return progress.end();
  }

  std::vector<std::string> paths_;
  unsigned jobs_ = 0;
  std::string filter_;
  JudgeOptions judging_;
  std::string knownFailuresFile_;
  std::vector<std::pair<ReportFormat, std::string>> reports_;
  bool wantsCoverage_ = false;
  Coverage coverage_;
};

} // namespace

std::unique_ptr<Command> checkCommand() {
  return std::make_unique<Check>();
}

} // namespace infer
