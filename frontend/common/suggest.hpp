#pragma once

#include "frontend/common/diagnostic.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace infer {

/// Picks, from the candidates that it is shown, the one that a misspelt name most likely meant.
class Suggestion {
public:
  /// What all the suggestions for one file may spend, so that thousands of them stay quick.
  struct Effort {
    std::size_t left = 20'000'000;
  };

  Suggestion(std::string_view misspelt, Effort& effort);

  /// Of equally close candidates the first wins. Gives false once the effort is used up.
  bool consider(std::string_view candidate);
  template <class Range, class NameOf>
  void considerAll(Range&& candidates, NameOf nameOf) {
    for (const auto& candidate : std::forward<Range>(candidates)) {
      if (!consider(std::invoke(nameOf, candidate))) {
        return;
      }
    }
  }
  /// Adds "did you mean", if some candidate was close.
  void addTo(Diagnostic& diagnostic) const;

private:
  std::string_view misspelt_;
  std::string folded_;
  Effort& effort_;
  std::string best_;
  /// Only a candidate closer than this is better.
  std::size_t distance_;
};

/// The error for a name that nothing declares.
Diagnostic unbound(std::string_view name, Span span);

} // namespace infer
