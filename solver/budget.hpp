#pragma once

#include <infer/solve.hpp>

#include <cstddef>

namespace infer {

/// An amount that may be used up, and the limit that it stands for.
class Budget {
public:
  /// Steps of solving `list`.
  static Budget steps(const ConstraintList& list, const Limits& limits) {
    return {limits.steps + 32 * list.terms().size(), "steps to solve"};
  }
  /// Type nodes made while solving `list`, or read from its solution.
  static Budget growth(const ConstraintList& list, const Limits& limits) {
    return {limits.growth + 8 * list.terms().size(), "parts in all"};
  }
  /// Parts of one type.
  static Budget typeSize(const Limits& limits) { return {limits.typeSize, "parts in one type"}; }

  void spend(std::size_t amount = 1) {
    spent_ += amount;
    if (spent_ > total_) [[unlikely]] {
      refuse(total_, unit_);
    }
  }

  static void checkDepth(std::size_t depth, const Limits& limits) {
    if (depth > limits.typeDepth) {
      refuse(limits.typeDepth, "levels in one type");
    }
  }

private:
  Budget(std::size_t total, const char* unit) : total_(total), unit_(unit) {}

  [[noreturn, gnu::cold]] static void refuse(std::size_t total, const char* unit) {
    throw LimitPassed("the limit on the size of types was passed: they need more than " +
                      std::to_string(total) + " " + unit);
  }

  std::size_t total_;
  std::size_t spent_ = 0;
  const char* unit_;
};

} // namespace infer
