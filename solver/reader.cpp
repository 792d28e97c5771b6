#include "solver/reader.hpp"

#include "solver/field_tree.hpp"
#include "solver/rows.hpp"

namespace infer {

namespace {
constexpr std::size_t abridgedSize = 200;
} // namespace

Type TypeReader::whole(TypeId type) {
  size_ = Budget::typeSize(limits_);
  room_.reset();
  return read(type, 0);
}

Type TypeReader::abridged(TypeId type) {
  room_ = abridgedSize;
  return read(type, 0);
}

bool TypeReader::takePart(std::size_t depth) {
  if (!room_) {
    Budget::checkDepth(depth, limits_);
    size_.spend();
    total_.spend();
    return true;
  }
  if (*room_ == 0) {
    return false;
  }
  --*room_;
  return true;
}

Type TypeReader::read(TypeId type, std::size_t depth) {
  if (!takePart(depth)) {
    return {Type::Form::Elided};
  }
  const TypeId node = graph_.find(type);
  if (!graph_.isStructure(node)) {
    return {graph_.isVariable(node) ? Type::Form::Variable : Type::Form::Rigid, graph_.kind(node),
            indexOf(node), std::string(graph_.list().nameOf(node))};
  }
  if (graph_.shape(node) != Shape::Application) {
    return readRecord(node, depth);
  }
  const ConstructorId constructor = graph_.constructor(node);
  Type result{Type::Form::Constructor, Kind::Any, indexOf(constructor),
              graph_.list().constructors()[constructor].name};
  const std::size_t count = graph_.arguments(node).size();
  graph_.step(room_ ? count : 0);
  result.parts.reserve(count);
  for (std::size_t slot = 0; slot < count; ++slot) {
    result.parts.push_back(read(graph_.arguments(node)[slot], depth + 1));
  }
  return result;
}

Type TypeReader::readRecord(TypeId record, std::size_t depth) {
  Rows rows(graph_);
  const std::optional<Row> row = rows.flatten(record);
  if (!row) {
    return {Type::Form::Elided};
  }
  Type result{Type::Form::Record};
  for (const Field& field : rows.fields(*row)) {
    result.parts.push_back(fieldOf(graph_.list().nameOf(field.label), read(field.type, depth + 1)));
  }
  const bool closed = row->rest == ConstraintList::emptyRecord;
  completeRecord(result, closed ? Type{Type::Form::Record} : read(row->rest, depth + 1));
  return result;
}

} // namespace infer
