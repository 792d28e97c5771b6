#include "frontend/common/unicode.hpp"
#include "tools/common/files.hpp"
#include "tools/common/input.hpp"
#include "tools/corpus/cases.hpp"
#include "tools/corpus/commands.hpp"
#include "tools/corpus/expectation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace infer {

namespace {

bool alreadyMatches(const Language& language, std::string_view old, std::string_view fresh) {
  try {
    return differences(language, readExpectation(old, language.spelling()),
                       readExpectation(fresh, language.spelling()), Match::Exact)
        .empty();
  } catch (const NoVerdict&) {
    return false;
  }
}

/// The lines of `text` that `other` lacks, each after `sign`.
std::string linesOnlyIn(std::string_view text, std::string_view other, std::string_view sign,
                        Style style, Colour colour) {
  std::multiset<std::string_view> shared;
  for (const ContentLine line : contentLines(other)) {
    shared.insert(line.text);
  }
  std::string shown;
  for (const ContentLine line : contentLines(text)) {
    if (shared.extract(line.text).empty()) {
      shown +=
          "  " + styled(fmt::format("{} {}", sign, printable(line.text)), style, colour) + "\n";
    }
  }
  return shown;
}

class Expect final : public Command {
public:
  Help help() const override {
    return {"expect", "Write FILE.expected for each program",
            R"(Examples:
  infer expect week3                 write what is missing
  infer expect --update week3        also replace what differs
  infer expect --out key week3       keep the answers apart from the programs)"};
  }

  void declare(Arguments& arguments) override {
    arguments.operands(
        "PATH", [this](const std::string& path) { paths_.push_back(path); },
        "Programs, and folders to walk");
    arguments.text("--out", "DIR", out_, "Write under DIR, not beside the programs");
    arguments.flag("--update", update_, "Replace a file that differs, keeping its comments");
  }

  ExitCode run(const CommonOptions& common) override {
    std::vector<Case> cases = findCases(paths_, common.typing);
    std::erase_if(cases, [](const Case& each) { return !each.hasProgram; });
    if (cases.empty()) {
      throw Fatal("no programs were found");
    }
    if (!out_.empty()) {
      requireDistinctNames(cases, "--out");
    }
    colour_ = colourFor(Stream::Output, common.colour);
    for (const Case& each : cases) {
      write(each);
    }
    print(fmt::format("{} created, {} updated, {} unchanged{}{}\n", created_, updated_, unchanged_,
                      differing_ > 0 ? fmt::format(", {} left differing", differing_) : "",
                      undecided_ > 0 ? fmt::format(", {} not written", undecided_) : ""));
    if (undecided_ > 0) {
      return ExitCode::NoVerdict;
    }
    return differing_ > 0 ? ExitCode::Rejected : ExitCode::Success;
  }

private:
  void write(const Case& each) {
    const std::string target = each.expectedIn(out_);
    std::string_view reading = each.path;
    std::string text;
    try {
      const Settings settings = preludes_.settingsFor(each.language(), each.options);
      text = readCaseFile(each.path);
      const std::string fresh =
          expectedOutput(analyse(each.language(), text, settings, Detail::Verdict), text);
      reading = target;
      if (isPresent(target)) {
        reconcile(each.language(), target, readCaseFile(target), fresh);
      } else {
        writeAtomically(target, fresh);
        report("created", target, created_);
      }
    } catch (const NoVerdict& reason) {
      complain(describe(reason, reading, text));
      ++undecided_;
    }
  }

  void reconcile(const Language& language, const std::string& target, const std::string& old,
                 const std::string& fresh) {
    if (old == fresh || alreadyMatches(language, old, fresh)) {
      report("unchanged", target, unchanged_);
      return;
    }
    const std::string replacement = withCommentsOf(old, fresh);
    if (update_) {
      writeAtomically(target, replacement);
      report("updated", target, updated_);
    } else {
      report("differs", target + " (left alone; --update replaces it)", differing_);
    }
    print(linesOnlyIn(old, replacement, "-", Style::Bad, colour_) +
          linesOnlyIn(replacement, old, "+", Style::Good, colour_));
  }

  static void report(std::string_view what, std::string_view target, std::size_t& count) {
    print(fmt::format("{:<9} {}\n", what, printable(target)));
    ++count;
  }

  std::vector<std::string> paths_;
  std::string out_;
  bool update_ = false;
  Colour colour_ = Colour::Off;
  PreludeCache preludes_;
  std::size_t created_ = 0;
  std::size_t updated_ = 0;
  std::size_t unchanged_ = 0;
  std::size_t differing_ = 0;
  std::size_t undecided_ = 0;
};

} // namespace

std::unique_ptr<Command> expectCommand() {
  return std::make_unique<Expect>();
}

} // namespace infer
