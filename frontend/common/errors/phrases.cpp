#include "frontend/common/errors/phrases.hpp"

#include <array>
#include <utility>

namespace infer {

std::span<const std::string_view> phrases() {
#define INFER_TEXT(name, text) std::string_view(text),
  static constexpr std::array texts{INFER_PHRASES(INFER_TEXT)};
#undef INFER_TEXT
  return texts;
}

std::string_view operatorVerb(std::string_view symbol, std::size_t operands) {
  if (operands == 1) {
    return symbol == "-" || symbol == "!" ? "negated" : "";
  }
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> verbs{{
      {" + ", "added"},
      {" - ", "used in a subtraction"},
      {" * ", "multiplied"},
      {" / // % div mod ", "used in a division"},
      {" < > <= >= = <> == /= === !== ", "compared"},
  }};
  for (const auto& [symbols, verb] : verbs) {
    if (symbols.find(fmt::format(" {} ", symbol)) != std::string_view::npos) {
      return verb;
    }
  }
  return {};
}

} // namespace infer
