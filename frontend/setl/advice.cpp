#include "frontend/setl/advice.hpp"

#include "frontend/common/strings.hpp"
#include "frontend/setl/spelling.hpp"
#include "frontend/setl/syntax.hpp"

#include <algorithm>

namespace infer::setl {

namespace {

constexpr std::string_view excludedHelp =
    "the uses of the parameter exclude each other, or it is stored where nothing else is";

bool hasRule(const Mistake& mistake, const Link& link, Syntax rule) {
  return mistake.outline[mistake.nodeOf(link)].rule == static_cast<RuleId>(rule);
}

/// Whether one operand has brought both of the clashing types to an overloaded operation.
bool isUnionOperand(const Mistake& mistake) {
  std::vector<std::pair<ConstraintId, TypeId>> entered;
  for (const Link& link : mistake.chain) {
    if (mistake.reasonOf(link) == Reason::Use && !link.nested) {
      const std::pair step{link.constraint, link.forward ? link.to : link.from};
      if (std::ranges::count(entered, step) > 0) {
        return true;
      }
      entered.push_back(step);
    }
  }
  return false;
}

std::string_view usualHelp(const Mistake& mistake) {
  const Type& actual = mistake.actual();
  const Type& expected = mistake.expected();
  const auto isNumber = [](const Type& type) {
    return is(type, model::integer) || is(type, model::real);
  };
  if (is(expected, Lattice::bottom)) {
    return excludedHelp;
  }
  if (hasRule(mistake, mistake.chain.back(), Syntax::TypeCase)) {
    return "without `else`, the arms of a `case` must have all the types of its name";
  }
  if (hasRule(mistake, mistake.chain.front(), Syntax::TypeCase) ||
      hasRule(mistake, mistake.chain.front(), Syntax::TypeCaseWithElse)) {
    return "a name has at least the types of all the arms of a `case` on it";
  }
  if (is(actual, Lattice::top)) {
    return "`any` is what a name has in the `else` of a `case` on types: give this type an arm of "
           "its own";
  }
  if (is(actual, model::om)) {
    return "a variable that is ever assigned `om` has it in its type: split it with `case`, or "
           "start with another value";
  }
  if (isUnionOperand(mistake)) {
    return "the operand has several types: split it with `case` first";
  }
  const Constraint& origin = mistake.constraintOf(mistake.chain.front());
  const Term& written = mistake.outline.program().constraints.terms()[origin.type];
  if (written.shape == Shape::Application && ConstructorId{written.symbol} == Lattice::join) {
    return "the value may be of any type in its union: split it with `case` first";
  }
  if (isNumber(actual) && isNumber(expected)) {
    return "`integer` and `real` never mix: convert with `float` or `fix`";
  }
  if (isNumber(actual) && is(expected, model::string)) {
    return "`str` converts";
  }
  if (is(actual, model::tuple) && is(expected, model::fixedTuple)) {
    return "a pattern or a map needs tuples of one known length";
  }
  return {};
}

} // namespace

void adviseOn(const Mistake& mistake, Diagnostic& diagnostic) {
  if (mistake.expected().name.starts_with("indexed") && mistake.isCall(mistake.failingLink()) &&
      mistake.callOf(mistake.failingLink()).part == CallSite::Part::Callee) {
    diagnostic.message =
        inQuotes(mistake.outline.textOf(mistake.callOf(mistake.failingLink()).callee)) +
        " cannot be indexed or called like this";
  }
  if (const std::string_view help = usualHelp(mistake); !help.empty()) {
    diagnostic.help.emplace_back(help);
  }
}

void warnOfUncallable(Analysis& analysis) {
  for (std::size_t i = 0; i < analysis.types.size(); ++i) {
    if (analysis.types[i].find("nothing") == std::string::npos) {
      continue;
    }
    const TopLevelName& name = analysis.program->names[i];
    const Type whole = analysis.solution->typeOf(name.scheme);
    const Type& type = withoutClauses(whole);
    if (isFunction(type) &&
        std::any_of(type.parts.begin(), type.parts.end() - 1,
                    [](const Type& part) { return is(part, Lattice::bottom); })) {
      analysis.diagnostics.push_back({.category = std::nullopt,
                                      .span = name.span,
                                      .message = "no argument fits " + inQuotes(name.name),
                                      .help = {std::string(excludedHelp)}});
    }
  }
}

} // namespace infer::setl
