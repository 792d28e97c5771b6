#include "solver/solved_form.hpp"

#include "solver/field_tree.hpp"

#include <algorithm>

namespace infer {

SolvedForm::SolvedForm(const ConstraintList& list, const Limits& limits)
    : list_(list), limits_(limits), steps_(Budget::steps(list, limits)),
      growth_(Budget::growth(list, limits)) {
  for (const TypeId id : list.terms().ids()) {
    const Term& term = list.terms()[id];
    const auto arguments = list.arguments(id);
    Tree tree{Shape::Record};
    if (term.shape == Shape::Variable || term.shape == Shape::Rigid) {
      tree = {term.shape, static_cast<Kind>(term.symbol)};
    } else if (term.shape == Shape::Application) {
      tree = {
          term.shape, Kind::Any, ConstructorId{term.symbol}, {arguments.begin(), arguments.end()}};
    } else if (term.shape == Shape::Record) {
      for (const Field& field : list.fields(id)) {
        tree.labels.push_back(field.label);
        tree.parts.push_back(field.type);
      }
      tree.parts.push_back(arguments[recordRestSlot]);
    }
    trees_.push_back(std::move(tree));
  }
}

void SolvedForm::add(TypeId variable, TypeId type) {
  trees_[indexOf(variable)].equation = type;
  leftSides_.push_back(variable);
}

TypeId SolvedForm::make(Tree tree) {
  // A tree is several times the size of a graph node.
  growth_.spend(2 + tree.parts.size() / 4);
  trees_.push_back(std::move(tree));
  return idAt<TypeId>(trees_.size() - 1);
}

TypeId SolvedForm::record(std::vector<Field> fields, TypeId rest) {
  if (fields.empty()) {
    return rest;
  }
  if ((*this)[rest].shape == Shape::Record) {
    std::ranges::copy(fieldsOf(rest), std::back_inserter(fields));
    rest = restOf(rest);
  }
  std::ranges::stable_sort(fields, {}, &Field::label);
  Tree tree{Shape::Record};
  for (const Field& field : fields) {
    if (tree.labels.empty() || tree.labels.back() != field.label) {
      tree.labels.push_back(field.label);
      tree.parts.push_back(field.type);
    }
  }
  tree.parts.push_back(rest);
  return make(std::move(tree));
}

std::vector<Field> SolvedForm::fieldsOf(TypeId record) const {
  const Tree& tree = (*this)[record];
  std::vector<Field> fields;
  fields.reserve(tree.labels.size());
  for (std::size_t i = 0; i < tree.labels.size(); ++i) {
    fields.push_back({tree.labels[i], tree.parts[i]});
  }
  return fields;
}

TypeId SolvedForm::restOf(TypeId record) const {
  return (*this)[record].parts.empty() ? record : (*this)[record].parts.back();
}

template <class Change>
TypeId SolvedForm::mapParts(TypeId type, Change change) {
  step();
  Tree tree = (*this)[type];
  std::ranges::transform(tree.parts, tree.parts.begin(), change);
  return tree.parts == (*this)[type].parts ? type : make(std::move(tree));
}

TypeId SolvedForm::apply(TypeId type, std::size_t depth) {
  Budget::checkDepth(depth, limits_);
  for (; (*this)[type].equation != none<TypeId>; type = (*this)[type].equation) {
    step();
  }
  const TypeId applied = mapParts(type, [&](TypeId part) { return apply(part, depth + 1); });
  const bool continued =
      (*this)[applied].shape == Shape::Record && !(*this)[restOf(applied)].labels.empty();
  return continued ? record(fieldsOf(applied), restOf(applied)) : applied;
}

TypeId SolvedForm::renamed(TypeId type, const Variables& variables, Names names,
                           std::map<TypeId, TypeId>& copies) {
  const auto rename = [&](const auto& self, TypeId part) -> TypeId {
    if (!variables.contains(part)) {
      return mapParts(part, [&](TypeId inner) { return self(self, inner); });
    }
    if (!copies.contains(part)) {
      copies[part] = make(
          {.kind = (*this)[part].kind, .namesake = names == Names::Kept ? part : none<TypeId>});
    }
    return copies[part];
  };
  return rename(rename, type);
}

Variables SolvedForm::variablesOf(TypeId type) {
  Variables found;
  for (std::vector<TypeId> unseen{type}; !unseen.empty(); step()) {
    const TypeId id = unseen.back();
    unseen.pop_back();
    if (isVariable(id) || (*this)[id].shape == Shape::Rigid) {
      found.insert(id);
    }
    std::ranges::copy((*this)[id].parts, std::back_inserter(unseen));
  }
  return found;
}

Type SolvedForm::show(TypeId type) {
  growth_.spend();
  const Tree& tree = (*this)[type];
  Type result{Type::Form::Record};
  if (tree.shape == Shape::Variable || tree.shape == Shape::Rigid) {
    result = {isVariable(type) ? Type::Form::Variable : Type::Form::Rigid, tree.kind,
              indexOf(tree.namesake == none<TypeId> ? type : tree.namesake),
              std::string(list_.nameOf(type))};
  } else if (tree.shape == Shape::Application) {
    result = {Type::Form::Constructor, Kind::Any, indexOf(tree.constructor),
              list_.constructors()[tree.constructor].name};
    for (const TypeId part : tree.parts) {
      result.parts.push_back(show(part));
    }
  } else if (!tree.parts.empty()) {
    for (const Field& field : fieldsOf(type)) {
      result.parts.push_back(fieldOf(list_.nameOf(field.label), show(field.type)));
    }
    completeRecord(result, show(restOf(type)));
  }
  return result;
}

} // namespace infer
