#pragma once

#include "frontend/common/language.hpp"

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace infer::test {

/// A path in the checkout.
std::filesystem::path sourcePath(std::string_view relative);
/// The files with this extension at any depth, sorted. There must be some.
std::vector<std::filesystem::path> filesUnder(const std::filesystem::path& folder,
                                              std::string_view extension);

/// Compares with a golden file, or rewrites it if INFER_UPDATE_GOLDEN is set.
void checkGolden(const std::filesystem::path& golden, const std::string& actual);
/// Checks the diagnostics of each program in a folder against `PROGRAM.messages`. A program whose
/// name starts with `sound-` is typed with `--sound`.
void checkGoldenMessages(const Language& language, const std::filesystem::path& folder);

/// What a process left behind.
struct Outcome {
  /// The exit code, or 128 and the signal.
  int code;
  std::string out;
  std::string err;
};

/// A temporary folder in which to run `infer`.
class Sandbox {
public:
  Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  std::filesystem::path path(std::string_view name = {}) const { return root_ / "work" / name; }
  void write(std::string_view name, std::string_view bytes) const;
  std::string read(std::string_view name) const;
  bool has(std::string_view name) const { return std::filesystem::exists(path(name)); }

  Outcome infer(const std::vector<std::string>& arguments, std::string_view input = {}) const;
  /// Runs a script under `sh`, with `infer` on its PATH.
  Outcome shell(std::string_view script, std::string_view input = {}) const;

private:
  std::filesystem::path root_;
};

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

} // namespace infer::test
