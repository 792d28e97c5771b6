#pragma once

#include <random>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace infer::test {

/// Fills in templates at random. In one, `$` is any phrase, and `@` declares a new name for the
/// rest of the template; `^` repeats the last name that it has declared.
class RandomText {
public:
  using Templates = std::span<const std::string_view>;

  /// A leaf is one of `leaves`, or a name that is declared.
  RandomText(unsigned seed, Templates phrases, Templates leaves,
             std::vector<std::string> names = {})
      : random_(seed), phrases_(phrases), leaves_(leaves), names_(std::move(names)) {}

  std::string fill(std::string_view pattern, unsigned depth);

private:
  std::string phrase(unsigned depth);

  /// Unlike the distributions, the engine gives the same numbers everywhere.
  std::mt19937 random_;
  Templates phrases_;
  Templates leaves_;
  std::vector<std::string> names_;
  std::size_t declared_ = 0;
};

} // namespace infer::test
