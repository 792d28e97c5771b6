#pragma once

#include "tools/corpus/cases.hpp"
#include "tools/corpus/expectation.hpp"
#include "tools/corpus/process.hpp"

#include <optional>
#include <string>
#include <vector>

namespace infer {

enum class Status : std::uint8_t {
  Passed,
  Failed,
  Broken, ///< The case itself is at fault, so that no answer could pass it.
  KnownFailure,
  UnexpectedPass,
};

constexpr bool countsAsFailure(Status status) {
  return status != Status::Passed && status != Status::KnownFailure;
}

struct Result {
  /// Safe to print, like the details.
  std::string name;
  Status status = Status::Passed;
  std::vector<std::string> details = {};
};

struct JudgeOptions {
  Match match = Match::Exact;
  /// Where the expected outputs are, if not beside the programs.
  std::string expectedFolder = {};
  /// At most one of these says where the answers come from. Otherwise they are `infer`'s own.
  std::string answersFolder = {};
  std::vector<std::string> command = {};
  double timeoutSeconds = 10;
};

/// Gets the answer to a case and compares it with the expected one. Threads may share it.
class Judge {
public:
  Judge(JudgeOptions options, PreludeCache& preludes);

  Result judge(const Case& each) const;
  bool interrupted() const { return supervisor_ && supervisor_->interrupted(); }

private:
  /// Each gives the answer's text, or throws `NoVerdict` with the reason why there is none.
  std::string ownAnswer(const Case& each) const;
  std::string commandAnswer(const Case& each, std::size_t expectedSize) const;
  std::vector<std::string> compare(const Case& each, const std::string& expectedText,
                                   const Expectation& expected) const;

  JudgeOptions options_;
  PreludeCache& preludes_;
  std::optional<Supervisor> supervisor_;
};

} // namespace infer
