#include "tools/corpus/judge.hpp"

#include "frontend/common/strings.hpp"
#include "frontend/common/unicode.hpp"
#include "tools/common/input.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

namespace infer {

namespace {

constexpr std::size_t mostDetailLines = 60;
constexpr std::size_t longestDetail = 400;

/// Runs `work`, and puts `subject` before any reason that it has for giving no verdict.
template <class Work>
auto concerning(std::string_view subject, Work work) {
  try {
    return work();
  } catch (const NoVerdict& reason) {
    throw NoVerdict(fmt::format("{}: {}", subject, reason.what()));
  }
}

std::string readPresent(const std::string& path) {
  if (!isPresent(path)) {
    throw NoVerdict(path + " is missing");
  }
  return concerning(path, [&] { return readCaseFile(path); });
}

std::vector<std::string> flagsOf(const Case& each) {
  std::vector<std::string> flags;
  if (each.options.language != nullptr) {
    flags = {"--lang", std::string(each.language().id())};
  }
  if (each.options.sound && each.language().hasSoundMode()) {
    flags.emplace_back("--sound");
  }
  for (const std::string& prelude : each.options.preludes) {
    flags.insert(flags.end(), {"--prelude", prelude});
  }
  return flags;
}

/// The file's name stays one argument, and never looks like an option.
std::vector<std::string> commandFor(const std::vector<std::string>& pattern, const Case& each) {
  const std::string file = (each.path.starts_with('-') ? "./" : "") + each.path;
  std::vector<std::string> words;
  bool named = false;
  for (std::string word : pattern) {
    if (word == "{flags}") {
      std::ranges::move(flagsOf(each), std::back_inserter(words));
      continue;
    }
    for (auto at = word.find("{}"); at != std::string::npos;
         at = word.find("{}", at + file.size())) {
      word.replace(at, 2, file);
      named = true;
    }
    words.push_back(std::move(word));
  }
  if (!named) {
    words.push_back(file);
  }
  return words;
}

[[noreturn]] void refuseRun(std::string reason, const ProcessResult& run) {
  constexpr std::size_t shownLines = 5;
  const std::string_view head = std::string_view(run.errors).substr(0, shownLines * longestDetail);
  for (const std::string_view line : splitLines(trimmed(head)) | std::views::take(shownLines)) {
    reason.append("\n  standard error: ").append(line);
  }
  std::ranges::replace(reason, '\0', '?');
  throw NoVerdict(reason);
}

std::vector<std::string> presentable(std::vector<std::string> lines) {
  if (lines.size() > mostDetailLines) {
    const std::size_t left = lines.size() - mostDetailLines;
    lines.resize(mostDetailLines);
    lines.push_back("… and " + counted(left, "more line"));
  }
  for (std::string& line : lines) {
    line = printable(line.substr(0, longestDetail)) + (line.size() > longestDetail ? "…" : "");
  }
  return lines;
}

} // namespace

Judge::Judge(JudgeOptions options, PreludeCache& preludes)
    : options_(std::move(options)), preludes_(preludes) {
  if (!options_.command.empty()) {
    supervisor_.emplace();
  }
}

Result Judge::judge(const Case& each) const {
  Result result{printable(each.path), Status::Broken};
  try {
    const std::string file = each.expectedIn(options_.expectedFolder);
    if (!each.hasProgram) {
      throw NoVerdict("there is an expected output, but no such program");
    }
    const std::string text = readPresent(file);
    const Expectation expected =
        concerning(file, [&] { return readExpectation(text, each.language().spelling()); });
    result.status = Status::Failed;
    result.details = compare(each, text, expected);
    result.status = result.details.empty() ? Status::Passed : Status::Failed;
  } catch (const NoVerdict& reason) {
    const std::vector<std::string_view> lines = splitLines(reason.what());
    result.details.assign(lines.begin(), lines.end());
  } catch (const std::bad_alloc&) {
    result.details = {"out of memory"};
  }
  result.details = presentable(std::move(result.details));
  return result;
}

std::vector<std::string> Judge::compare(const Case& each, const std::string& expectedText,
                                        const Expectation& expected) const {
  std::string source = "the output";
  std::string text;
  if (supervisor_) {
    text = commandAnswer(each, expectedText.size());
  } else if (options_.answersFolder.empty()) {
    text = ownAnswer(each);
  } else {
    source = each.expectedIn(options_.answersFolder);
    text = readPresent(source);
  }
  if (text == expectedText) {
    return {};
  }
  const Expectation actual =
      concerning(source, [&] { return readExpectation(text, each.language().spelling()); });
  return differences(each.language(), expected, actual, options_.match);
}

std::string Judge::ownAnswer(const Case& each) const {
  std::string text;
  try {
    const Settings settings = preludes_.settingsFor(each.language(), each.options);
    text = readCaseFile(each.path);
    return expectedOutput(analyse(each.language(), text, settings, Detail::Verdict), text);
  } catch (const NoVerdict& reason) {
    throw NoVerdict("no verdict: " + describe(reason, each.path, text));
  }
}

std::string Judge::commandAnswer(const Case& each, std::size_t expectedSize) const {
  const ProcessLimits limits{std::chrono::duration<double>(options_.timeoutSeconds),
                             (std::size_t{1} << 20U) + 4 * expectedSize};
  const std::vector<std::string> words = commandFor(options_.command, each);
  const ProcessResult run = supervisor_->run(words, limits);
  switch (run.end) {
  case ProcessResult::End::NotStarted:
    refuseRun(fmt::format("cannot run {}: {}", inQuotes(words.front()),
                          std::generic_category().message(run.code)),
              run);
  case ProcessResult::End::Signalled:
    refuseRun(fmt::format("the command crashed with signal {} ({})", run.code, strsignal(run.code)),
              run);
  case ProcessResult::End::TimedOut:
    refuseRun(fmt::format("the command timed out after {} s", options_.timeoutSeconds), run);
  case ProcessResult::End::Flooded: throw NoVerdict("the command printed too much output");
  case ProcessResult::End::Interrupted: throw NoVerdict("interrupted");
  case ProcessResult::End::Exited: break;
  }
  std::string text = concerning("the output", [&] { return decodeText(run.output); });
  // Many runtimes exit with 1 when they crash, so that code is a rejection only with an error line.
  if (run.code > 1 || (run.code == 1 && !isErrorOutput(text))) {
    refuseRun(fmt::format("the command exited with code {}{}", run.code,
                          run.code == 1 ? ", but printed no `error` line" : ""),
              run);
  }
  return text;
}

} // namespace infer
