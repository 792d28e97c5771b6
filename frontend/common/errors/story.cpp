#include "frontend/common/errors/story.hpp"

#include "frontend/common/errors/phrases.hpp"
#include "frontend/common/strings.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace infer {

namespace {

constexpr std::size_t mostSteps = 8;

/// Words the links of one chain. The outermost step at each end also says what the type is there.
class Narrator {
public:
  Narrator(const Mistake& mistake, TypeWriter& writer)
      : mistake_(mistake), outline_(mistake.outline), chain_(mistake.chain), writer_(writer) {}

  std::vector<Label> tell();

private:
  /// The steps worth telling, as positions in the chain.
  std::vector<std::size_t> select() const;
  bool teaches(const Link& link) const;
  /// That a name is not polymorphic matters only if the chain goes from one use to another.
  bool isSharedTwice(const Link& link) const { return link.shared && sharedLinks_ > 1; }
  /// Whether a link is about the whole type of its node, and not a part of it.
  bool isAtOwnType(const Link& link) const {
    const TypeId own = outline_[mistake_.nodeOf(link)].type;
    return link.from == own || link.to == own;
  }
  bool isImplied(const Link& link, const Link* before, const Link* after) const;
  /// Whether two links are the two operands of one operator.
  bool areOperands(const Link& first, const Link& second) const;
  /// A name whose type comes from no part of the program, if the chain ends in one on this side.
  std::optional<std::size_t> predeclaredEnd(std::size_t from, std::size_t to) const;

  Label word(std::size_t at, const Type* type);
  Label wordCall(std::size_t at, const Type* type);
  Label wordArgument(std::size_t at, const CallSite& site, const Type* type);
  Label wordFunction(const Link& link);
  Label wordAnnotation(const Link& link, const Type& type);
  Label wordRequirement(const Link& link, const Type* type);
  /// Says something about a node, and then what type that gives it.
  Label about(NodeId node, Phrase phrase, const Type* type);
  NodeId parameterAfter(std::size_t at) const;
  /// The node of one of a constraint's sides, or else the constraint's own.
  NodeId side(const Link& link, TypeId type) const;
  NodeId leftOf(const Link& link) const { return side(link, mistake_.constraintOf(link).type); }
  NodeId rightOf(const Link& link) const { return side(link, mistake_.constraintOf(link).other()); }
  /// For a definition, an assignment or a `return`.
  NodeId valueOf(const Link& link) const {
    return mistake_.isContainment() ? leftOf(link) : rightOf(link);
  }
  NodeId targetOf(const Link& link) const {
    return mistake_.isContainment() ? rightOf(link) : leftOf(link);
  }

  /// "it" if the last step was about the same text.
  std::string subject(NodeId node) const {
    return !labels_.empty() && labels_.back().span == outline_[node].span ? "it" : quote(node);
  }
  std::string quote(NodeId node) const { return inQuotes(outline_.textOf(node)); }
  std::string noun(const Type& type) {
    return nounOf(type, outline_.language().spelling(), writer_);
  }

  const Mistake& mistake_;
  const Outline& outline_;
  const std::vector<Link>& chain_;
  TypeWriter& writer_;
  std::ptrdiff_t sharedLinks_ = std::ranges::count(chain_, true, &Link::shared);
  std::vector<Label> labels_;
};

bool Narrator::teaches(const Link& link) const {
  const NodeId node = mistake_.nodeOf(link);
  switch (mistake_.reasonOf(link)) {
  case Reason::Plumbing: return false;
  case Reason::Use:
    return isSharedTwice(link) || outline_.is(outline_[node].parent, Construct::Declaration);
  case Reason::Function: return link.part == none<TypeId>;
  // Of a written type, only the part where the chain ends is of interest.
  case Reason::Annotation: return &link == chain_.data() || &link == &chain_.back();
  case Reason::Literal:
    return !mistake_.isContainment() || &link == chain_.data() || &link == &chain_.back() ||
           (!link.nested && outline_.nodeOf(link.part) != none<NodeId>);
  case Reason::Return:
    return outline_.is(outline_.ownerOf(node), Construct::Function) &&
           !outline_.is(valueOf(link), Construct::Conditional);
  default: return true;
  }
}

std::optional<std::size_t> Narrator::predeclaredEnd(std::size_t from, std::size_t to) const {
  for (std::size_t at = from;; at += from < to ? 1 : -1) {
    const Link& link = chain_[at];
    // A step inside a predeclared function's type is told by the call that follows it.
    if (mistake_.reasonOf(link) == Reason::Use && isAtOwnType(link)) {
      return at;
    }
    if (at == to || (teaches(link) && mistake_.reasonOf(link) != Reason::Use)) {
      return std::nullopt;
    }
  }
}

bool Narrator::isImplied(const Link& link, const Link* before, const Link* after) const {
  if (before == nullptr || after == nullptr) {
    return false;
  }
  // Read against the flow of the value, a `return` only delays the step about that value.
  if (mistake_.reasonOf(link) == Reason::Return) {
    return link.forward && !mistake_.isContainment() && mistake_.isCall(*after) &&
           mistake_.nodeOf(*after) == rightOf(link);
  }
  // An operand hands its type to the result, and the step about the result says so.
  const auto isResult = [&](const Link& other) {
    return other.constraint == link.constraint &&
           mistake_.callOf(other).part == CallSite::Part::Result;
  };
  return mistake_.isCall(link) && mistake_.callOf(link).isOperator &&
         (isResult(*before) || isResult(*after));
}

std::vector<std::size_t> Narrator::select() const {
  const bool hasOrigins = mistake_.failure.clash != Clash::Infinite;
  const auto first = hasOrigins ? predeclaredEnd(0, mistake_.failing) : std::nullopt;
  const auto last = hasOrigins ? predeclaredEnd(chain_.size() - 1, mistake_.failing) : std::nullopt;
  std::vector<std::size_t> steps;
  for (std::size_t at = 0; at < chain_.size(); ++at) {
    const Reason reason = mistake_.reasonOf(chain_[at]);
    const bool repeats =
        !steps.empty() && reason == mistake_.reasonOf(chain_[steps.back()]) &&
        (reason == Reason::Branches || reason == Reason::Elements ||
         (reason == Reason::Use && chain_[at].constraint == chain_[steps.back()].constraint));
    if (at == first || at == last || (teaches(chain_[at]) && !repeats)) {
      steps.push_back(at);
    }
  }
  const std::vector<std::size_t> candidates = std::exchange(steps, {});
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    const Link* const before = i > 0 ? &chain_[candidates[i - 1]] : nullptr;
    const Link* const after = i + 1 < candidates.size() ? &chain_[candidates[i + 1]] : nullptr;
    if (!isImplied(chain_[candidates[i]], before, after)) {
      steps.push_back(candidates[i]);
    }
  }
  return steps;
}

bool Narrator::areOperands(const Link& first, const Link& second) const {
  const auto isOperand = [this](const Link& link) {
    const CallSite site = mistake_.callOf(link);
    return site.isOperator && site.part == CallSite::Part::Argument && !link.nested;
  };
  return mistake_.isCall(first) && first.constraint == second.constraint && isOperand(first) &&
         isOperand(second);
}

std::vector<Label> Narrator::tell() {
  const std::vector<std::size_t> steps = select();
  const std::size_t skipped = steps.size() > mostSteps ? steps.size() - (mostSteps - 2) : 0;
  const bool hasOrigins = mistake_.failure.clash != Clash::Infinite;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (skipped > 0 && i == mostSteps / 2 - 1) {
      labels_.back().text =
          say(Phrase::Skipped, labels_.back().text, counted(skipped, "more step"));
      i += skipped;
    }
    const Link& link = chain_[steps[i]];
    if (i + 1 < steps.size() && areOperands(link, chain_[steps[i + 1]])) {
      const NodeId symbol = mistake_.callOf(link).callee;
      const NodeId operand = mistake_.callOf(link).argument;
      const bool isOne = operand == mistake_.callOf(chain_[steps[i + 1]]).argument;
      labels_.push_back(
          {outline_[symbol].span, !hasOrigins ? say(Phrase::TiedOperands, quote(symbol))
                                  : isOne ? say(Phrase::OneOperand, quote(symbol), quote(operand))
                                          : say(Phrase::SameOperands, quote(symbol))});
      ++i;
      continue;
    }
    const Type* type = nullptr;
    const bool ownsLast = steps[i] > mistake_.failing || i > 0 || mistake_.leftIsActual;
    if (hasOrigins && i + 1 == steps.size() && steps[i] >= mistake_.failing && ownsLast) {
      type = &mistake_.expected();
    } else if (hasOrigins && i == 0 && steps[i] <= mistake_.failing) {
      type = &mistake_.actual();
    }
    labels_.push_back(word(steps[i], type));
  }
  return std::move(labels_);
}

Label Narrator::word(std::size_t at, const Type* type) {
  const Link& link = chain_[at];
  const NodeId node = mistake_.nodeOf(link);
  const Span span = outline_[node].span;
  const Type& own = at <= mistake_.failing ? mistake_.actual() : mistake_.expected();
  switch (mistake_.reasonOf(link)) {
  case Reason::Literal:
    if (const NodeId part = outline_.nodeOf(link.part); part != none<NodeId>) {
      return {span, say(Phrase::PartOf, subject(part))};
    }
    return {span, say(Phrase::Is, "this", noun(own))};
  case Reason::Use:
    if (isSharedTwice(link)) {
      return {span, say(Phrase::NotPolymorphic, subject(node))};
    }
    if (const NodeId binder = outline_.childOf(outline_[node].parent, Construct::Binder);
        type == nullptr && binder != none<NodeId>) {
      return {outline_[binder].span, say(Phrase::DefinedAs, quote(binder), quote(node))};
    }
    return {span,
            say(isAtOwnType(link) ? Phrase::Is : Phrase::HasInType, subject(node), noun(own))};
  case Reason::Call: return wordCall(at, type);
  case Reason::Condition: return about(leftOf(link), Phrase::IsCondition, type);
  case Reason::Branches: return {span, say(Phrase::SameBranches)};
  case Reason::Elements:
    return {span, mistake_.isContainment() ? say(Phrase::PartOf, quote(leftOf(link)))
                                           : say(Phrase::SameElements)};
  case Reason::Function: return wordFunction(link);
  case Reason::Return: return about(valueOf(link), Phrase::Returned, nullptr);
  case Reason::NoValue: return {span, say(Phrase::NothingReturned, noun(own))};
  case Reason::Definition:
    return {outline_[targetOf(link)].span,
            say(Phrase::DefinedAs, quote(targetOf(link)), quote(valueOf(link)))};
  case Reason::Assignment:
    if (valueOf(link) == node || targetOf(link) == node) {
      return {span, valueOf(link) == node
                        ? say(Phrase::Changed, quote(targetOf(link)))
                        : say(Phrase::Assigned, quote(valueOf(link)), "the name")};
    }
    return {span, say(Phrase::Assigned, quote(valueOf(link)), quote(targetOf(link)))};
  case Reason::Annotation: return wordAnnotation(link, own);
  case Reason::Pattern: {
    const NodeId value = outline_.nodeOf(mistake_.constraintOf(link).type);
    return {
        outline_[rightOf(link)].span,
        say(Phrase::Matched, value != none<NodeId> && isExpression(outline_.ruleOf(value).construct)
                                 ? quote(value)
                                 : "the value")};
  }
  case Reason::Access:
    return {span, leftOf(link) == node ? say(Phrase::Selects, quote(node))
                                       : say(Phrase::Accessed, quote(leftOf(link)))};
  case Reason::Plumbing:
  case Reason::Requirement: break;
  }
  return wordRequirement(link, type);
}

Label Narrator::wordAnnotation(const Link& link, const Type& type) {
  const NodeId node = mistake_.nodeOf(link);
  const NodeId inside = outline_.is(node, Construct::Annotation)
                            ? node
                            : outline_.childOf(node, Construct::Annotation);
  const bool isOneOfMany = outline_.is(node, Construct::Conditional) && mistake_.isContainment();
  const Span span = outline_[inside == none<NodeId> || isOneOfMany ? node : inside].span;
  return {span, say(Phrase::Written, noun(type))};
}

Label Narrator::wordRequirement(const Link& link, const Type* type) {
  const NodeId whole = leftOf(link);
  const NodeId part = outline_.nodeOf(link.part);
  if (outline_.is(part, Construct::Parameter) || outline_.is(part, Construct::Pattern)) {
    return {outline_[part].span, say(Phrase::TakenFrom, quote(part), quote(whole))};
  }
  if (type != nullptr && (link.nested || (link.part != none<TypeId> && part == none<NodeId>))) {
    return {outline_[whole].span,
            say(Phrase::WhichNeedsInside, say(Phrase::UsedHere, subject(whole)), noun(*type))};
  }
  const bool isGiven = part != none<NodeId> && part != mistake_.nodeOf(link);
  return about(isGiven ? part : whole, Phrase::UsedHere, type);
}

Label Narrator::wordCall(std::size_t at, const Type* type) {
  const Link& link = chain_[at];
  const CallSite site = mistake_.callOf(link);
  const Span span = outline_[mistake_.nodeOf(link)].span;
  if (site.part == CallSite::Part::Argument) {
    return wordArgument(at, site, type);
  }
  if (site.part == CallSite::Part::Callee) {
    return {outline_[site.callee].span,
            say(Phrase::Called, subject(site.callee), counted(site.argumentCount, "argument"))};
  }
  return {span, type == nullptr || link.nested
                    ? say(Phrase::ResultOf, quote(site.callee))
                    : say(Phrase::Gives, quote(site.callee), noun(*type))};
}

Label Narrator::wordArgument(std::size_t at, const CallSite& site, const Type* type) {
  const std::string argument = subject(site.argument);
  const std::string_view verb =
      site.isOperator ? operatorVerb(outline_.textOf(site.callee), site.argumentCount) : "";
  std::string text;
  if (!verb.empty()) {
    text = say(Phrase::Operand, argument, verb);
  } else if (site.isOperator) {
    text = say(Phrase::OperandOf, argument, quote(site.callee));
  } else if (const NodeId parameter = parameterAfter(at); parameter != none<NodeId>) {
    text = say(Phrase::PassedAs, argument, quote(site.callee), quote(parameter));
  } else {
    text = say(Phrase::Passed, argument, quote(site.callee));
  }
  if (type != nullptr) {
    const Phrase plain = verb.empty() ? Phrase::WhichNeeds : Phrase::SoItIs;
    text = say(chain_[at].nested ? Phrase::WhichNeedsInside : plain, text, noun(*type));
  }
  return {outline_[site.argument].span, text};
}

Label Narrator::wordFunction(const Link& link) {
  const NodeId node = mistake_.nodeOf(link);
  const NodeId parent = outline_[node].parent;
  const NodeId binder = outline_.is(parent, Construct::Declaration)
                            ? outline_.childOf(parent, Construct::Binder)
                            : none<NodeId>;
  // A curried function's equation has all its arrows.
  const ConstraintList& list = outline_.program().constraints;
  std::size_t count = 0;
  for (auto parts = list.arguments(mistake_.constraintOf(link).other()); !parts.empty();
       parts = list.arguments(parts.back())) {
    count += parts.size() - 1;
  }
  const std::string parameters = counted(count, "parameter");
  return binder == none<NodeId>
             ? Label{outline_[node].span, say(Phrase::IsFunction, "this", parameters)}
             : Label{outline_[binder].span, say(Phrase::IsFunction, quote(binder), parameters)};
}

Label Narrator::about(NodeId node, Phrase phrase, const Type* type) {
  const std::string text = say(phrase, subject(node));
  return {outline_[node].span, type == nullptr ? text : say(Phrase::SoItIs, text, noun(*type))};
}

/// The parameter that the chain meets on the callee's side of an argument, before any other step.
NodeId Narrator::parameterAfter(std::size_t at) const {
  const bool ahead = !chain_[at].forward;
  if (chain_[at].from == chain_[at].to) {
    return none<NodeId>;
  }
  for (std::size_t i = at; i < chain_.size() && !chain_[at].nested; i += ahead ? 1 : -1) {
    const Link& link = chain_[i];
    const NodeId entered = outline_.nodeOf(ahead != (i == at) ? link.from : link.to);
    if (outline_.is(entered, Construct::Parameter)) {
      return entered;
    }
    if (i != at && teaches(link)) {
      break;
    }
  }
  return none<NodeId>;
}

NodeId Narrator::side(const Link& link, TypeId type) const {
  const NodeId node = outline_.nodeOf(type);
  return node == none<NodeId> ? mistake_.nodeOf(link) : node;
}

} // namespace

std::string nounOf(const Type& type, const Spelling& spelling, TypeWriter& writer) {
  std::string noun = isFunction(type) ? "a function" : spelling.noun(type);
  return noun.empty() ? say(Phrase::ValueOfType, inQuotes(writer.print(type))) : noun;
}

std::vector<Label> tellStory(const Mistake& mistake, TypeWriter& writer) {
  return Narrator(mistake, writer).tell();
}

} // namespace infer
