#pragma once

#include <infer/solve.hpp>

#include <optional>
#include <set>
#include <vector>

namespace infer {

/// What one step of the plain solver does. The first nine are the rules for adding an equation
/// t = t' to a solved form, in the order in which they are tried.
enum class Action : std::uint8_t {
  SameBase,     ///< Both are the same base type.
  Swap,         ///< Only t' is a variable.
  SameVariable, ///< t is the variable that t' stands for.
  Infinite,     ///< t occurs in what t' stands for.
  Refuse,       ///< The kind of t does not admit what t' stands for.
  Follow,       ///< t has an equation already.
  Bind,         ///< t gets an equation.
  Decompose,    ///< Both have the same constructor.
  Fail,         ///< Any other case.
  Generalise,   ///< `left` is the type as written, `right` the scheme's body.
  Instantiate,  ///< `left` is the scheme's body, `right` the instance.
  // For a containment t ≤ t', beside `SameBase`, `SameVariable`, `Refuse`, `Decompose` and `Fail`.
  Extreme,    ///< t is the least type, or t' the greatest.
  EachMember, ///< t is a union, and each member must be below t'.
  OneMember,  ///< t' is a union, and t must be below its member of the same constructor.
  LowerBound, ///< t' is a variable, and gets a lower bound.
  UpperBound, ///< t is a variable, and gets an upper bound.
  Choose,     ///< t' is a variable with a kind, and takes the constructor of t.
  Overload,   ///< t' is what an overloaded operation needs, and the constructor of t decides it.
};

struct Step {
  Action action;
  ConstraintId constraint;
  /// How many rules lie between the constraint's own equation and this one.
  unsigned depth;
  Type left;
  Type right;
  /// For `Bind`: the right side of the equation that goes to the front of the solved form.
  /// For `LowerBound` and `UpperBound`: `right` again.
  std::optional<Type> bound = {};
  /// For `Bind`: the variables whose kinds it narrowed, as they are afterwards.
  /// For `Generalise` and `Instantiate`: the variables that the scheme binds.
  std::vector<Type> variables = {};
};

struct WorkOptions {
  Limits limits = {};
  /// Stop before this constraint.
  ConstraintId end = none<ConstraintId>;
  bool recordSteps = false;
};

/// Solving as one would show it on paper, up to the first failure.
struct Working {
  struct Stopped {
    ConstraintId constraint;
    Clash clash;
  };

  /// Empty unless they were asked for.
  std::vector<Step> steps;
  std::set<Action> used;
  std::optional<Stopped> failure;
};

/// A variable's identity is its term's id; those made while solving follow the list's terms.
/// Throws `LimitPassed`.
Working workOut(const ConstraintList& list, const WorkOptions& options = {});

} // namespace infer
