#include "tools/explain/subject.hpp"

#include <algorithm>
#include <tuple>

namespace infer::explain {

Text typeText(const std::string& printed) {
  constexpr std::size_t longestType = 2'000;
  checkSize(printed.size(), longestType, "bytes in one type");
  return formula(printed);
}

bool isNameOrExpression(Construct construct) {
  return construct != Construct::Operator && construct < Construct::Annotation;
}

bool isRelation(Op op) {
  return op == Op::Equal || op == Op::Contain || op == Op::Default;
}

bool makesScheme(Op op) {
  return op == Op::Generalise || op == Op::Snapshot || op == Op::Restrict;
}

Subject::Subject(const Part& part, Answers* answers)
    : part_(part), answers_(answers), spelling_(part.outline().language().spelling()),
      writer_(spelling_) {
  for (const TypeId type : list().terms().ids()) {
    taken_.emplace(list().nameOf(type));
  }
  for (const Constraint& constraint : list().constraints()) {
    if (makesScheme(constraint.op)) {
      inferred_.insert(constraint.scheme());
    }
  }
  numberNodes();
  for (const ConstraintId id : part.constraints()) {
    const Constraint& constraint = (*this)[id];
    if (constraint.op != Op::OpenScope && constraint.op != Op::CloseScope &&
        constraint.op != Op::Seal) {
      number(list().written(constraint.type));
    }
    if (isRelation(constraint.op)) {
      number(list().written(constraint.other()));
    }
    if (isBlank() || answers->reaches(id)) {
      constraints_.push_back(id);
    }
  }
  for (const Step& step : isBlank() ? std::span<const Step>() : answers->steps()) {
    if (!usesClosedScheme(step)) {
      number(step.left);
    }
    number(step.right);
  }
}

/// Each node comes after those inside it and those to its left, as in §1.4 of Source's rules.
void Subject::numberNodes() {
  std::vector<NodeId> nodes(part_.spots().begin(), part_.spots().end());
  std::ranges::sort(nodes, {}, [&](NodeId node) {
    return std::tuple(!isNameOrExpression(outline().ruleOf(node).construct),
                      outline()[node].span.end, ~indexOf(part_.spotOf(node)));
  });
  for (const NodeId node : nodes) {
    const TypeId variable = part_.variableOf(node);
    if (variable != none<TypeId> && !numbered_.contains(indexOf(variable))) {
      annotated_.push_back(node);
      number(list().written(variable));
    }
  }
}

void Subject::number(const Type& type) {
  if (type.isVariable() && type.name.empty() && numbered_.insert(type.identity).second) {
    do {
      ++lastNumber_;
    } while (taken_.contains(spelling_.variableName({}, lastNumber_)) ||
             taken_.contains(spelling_.variableName(type, lastNumber_)));
    writer_.number(type.identity, lastNumber_);
    if (type.identity < list().terms().size()) {
      variables_.push_back(TypeId{type.identity});
    }
  }
  for (const Type& inner : type.parts) {
    number(inner);
  }
}

bool Subject::usesClosedScheme(const Step& step) const {
  return step.action == Action::Instantiate &&
         !inferred_.contains((*this)[step.constraint].scheme());
}

Mark Subject::markOf(ConstraintId id) const {
  return !isBlank() && answers_->fails(id) ? Mark::Failing : Mark::None;
}

Text Subject::print(const Type& type) {
  number(type);
  return typeText(writer_.print(type));
}

Text Subject::solved(TypeId type) {
  if (isBlank()) {
    return blank();
  }
  const Type result = answers_->typeOf(type);
  // A type with bounds is simplified by itself, so its variables are its own.
  return hasBounds() ? typeText(printType(spelling_, result)) : print(result);
}

Text Subject::scheme(const Step& step) {
  TypeWriter own(spelling_);
  const auto show = [&](const Type& type) {
    return usesClosedScheme(step) ? typeText(own.print(type)) : print(type);
  };
  const Text body = show(step.action == Action::Instantiate ? step.left : step.right);
  std::vector<Text> bound;
  std::ranges::transform(step.variables, std::back_inserter(bound), show);
  return bound.empty() ? body : formula("∀") + joined(bound, formula(" ")) + formula(". ") + body;
}

Text Subject::relate(const Text& left, const Text& right) const {
  return left + formula(hasBounds() ? " ≤ " : " = ") + right;
}

/// A handout keeps a bare variable, which only says what the constraint is about.
Text Subject::side(TypeId type) {
  return isBlank() && list().terms()[type].shape != Shape::Variable ? blank() : written(type);
}

Text Subject::instance(ConstraintId id) {
  if (isBlank()) {
    return blank();
  }
  const auto steps = answers_->stepsOf(id);
  if (!steps.empty() && steps.front().action == Action::Instantiate) {
    return print(steps.front().right);
  }
  return prose("an instance of ") + part_.excerpt((*this)[id].node, 24);
}

Text Subject::statement(ConstraintId id) {
  const Constraint& constraint = (*this)[id];
  const auto relation = [&] {
    const Text left = side(constraint.type);
    const bool keepsLeft = left.front().face != Face::Blank;
    return relate(left, isBlank() && keepsLeft ? blank() : side(constraint.other()));
  };
  const auto typing = [&] {
    const Text name = generalised(id);
    return (name.empty() ? name : name + formula(" : ")) + side(constraint.type);
  };
  switch (constraint.op) {
  case Op::Equal:
  case Op::Contain: return relation();
  case Op::Instantiate: {
    const Text left = side(constraint.type);
    return hasBounds() ? relate(instance(id), left) : relate(left, instance(id));
  }
  case Op::OpenScope: return prose("open a scope");
  case Op::CloseScope: return prose("close the scope");
  case Op::Generalise:
  case Op::Snapshot: return prose("generalise ") + typing();
  case Op::Restrict: return prose("do not generalise ") + typing();
  case Op::Default: return prose("by default ") + relation();
  case Op::Freeze: return prose("freeze the free variables of ") + side(constraint.type);
  case Op::RequireClosed: return prose("know all the fields of ") + side(constraint.type);
  case Op::Seal: break;
  }
  return prose("seal ") + formula(list().constructors()[constraint.constructor()].name);
}

Text Subject::ruleOf(ConstraintId id) const {
  for (NodeId node = (*this)[id].node; node != none<NodeId>; node = outline()[node].parent) {
    const Rule& rule = outline().ruleOf(node);
    if (!rule.constraintName.empty() || !rule.name.empty()) {
      return prose(rule.constraintName.empty() ? rule.name : rule.constraintName);
    }
  }
  return {};
}

Text Subject::generalised(ConstraintId id) const {
  const Constraint& constraint = (*this)[id];
  std::vector<NodeId> binders;
  for (const NodeId node : {outline().nodeOf(constraint.type), constraint.node}) {
    if (outline().is(node, Construct::Binder) || outline().is(node, Construct::Parameter)) {
      return part_.excerpt(node, 40);
    }
  }
  std::ranges::copy_if(outline().children(constraint.node), std::back_inserter(binders),
                       [&](NodeId child) { return outline().is(child, Construct::Binder); });
  return binders.size() == 1 ? part_.excerpt(binders.front(), 40) : Text{};
}

} // namespace infer::explain
