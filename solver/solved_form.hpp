#pragma once

#include "solver/budget.hpp"

#include <infer/constraints.hpp>

#include <deque>
#include <map>
#include <set>
#include <vector>

namespace infer {

using Variables = std::set<TypeId>;

/// Types as plain trees, and a conjunction of equations `variable = type` over them.
/// The first trees are the list's terms.
class SolvedForm {
public:
  struct Tree {
    /// The empty record is a `Record` without parts.
    Shape shape = Shape::Variable;
    Kind kind = Kind::Any;
    ConstructorId constructor = ConstraintList::records;
    /// For a record: a type for each label, then its rest.
    std::vector<TypeId> parts = {};
    std::vector<LabelId> labels = {};
    /// The right side of this variable's equation, if it has one.
    TypeId equation = none<TypeId>;
    /// The variable whose name this one keeps, in a snapshot.
    TypeId namesake = none<TypeId>;
  };

  SolvedForm(const ConstraintList& list, const Limits& limits);

  const Tree& operator[](TypeId type) const { return trees_[indexOf(type)]; }
  bool isVariable(TypeId type) const { return (*this)[type].shape == Shape::Variable; }
  TypeId next() const { return idAt<TypeId>(trees_.size()); }
  /// The variables that have an equation, oldest first.
  const std::vector<TypeId>& leftSides() const { return leftSides_; }

  void add(TypeId variable, TypeId type);
  void setKind(TypeId variable, Kind kind) { trees_[indexOf(variable)].kind = kind; }
  TypeId make(Tree tree);
  /// Takes in the fields of `rest`, if that is a record.
  TypeId record(std::vector<Field> fields, TypeId rest);
  std::vector<Field> fieldsOf(TypeId record) const;
  TypeId restOf(TypeId record) const;

  /// Σ(t).
  TypeId apply(TypeId type, std::size_t depth = 0);
  enum class Names : std::uint8_t { Fresh, Kept };
  /// Replaces each of `variables` by a new flexible variable of its kind, noted in `copies`.
  TypeId renamed(TypeId type, const Variables& variables, Names names,
                 std::map<TypeId, TypeId>& copies);
  /// Flexible and rigid ones, without applying the equations.
  Variables variablesOf(TypeId type);
  Type show(TypeId type);
  void step() { steps_.spend(); }

private:
  template <class Change>
  TypeId mapParts(TypeId type, Change change);

  const ConstraintList& list_;
  Limits limits_;
  Budget steps_;
  Budget growth_;
  /// A deque, so that a reference to a tree outlasts the making of another.
  std::deque<Tree> trees_;
  std::vector<TypeId> leftSides_;
};

} // namespace infer
