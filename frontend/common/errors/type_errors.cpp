#include "frontend/common/errors/type_errors.hpp"

#include "frontend/common/errors/phrases.hpp"
#include "frontend/common/errors/story.hpp"
#include "frontend/common/strings.hpp"

#include <algorithm>
#include <unordered_set>

namespace infer {

namespace {

using Parts = Sides<const Type*>;

/// The first place, from the left, where two types differ. The clash is there, since solving has
/// made everything before it equal.
std::optional<Parts> firstDifference(const Type& left, const Type& right) {
  if (left.form == Type::Form::Elided || right.form == Type::Form::Elided) {
    return std::nullopt;
  }
  const auto sameLabel = [](const Type& a, const Type& b) {
    return (a.form != Type::Form::Field && b.form != Type::Form::Field) || a.name == b.name;
  };
  if (left.form != right.form || left.identity != right.identity ||
      !std::ranges::equal(left.parts, right.parts, sameLabel)) {
    return Parts{&left, &right};
  }
  for (std::size_t i = 0; i < left.parts.size(); ++i) {
    if (const auto difference = firstDifference(left.parts[i], right.parts[i])) {
      return difference;
    }
  }
  return std::nullopt;
}

/// Goes by the nearest reason for the expected type, which is what the program broke.
std::string contextHeadline(const Mistake& mistake, TypeWriter& writer, std::string otherwise) {
  const Outline& outline = mistake.outline;
  bool returned = false;
  for (std::size_t at = mistake.failing; at < mistake.chain.size(); ++at) {
    const Reason reason = mistake.reasonOf(mistake.chain[at]);
    switch (reason) {
    case Reason::Condition:
      return say(Phrase::WrongCondition,
                 nounOf(mistake.expected(), outline.language().spelling(), writer));
    case Reason::Branches: return say(Phrase::BranchesDiffer);
    case Reason::Elements:
      if (!mistake.isContainment()) {
        return say(Phrase::ElementsDiffer);
      }
      break;
    case Reason::Annotation: return say(Phrase::AgainstAnnotation);
    case Reason::Pattern: return say(Phrase::WrongPattern);

    case Reason::Return:
    case Reason::NoValue:
      if (std::exchange(returned, true) && !mistake.isContainment()) {
        return say(Phrase::ResultsDiffer);
      }
      break;
    default: break;
    }
    if (at > mistake.failing && (reason == Reason::Call || reason == Reason::Use)) {
      break;
    }
  }
  return otherwise;
}

std::string callHeadline(const Mistake& mistake, TypeWriter& writer) {
  const CallSite site = mistake.callOf(mistake.failingLink());
  const std::string callee = inQuotes(mistake.outline.textOf(site.callee));
  if (site.part == CallSite::Part::Result) {
    return contextHeadline(mistake, writer, say(Phrase::WrongResult, callee));
  }
  if (site.part == CallSite::Part::Argument && site.isOperator) {
    const std::string_view which = site.number == 1 ? "left " : "right ";
    return say(Phrase::WrongOperand, site.argumentCount == 1 ? "" : which, callee);
  }
  if (site.part == CallSite::Part::Argument) {
    return say(Phrase::WrongArgument, site.number, callee);
  }
  if (isFunction(mistake.actual())) {
    return say(Phrase::WrongCount, callee, counted(mistake.actual().parts.size() - 1, "argument"),
               site.argumentCount);
  }
  // In a curried application, the function has given its result before this argument.
  const bool curried = mistake.outline[site.callee].parent != mistake.nodeOf(mistake.failingLink());
  return curried ? say(Phrase::WrongCount, callee, counted(site.argumentCount - 1, "argument"),
                       site.argumentCount)
                 : say(Phrase::NotAFunction, callee);
}

std::string headline(const Mistake& mistake, TypeWriter& writer) {
  const Failure& failure = mistake.failure;
  switch (failure.clash) {
  case Clash::Infinite: {
    const bool leftIsVariable = failure.core.left.isVariable();
    const std::string variable =
        writer.print(leftIsVariable ? failure.core.left : failure.core.right);
    const std::string type = writer.print(leftIsVariable ? failure.core.right : failure.core.left);
    return say(Phrase::InfiniteType, inQuotes(variable), inQuotes(type));
  }
  case Clash::Escape: return say(Phrase::Escapes);
  case Clash::MissingField: return say(Phrase::MissingField, inQuotes(failure.label));
  case Clash::OpenRecord: return say(Phrase::OpenRecord);
  default: break;
  }
  const Link& link = mistake.failingLink();
  if (mistake.isCall(link)) {
    return callHeadline(mistake, writer);
  }
  return contextHeadline(
      mistake, writer,
      mistake.reasonOf(link) == Reason::Function
          ? say(Phrase::AgainstUse)
          : say(Phrase::WrongType,
                inQuotes(mistake.outline.textOf(mistake.outline.blamedFor(link.constraint)))));
}

void showTypes(const Mistake& mistake, TypeWriter& writer, Diagnostic& diagnostic) {
  const Failure& failure = mistake.failure;
  const Sides<Type>& sides = mistake.isCall(mistake.failingLink()) ? failure.part : failure.whole;
  const Type& expected = mistake.expected(sides);
  const Type& actual = mistake.actual(sides);
  Parts marked = firstDifference(expected, actual).value_or(Parts{});
  if (marked.left == &expected) {
    marked = {};
  }
  if (failure.clash != Clash::OpenRecord) {
    diagnostic.expected = writer.print(expected, marked.left);
  }
  diagnostic.actual = writer.print(actual, marked.right);
}

void addCommonHelp(const Mistake& mistake, TypeWriter& writer, Diagnostic& diagnostic) {
  const Outline& outline = mistake.outline;
  for (std::size_t at = 0; at < mistake.chain.size(); ++at) {
    const Link& link = mistake.chain[at];
    if (mistake.reasonOf(link) == Reason::NoValue &&
        outline.is(outline.ownerOf(mistake.nodeOf(link)), Construct::Function)) {
      const Type& nothing = at <= mistake.failing ? mistake.actual() : mistake.expected();
      diagnostic.help.push_back(say(Phrase::MissingReturn, inQuotes(writer.print(nothing))));
      return;
    }
  }
  const Type& actual = mistake.actual();
  const Type& expected = mistake.expected();
  if (mistake.failure.clash == Clash::Infinite || !isFunction(actual) || isFunction(expected)) {
    return;
  }
  const Type* result = &actual;
  while (isFunction(*result)) {
    result = &result->parts.back();
  }
  // Nobody forgets to call a function that is written out on the spot.
  const bool isOnTheSpot =
      mistake.reasonOf(mistake.failingLink()) == Reason::Function &&
      (!outline.is(outline[mistake.nodeOf(mistake.failingLink())].parent, Construct::Declaration) ||
       mistake.reasonOf(mistake.chain.back()) == Reason::Annotation);
  if ((result->isVariable() && !isOnTheSpot) || result->name == expected.name ||
      (expected.isVariable() && outline.language().admits(expected.kind, *result))) {
    diagnostic.help.push_back(say(Phrase::CallIt, counted(actual.parts.size() - 1, "argument")));
  }
}

Diagnostic explain(const Outline& outline, const Failure& failure) {
  const Language& language = outline.language();
  const Mistake mistake(outline, failure);
  Diagnostic diagnostic = locate(outline, failure);
  TypeWriter writer(language.spelling());
  writer.reserveNames(failure.whole.left);
  writer.reserveNames(failure.whole.right);
  showTypes(mistake, writer, diagnostic);
  diagnostic.message = headline(mistake, writer);
  diagnostic.labels = tellStory(mistake, writer);
  addCommonHelp(mistake, writer, diagnostic);
  language.advise(mistake, diagnostic);
  return diagnostic;
}

} // namespace

Diagnostic locate(const Outline& outline, const Failure& failure) {
  return {.category = outline.language().categoryOf(failure),
          .span = outline[outline.blamedFor(failure.constraint)].span,
          .message = {},
          .order = failure.constraint};
}

// The solver drops a failed constraint, so each later failure is a conflict of its own. But the
// other side of a conflict stays, though it may be the mistaken one. So within the functions around
// a failure, its chain is in doubt, and a later failure that rests on that is not reported.
std::vector<Diagnostic> explainFailures(const Outline& outline,
                                        const std::vector<Failure>& failures) {
  const Program& program = outline.program();
  const auto surrounds = [&](ConstraintId constraint, Span failure) {
    const NodeId owner = outline.ownerOf(program.constraints.constraints()[constraint].node);
    return outline[owner].span.begin <= failure.begin && failure.end <= outline[owner].span.end;
  };
  std::unordered_set<ConstraintId> inDoubt;
  std::vector<Diagnostic> diagnostics;
  const auto firstFault = std::ranges::find_if(program.diagnostics, &Diagnostic::isError);
  for (const Failure& failure : failures) {
    // What an earlier error has dropped may be what would have told the record's fields.
    if (failure.clash == Clash::OpenRecord &&
        (!diagnostics.empty() ||
         (firstFault != program.diagnostics.end() && firstFault->order <= failure.constraint))) {
      continue;
    }
    if (std::ranges::any_of(failure.chain,
                            [&](const Link& link) { return inDoubt.contains(link.constraint); })) {
      continue;
    }
    Diagnostic next = explain(outline, failure);
    if (!diagnostics.empty() && diagnostics.back().span == next.span &&
        diagnostics.back().message == next.message) {
      continue;
    }
    diagnostics.push_back(std::move(next));
    for (const Link& link : failure.chain) {
      if (surrounds(link.constraint, diagnostics.back().span)) {
        inDoubt.insert(link.constraint);
      }
    }
  }
  return diagnostics;
}

} // namespace infer
