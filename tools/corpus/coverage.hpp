#pragma once

#include "tools/corpus/cases.hpp"

#include <map>
#include <mutex>
#include <string>

namespace infer {

/// Counts the programs that exercise each part of a language, by `infer`'s own analysis of them.
class Coverage {
public:
  /// Passes over a program that has no verdict. Threads may call it.
  void add(const Case& each, PreludeCache& preludes);
  /// For each language that had a program.
  std::string table() const;

private:
  enum class Topic : std::uint8_t { TypingRule, SolvingRule, Category, Predeclared };
  using Item = std::pair<Topic, std::string>;
  struct Counts {
    std::size_t programs = 0;
    std::map<Item, std::size_t> uses;
  };

  static std::string tableOf(const Language& language, const Counts& counts);

  std::mutex mutex_;
  std::map<const Language*, Counts> counts_;
};

} // namespace infer
