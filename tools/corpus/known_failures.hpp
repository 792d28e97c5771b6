#pragma once

#include "tools/corpus/judge.hpp"

#include <set>
#include <string>

namespace infer {

/// The cases that are expected to fail.
class KnownFailures {
public:
  KnownFailures() = default;
  /// A line is a program's path: from the list's folder, from the current one, or from the folder
  /// that is being checked. Throws `Fatal`.
  explicit KnownFailures(const std::string& file);

  /// Excuses a listed failure, and turns a listed pass into a failure.
  void apply(const Case& each, Result& result) const;

private:
  std::string file_;
  std::set<std::string> paths_;
};

} // namespace infer
