#include "tools/corpus/expectation.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/common/strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace infer {

namespace {

bool accept(std::string_view& text, std::string_view prefix) {
  const bool found = text.starts_with(prefix);
  text = trimmed(text.substr(found ? prefix.size() : 0));
  return found;
}

bool acceptNumber(std::string_view& text, std::uint32_t& number) {
  const char* const begin = std::to_address(text.begin());
  const auto [stop, error] = std::from_chars(begin, std::to_address(text.end()), number);
  text = trimmed(text.substr(static_cast<std::size_t>(stop - begin)));
  return error == std::errc() && number > 0;
}

/// `error`, then perhaps `: category`, then perhaps `at line:column`.
std::optional<Expectation::Error> readError(std::string_view line) {
  const std::string lower = lowerCase(line.substr(0, line.find('#')));
  std::string_view rest = lower;
  if (!accept(rest, "error")) {
    return std::nullopt;
  }
  Expectation::Error error;
  if (accept(rest, ":")) {
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t"));
    error.category = categoryNamed(word);
    accept(rest, error.category ? word : "");
  }
  if (accept(rest, "at")) {
    Position& at = error.position.emplace();
    if (!acceptNumber(rest, at.line) || !accept(rest, ":") || !acceptNumber(rest, at.column)) {
      return std::nullopt;
    }
  }
  return rest.empty() ? std::optional(error) : std::nullopt;
}

/// A program may declare the name `error`, so only a line that stands alone can be an error.
std::optional<Expectation::Error> errorOf(const std::vector<ContentLine>& lines) {
  return lines.size() == 1 ? readError(lines.front().text) : std::nullopt;
}

Expectation::Line readLine(ContentLine line, const Spelling& spelling) {
  try {
    const Signature signature = Signature::split(line);
    return {std::string(signature.name), std::string(trimmed(signature.type)),
            signature.read(spelling)};
  } catch (const NoVerdict&) {
    if (!line.text.starts_with("error:") && !line.text.starts_with("error at") &&
        line.text != "error") {
      throw;
    }
    throw NoVerdict(fmt::format("line {}: an error stands alone in its file, has a known category, "
                                "and reads like `error: mismatch at 3:12`; but found {}",
                                line.number, inQuotes(line.text)));
  }
}

} // namespace

bool isErrorOutput(std::string_view text) {
  return errorOf(contentLines(text)).has_value();
}

Expectation readExpectation(std::string_view text, const Spelling& spelling) {
  const std::vector<ContentLine> lines = contentLines(text);
  Expectation expectation{errorOf(lines), {}};
  if (!expectation.error) {
    std::ranges::transform(lines, std::back_inserter(expectation.lines),
                           [&](ContentLine line) { return readLine(line, spelling); });
  }
  return expectation;
}

} // namespace infer
