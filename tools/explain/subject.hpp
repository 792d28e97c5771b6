#pragma once

#include "tools/explain/answers.hpp"
#include "tools/explain/document.hpp"

#include <set>
#include <vector>

namespace infer::explain {

/// What every view draws on: a part, its answers, and one name for each type variable.
/// A variable's name does not depend on which views are shown, nor on whether they are blank.
class Subject {
public:
  /// `answers` is null for a blank handout.
  Subject(const Part& part, Answers* answers);

  const Part& part() const { return part_; }
  const Outline& outline() const { return part_.outline(); }
  const ConstraintList& list() const { return part_.list(); }
  const Constraint& operator[](ConstraintId id) const { return list().constraints()[id]; }
  Answers* answers() const { return answers_; }
  /// Whether the constraints are containments.
  bool hasBounds() const { return list().lattice() != nullptr; }
  bool isBlank() const { return answers_ == nullptr; }

  /// The nodes that have a type variable of their own, in the order of their numbers.
  const std::vector<NodeId>& annotated() const { return annotated_; }
  /// The list's variables that the part mentions, in the order of their numbers.
  const std::vector<TypeId>& variables() const { return variables_; }
  /// The part's constraints, up to the error.
  const std::vector<ConstraintId>& constraints() const { return constraints_; }
  Mark markOf(ConstraintId id) const;

  /// All of these throw `NoVerdict` at a type too long to read.
  Text print(const Type& type);
  Text written(TypeId type) { return print(list().written(type)); }
  /// What solving makes of it, or a blank.
  Text solved(TypeId type);
  /// The scheme that a step of generalising makes, or that a step of instantiating uses.
  Text scheme(const Step& step);
  /// `left = right`, or `left ≤ right`.
  Text relate(const Text& left, const Text& right) const;
  /// What a constraint demands.
  Text statement(ConstraintId id);
  /// The name of the typing rule that made it.
  Text ruleOf(ConstraintId id) const;
  /// The name that a generalising constraint gives a scheme. Empty if there is no one name.
  Text generalised(ConstraintId id) const;

private:
  void numberNodes();
  void number(const Type& type);
  bool usesClosedScheme(const Step& step) const;
  Text side(TypeId type);
  Text instance(ConstraintId id);

  const Part& part_;
  Answers* answers_;
  const Spelling& spelling_;
  TypeWriter writer_;
  std::set<std::uint32_t> numbered_;
  std::size_t lastNumber_ = 0;
  /// The names that the program itself gives to type variables.
  std::set<std::string, std::less<>> taken_;
  /// The schemes that some constraint makes. The others are predeclared.
  std::set<SchemeId> inferred_;
  std::vector<NodeId> annotated_;
  std::vector<TypeId> variables_;
  std::vector<ConstraintId> constraints_;
};

/// A printed type. Throws `NoVerdict` if it is too long to read.
Text typeText(const std::string& printed);
/// Whether a node's variable is written in the program. Statements and operators come after those.
bool isNameOrExpression(Construct construct);
/// Whether a constraint has two sides.
bool isRelation(Op op);
bool makesScheme(Op op);

} // namespace infer::explain
