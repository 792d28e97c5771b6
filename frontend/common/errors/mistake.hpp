#pragma once

#include "frontend/common/outline.hpp"

#include <infer/solve.hpp>

#include <optional>
#include <vector>

namespace infer {

/// What one link of a chain says about an application.
struct CallSite {
  enum class Part : std::uint8_t { Callee, Argument, Result };

  Part part = Part::Callee;
  /// For a curried application, the function at its head.
  NodeId callee = none<NodeId>;
  bool isOperator = false;
  std::size_t argumentCount = 0;
  /// For `Argument`: which, from 1.
  std::size_t number = 0;
  NodeId argument = none<NodeId>;
};

/// A failure in the program's terms: what was there, what was expected, and the way between.
struct Mistake {
  Mistake(const Outline& nodes, const Failure& found);

  const Constraint& constraintOf(const Link& link) const {
    return outline.program().constraints.constraints()[link.constraint];
  }
  Reason reasonOf(const Link& link) const { return static_cast<Reason>(constraintOf(link).rule); }
  NodeId nodeOf(const Link& link) const { return constraintOf(link).node; }
  bool isContainment() const { return outline.program().constraints.lattice() != nullptr; }
  bool isCall(const Link& link) const { return reasonOf(link) == Reason::Call; }
  /// The link's reason must be `Call`.
  CallSite callOf(const Link& link) const;
  const Link& failingLink() const { return chain[failing]; }

  const Type& actual(const Sides<Type>& sides) const {
    return leftIsActual ? sides.left : sides.right;
  }
  const Type& expected(const Sides<Type>& sides) const {
    return leftIsActual ? sides.right : sides.left;
  }
  const Type& actual() const { return actual(failure.core); }
  const Type& expected() const { return expected(failure.core); }

  const Outline& outline;
  const Failure& failure;
  /// From where the actual type comes to where the expected one does.
  std::vector<Link> chain;
  std::size_t failing;
  bool leftIsActual = false;

private:
  void addSilentCalls();
  /// A link from `type` to itself, if it is the type of an argument or of the result of a call.
  std::optional<Link> callAt(TypeId type, const Link* before, const Link* after) const;
};

} // namespace infer
