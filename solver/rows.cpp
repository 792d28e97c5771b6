#include "solver/rows.hpp"

#include "solver/field_tree.hpp"

#include <algorithm>
#include <array>

namespace infer {

namespace {
constexpr TypeId leaf = ConstraintList::emptyRecord;
} // namespace

Row Rows::rowOf(TypeId record) {
  if (graph_.shape(record) == Shape::Empty) {
    return {};
  }
  return {subtree(record, recordTreeSlot), graph_.symbol(record), subtree(record, recordRestSlot)};
}

std::optional<Row> Rows::flatten(TypeId record) {
  Row row = rowOf(record);
  if (graph_.shape(row.rest) != Shape::Record) {
    return row;
  }
  Graph::Marks seen(graph_);
  while (graph_.shape(row.rest) == Shape::Record) {
    if (!seen.set(row.rest)) {
      return std::nullopt;
    }
    Row smaller = rowOf(row.rest);
    const TypeId rest = smaller.rest;
    const bool outerIsSmaller = row.count < smaller.count;
    if (outerIsSmaller) {
      std::swap(row, smaller);
    }
    for (const Field field : fields(smaller)) {
      // Of two fields with one label, the outer one counts.
      if (lookUp(row, field.label) != none<TypeId>) {
        if (!outerIsSmaller) {
          continue;
        }
        erase(row, field.label);
      }
      insert(row, field);
    }
    row.rest = rest;
  }
  graph_.respell(record, typeOf(row));
  return row;
}

Field Rows::fieldAt(TypeId tree) const {
  return {LabelId{graph_.symbol(tree)}, graph_.arguments(tree)[fieldTypeSlot]};
}

std::vector<Field> Rows::fields(const Row& row) {
  graph_.step(row.count);
  std::vector<Field> found;
  found.reserve(row.count);
  const auto collect = [&](const auto& self, TypeId tree) -> void {
    if (tree != leaf) {
      found.push_back(fieldAt(tree));
      self(self, subtree(tree, 1));
      self(self, subtree(tree, 2));
    }
  };
  collect(collect, row.tree);
  std::ranges::sort(found, {}, &Field::label);
  return found;
}

TypeId Rows::lookUp(const Row& row, LabelId label) {
  unsigned depth = 0;
  for (TypeId tree = row.tree; tree != leaf; tree = subtree(tree, subtreeSlot(label, depth++))) {
    if (fieldAt(tree).label == label) {
      return fieldAt(tree).type;
    }
  }
  return none<TypeId>;
}

void Rows::insert(Row& row, Field field) {
  row.tree = with(row.tree, field, 0);
  ++row.count;
}

void Rows::erase(Row& row, LabelId label) {
  row.tree = without(row.tree, label, 0);
  --row.count;
}

TypeId Rows::typeOf(const Row& row) {
  return row.count == 0
             ? row.rest
             : graph_.addStructure(Shape::Record, row.count, std::array{row.tree, row.rest});
}

TypeId Rows::rebuilt(TypeId tree, Field field, std::size_t slot, TypeId subtree) {
  std::array arguments{field.type, graph_.arguments(tree)[1], graph_.arguments(tree)[2]};
  arguments.at(slot) = subtree;
  return graph_.addStructure(Shape::Field, indexOf(field.label), arguments);
}

TypeId Rows::with(TypeId tree, Field field, unsigned depth) {
  if (tree == leaf) {
    return graph_.addStructure(Shape::Field, indexOf(field.label),
                               std::array{field.type, leaf, leaf});
  }
  const std::size_t slot = subtreeSlot(field.label, depth);
  return rebuilt(tree, fieldAt(tree), slot, with(subtree(tree, slot), field, depth + 1));
}

TypeId Rows::without(TypeId tree, LabelId label, unsigned depth) {
  if (fieldAt(tree).label != label) {
    const std::size_t slot = subtreeSlot(label, depth);
    return rebuilt(tree, fieldAt(tree), slot, without(subtree(tree, slot), label, depth + 1));
  }
  // Any field below may take this one's place, since its label starts with the same bits.
  const std::size_t slot = subtree(tree, 1) != leaf ? 1 : 2;
  const TypeId below = subtree(tree, slot);
  if (below == leaf) {
    return leaf;
  }
  const Field heir = fieldAt(below);
  return rebuilt(tree, heir, slot, without(below, heir.label, depth + 1));
}

} // namespace infer
