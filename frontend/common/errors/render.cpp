#include "frontend/common/errors/render.hpp"

#include "frontend/common/unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace infer {

namespace {

/// Of a longer line, only a window around the span is shown. In bytes.
constexpr std::uint32_t longestLine = 120;
constexpr std::uint32_t contextBefore = 40;

std::string shown(std::string_view text) {
  std::string expanded;
  for (const char c : text) {
    expanded.append(c == '\t' ? 4 : 1, c == '\t' ? ' ' : c);
  }
  return printable(expanded);
}

/// One line of a text, and where a span's first line lies under it.
struct Excerpt {
  std::string line;
  std::size_t indent;
  std::size_t width;
};

Excerpt excerpt(std::string_view text, Span line, Span span) {
  Span window = line;
  if (line.end - line.begin > longestLine) {
    window.begin = span.begin - std::min(span.begin - line.begin, contextBefore);
    window.end = std::min(line.end, window.begin + longestLine);
    for (std::uint32_t* edge : {&window.begin, &window.end}) {
      while (*edge < text.size() && isContinuationByte(text[*edge])) {
        --*edge;
      }
    }
  }
  const std::uint32_t end = std::min(span.end, window.end);
  const std::string before =
      (window.begin > line.begin ? "…" : "") + shown(slice(text, {window.begin, span.begin}));
  const std::string marked = shown(slice(text, {span.begin, end}));
  return {before + marked + shown(slice(text, {end, window.end})) +
              (window.end < line.end ? "…" : ""),
          displayWidth(before), std::max<std::size_t>(1, displayWidth(marked))};
}

class Renderer {
public:
  Renderer(const Diagnostic& diagnostic, const LineIndex& lines, Colour colour)
      : lines_(lines), colour_(colour) {
    std::uint32_t furthest = diagnostic.span.begin;
    for (const Label& label : diagnostic.labels) {
      furthest = std::max(furthest, label.span.begin);
    }
    gutter_ = std::to_string(lines.positionOf(furthest).line).size() + 2;
  }

  /// Repeats no source line that stands just above.
  void underline(Span span, char mark, std::string_view text, Style style) {
    const std::uint32_t number = lines_.positionOf(span.begin).line;
    const Excerpt part = excerpt(lines_.text(), lines_.line(number), span);
    std::string source = fmt::format("{:>{}} | {}\n", number, gutter_, part.line);
    if (source != lastSource_) {
      out_ += source;
      lastSource_ = std::move(source);
    }
    const std::string marks =
        std::string(part.width, mark) + (text.empty() ? "" : " " + printable(text));
    out_ += fmt::format("{:{}} | {}{}\n", "", gutter_, std::string(part.indent, ' '),
                        styled(marks, style, colour_));
  }

  void type(std::string_view heading, const MarkedType& type) {
    const Span all{0, static_cast<std::uint32_t>(type.text.size())};
    const Excerpt part = excerpt(type.text, all, type.mark);
    line(fmt::format("{:<10}{}", heading, part.line));
    if (type.mark != Span{}) {
      line(std::string(10 + part.indent, ' ') +
           styled(std::string(part.width, '^'), Style::Bad, colour_));
    }
  }

  void line(std::string_view text) {
    out_.append("  ").append(text) += '\n';
    lastSource_.clear();
  }

  const std::string& result() const { return out_; }

private:
  const LineIndex& lines_;
  Colour colour_;
  std::size_t gutter_ = 0;
  std::string lastSource_;
  std::string out_;
};

} // namespace

std::string styled(std::string_view text, Style style, Colour colour) {
  constexpr std::array<std::string_view, 5> codes{"1", "1;31", "1;35", "36", "32"};
  return colour == Colour::Off
             ? std::string(text)
             : fmt::format("\x1B[{}m{}\x1B[0m", codes.at(static_cast<std::size_t>(style)), text);
}

std::string render(const Diagnostic& diagnostic, std::string_view fileName, const LineIndex& lines,
                   Colour colour) {
  const Style style = diagnostic.isError() ? Style::Bad : Style::Caution;
  Renderer body(diagnostic, lines, colour);
  body.underline(diagnostic.span, '^', {}, style);
  if (diagnostic.expected) {
    body.type("expected:", *diagnostic.expected);
  }
  if (diagnostic.actual) {
    body.type("actual:", *diagnostic.actual);
    if (!diagnostic.labels.empty()) {
      body.line("why:");
    }
  }
  for (const Label& label : diagnostic.labels) {
    body.underline(label.span, '-', label.text, Style::Note);
  }
  for (const std::string& help : diagnostic.help) {
    body.line(styled("help:", Style::Good, colour) + " " + printable(help));
  }
  const Position position = lines.positionOf(diagnostic.span.begin);
  const std::string place =
      fmt::format("{}:{}:{}:", printable(fileName), position.line, position.column);
  return fmt::format("{} {} {}{}\n{}", styled(place, Style::Strong, colour),
                     styled(diagnostic.isError() ? "error:" : "warning:", style, colour),
                     styled(printable(diagnostic.message), Style::Strong, colour),
                     diagnostic.isError() ? fmt::format(" [{}]", nameOf(*diagnostic.category)) : "",
                     body.result());
}

} // namespace infer
