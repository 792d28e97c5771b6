#pragma once

#include "solver/bounds/graph.hpp"
#include "solver/working.hpp"

#include <functional>
#include <unordered_set>

namespace infer::bounds {

/// Solves containments by giving variables bounds, and comparing each lower bound of a variable
/// with each upper one.
///
/// It always ends: a variable takes each bound once, and what it makes is made once for each of
/// finitely many causes.
class Propagator {
public:
  /// Hears of each step before it is taken. `Refuse` and `Fail` are failures; solving goes on.
  using Listener = std::function<void(Action, const Containment&)>;

  enum class Hearing : std::uint8_t { Failures, AllSteps };

  Propagator(Graph& graph, Listener listener, Hearing hearing)
      : graph_(graph), listener_(std::move(listener)), hearing_(hearing) {}

  /// It is solved by the next `run`.
  void add(const Containment& containment) { pending_.push_back(containment); }
  /// Whether there was anything to do.
  bool run();

  /// Leaves a choice only these families. False, and no change, if it has none of them.
  bool narrow(TypeId choice, Families families, TrailId trail);
  /// Makes two choices one. False, and no change, if they have no family in common.
  bool merge(TypeId first, TypeId second, TrailId trail);
  /// The plain upper bound that a demand sets for a head which serves it.
  TypeId specialise(TypeId demand, Head of, TrailId trail);
  /// For an upper bound that is `overloaded` and whose choice is made: bounds its elements below,
  /// if the family has them without having parts.
  void supplyElements(TypeId overloaded, TrailId trail);

private:
  class Specialiser;

  void solve(Containment at);
  void compare(const Containment& at);
  void belowOverloaded(const Containment& at);
  void fromOverloaded(const Containment& at);
  void belowUnion(const Containment& at);
  void decompose(const Containment& at);
  void addLower(const Containment& at);
  void addUpper(const Containment& at);
  /// The one lower bound that stands for all of a variable's later ones with this head, or none.
  TypeId gatherer(TypeId variable, TypeId lower);
  void keepLower(TypeId variable, Bound bound, std::uint32_t depth);
  /// A type without variables above `level`: above `type` if it is positive, and else below it.
  TypeId extrude(TypeId type, Polarity polarity, Level level, std::size_t depth = 0);
  void lowerLevel(TypeId choice, Level level);
  void wake(Graph::Choice& choice);

  void tell(Action action, const Containment& at) const {
    if (hearing_ == Hearing::AllSteps || action == Action::Fail || action == Action::Refuse) {
      listener_(action, at);
    }
  }
  /// Adds a containment that `at` leads to.
  void follow(const Containment& at, TypeId lower, TypeId upper) {
    add({lower, upper, at.trail, at.depth + 1});
  }
  void followParts(const Containment& at, Sides<TypeId> parts, Polarity polarity);
  /// The same for two types that are written alike and have no parts.
  std::uint32_t identityOf(TypeId type) const;
  /// Whether `type` is not yet among `bounds`, which are those of one side of `variable`.
  template <class Bounds>
  bool isNew(TypeId variable, const Bounds& bounds, TypeId type, Polarity side);

  Graph& graph_;
  Listener listener_;
  Hearing hearing_;
  std::vector<Containment> pending_;
  /// The containments that are too many to look for among a variable's bounds, or that pass an
  /// alias.
  std::unordered_set<std::uint64_t> seen_;
  std::map<std::tuple<TypeId, Head, TypeId>, TypeId> gatherers_;
  std::map<std::tuple<TypeId, Polarity, Level>, TypeId> extruded_;
  std::map<std::pair<TypeId, Head>, TypeId> specialised_;
  std::unordered_set<TypeId> supplied_;
};

} // namespace infer::bounds
