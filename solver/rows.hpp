#pragma once

#include "solver/graph.hpp"

#include <optional>
#include <vector>

namespace infer {

/// A record type: a field tree (see field_tree.hpp) and what follows it.
struct Row {
  TypeId tree = ConstraintList::emptyRecord;
  std::uint32_t count = 0;
  TypeId rest = ConstraintList::emptyRecord;
};

/// Operations on rows. None changes a tree; each takes logarithmic time a field.
class Rows {
public:
  explicit Rows(Graph& graph) : graph_(graph) {}

  /// All the fields of a record or empty record, with a `rest` that is no record with fields.
  /// Gives nothing if the row never ends.
  std::optional<Row> flatten(TypeId record);
  /// Sorted by label.
  std::vector<Field> fields(const Row& row);
  /// None if the row has no such field.
  TypeId lookUp(const Row& row, LabelId label);
  /// The label must be new to the row.
  void insert(Row& row, Field field);
  /// The label must be in the row.
  void erase(Row& row, LabelId label);
  TypeId typeOf(const Row& row);

private:
  Row rowOf(TypeId record);
  Field fieldAt(TypeId tree) const;
  TypeId subtree(TypeId tree, std::size_t slot) {
    return graph_.find(graph_.arguments(tree)[slot]);
  }
  TypeId rebuilt(TypeId tree, Field field, std::size_t slot, TypeId subtree);
  TypeId with(TypeId tree, Field field, unsigned depth);
  TypeId without(TypeId tree, LabelId label, unsigned depth);

  Graph& graph_;
};

} // namespace infer
