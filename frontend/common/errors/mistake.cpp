#include "frontend/common/errors/mistake.hpp"

#include <algorithm>

namespace infer {

Mistake::Mistake(const Outline& nodes, const Failure& found)
    : outline(nodes), failure(found), chain(found.chain), failing(found.failing) {
  switch (reasonOf(failingLink())) {
  case Reason::Call: leftIsActual = callOf(failingLink()).part != CallSite::Part::Argument; break;
  case Reason::Condition:
  case Reason::Annotation:
  case Reason::Access:
  case Reason::Requirement: leftIsActual = true; break;
  default: break;
  }
  if (!leftIsActual) {
    std::ranges::reverse(chain);
    failing = chain.size() - 1 - failing;
    for (Link& link : chain) {
      std::swap(link.from, link.to);
      link.forward = !link.forward;
    }
  }
}

CallSite Mistake::callOf(const Link& link) const {
  const NodeId node = nodeOf(link);
  const auto children = outline.children(node);
  if (children.empty()) {
    return {.callee = node};
  }
  // An operator has at most two operands, so it is one of the first two children.
  const bool isInfix = children.size() > 1 && outline.is(children[1], Construct::Operator);
  CallSite site{.callee = children[isInfix ? 1 : 0], .argumentCount = children.size() - 1};
  site.isOperator = outline.is(site.callee, Construct::Operator);
  const NodeId about = outline.nodeOf(link.part);
  if (about != none<NodeId> && about != site.callee && outline[about].parent == node) {
    const auto place = std::ranges::lower_bound(children, outline[about].span.begin, {},
                                                [&](NodeId id) { return outline[id].span.begin; });
    site.part = CallSite::Part::Argument;
    site.argument = about;
    site.number = std::max<std::size_t>(1, static_cast<std::size_t>(place - children.begin()));
  } else if (link.part != none<TypeId> && link.part == outline[node].type) {
    site.part = CallSite::Part::Result;
  }
  while (outline.is(node, Construct::CurriedApplication) &&
         outline.is(site.callee, Construct::CurriedApplication)) {
    const auto inner = outline.children(site.callee);
    site.callee = inner.front();
    site.number += inner.size() - 1;
    site.argumentCount += inner.size() - 1;
  }
  return site;
}

} // namespace infer
