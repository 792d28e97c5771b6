#include "frontend/common/limits.hpp"

#include <fmt/core.h>

namespace infer {

void refuseNesting(std::optional<Span> span) {
  throw NoVerdict(fmt::format("the limit on nesting was passed: more than {} levels", maxNesting),
                  span);
}

void refuseSyntaxNodes() {
  throw NoVerdict(
      fmt::format("the limit on program size was passed: more than {} constructs", maxSyntaxNodes));
}

} // namespace infer
