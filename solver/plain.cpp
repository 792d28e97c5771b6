#include "solver/plain.hpp"

#include <algorithm>
#include <ranges>

namespace infer {

PlainSolver::PlainSolver(const ConstraintList& list, const WorkOptions& options)
    : list_(list), options_(options), kinds_(list), form_(list, options.limits) {
  for (const TypeId body : list.schemes()) {
    schemes_.add({body});
  }
  for (const ConstraintId id : list.constraints().ids()) {
    if (working_.failure || id == options.end) {
      break;
    }
    current_ = id;
    execute(list.constraints()[id]);
  }
}

void PlainSolver::execute(const Constraint& constraint) {
  switch (constraint.op) {
  case Op::Equal: add(constraint.type, constraint.other(), 0); break;
  case Op::Instantiate: add(constraint.type, instantiate(schemes_[constraint.scheme()]), 0); break;
  case Op::OpenScope:
    open_.push_back({constraint.type, form_.next(), form_.leftSides().size()});
    break;
  case Op::CloseScope:
    closed_ = open_.back();
    open_.pop_back();
    exposed_ = exposedBy(closed_);
    break;
  case Op::Generalise:
  case Op::Snapshot:
  case Op::Restrict: generalise(constraint); break;
  case Op::Default:
    if (form_.isVariable(form_.apply(constraint.type))) {
      add(constraint.type, constraint.other(), 0);
    }
    break;
  case Op::Freeze: freeze(constraint.type); break;
  case Op::RequireClosed: requireClosed(constraint.type); break;
  case Op::Contain: throw std::invalid_argument("containment needs a lattice");
  case Op::Seal: kinds_.seal(constraint.constructor()); break;
  }
}

// Adding an equation.

bool PlainSolver::add(TypeId left, TypeId right, unsigned depth) {
  for (;; ++depth) {
    const SolvedForm::Tree& t = form_[left];
    const SolvedForm::Tree& other = form_[right];
    const bool alike = t.shape == other.shape && t.constructor == other.constructor &&
                       (t.shape != Shape::Rigid || left == right) && !form_.isVariable(left);
    if (alike && t.parts.empty() && other.parts.empty()) {
      note(Action::SameBase, left, right, depth);
      return true;
    }
    if (!form_.isVariable(left) && form_.isVariable(right)) {
      note(Action::Swap, left, right, depth);
      std::swap(left, right);
      continue;
    }
    if (form_.isVariable(left)) {
      const TypeId applied = form_.apply(right);
      if (applied == left) {
        note(Action::SameVariable, left, right, depth);
        return true;
      }
      if (form_.variablesOf(applied).contains(left)) {
        return fail(Action::Infinite, Clash::Infinite, left, right, depth);
      }
      if (!admits(t.kind, applied)) {
        return fail(Action::Refuse, Clash::Kind, left, right, depth);
      }
      if (t.equation == none<TypeId>) {
        return bind(left, right, applied, depth);
      }
      note(Action::Follow, left, right, depth);
      left = std::exchange(right, t.equation);
      continue;
    }
    if (alike && t.shape == Shape::Record) {
      return addRecords(left, right, depth);
    }
    if (alike && t.parts.size() == other.parts.size()) {
      note(Action::Decompose, left, right, depth);
      return std::ranges::all_of(std::views::iota(std::size_t{0}, t.parts.size()), [&](auto i) {
        return add(t.parts[i], other.parts[i], depth + 1);
      });
    }
    return fail(Action::Fail, alike ? Clash::Arity : Clash::Mismatch, left, right, depth);
  }
}

bool PlainSolver::bind(TypeId variable, TypeId right, TypeId applied, unsigned depth) {
  if (escapes(variable, applied)) {
    return fail(Action::Fail, Clash::Escape, variable, right, depth);
  }
  note(Action::Bind, variable, right, depth);
  Variables narrowed;
  narrow(form_[variable].kind, applied, narrowed);
  form_.add(variable, applied);
  if (options_.recordSteps) {
    working_.steps.back().bound = form_.show(applied);
  }
  noteVariables(narrowed);
  return true;
}

bool PlainSolver::addRecords(TypeId left, TypeId right, unsigned depth) {
  const Sides record{form_.apply(left), form_.apply(right)};
  const Sides rest{form_.restOf(record.left), form_.restOf(record.right)};
  const Sides fields{form_.fieldsOf(record.left), form_.fieldsOf(record.right)};
  Sides<std::vector<Field>> only;
  Sides<std::vector<Field>> common;
  const auto split = [](const auto& own, const auto& others, auto& alone, auto& shared) {
    std::ranges::set_difference(own, others, std::back_inserter(alone), {}, &Field::label,
                                &Field::label);
    std::ranges::set_intersection(own, others, std::back_inserter(shared), {}, &Field::label,
                                  &Field::label);
  };
  split(fields.left, fields.right, only.left, common.left);
  split(fields.right, fields.left, only.right, common.right);
  const auto canGrow = [&](TypeId end) { return form_.isVariable(end) && rest.left != rest.right; };
  if ((!only.left.empty() && !canGrow(rest.right)) ||
      (!only.right.empty() && !canGrow(rest.left))) {
    return fail(Action::Fail, Clash::MissingField, left, right, depth);
  }
  note(Action::Decompose, left, right, depth);
  for (std::size_t i = 0; i < common.left.size(); ++i) {
    if (!add(common.left[i].type, common.right[i].type, depth + 1)) {
      return false;
    }
  }
  if (only.left.empty() || only.right.empty()) {
    return add(form_.record(only.left, rest.left), form_.record(only.right, rest.right), depth + 1);
  }
  const TypeId beyond = form_.make({});
  return add(form_.record(only.left, beyond), rest.right, depth + 1) &&
         add(rest.left, form_.record(only.right, beyond), depth + 1);
}

bool PlainSolver::admits(Kind kind, TypeId type) {
  form_.step();
  const SolvedForm::Tree& tree = form_[type];
  if (kind == Kind::Any || tree.shape == Shape::Variable) {
    return kinds_.overlap(kind, tree.kind);
  }
  if (tree.shape == Shape::Rigid) {
    return kinds_.within(tree.kind, kind);
  }
  const Kind inner = kinds_.reaching(kind, tree.constructor);
  return kinds_.admits(kind, tree.constructor) &&
         std::ranges::all_of(tree.parts, [&](TypeId part) { return admits(inner, part); }) &&
         (tree.labels.empty() || admits(kind, form_.restOf(type)));
}

void PlainSolver::narrow(Kind kind, TypeId type, Variables& narrowed) {
  const SolvedForm::Tree& tree = form_[type];
  if (includes(tree.kind, kind)) {
    return;
  }
  if (tree.shape == Shape::Variable) {
    form_.setKind(type, tree.kind & kind);
    narrowed.insert(type);
  }
  for (const TypeId part : tree.parts) {
    narrow(kinds_.reaching(kind, tree.constructor), part, narrowed);
  }
  if (!tree.labels.empty()) {
    narrow(kind, form_.restOf(type), narrowed);
  }
}

bool PlainSolver::fail(Action action, Clash clash, TypeId left, TypeId right, unsigned depth) {
  note(action, left, right, depth);
  working_.failure = {current_, clash};
  return false;
}

// Polymorphism.

void PlainSolver::generalise(const Constraint& constraint) {
  const TypeId body = form_.apply(constraint.type);
  Variables bound = form_.variablesOf(body);
  if (constraint.op != Op::Snapshot) {
    std::erase_if(bound, [&](TypeId variable) {
      return !madeIn(closed_, variable) || exposed_.contains(variable) ||
             kinds_.isMonomorphic(form_[variable].kind);
    });
  }
  if (constraint.op == Op::Restrict) {
    if (!std::ranges::all_of(bound, [&](TypeId variable) { return form_.isVariable(variable); })) {
      fail(Action::Fail, Clash::Escape, constraint.type, body, 0);
      return;
    }
    exposed_.merge(bound);
    bound.clear();
  }
  note(Action::Generalise, constraint.type, body, 0);
  noteVariables(bound);
  quantified_.insert(bound.begin(), bound.end());
  std::map<TypeId, TypeId> copies;
  schemes_[constraint.scheme()] =
      constraint.op == Op::Snapshot
          ? Scheme{form_.renamed(body, bound, SolvedForm::Names::Kept, copies)}
          : Scheme{body, std::move(bound)};
}

TypeId PlainSolver::instantiate(const Scheme& scheme) {
  const TypeId body = form_.apply(scheme.body);
  Variables bound;
  // Only closing a row gives a bound variable an equation, and the scheme binds what that adds.
  for (const TypeId variable : scheme.bound.value_or(Variables{body})) {
    bound.merge(form_.variablesOf(form_.apply(variable)));
  }
  std::map<TypeId, TypeId> copies;
  const TypeId instance = form_.renamed(body, bound, SolvedForm::Names::Fresh, copies);
  for (const auto& [variable, copy] : copies) {
    if (list_.keepsLabels(form_[variable].kind)) {
      rowLinks_.add(variable, copy);
    }
  }
  note(Action::Instantiate, body, instance, 0);
  noteVariables(bound);
  return instance;
}

void PlainSolver::requireClosed(TypeId record) {
  const auto openEnd = [this](TypeId row) {
    const TypeId rest = form_.restOf(form_.apply(row));
    return form_.isVariable(rest) ? rest : none<TypeId>;
  };
  if (openEnd(record) == none<TypeId>) {
    return;
  }
  rowLinks_.settle(openEnd(record), openEnd, [this](TypeId row, TypeId model) {
    std::vector<Field> fields = form_.fieldsOf(form_.apply(model));
    for (Field& field : fields) {
      field.type = form_.make({});
    }
    return !working_.failure && add(row, form_.record(fields, ConstraintList::emptyRecord), 0);
  });
  if (!working_.failure && openEnd(record) != none<TypeId>) {
    fail(Action::Fail, Clash::OpenRecord, record, form_.apply(record), 0);
  }
}

void PlainSolver::freeze(TypeId type) {
  for (const TypeId variable : form_.variablesOf(form_.apply(type))) {
    if (form_.isVariable(variable) && !quantified_.contains(variable)) {
      add(variable, form_.make({Shape::Rigid, form_[variable].kind}), 0);
    }
  }
}

bool PlainSolver::madeIn(const Scope& scope, TypeId variable) const {
  return variable >= (indexOf(variable) < list_.terms().size() ? scope.firstTerm : scope.firstMade);
}

Variables PlainSolver::exposedBy(const Scope& scope) {
  Variables exposed;
  for (const TypeId variable : form_.leftSides() | std::views::drop(scope.firstEquation)) {
    form_.step();
    if (!madeIn(scope, variable)) {
      exposed.merge(form_.variablesOf(form_.apply(variable)));
    }
  }
  return exposed;
}

bool PlainSolver::escapes(TypeId variable, TypeId type) {
  return std::ranges::any_of(form_.variablesOf(type), [&](TypeId rigid) {
    if (form_.isVariable(rigid)) {
      return false;
    }
    const auto home = std::find_if(open_.rbegin(), open_.rend(),
                                   [&](const Scope& scope) { return madeIn(scope, rigid); });
    return home != open_.rend() &&
           (!madeIn(*home, variable) || exposedBy(*home).contains(variable));
  });
}

// The record of steps.

void PlainSolver::note(Action action, TypeId left, TypeId right, unsigned depth) {
  form_.step();
  working_.used.insert(action);
  if (options_.recordSteps) {
    working_.steps.push_back({action, current_, depth, form_.show(left), form_.show(right)});
  }
}

void PlainSolver::noteVariables(const Variables& variables) {
  if (options_.recordSteps) {
    for (const TypeId variable : variables) {
      working_.steps.back().variables.push_back(form_.show(variable));
    }
  }
}

} // namespace infer
