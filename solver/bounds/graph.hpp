#pragma once

#include "solver/bounds/lattice.hpp"
#include "solver/bounds/trails.hpp"
#include "solver/budget.hpp"

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <bit>
#include <deque>
#include <map>
#include <unordered_map>

namespace infer::bounds {

/// Whether a place gives values, as a result does, or takes them, as a parameter does.
enum class Polarity : std::uint8_t { Positive, Negative };

constexpr Polarity opposite(Polarity polarity) {
  return polarity == Polarity::Positive ? Polarity::Negative : Polarity::Positive;
}

/// A set of families: a bit for each constructor.
using Families = std::uint64_t;
inline constexpr Families allFamilies = ~Families{0};

constexpr Families only(ConstructorId family) {
  return Families{1} << indexOf(family);
}

/// The first of a set that is not empty.
constexpr ConstructorId firstOf(Families families) {
  return idAt<ConstructorId>(static_cast<std::size_t>(std::countr_zero(families)));
}

struct Bound {
  TypeId type;
  TrailId trail;
};

struct Containment {
  TypeId lower;
  TypeId upper;
  TrailId trail = none<TrailId>;
  /// How many steps lie between it and a constraint of the list.
  std::uint32_t depth = 0;
};

using Types = boost::container::small_vector<TypeId, 4>;

/// The types of a list that is solved by containment, with the bounds of its variables. The list's
/// terms keep their ids.
///
/// No bound of a variable has a higher level than the variable. So of two variables, the one of the
/// higher level has the other as a bound; at one level, the lower has the upper.
class Graph {
public:
  struct Variable {
    boost::container::small_vector<Bound, 1> lowers;
    boost::container::small_vector<Bound, 1> uppers;
    /// How many times over it gathers the parts of another variable's bounds.
    std::uint8_t generation = 0;
  };
  /// A variable with a kind: a choice of one family. Those that are merged have one root.
  struct Choice {
    TypeId parent;
    Families families;
    /// Why it has no more families than these.
    TrailId trail = none<TrailId>;
    /// What cannot be decided until it has fewer.
    std::vector<Containment> waiting = {};

    bool isMade() const { return std::has_single_bit(families); }
  };

  Graph(const ConstraintList& list, const Limits& limits, bool keepTrails);

  const ConstraintList& list() const { return list_; }
  const Lattice& lattice() const { return *list_.lattice(); }
  const Limits& limits() const { return limits_; }
  Trails& trails() { return trails_; }
  std::size_t size() const { return nodes_.size(); }
  void step(std::size_t count = 1) { steps_.spend(count); }
  void grow(std::size_t count) { growth_.spend(count); }

  TypeId addVariable(Level level, std::uint8_t generation = 0);
  TypeId addChoice(Level level, Families families, TrailId trail);
  TypeId add(ConstructorId constructor, std::span<const TypeId> parts,
             TrailId trail = none<TrailId>);
  /// A node that stands for another, which `define` gives later. Every cycle has one.
  TypeId addAlias(Level level);
  void define(TypeId alias, TypeId body) { nodes_[alias].operand = indexOf(body); }

  bool isVariable(TypeId type) const { return nodes_[type].constructor == variableMark; }
  bool isChoice(TypeId type) const { return nodes_[type].constructor == choiceMark; }
  /// As a member of a union, it may take values of any family.
  bool isOpen(TypeId type) const { return isVariable(type) || constructor(type) == Lattice::meet; }
  bool isAlias(TypeId type) const { return nodes_[type].constructor == Lattice::recursive; }
  ConstructorId constructor(TypeId type) const { return nodes_[type].constructor; }
  Head head(TypeId type) const { return {nodes_[type].constructor, nodes_[type].arity}; }
  TypeId part(TypeId type, std::size_t slot) const { return pool_[nodes_[type].operand + slot]; }
  /// A copy, since adding a node moves them.
  Types parts(TypeId type) const;
  Level level(TypeId type) const { return nodes_[type].level; }
  void setLevel(TypeId choice, Level level) { nodes_[choice].level = level; }
  /// Where a part of a scheme comes from, or what needs it, inside the scheme's definition.
  TrailId trail(TypeId type) const { return nodes_[type].trail; }
  Variable& variable(TypeId type) { return variables_[nodes_[type].operand]; }
  Choice& choice(TypeId type) { return choices_[nodes_[type].operand]; }
  TypeId rootOf(TypeId type);
  /// The root of the choice of an `overloaded` type.
  TypeId choiceOf(TypeId overloaded) { return rootOf(part(overloaded, 0)); }

  /// What a node stands for: the body of an alias.
  TypeId body(TypeId type) const;
  /// The same, and an `overloaded` type whose choice is made as a type of that family.
  TypeId settled(TypeId type);
  /// The head that all the types of its family lie below.
  Head familyOf(Head head) const;
  Polarity polarityOf(Head head, std::size_t slot, Polarity whole) const {
    return lattice().isContravariant(head, slot) ? opposite(whole) : whole;
  }
  bool hasContainer(Families families) const;
  /// The families that have a type below `upper`, which is neither a variable nor a meet.
  Families familiesBelow(TypeId upper);

  /// The members of a union, or else the type itself. None is a union, an alias or `bottom`.
  Types members(TypeId type);
  /// The least type above these, which are of one family and no unions. Of several with a
  /// contravariant part, it is the first.
  TypeId joinInFamily(Types types);

  /// With each variable's id as its identity, and whatever its bounds are.
  Type written(TypeId type, std::size_t room);
  /// A constructor's type, as a solution gives it.
  Type named(ConstructorId constructor, std::vector<Type> parts = {}) const;
  /// The clause that says what a choice admits.
  Type among(Type variable, Families families) const;

private:
  static constexpr ConstructorId variableMark = none<ConstructorId>;
  static constexpr ConstructorId choiceMark{indexOf(none<ConstructorId>) - 1};

  struct Node {
    ConstructorId constructor;
    std::uint32_t arity;
    /// Where its parts are, which variable or choice it is, or what an alias stands for.
    std::uint32_t operand;
    Level level;
    TrailId trail = none<TrailId>;
  };

  void load(TypeId id);
  TypeId unionOf(const Types& types);
  Type write(TypeId type, std::size_t& room, std::map<TypeId, bool>& around);

  const ConstraintList& list_;
  Limits limits_;
  Budget steps_;
  Budget growth_;
  Trails trails_;
  Store<TypeId, Node> nodes_;
  std::vector<TypeId> pool_;
  std::deque<Variable> variables_;
  std::deque<Choice> choices_;
  std::unordered_map<TypeId, TypeId> settled_;
  /// Made once for each set of members, so that recursive types give finitely many.
  std::map<Types, TypeId> unions_;
  std::map<Types, TypeId> joins_;
};

/// Sorts, and removes repeats.
template <class Range>
void makeSet(Range& range) {
  std::ranges::sort(range);
  range.erase(std::unique(range.begin(), range.end()), range.end());
}

constexpr std::uint64_t keyOf(std::uint32_t first, std::uint32_t second) {
  return std::uint64_t{first} << 32U | second;
}

} // namespace infer::bounds
