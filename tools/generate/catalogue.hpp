#pragma once

// What exercises are made of. catalogue/ holds it, and its values.txt explains the notation.

#include <array>
#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace infer::generate {

enum class Feature : std::uint8_t { HigherOrder, Polymorphic, Addable, Recursive, Blocks };
using Features = std::set<Feature>;

/// In the order of `Feature`.
inline constexpr std::array<std::string_view, 5> featureNames{"higher-order", "polymorphic",
                                                              "addable", "recursive", "blocks"};

/// Something that a program can declare.
struct Entry {
  /// An expression that uses it.
  struct Use {
    /// The holes that it can fill.
    std::string_view sort;
    /// For a constant that holds the result. Empty if there is no good one.
    std::vector<std::string_view> resultNames;
    std::string_view text;
  };

  /// Other entries refer to it by the first.
  std::vector<std::string_view> names;
  Features features = {};
  /// The ways to define it in one expression, and with local declarations.
  std::vector<std::string> plain = {};
  std::vector<std::string> blocks = {};
  std::vector<Use> uses = {};
};

struct Catalogue {
  using BySort = std::map<std::string_view, std::vector<std::string_view>>;

  std::vector<Entry> entries;
  /// What fills a hole without a declaration, and what fills it by mistake.
  BySort values;
  BySort mistakes;

  const Entry& named(std::string_view name) const;
};

const Catalogue& catalogue();

/// Splits at each separator that is not inside square brackets.
std::vector<std::string_view> splitOutsideBrackets(std::string_view text,
                                                   std::string_view separator);

} // namespace infer::generate
