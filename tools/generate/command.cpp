#include "tools/generate/command.hpp"

#include "frontend/common/strings.hpp"
#include "frontend/common/unicode.hpp"
#include "frontend/source1/language.hpp"
#include "tools/common/files.hpp"
#include "tools/generate/exercises.hpp"

#include <fmt/core.h>

namespace infer::generate {

namespace {

namespace fs = std::filesystem;

constexpr std::string_view expectedSuffix = ".expected";

class Generate final : public Command {
public:
  Help help() const override {
    return {"generate", "Write Source §1 exercises, each with its expected output",
            R"(Examples:
  infer generate --seed 1 --count 5 --out week3
  infer generate --seed A0123456X --out A0123456X     one student's own exercise
  infer generate --seed 1 --size 6 --with higher-order,recursive --out week4
  infer generate --seed 1 --count 5 --ill-typed --out find-the-mistake)"};
  }

  void declare(Arguments& arguments) override {
    Choices<Feature> features;
    for (const std::string_view name : featureNames) {
      features.emplace_back(name, static_cast<Feature>(features.size()));
    }
    arguments.text("--seed", "TEXT", seed_, "Required. The same seed gives the same files");
    arguments.text("-o,--out", "DIR", folder_, "Required. The folder to write to");
    arguments.number("--count", count_, 1, 10'000, "How many exercises. Default: 1");
    arguments.number("--size", size_, 1, 20, "Top-level declarations in each. Default: 4");
    arguments.choices("--with", features_, features, "These and no others. Default: any mixture");
    arguments.flag("--ill-typed", illTyped_, "Plant one mistake in each");
    arguments.flag("--update", update_, "Overwrite files that exist");
  }

  ExitCode run(const CommonOptions& common) override {
    checkOptions(common.typing);
    for (std::size_t i = 0; i < count_; ++i) {
      checkWritable(pathOf(i, ""));
      checkWritable(pathOf(i, expectedSuffix));
    }
    const std::vector<Exercise> exercises =
        makeExercises(seed_, count_, {size_, {features_.begin(), features_.end()}},
                      illTyped_ ? Typing::OneMistake : Typing::WellTyped);
    if (exercises.size() < count_) {
      throw Fatal(fmt::format("found {} for these options, not {}; raise --size, change --with or "
                              "lower --count",
                              counted(exercises.size(), "distinct exercise"), count_));
    }
    std::vector<FileContent> files;
    for (std::size_t i = 0; i < count_; ++i) {
      files.push_back({pathOf(i, ""), exercises[i].program});
      files.push_back({pathOf(i, expectedSuffix), exercises[i].expected});
    }
    writeAtomically(files);
    if (!common.quiet) {
      print(fmt::format("wrote {} to {}\n", counted(count_, "exercise"), printable(folder_)));
    }
    return ExitCode::Success;
  }

private:
  /// `--sound` needs nothing: an exercise has one answer under both sets of rules.
  void checkOptions(const TypingOptions& typing) const {
    if (seed_.empty() || folder_.empty()) {
      throw Fatal("--seed and --out are required; see `infer generate --help`");
    }
    if (typing.language != nullptr && typing.language != &source1::language()) {
      throw Fatal("exercises are written in Source §1 only");
    }
    if (!typing.preludes.empty()) {
      throw Fatal("exercises use no --prelude");
    }
  }

  fs::path pathOf(std::size_t exercise, std::string_view suffix) const {
    return fs::path(folder_) / fmt::format("exercise-{:03}.js{}", exercise + 1, suffix);
  }

  void checkWritable(const fs::path& path) const {
    std::error_code unreadable;
    if (fs::is_directory(path, unreadable)) {
      throw Fatal(path.string() + " is a folder, so nothing is written");
    }
    if (!update_ && fs::exists(fs::symlink_status(path, unreadable))) {
      throw Fatal(path.string() + " exists, so nothing is written; --update overwrites");
    }
  }

  std::string seed_;
  std::string folder_;
  unsigned count_ = 1;
  unsigned size_ = 4;
  std::vector<Feature> features_;
  bool illTyped_ = false;
  bool update_ = false;
};

} // namespace

} // namespace infer::generate

std::unique_ptr<infer::Command> infer::generateCommand() {
  return std::make_unique<generate::Generate>();
}
