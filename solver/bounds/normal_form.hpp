#pragma once

#include "solver/bounds/graph.hpp"

namespace infer::bounds {

enum class StateId : std::uint32_t {};

/// A constructor with states for its parts, or a variable from outside the type's scope.
struct Member {
  /// None for such a variable.
  ConstructorId constructor;
  /// That variable, or the choice of an `overloaded` member. Its one part is then the elements,
  /// unless no family that it admits has any.
  TypeId variable = none<TypeId>;
  std::vector<StateId> parts = {};
  TrailId trail = none<TrailId>;

  Head head() const { return {constructor, static_cast<std::uint32_t>(parts.size())}; }
};

/// Everything that one place of a type has.
struct State {
  Polarity polarity;
  /// A union: in the order of the constructors, one for each family; or only `top`.
  std::vector<Member> members = {};
  /// If it is positive, more members of the union. Else more bounds that a value must meet.
  std::vector<Member> extras = {};
  /// The states of the other polarity that share a variable with it, in order. A value that a
  /// negative state takes may come out at these positive ones.
  std::vector<StateId> flows = {};
  /// For a negative state that takes nothing: a bound that excludes the others.
  TrailId trail = none<TrailId>;

  bool isTop() const { return !members.empty() && members.front().constructor == Lattice::top; }
  /// No variable adds anything to it.
  bool isSaturated() const { return polarity == Polarity::Positive ? isTop() : members.empty(); }
};

/// A containment that waits for a choice.
struct Condition {
  TypeId choice;
  StateId lower;
  StateId upper;
  TrailId trail;
};

/// A type with all the bounds of its variables in their places: a finite automaton, whose
/// variables are only the flows between its states. The root is the first state.
struct NormalForm {
  Store<StateId, State> states;
  std::vector<Condition> conditions;
  /// Negative states that are no part of the type, but give values to it.
  std::vector<StateId> sources;
};

/// Calls `visit` with each member and extra of a state.
template <class AnyState, class Visit>
void forEachMember(AnyState& state, Visit visit) {
  std::ranges::for_each(state.members, visit);
  std::ranges::for_each(state.extras, visit);
}

/// Makes the form as small as it can, and numbers its states in the order in which they are met.
/// It keeps the types that it takes and gives, for every argument that has a value.
void simplify(NormalForm& form, Graph& graph);

/// A variable for each set of negative states that have the same flows.
struct FlowVariables {
  explicit FlowVariables(const NormalForm& form);

  /// Those of each state, numbered from 0.
  Store<StateId, std::vector<std::uint32_t>> of;
  /// The negative states of each variable.
  std::vector<std::vector<StateId>> takers;
};

/// The form as a tree, with what remains of bounds and kinds in clauses.
Type display(const NormalForm& form, Graph& graph);

} // namespace infer::bounds
