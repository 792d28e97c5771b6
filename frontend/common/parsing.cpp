#include "frontend/common/parsing.hpp"

#include "frontend/common/strings.hpp"
#include "frontend/common/unicode.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace infer {

void rejectCharacter(std::string_view text, std::uint32_t offset) {
  std::string_view rest = text.substr(offset);
  const char32_t character = takeCodePoint(rest);
  const Span span{offset, static_cast<std::uint32_t>(text.size() - rest.size())};
  const std::string shown =
      fmt::format("`{}` (U+{:04X})", slice(text, span), static_cast<std::uint32_t>(character));
  const auto isOneOf = [character](std::u32string_view set) {
    return set.find(character) != std::u32string_view::npos;
  };
  if (isOneOf(U"“”„‟«»″‘’‚‛‹›′")) {
    rejectSyntax(span, "typographic quote " + shown,
                 fmt::format("slides and word processors curl quotes; write a straight `{}`",
                             isOneOf(U"“”„‟«»″") ? '"' : '\''));
  }
  if (isOneOf(U"‐‑‒–—−")) {
    rejectSyntax(span, "typographic dash " + shown, "write a plain `-`");
  }
  rejectSyntax(span, "unexpected character " + shown);
}

void refuseFeature(std::string_view feature, Span span) {
  throw NoVerdict(fmt::format("{} is not supported", feature), span);
}

bool UnexpectedToken::expects(std::string_view alias) const {
  return std::ranges::find(expected, alias) != expected.end();
}

std::string UnexpectedToken::message() const {
  constexpr std::size_t mostListed = 4;
  std::string message = "unexpected " + (text.empty() ? "end of file" : inQuotes(text));
  if (!expected.empty() && expected.size() <= mostListed) {
    std::vector<std::string> names;
    for (const std::string& alias : expected) {
      const bool isProse =
          alias.starts_with("a ") || alias.starts_with("an ") || alias == "end of file";
      names.push_back(isProse ? alias : inQuotes(alias));
    }
    message += "; expected " + alternatives(names);
  }
  return message;
}

} // namespace infer
