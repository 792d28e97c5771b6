#include "frontend/common/diagnostic.hpp"

#include "frontend/common/strings.hpp"

#include <algorithm>
#include <array>

namespace infer {

namespace {
constexpr std::array<std::string_view, 11> categoryNames{
    "syntax",   "redeclared", "return-not-last", "unbound",          "mismatch", "arity",
    "infinite", "equality",   "flexible-record", "unused-parameter", "cycle"};
static_assert(categoryNames.size() == static_cast<std::size_t>(Category::Cycle) + 1);
} // namespace

std::string_view nameOf(Category category) {
  return categoryNames.at(static_cast<std::size_t>(category));
}

std::optional<Category> categoryNamed(std::string_view name) {
  const auto* const found = std::ranges::find(categoryNames, name);
  if (found == categoryNames.end()) {
    return std::nullopt;
  }
  return static_cast<Category>(found - categoryNames.begin());
}

void rejectSyntax(Span span, std::string message, std::string help) {
  Diagnostic diagnostic{Category::Syntax, span, std::move(message)};
  if (!help.empty()) {
    diagnostic.help.push_back(std::move(help));
  }
  throw Rejection(std::move(diagnostic));
}

Diagnostic redeclared(std::string_view name, Span first, Span second) {
  return {.category = Category::Redeclared,
          .span = second,
          .message = inQuotes(name) + " is declared twice",
          .labels = {{first, "it is first declared here"}}};
}

} // namespace infer
