#include "tools/explain/page.css.hpp"
#include "tools/explain/page.html.hpp"
#include "tools/explain/page.js.hpp"
#include "tools/explain/stepper.html.hpp"
#include "tools/explain/writers/layout.hpp"
#include "tools/explain/writers/writers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace infer::explain {

namespace {

// The program's text only ever goes between tags. Attributes hold numbers, and the script is fixed.

std::string htmlEscaped(std::string_view text) {
  std::string all;
  for (const char c : text) {
    all += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string(1, c);
  }
  return all;
}

std::string data(std::string_view name, std::size_t value) {
  return value == 0 ? "" : fmt::format(" data-{}=\"{}\"", name, value);
}

/// The page counts spots from 1.
std::string data(std::string_view name, SpotId spot) {
  return spot == none<SpotId> ? "" : data(name, std::size_t{indexOf(spot)} + 1);
}

std::string classOf(Mark mark) {
  return mark == Mark::None      ? ""
         : mark == Mark::Failing ? " class=\"failing\""
                                 : " class=\"chain\"";
}

std::string htmlOf(const Text& text) {
  constexpr std::array<std::string_view, 7> tags{"", "code", "ins", "var", "sup", "sub", "u"};
  std::string all;
  for (const Run& run : text) {
    const std::string_view tag = tags.at(static_cast<std::size_t>(run.face));
    const std::string body = run.face == Face::Blank ? "" : htmlEscaped(run.text);
    all += tag.empty() ? body : fmt::format("<{0}{1}>{2}</{0}>", tag, data("spot", run.spot), body);
  }
  return all;
}

std::string htmlListing(const Listing& listing) {
  std::string all = "<div class=\"listing\">\n";
  for (const Listing::Line& line : listing.lines) {
    all += fmt::format("<div{}>{}</div>\n", data("line", line.number), htmlOf(line.text));
  }
  all += "</div>\n<ol id=\"spots\" hidden>\n";
  for (const Listing::Spot& spot : listing.spots) {
    all += fmt::format("<li{}>{}</li>\n", data("last", spot.last), htmlOf(spot.label));
  }
  return all + "</ol>\n";
}

std::string htmlReplay(const Replay& replay) {
  std::string frames;
  for (const Replay::Frame& frame : replay.frames) {
    frames +=
        fmt::format("<dl hidden{}{}{}><dt>Constraint {}</dt><dd>{}</dd><dt>Equation</dt>"
                    "<dd>{}</dd><dt>Rule</dt><dd>{}</dd><dt>Solved form</dt><dd>{}</dd></dl>\n",
                    classOf(frame.mark), data("at", frame.spot), data("of", frame.constraint),
                    frame.constraint, htmlOf(frame.constraintText), htmlOf(frame.equation),
                    htmlOf(frame.rule), htmlOf(frame.outcome));
  }
  std::string facts;
  for (const Replay::Fact& fact : replay.facts) {
    facts += fmt::format("<li hidden{}{}>{}</li>\n", data("from", fact.from),
                         data("until", fact.until), htmlOf(fact.text));
  }
  return filledIn(embedded::stepperHtml,
                  {{"listing", htmlListing(replay.program)}, {"frames", frames}, {"facts", facts}});
}

std::string htmlInference(const Inference& inference) {
  std::string above;
  for (const Inference& premise : inference.premises) {
    above += htmlInference(premise);
  }
  above = above.empty() ? "" : "<div class=\"premises\">" + above + "</div>";
  if (inference.rule) {
    above += "<div class=\"bar\">" + htmlOf(*inference.rule) + "</div>";
  }
  return fmt::format("<div{}>{}<p>{}</p></div>\n", classOf(inference.mark), above,
                     htmlOf(inference.conclusion));
}

/// A short cell never breaks, and a long one breaks even inside a word.
std::string htmlCell(const Text& cell) {
  constexpr std::size_t shortCell = 8;
  constexpr std::size_t longCell = 24;
  const std::size_t width = widthOf(cell);
  return fmt::format("<td{}>{}</td>",
                     width <= shortCell  ? " class=\"short\""
                     : width >= longCell ? " class=\"long\""
                                         : "",
                     htmlOf(cell));
}

struct HtmlBlocks {
  const std::optional<Replay>& replay;

  std::string operator()(const Paragraph& paragraph) const {
    return fmt::format("<p{}>{}</p>\n", classOf(paragraph.mark), htmlOf(paragraph.text));
  }
  std::string operator()(const Listing& listing) const {
    return replay ? htmlReplay(*replay) : htmlListing(listing);
  }
  std::string operator()(const Table& table) const {
    std::string all = "<div class=\"scroll\"><table>\n<thead><tr>";
    for (const std::string& heading : table.headings) {
      all += "<th>" + heading + "</th>";
    }
    all += "</tr></thead>\n<tbody>\n";
    for (const Table::Row& row : table.rows) {
      all += fmt::format("<tr{}{}{}>", classOf(row.mark), data("constraint", row.constraint),
                         data("step", row.step));
      for (const Text& cell : row.cells) {
        all += htmlCell(cell);
      }
      all += "</tr>\n";
    }
    return all + "</tbody></table></div>\n";
  }
  std::string operator()(const Proof& proof) const {
    return fmt::format("<figure class=\"proof scroll\"><figcaption>{}</figcaption>\n{}</figure>\n",
                       htmlOf(proof.name), htmlInference(proof.root));
  }
  std::string operator()(const Diagram& /*diagram*/) const { return {}; }
};

bool hasListing(const Section& section) {
  return std::ranges::any_of(
      section.blocks, [](const Block& block) { return std::holds_alternative<Listing>(block); });
}

} // namespace

std::string writeHtml(const Document& document) {
  const HtmlBlocks blocks{document.replay};
  std::string body;
  if (document.replay && std::ranges::none_of(document.sections, hasListing)) {
    body += htmlReplay(*document.replay);
  }
  std::string links;
  for (const Section& section : document.sections) {
    const auto number = &section - document.sections.data() + 1;
    links += fmt::format("<a href=\"#section-{}\">{}</a>\n", number, section.heading);
    body += fmt::format("<section id=\"section-{}\">\n<h2>{}</h2>\n{}</section>\n", number,
                        section.heading, writeBlocks(section, blocks, ""));
  }
  return filledIn(embedded::pageHtml, {{"name", htmlEscaped(plain(document.title))},
                                       {"style", embedded::pageCss},
                                       {"title", htmlOf(document.title)},
                                       {"subtitle", htmlOf(document.subtitle)},
                                       {"links", links},
                                       {"body", body},
                                       {"script", embedded::pageJs}});
}

} // namespace infer::explain
