#pragma once

#include "frontend/common/analysis.hpp"
#include "tools/explain/document.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace infer::explain {

enum class View : std::uint8_t { Annotated, Constraints, Steps, Derivation, Graph };

struct Request {
  /// Shown in the order of `View`, each once.
  std::vector<View> views = {};
  /// Empty for the whole program.
  std::string name = {};
  bool allSteps = false;
  bool blank = false;
};

/// A program, analysed with `Detail::Nodes`. The analysis must have a `program`.
struct Analysed {
  const Language& language;
  const Settings& settings;
  std::string_view fileName;
  std::string_view text;
  const Analysis& analysis;
};

/// The worked solution. Throws `NoVerdict`.
Document compose(const Analysed& program, const Request& request);

} // namespace infer::explain
