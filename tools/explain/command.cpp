#include "tools/explain/command.hpp"

#include "frontend/common/strings.hpp"
#include "tools/common/files.hpp"
#include "tools/common/input.hpp"
#include "tools/explain/explain.hpp"
#include "tools/explain/part.hpp"
#include "tools/explain/writers/writers.hpp"

#include <algorithm>

namespace infer::explain {

namespace {

enum class Format : std::uint8_t { Text, Markdown, Latex, Html, Dot };

Format formatOfFile(const std::filesystem::path& path) {
  const Choices<Format> extensions{
      {"", Format::Text},      {".txt", Format::Text},          {".md", Format::Markdown},
      {".tex", Format::Latex}, {".markdown", Format::Markdown}, {".html", Format::Html},
      {".htm", Format::Html},  {".dot", Format::Dot},           {".gv", Format::Dot}};
  const std::string extension = lowerCase(path.extension().string());
  const auto found = std::ranges::find(extensions, extension, &Choices<Format>::value_type::first);
  if (found == extensions.end()) {
    throw Fatal("no format has the extension " + inQuotes(extension) +
                "; use .txt, .md, .tex, .html or .dot, or give --format");
  }
  return found->second;
}

class Explain final : public Command {
public:
  Help help() const override {
    return {"explain", "Show the worked solution for a program",
            R"(Examples:
  infer explain sqrt.js                        the program, its constraints and their solving
  infer explain sqrt.js --show derivation      the proof tree
  infer explain sqrt.js --name improve         one declaration only
  infer explain sqrt.js -o sqrt.html           a page that steps through the solving
  infer explain sqrt.js --blank -o sheet.tex   a handout without the answers
  infer explain sqrt.js --format dot | dot -Tsvg > sqrt.svg)"};
  }

  void declare(Arguments& arguments) override {
    arguments.operands(
        "FILE", [this](const std::string& path) { inputs_.push_back({path}); },
        "The program; - is standard input");
    arguments.option(
        "-e", "TEXT", Arguments::Times::Once,
        [this](const std::string& text) { inputs_.push_back({.given = text}); },
        "The program, given here");
    arguments.choices<std::optional<View>>("--show", shown_,
                                           {{"annotated", View::Annotated},
                                            {"constraints", View::Constraints},
                                            {"steps", View::Steps},
                                            {"derivation", View::Derivation},
                                            {"graph", View::Graph},
                                            {"all", std::nullopt}},
                                           "Default: annotated,constraints,steps; all for html");
    arguments.text("--name", "NAME", request_.name, "Only this declaration's part");
    arguments.flag("--all-steps", request_.allSteps, "Do not fold the trivial steps");
    arguments.flag("--blank", request_.blank, "Leave the types and the steps empty");
    arguments.choice<std::optional<Format>>("--format", format_,
                                            {{"text", Format::Text},
                                             {"markdown", Format::Markdown},
                                             {"latex", Format::Latex},
                                             {"html", Format::Html},
                                             {"dot", Format::Dot}},
                                            "Default: by the extension of -o, else text");
    arguments.flag("--fragment", fragment_, "LaTeX to \\input, not a whole document");
    arguments.text("-o,--output", "FILE", output_, "Default: standard output");
  }

  ExitCode run(const CommonOptions& common) override {
    settleOptions(common);
    const Input& input = inputs_.front();
    std::string text;
    try {
      const Language& language = common.typing.languageFor(input.path);
      PreludeCache preludes;
      const Settings settings = settingsFor(language, common.typing, preludes);
      text = input.read();
      if (request_.name.empty()) {
        checkLength(text.size());
      }
      const Analysis analysis = analyse(language, text, settings, Detail::Nodes);
      if (analysis.program) {
        deliver(compose({language, settings, titleOf(input), text, analysis}, request_));
      }
      printDiagnostics(analysis, input.name(), text, common);
      return analysis.isWellTyped() ? ExitCode::Success : ExitCode::Rejected;
    } catch (const NoVerdict& reason) {
      throw Fatal(describe(reason, input.name(), text));
    }
  }

private:
  void settleOptions(const CommonOptions& common) {
    if (inputs_.size() != 1) {
      throw Fatal("give exactly one program; see `infer explain --help`");
    }
    output_ = output_ == "-" ? "" : output_;
    std::vector<std::string> read = common.typing.preludes;
    read.push_back(inputs_.front().path == "-" ? "/dev/stdin" : inputs_.front().path);
    std::error_code unreadable;
    if (std::filesystem::is_regular_file(output_, unreadable) &&
        std::ranges::any_of(read, [&](const auto& path) { return isSameFile(path, output_); })) {
      throw Fatal("-o would overwrite " + output_ + ", which is an input");
    }
    format_ = format_ ? *format_ : formatOfFile(output_);
    if (fragment_ && format_ != Format::Latex) {
      throw Fatal("--fragment is for --format latex");
    }
    request_.views = chosenViews();
  }

  std::vector<View> chosenViews() const {
    if (format_ == Format::Dot) {
      if (std::ranges::any_of(shown_, [](auto view) { return view && view != View::Graph; })) {
        throw Fatal("--format dot can only show the graph");
      }
      return {View::Graph};
    }
    if (shown_.empty() && format_ != Format::Html) {
      return {View::Annotated, View::Constraints, View::Steps};
    }
    if (shown_.empty() || std::ranges::count(shown_, std::optional<View>()) > 0) {
      return {View::Annotated, View::Constraints, View::Steps, View::Derivation, View::Graph};
    }
    std::vector<View> views;
    std::ranges::transform(shown_, std::back_inserter(views), [](auto view) { return *view; });
    return views;
  }

  /// A handout should not show the instructor's folders.
  static std::string titleOf(const Input& input) {
    return std::filesystem::path(input.name()).filename().string();
  }

  std::string written(const Document& document) const {
    switch (*format_) {
    case Format::Text: return writeText(document);
    case Format::Markdown: return writeMarkdown(document);
    case Format::Latex: return fragment_ ? writeLatexFragment(document) : writeLatex(document);
    case Format::Html: return writeHtml(document);
    case Format::Dot: break;
    }
    return writeDot(document);
  }

  void deliver(const Document& document) const {
    if (output_.empty()) {
      print(written(document));
    } else {
      writeAtomically(output_, written(document));
    }
  }

  std::vector<Input> inputs_;
  /// No value stands for all the views.
  std::vector<std::optional<View>> shown_;
  Request request_;
  std::optional<Format> format_;
  bool fragment_ = false;
  std::string output_;
};

} // namespace

} // namespace infer::explain

std::unique_ptr<infer::Command> infer::explainCommand() {
  return std::make_unique<explain::Explain>();
}
