#pragma once

#include <infer/constraints.hpp>

#include <compare>
#include <span>
#include <string_view>

namespace infer {

/// A constructor with a number of parts.
struct Head {
  ConstructorId constructor;
  std::uint32_t arity;

  auto operator<=>(const Head&) const = default;
};

/// A type model: how the constructors of a list are ordered. Solving knows nothing else of them.
///
/// Two types of one head are compared part by part. A union has one member of each family. A
/// variable with a kind stands for one constructor, and occurs only as the first part of
/// `overloaded`. A list has at most 64 constructors, of which those below come first.
class Lattice {
public:
  static constexpr ConstructorId top{1};
  static constexpr ConstructorId bottom{2};
  static constexpr ConstructorId join{3};
  /// Only as an upper bound.
  static constexpr ConstructorId meet{4};
  /// In a union that is an upper bound: every family that the union does not name.
  static constexpr ConstructorId others{5};
  /// A variable, and the type that it stands for, which has it only inside other constructors.
  static constexpr ConstructorId recursive{6};
  /// A variable with a kind, and the type of the elements if its constructor has any.
  static constexpr ConstructorId overloaded{7};

  // The names of what a solution's types have beside the list's constructors.
  /// A type, then its clauses.
  static constexpr std::string_view whereName = "where";
  /// A clause: a type and its upper bound.
  static constexpr std::string_view belowName = "<=";
  /// A clause: a variable and the constructors that it admits.
  static constexpr std::string_view amongName = "in";

  /// What `specialise` writes with.
  class Terms {
  public:
    virtual TypeId apply(ConstructorId constructor, std::span<const TypeId> parts) = 0;
    virtual void contain(TypeId lower, TypeId upper) = 0;

    TypeId of(ConstructorId constructor, std::initializer_list<TypeId> parts = {}) {
      return apply(constructor, {parts.begin(), parts.size()});
    }

  protected:
    Terms() = default;
    Terms(const Terms&) = default;
    Terms& operator=(const Terms&) = default;
    ~Terms() = default;
  };

  Lattice() = default;
  Lattice(const Lattice&) = delete;
  Lattice& operator=(const Lattice&) = delete;
  virtual ~Lattice() = default;

  /// The constructor itself, or one of a single part f with c(t₁, …, tₙ) ≤ f(t₁ | … | tₙ).
  virtual ConstructorId familyOf(ConstructorId constructor) const = 0;
  virtual bool isContravariant(Head head, std::size_t slot) const = 0;
  /// For a family that a kind admits: whether its one part is the type of its elements.
  virtual bool isContainer(ConstructorId family) const = 0;
  /// The type of the elements of a family without parts, or none.
  virtual ConstructorId elementOf(ConstructorId family) const = 0;

  /// A demand is an upper bound that asks something different of each family that serves it.
  virtual bool isDemand(ConstructorId constructor) const = 0;
  virtual bool serves(ConstructorId family, Head demand) const = 0;
  /// The upper bound that the demand sets for a type of a head whose family serves it.
  virtual TypeId specialise(Head demand, std::span<const TypeId> parts, Head of,
                            Terms& terms) const = 0;
  /// Whether that bound says as much as the demand of every type below one of that head.
  virtual bool isUniform(Head demand, Head of) const = 0;
};

} // namespace infer
