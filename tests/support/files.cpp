#include "tests/support/files.hpp"

#include "frontend/common/text.hpp"
#include "tests/support/typing.hpp"
#include "tools/common/files.hpp"

#include <boost/test/unit_test.hpp>
#include <fmt/core.h>
#include <sys/wait.h>

#include <algorithm>
#include <cstdlib>

namespace infer::test {

namespace fs = std::filesystem;

namespace {

std::string shellWord(std::string_view text) {
  std::string word = "'";
  for (const char c : text) {
    word += c == '\'' ? std::string(R"('\'')") : std::string(1, c);
  }
  return word + "'";
}

} // namespace

fs::path sourcePath(std::string_view relative) {
  return fs::path(INFER_SOURCE_DIR) / relative;
}

std::vector<fs::path> filesUnder(const fs::path& folder, std::string_view extension) {
  std::vector<fs::path> files;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    if (entry.path().extension() == extension) {
      files.push_back(entry.path());
    }
  }
  BOOST_TEST_REQUIRE(!files.empty());
  std::ranges::sort(files);
  return files;
}

void checkGolden(const fs::path& golden, const std::string& actual) {
  if (std::getenv("INFER_UPDATE_GOLDEN") != nullptr) {
    writeAtomically(golden, actual);
  }
  BOOST_TEST_CONTEXT(golden) {
    BOOST_TEST(actual == (fs::exists(golden) ? readBytes(golden) : "(no golden file)"));
  }
}

void checkGoldenMessages(const Language& language, const fs::path& folder) {
  for (const fs::path& program : filesUnder(folder, language.extension())) {
    const std::string name = program.filename();
    checkGolden(program.string() + ".messages", messagesOf(language, name, readText(program),
                                                           {.sound = name.starts_with("sound-")}));
  }
}

Sandbox::Sandbox() {
  std::string pattern = fs::temp_directory_path() / "infer-test-XXXXXX";
  BOOST_TEST_REQUIRE((mkdtemp(pattern.data()) != nullptr));
  root_ = pattern;
  fs::create_directory(path());
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  fs::remove_all(root_, ignored);
}

void Sandbox::write(std::string_view name, std::string_view bytes) const {
  writeAtomically(path(name), bytes);
}

std::string Sandbox::read(std::string_view name) const {
  return readBytes(path(name));
}

Outcome Sandbox::infer(const std::vector<std::string>& arguments, std::string_view input) const {
  std::string script = "exec infer";
  for (const std::string& argument : arguments) {
    script += " " + shellWord(argument);
  }
  return shell(script, input);
}

Outcome Sandbox::shell(std::string_view script, std::string_view input) const {
  writeAtomically(root_ / "in", input);
  writeAtomically(root_ / "script", script);
  const std::string command = fmt::format(
      "cd {} && PATH={}:$PATH sh ../script <../in >../out 2>../err", shellWord(path().string()),
      shellWord(fs::path(INFER_PROGRAM).parent_path().string()));
  // NOLINTNEXTLINE(bugprone-command-processor): the tests are shell scripts by design.
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          readBytes(root_ / "out"), readBytes(root_ / "err")};
}

} // namespace infer::test
