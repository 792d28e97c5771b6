#include "tools/common/input.hpp"

#include <fmt/core.h>

namespace infer {

std::string Input::name() const {
  if (given) {
    return "<command line>";
  }
  return path == "-" ? "<stdin>" : path;
}

std::string Input::read() const {
  if (given) {
    return decodeText(*given);
  }
  return decodeText(path == "-" ? readStandardInput() : readBytes(path));
}

Settings settingsFor(const Language& language, const TypingOptions& options, PreludeCache& cache) {
  if (options.sound && !language.hasSoundMode()) {
    throw NoVerdict(fmt::format("--sound does not apply to {}", language.title()));
  }
  return cache.settingsFor(language, options);
}

std::string describe(const NoVerdict& reason, std::string_view name, std::string_view text) {
  if (!reason.span()) {
    return fmt::format("{}: {}", name, reason.what());
  }
  const Position position = LineIndex(text).positionOf(reason.span()->begin);
  return fmt::format("{}:{}:{}: {}", name, position.line, position.column, reason.what());
}

void printDiagnostics(const Analysis& analysis, std::string_view name, std::string_view text,
                      const CommonOptions& options) {
  if (analysis.diagnostics.empty()) {
    return;
  }
  const LineIndex lines(text);
  const Colour colour = colourFor(Stream::Error, options.colour);
  std::string all;
  for (const Diagnostic& diagnostic : analysis.diagnostics) {
    if (diagnostic.isError() || !options.quiet) {
      all += (all.empty() ? "" : "\n") + render(diagnostic, name, lines, colour);
    }
  }
  printError(all);
}

} // namespace infer
