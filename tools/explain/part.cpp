#include "tools/explain/part.hpp"

#include "frontend/common/limits.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/common/unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>
#include <utility>

namespace infer::explain {

namespace {

constexpr std::size_t mostConstraints = 1'000;
constexpr std::size_t mostConstructs = 2'000;
constexpr std::size_t mostBytes = 50'000;

/// Where the name is declared: at the top level, or else anywhere.
std::vector<Span> placesOf(const Outline& outline, std::string_view name) {
  std::vector<Span> places;
  for (const TopLevelName& declared : outline.program().names) {
    if (declared.name == name) {
      places.push_back(declared.span);
    }
  }
  const bool atTop = !places.empty();
  for (const NodeId node : outline.program().nodes.ids()) {
    if (!atTop && outline.is(node, Construct::Binder) && outline.textOf(node) == name) {
      places.push_back(outline[node].span);
    }
  }
  return places;
}

/// The innermost declaration or statement around a span, or none.
NodeId declarationAround(const Outline& outline, Span place) {
  NodeId best = none<NodeId>;
  const auto size = [&](NodeId node) { return outline.textOf(node).size(); };
  for (const NodeId node : outline.program().nodes.ids()) {
    const Span span = outline[node].span;
    const bool isNamedFunction = outline.is(node, Construct::Function) &&
                                 outline.childOf(node, Construct::Binder) != none<NodeId>;
    if ((outline.is(node, Construct::Declaration) || outline.is(node, Construct::Statement) ||
         isNamedFunction) &&
        span.begin <= place.begin && place.end <= span.end &&
        (best == none<NodeId> || size(node) < size(best))) {
      best = node;
    }
  }
  return best;
}

} // namespace

void checkSize(std::size_t count, std::size_t most, std::string_view what) {
  if (count > most) {
    throw NoVerdict(fmt::format("too large to explain: {} {}, and the limit is {}; choose a "
                                "smaller declaration with --name",
                                count, what, most));
  }
}

void checkLength(std::size_t bytes) {
  checkSize(bytes, mostBytes, "bytes of text");
}

Part::Part(const Outline& outline, std::string_view text, std::string_view name)
    : outline_(outline), lines_(text), name_(name) {
  findRoots();
  findSpots();
  findConstraints();
  std::size_t bytes = 0;
  for (const Span passage : passages_) {
    bytes += passage.end - passage.begin;
  }
  checkSize(constraints_.size(), mostConstraints, "constraints");
  checkSize(spots_.size(), mostConstructs, "constructs");
  checkLength(bytes);
}

void Part::findRoots() {
  if (isWhole()) {
    const auto top = outline_.children(none<NodeId>);
    roots_.assign(top.begin(), top.end());
    passages_.push_back({0, static_cast<std::uint32_t>(lines_.text().size())});
    return;
  }
  std::vector<Span> places = placesOf(outline_, name_);
  checkSize(places.size(), mostConstraints, "declarations");
  std::ranges::stable_sort(places, {}, &Span::begin);
  for (const Span place : places) {
    const NodeId root = declarationAround(outline_, place);
    if (root != none<NodeId> &&
        (roots_.empty() || passages_.back().end <= outline_[root].span.begin)) {
      roots_.push_back(root);
      passages_.push_back(outline_[root].span);
    }
  }
  if (roots_.empty()) {
    throw NoVerdict("the program has no declaration of " + inQuotes(name_));
  }
}

void Part::findSpots() {
  std::vector<NodeId> nodes = roots_;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    std::ranges::copy(outline_.children(nodes[i]), std::back_inserter(nodes));
  }
  std::ranges::sort(nodes, {}, [&](NodeId node) {
    return std::tuple(outline_[node].span.begin, ~outline_[node].span.end, node);
  });
  spotOf_.resize(outline_.program().nodes.size(), none<SpotId>);
  for (const NodeId node : nodes) {
    spotOf_[node] = spots_.add(node);
  }
}

void Part::findConstraints() {
  const auto& all = list().constraints();
  // A snapshot binds every variable, so there a scope decides nothing.
  const bool scopesMatter = std::ranges::count(all, Op::Snapshot, &Constraint::op) == 0;
  for (const ConstraintId id : all.ids()) {
    const bool isScope = all[id].op == Op::OpenScope || all[id].op == Op::CloseScope;
    if ((isWhole() || spotOf(all[id].node) != none<SpotId>) && (scopesMatter || !isScope)) {
      constraints_.push_back(id);
    }
  }
}

TypeId Part::variableOf(NodeId node) const {
  const TypeId type = outline_[node].type;
  return type != none<TypeId> && list().terms()[type].shape == Shape::Variable ? type
                                                                               : none<TypeId>;
}

std::size_t Part::numberOf(ConstraintId constraint) const {
  const auto found = std::ranges::lower_bound(constraints_, constraint);
  return found != constraints_.end() && *found == constraint
             ? static_cast<std::size_t>(found - constraints_.begin()) + 1
             : 0;
}

void Part::findInsertions(NodeId node, std::uint32_t end, std::vector<Insertion>& found) const {
  const Span span = outline_[node].span;
  found.push_back({span.begin, outline_.ruleOf(node).opening});
  for (const NodeId child : outline_.children(node)) {
    if (spotOf(child) == none<SpotId> || outline_[child].span.begin >= end) {
      break;
    }
    findInsertions(child, end, found);
  }
  if (span.end <= end) {
    found.push_back({span.end, outline_.ruleOf(node).closing});
  }
}

std::string Part::transformed(NodeId node, std::uint32_t most) const {
  const Span span = outline_[node].span;
  const std::uint32_t end = std::min(span.end, span.begin + most);
  std::vector<Insertion> insertions;
  findInsertions(node, end, insertions);
  std::ranges::stable_sort(insertions, {}, &Insertion::offset);
  std::string all;
  std::uint32_t at = span.begin;
  for (const Insertion& insertion : insertions) {
    const std::uint32_t next = std::max(at, insertion.offset);
    all.append(slice(lines_.text(), {std::exchange(at, next), next})).append(insertion.text);
  }
  return all.append(slice(lines_.text(), {at, end}));
}

Text Part::excerpt(NodeId node, std::uint32_t width) const {
  if (node == none<NodeId>) {
    return {};
  }
  // No character takes more than four bytes, and the rest is room for indentation.
  const std::string text = transformed(node, 32 * width);
  std::string line;
  for (const std::string_view piece : splitLines(text)) {
    line.append(line.empty() || line.ends_with(' ') ? "" : " ") += trimmed(piece);
  }
  const Text whole = code(line);
  return widthOf(whole) <= width ? whole : wrapped(whole, width - 2).front() + code(" …");
}

Text Part::position(NodeId node) const {
  if (node == none<NodeId>) {
    return {};
  }
  const Position at = lines_.positionOf(outline_[node].span.begin);
  return prose(fmt::format("{}:{}", at.line, at.column));
}

} // namespace infer::explain
