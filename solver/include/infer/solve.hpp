#pragma once

#include <infer/constraints.hpp>
#include <infer/type.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace infer {

/// Why a constraint cannot hold.
enum class Clash : std::uint8_t {
  Mismatch,     ///< Different constructors, or a rigid variable and anything else.
  Arity,        ///< One constructor with different numbers of arguments.
  Infinite,     ///< A variable and a type that contains it.
  Kind,         ///< A variable and a type that its kind does not admit.
  Escape,       ///< A rigid variable would leave its scope.
  MissingField, ///< One record has a field that the other cannot have.
  OpenRecord,   ///< `RequireClosed` met an open row.
};

template <class Value>
struct Sides {
  Value left;
  Value right;
};

/// One equality on the way between two clashing types.
struct Link {
  ConstraintId constraint;
  TypeId from;
  TypeId to;
  /// The variable written in the constraint's right side that this equality is about, or none.
  TypeId part = none<TypeId>;
  /// It is about something inside `part`, not `part` itself.
  bool nested = false;
  /// `from` belongs to the constraint's left side.
  bool forward = true;
  /// It enters a scheme at a variable that the scheme does not bind.
  bool shared = false;
};

struct Failure {
  Clash clash = Clash::Mismatch;
  ConstraintId constraint = none<ConstraintId>;
  /// The constraint's sides when solving stopped. Large types are partly elided.
  Sides<Type> whole = {};
  /// Within those, the types at the failing link's `part`.
  Sides<Type> part = {};
  /// Within those, the two that clash.
  Sides<Type> core = {};
  /// For `MissingField`.
  std::string label = {};
  /// A shortest way from where the left core type comes from to where the right one does.
  /// After very many failures, only the failing link is given.
  std::vector<Link> chain = {};
  /// The position in `chain` of the equality that failed.
  std::size_t failing = 0;
  /// With `SolveOptions::support`: the chain, and the equalities that its links rest on.
  std::vector<Link> support = {};
};

/// What bounds time and memory. Each holds on every machine alike.
struct Limits {
  /// Parts of one type that is read as a tree.
  std::size_t typeSize = 1'000'000;
  /// Depth of such a type. Reading recurses, so the caller's stack must match.
  std::size_t typeDepth = 5'000;
  /// Nodes that solving may add, and parts that may be read, beyond an allowance for each term.
  std::size_t growth = 4'000'000;
  /// Steps of solving, beyond an allowance for each term.
  std::size_t steps = 40'000'000;
};

class LimitPassed : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

struct SolveOptions {
  Limits limits = {};
  /// Without it, `solve` gives null if any constraint fails.
  bool explain = true;
  bool support = false;
};

/// Refers to its constraint list, which must outlive it. Reading may throw `LimitPassed`.
class Solution {
public:
  Solution() = default;
  Solution(const Solution&) = delete;
  Solution& operator=(const Solution&) = delete;
  virtual ~Solution() = default;

  /// In the list's order. A failed constraint is dropped, and solving goes on.
  virtual const std::vector<Failure>& failures() const = 0;
  virtual Type typeOf(TypeId type) = 0;
  virtual Type typeOf(SchemeId scheme) = 0;
  /// The same for two terms that solving has merged.
  virtual TypeId classOf(TypeId type) = 0;
  /// The snapshots that bound a variable which the enclosing scope can still reach.
  virtual const std::vector<SchemeId>& captures() const = 0;
};

/// Takes time almost linear in the list and the types that it makes. Throws `LimitPassed`.
std::unique_ptr<Solution> solve(const ConstraintList& list, const SolveOptions& options = {});

} // namespace infer
