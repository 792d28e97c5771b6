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
  leftIsActual = leftIsActual || isContainment();
  if (!leftIsActual) {
    std::ranges::reverse(chain);
    failing = chain.size() - 1 - failing;
    for (Link& link : chain) {
      std::swap(link.from, link.to);
      link.forward = !link.forward;
    }
  }
  addSilentCalls();
}

// In `(f, x) => f(x)`, the call's own function type becomes that of `f`. A chain then passes from
// `x` into the parameter of `f` without any equality, though the call is what joins them.
void Mistake::addSilentCalls() {
  std::vector<Link> told;
  const std::size_t failingBefore = failing;
  for (std::size_t at = 0; at < chain.size(); ++at) {
    const Link& link = chain[at];
    const bool continues = at > 0 && chain[at - 1].to == link.from;
    if (const auto call = continues ? std::nullopt : callAt(link.from, nullptr, &link)) {
      told.push_back(*call);
    }
    failing = at == failingBefore ? told.size() : failing;
    told.push_back(link);
    const bool isContinued = at + 1 < chain.size() && chain[at + 1].from == link.to;
    if (const auto call = callAt(link.to, &link, isContinued ? &chain[at + 1] : nullptr)) {
      told.push_back(*call);
    }
  }
  chain = std::move(told);
}

std::optional<Link> Mistake::callAt(TypeId type, const Link* before, const Link* after) const {
  const NodeId node = outline.nodeOf(type);
  if (node == none<NodeId>) {
    return std::nullopt;
  }
  // The two calls that the type may take part in: as the result, and as an argument.
  for (const NodeId application : {node, outline[node].parent}) {
    const Link call{outline.callOf(application), type, type, type};
    const auto isOwn = [&](const Link* link) {
      return link != nullptr && link->constraint == call.constraint;
    };
    // Unless it goes on inside a function type, the chain only passes by.
    const auto entersFunctionType = [&](const Link* link) {
      return link == nullptr || (link->nested && link->part != type) ||
             (link->part != type && isCall(*link)) || reasonOf(*link) == Reason::Function;
    };
    if (call.constraint != none<ConstraintId> && !isOwn(before) && !isOwn(after) &&
        (entersFunctionType(before) || entersFunctionType(after))) {
      if (const CallSite site = callOf(call);
          !site.isOperator && site.part != CallSite::Part::Callee) {
        return call;
      }
    }
  }
  return std::nullopt;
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
