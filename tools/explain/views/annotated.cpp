#include "tools/explain/views/views.hpp"

#include "frontend/common/strings.hpp"

#include <algorithm>

namespace infer::explain {

namespace {

/// Copies the text, and puts around each construct what belongs there.
class Annotator {
public:
  explicit Annotator(Subject& subject)
      : subject_(subject), part_(subject.part()), outline_(subject.outline()),
        text_(part_.lines().text()) {}

  Listing run() {
    for (const Span passage : part_.passages()) {
      at_ = passage.begin;
      startLine(lineOf(at_));
      if (const std::string_view before = leadOf(at_); trimmed(before).empty()) {
        add(Face::Code, before, none<SpotId>);
      }
      inside(passage.end, none<SpotId>);
    }
    const auto hasText = [](const auto& line) { return !trimmed(plain(line.text)).empty(); };
    auto& lines = listing_.lines;
    lines.erase(std::find_if(lines.rbegin(), lines.rend(), hasText).base(), lines.end());
    lines.erase(lines.begin(), std::ranges::find_if(lines, hasText));
    return std::move(listing_);
  }

private:
  /// The constructs and the text up to `end`.
  void inside(std::uint32_t end, SpotId around) {
    while (listing_.spots.size() < part_.spots().size()) {
      const Span span = outline_[part_.spots()[listing_.spots.next()]].span;
      if (span.begin >= end && span.end > end) {
        break;
      }
      construct({std::max(span.begin, at_), std::min(span.end, end)}, end, around);
    }
    copyUpTo(end, around);
  }

  void construct(Span span, std::uint32_t limit, SpotId around) {
    const NodeId node = part_.spots()[listing_.spots.next()];
    const SpotId spot = listing_.spots.add({{}, labelOf(node)});
    const Rule& rule = outline_.ruleOf(node);
    const bool annotated =
        isNameOrExpression(rule.construct) && part_.variableOf(node) != none<TypeId>;
    const bool compound = annotated && !isDelimited(node);
    const bool grouped = compound && isGrouped(span, limit);
    span = grouped ? Span{span.begin - 1, span.end + 1} : span;
    const bool ownLines = rule.construct == Construct::Sequence && !rule.closing.empty() &&
                          leadOf(span.begin).empty() && lineOf(span.begin) != lineOf(span.end);

    copyUpTo(span.begin, around);
    add(Face::Inserted, compound && !grouped ? "(" : "", spot);
    add(Face::Inserted, ownLines ? trimmed(rule.opening) : rule.opening, spot);
    if (ownLines) {
      ++depth_;
      startLine(std::exchange(listing_.lines.back().number, 0));
    }
    inside(span.end, spot);
    if (ownLines) {
      --depth_;
      startLine(0);
    }
    add(Face::Inserted, ownLines ? trimmed(rule.closing) : rule.closing, spot);
    add(Face::Inserted, compound && !grouped ? ")" : "", spot);
    if (annotated) {
      add(Face::Superscript, plain(subject_.written(part_.variableOf(node))), spot);
    }
    listing_.spots[spot].last = idAt<SpotId>(listing_.spots.size() - 1);
  }

  /// Whether a variable written after the node can only be read as the node's.
  bool isDelimited(NodeId node) const {
    const std::string_view text = outline_.textOf(node);
    const auto children = outline_.children(node);
    if (children.empty()) {
      return outline_.is(node, Construct::Literal) || text.find(' ') == std::string_view::npos;
    }
    // `(a) + (b)` starts and ends with brackets too.
    return (outline_.is(node, Construct::Literal) || outline_.is(node, Construct::Expression) ||
            outline_.is(node, Construct::Pattern)) &&
           text.find_first_of(")]}") == text.size() - 1 && text.find_first_of("([{") == 0;
  }

  /// Whether the program has parentheses around the span that belong to no call or keyword.
  bool isGrouped(Span span, std::uint32_t limit) const {
    if (span.begin <= at_ || span.end >= limit || text_[span.begin - 1] != '(' ||
        text_[span.end] != ')') {
      return false;
    }
    const std::string_view before = trimmed(text_.substr(0, span.begin - 1));
    return before.empty() ||
           std::string_view("(=+-*/%<>&|?:,;!").find(before.back()) != std::string_view::npos;
  }

  Text labelOf(NodeId node) {
    const TypeId type = outline_[node].type;
    Text label = prose(outline_.ruleOf(node).name);
    if (part_.variableOf(node) != none<TypeId>) {
      label = subject_.written(type);
    }
    if (type == none<TypeId> || subject_.isBlank()) {
      return label;
    }
    Text solved = subject_.solved(type);
    if (part_.variableOf(node) == none<TypeId> || plain(solved) == plain(label)) {
      return solved;
    }
    return label + formula(" = ") + solved;
  }

  void copyUpTo(std::uint32_t end, SpotId spot) {
    while (at_ < end) {
      const std::string_view rest = slice(text_, {at_, end});
      const std::string_view piece = rest.substr(0, rest.find('\n'));
      add(Face::Code, piece, spot);
      at_ += static_cast<std::uint32_t>(piece.size());
      if (at_ < end) {
        startLine(lineOf(++at_));
      }
    }
  }

  void add(Face face, std::string_view text, SpotId spot) {
    Text& line = listing_.lines.back().text;
    // Indentation is nobody's, so that lighting a construct leaves it dark.
    if (trimmed(plain(line)).empty()) {
      const std::size_t indent = std::min(text.find_first_not_of(" \t"), text.size());
      line += code(text.substr(0, indent));
      text.remove_prefix(indent);
    }
    for (Run& run : inFace(face, text)) {
      run.spot = spot;
      line += {run};
    }
  }

  void startLine(std::uint32_t number) {
    listing_.lines.push_back({number, code(std::string(2 * depth_, ' '))});
  }
  std::uint32_t lineOf(std::uint32_t offset) const { return part_.lines().positionOf(offset).line; }
  /// What stands before an offset on its line.
  std::string_view leadOf(std::uint32_t offset) const {
    return slice(text_, {part_.lines().line(lineOf(offset)).begin, offset});
  }

  Subject& subject_;
  const Part& part_;
  const Outline& outline_;
  std::string_view text_;
  Listing listing_;
  std::uint32_t at_ = 0;
  std::size_t depth_ = 0;
};

/// A declaration may have the very text of its value, as `function f(x) { … }` has.
Text meaningOf(const Part& part, NodeId node) {
  const Outline& outline = part.outline();
  const bool isAmbiguous = outline.is(node, Construct::Declaration) &&
                           std::ranges::any_of(outline.children(node), [&](NodeId child) {
                             return outline[child].span == outline[node].span;
                           });
  return isAmbiguous ? prose("declaring ") + part.excerpt(node, 30) : part.excerpt(node, 40);
}

Table variableTable(Subject& subject) {
  const bool early = !subject.isBlank() && subject.answers()->isCutShort();
  Table table{{"Variable", "At", "Stands for", early ? "Type before the error" : "Type"}};
  for (const NodeId node : subject.annotated()) {
    const TypeId variable = subject.part().variableOf(node);
    table.rows.push_back({{subject.written(variable), subject.part().position(node),
                           meaningOf(subject.part(), node), subject.solved(variable)}});
  }
  return table;
}

} // namespace

Listing annotatedListing(Subject& subject) {
  return Annotator(subject).run();
}

Section annotatedView(Subject& subject) {
  Section section{"Annotated program", {annotatedListing(subject)}};
  if (!subject.annotated().empty()) {
    section.blocks.emplace_back(variableTable(subject));
  }
  return section;
}

} // namespace infer::explain
