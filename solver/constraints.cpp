#include <infer/constraints.hpp>

#include "solver/field_tree.hpp"

#include <infer/solve.hpp>

#include <algorithm>
#include <array>

namespace infer {

ConstraintList::ConstraintList() {
  declare({"record"});
  structure(Shape::Empty, 0, {});
}

ConstructorId ConstraintList::declare(Constructor constructor) {
  return constructors_.add(std::move(constructor));
}

LabelId ConstraintList::label(std::string_view name) {
  const auto [entry, isNew] = labelIds_.try_emplace(std::string(name), labels_.next());
  if (isNew) {
    labels_.add(entry->first);
  }
  return entry->second;
}

TypeId ConstraintList::rigid(std::string name, Kind kind) {
  const TypeId type = terms_.add(Term{Shape::Rigid, static_cast<std::uint16_t>(kind), level_});
  rigidNames_.emplace(type, std::move(name));
  return type;
}

TypeId ConstraintList::apply(ConstructorId constructor, std::span<const TypeId> arguments) {
  return structure(Shape::Application, indexOf(constructor), arguments);
}

TypeId ConstraintList::record(std::span<const Field> fields, TypeId rest) {
  if (fields.empty()) {
    return rest;
  }
  std::vector<Field> unplaced(fields.begin(), fields.end());
  return structure(Shape::Record, fields.size(), std::array{fieldTree(unplaced, 0), rest});
}

TypeId ConstraintList::fieldTree(std::span<Field> fields, unsigned depth) {
  if (fields.empty()) {
    return emptyRecord;
  }
  if (depth > Term::symbolBits) {
    throw std::invalid_argument("a record has a label twice");
  }
  const Field top = fields.front();
  const std::span<Field> below = fields.subspan(1);
  const auto middle = std::partition(below.begin(), below.end(), [depth](const Field& field) {
    return subtreeSlot(field.label, depth) == 1;
  });
  const TypeId first = fieldTree({below.begin(), middle}, depth + 1);
  const TypeId second = fieldTree({middle, below.end()}, depth + 1);
  return structure(Shape::Field, indexOf(top.label), std::array{top.type, first, second});
}

TypeId ConstraintList::structure(Shape shape, std::size_t symbol,
                                 std::span<const TypeId> arguments) {
  constexpr std::uint32_t largest = (1U << Term::symbolBits) - 1;
  if (symbol > largest) {
    throw LimitPassed("more than " + std::to_string(largest) + " type names or field names");
  }
  const auto offset = static_cast<std::uint32_t>(pool_.size());
  pool_.push_back(idAt<TypeId>(arguments.size()));
  pool_.insert(pool_.end(), arguments.begin(), arguments.end());
  return terms_.add(Term{shape, static_cast<std::uint32_t>(symbol) & largest, offset});
}

void ConstraintList::openScope(Origin origin) {
  ++level_;
  add(Op::OpenScope, terms_.next(), 0, origin);
}

void ConstraintList::closeScope(Origin origin) {
  if (level_ == 1) {
    throw std::logic_error("closeScope without openScope");
  }
  --level_;
  add(Op::CloseScope, none<TypeId>, 0, origin);
}

SchemeId ConstraintList::addScheme(Op op, TypeId type, Origin origin) {
  const SchemeId id = scheme(type);
  add(op, type, indexOf(id), origin);
  return id;
}

SchemeId ConstraintList::generalise(TypeId type, Origin origin) {
  return addScheme(Op::Generalise, type, origin);
}

SchemeId ConstraintList::snapshot(TypeId type, Origin origin) {
  return addScheme(Op::Snapshot, type, origin);
}

SchemeId ConstraintList::restrict(TypeId type, Origin origin) {
  return addScheme(Op::Restrict, type, origin);
}

void ConstraintList::byDefault(TypeId type, TypeId fallback, Origin origin) {
  add(Op::Default, type, indexOf(fallback), origin);
}

void ConstraintList::freeze(TypeId type, Origin origin) {
  add(Op::Freeze, type, 0, origin);
}

void ConstraintList::requireClosed(TypeId record, Origin origin) {
  add(Op::RequireClosed, record, 0, origin);
}

void ConstraintList::seal(ConstructorId constructor, Origin origin) {
  add(Op::Seal, none<TypeId>, indexOf(constructor), origin);
}

void ConstraintList::reserve(std::size_t count) {
  constraints_.reserve(count);
  terms_.reserve(count);
  pool_.reserve(count);
}

std::span<const TypeId> ConstraintList::arguments(TypeId type) const {
  const Term& term = terms_[type];
  if (term.shape == Shape::Variable || term.shape == Shape::Rigid) {
    return {};
  }
  return std::span(pool_).subspan(term.operand + 1, indexOf(pool_[term.operand]));
}

std::vector<Field> ConstraintList::fields(TypeId record) const {
  std::vector<Field> found;
  std::vector<TypeId> trees{arguments(record)[recordTreeSlot]};
  while (!trees.empty()) {
    const TypeId tree = trees.back();
    trees.pop_back();
    if (tree != emptyRecord) {
      const auto parts = arguments(tree);
      found.push_back({LabelId{terms_[tree].symbol}, parts[fieldTypeSlot]});
      trees.insert(trees.end(), parts.begin() + 1, parts.end());
    }
  }
  std::ranges::sort(found, {}, &Field::label);
  return found;
}

std::string_view ConstraintList::nameOf(TypeId type) const {
  const auto entry = rigidNames_.find(type);
  return entry == rigidNames_.end() ? std::string_view() : entry->second;
}

Type ConstraintList::written(TypeId type) const {
  const Term& term = terms_[type];
  Type result{.form = Type::Form::Record};
  if (term.shape == Shape::Variable || term.shape == Shape::Rigid) {
    result = {term.shape == Shape::Rigid ? Type::Form::Rigid : Type::Form::Variable,
              static_cast<Kind>(term.symbol), indexOf(type), std::string(nameOf(type))};
  } else if (term.shape == Shape::Application) {
    result = {Type::Form::Constructor, Kind::Any, term.symbol,
              constructors_[ConstructorId{term.symbol}].name};
    for (const TypeId argument : arguments(type)) {
      result.parts.push_back(written(argument));
    }
  } else if (term.shape == Shape::Record) {
    for (const Field& field : fields(type)) {
      result.parts.push_back(fieldOf(nameOf(field.label), written(field.type)));
    }
    completeRecord(result, written(arguments(type)[recordRestSlot]));
  }
  return result;
}

} // namespace infer
