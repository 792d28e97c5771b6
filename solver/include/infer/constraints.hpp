#pragma once

#include <infer/id.hpp>
#include <infer/type.hpp>

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace infer {

enum class TypeId : std::uint32_t {};
enum class ConstructorId : std::uint32_t {};
enum class LabelId : std::uint32_t {};
enum class SchemeId : std::uint32_t {};
enum class ConstraintId : std::uint32_t {};
/// A construct of the client's program. The solver never looks inside.
enum class NodeId : std::uint32_t {};

class Lattice;

/// How many scopes are open, counted from 1. A type without variables has level 0.
using Level = std::uint32_t;

struct Constructor {
  std::string name;
  /// The basic kinds that admit it.
  Kind admittedBy = Kind::Any;
  /// Of those, the ones that must admit its arguments too.
  Kind reachedBy = Kind::Any;
};

enum class Shape : std::uint8_t {
  Variable,    ///< `symbol` is its kind.
  Rigid,       ///< `symbol` is its kind.
  Application, ///< `symbol` is its constructor.
  Empty,       ///< The record without fields; also the end of a closed row and of a field tree.
  Record,      ///< `symbol` counts its fields. Arguments: a field tree, the rest of the row.
  Field,       ///< `symbol` is its label. Arguments: its type, two subtrees.
};

/// A type as the client wrote it. Its arguments are always older terms.
struct Term {
  static constexpr unsigned symbolBits = 23;

  Shape shape : 3;
  std::uint32_t symbol : symbolBits;
  /// A variable's level, or where the arguments are.
  std::uint32_t operand;
};

struct Field {
  LabelId label;
  TypeId type;
};

enum class Op : std::uint8_t {
  Equal,         ///< `type` = `other()`.
  Contain,       ///< `type` ≤ `other()`.
  Instantiate,   ///< `type` = `scheme()` with fresh variables for those that it binds.
  OpenScope,     ///< `type` is the first term made inside.
  CloseScope,    ///< The three that follow say what becomes of the scope's variables.
  Generalise,    ///< `scheme()` binds the variables of `type` that nothing outside can reach.
  Snapshot,      ///< `scheme()` is a copy of `type` as it is now, with every variable bound.
  Restrict,      ///< `scheme()` is `type`, and binds nothing.
  Default,       ///< If `type` is still a variable, it becomes `other()`.
  Freeze,        ///< The variables of `type` that no scheme binds become rigid.
  RequireClosed, ///< Fails if `type` is a record whose row is still open.
  Seal,          ///< From here on, only `Kind::Any` admits `constructor()`.
};

/// What produced a constraint. Both parts are the client's to define.
struct Origin {
  NodeId node = none<NodeId>;
  std::uint8_t rule = 0;
};

struct Constraint {
  Op op;
  std::uint8_t rule;
  NodeId node;
  TypeId type;
  std::uint32_t operand;

  TypeId other() const { return TypeId{operand}; }
  SchemeId scheme() const { return SchemeId{operand}; }
  ConstructorId constructor() const { return ConstructorId{operand}; }
};

/// A typing problem as plain data: terms, and constraints on them that are solved in order.
///
/// A variable belongs to the scope that is open when it is made. After that scope closes, later
/// constraints reach the variable only through a scheme.
class ConstraintList {
public:
  /// Stands for every record where kinds are concerned.
  static constexpr ConstructorId records{0};
  static constexpr TypeId emptyRecord{0};

  ConstraintList();

  ConstructorId declare(Constructor constructor);
  Constructor& constructor(ConstructorId id) { return constructors_[id]; }
  /// `Generalise` never binds a variable whose kind includes one of these basic kinds.
  void keepMonomorphic(Kind kinds) { monomorphic_ = monomorphic_ & kinds; }
  /// A row variable of this kind is polymorphic in the types of its fields only. `RequireClosed`
  /// gives it the labels of its instances, which must all have the same.
  void keepLabels(Kind kind) { keepsLabels_ = kind; }
  LabelId label(std::string_view name);
  /// Has the list solved by containment in `lattice`, which must outlive it.
  void orderBy(const Lattice& lattice) { lattice_ = &lattice; }
  /// Null if the list is solved by unification.
  const Lattice* lattice() const { return lattice_; }

  TypeId variable(Kind kind = Kind::Any) {
    return terms_.add(Term{Shape::Variable, static_cast<std::uint16_t>(kind), level_});
  }
  /// Equals only itself, and may not be reached from outside its scope.
  TypeId rigid(std::string name, Kind kind = Kind::Any);
  /// Two applications of one constructor to different numbers of arguments never unify.
  TypeId apply(ConstructorId constructor, std::span<const TypeId> arguments);
  TypeId apply(ConstructorId constructor, std::initializer_list<TypeId> arguments = {}) {
    return apply(constructor, std::span(arguments.begin(), arguments.size()));
  }
  /// The labels must differ. `rest` is a variable for an open row.
  TypeId record(std::span<const Field> fields, TypeId rest = emptyRecord);

  void equal(TypeId left, TypeId right, Origin origin = {}) {
    add(Op::Equal, left, indexOf(right), origin);
  }
  /// Only in a list that has a lattice.
  void contain(TypeId lower, TypeId upper, Origin origin = {}) {
    add(Op::Contain, lower, indexOf(upper), origin);
  }
  void instantiate(TypeId type, SchemeId scheme, Origin origin = {}) {
    add(Op::Instantiate, type, indexOf(scheme), origin);
  }
  void openScope(Origin origin = {});
  void closeScope(Origin origin = {});
  SchemeId generalise(TypeId type, Origin origin = {});
  SchemeId snapshot(TypeId type, Origin origin = {});
  SchemeId restrict(TypeId type, Origin origin = {});
  /// Binds every variable of `type`. To be instantiated, it must share none with a constraint.
  SchemeId scheme(TypeId type) { return schemes_.add(type); }
  void byDefault(TypeId type, TypeId fallback, Origin origin = {});
  void freeze(TypeId type, Origin origin = {});
  void requireClosed(TypeId record, Origin origin = {});
  void seal(ConstructorId constructor, Origin origin = {});

  /// Makes room for about this many terms and as many constraints.
  void reserve(std::size_t count);

  const Store<ConstraintId, Constraint>& constraints() const { return constraints_; }
  /// For a client that solves a variant of the list.
  Constraint& operator[](ConstraintId id) { return constraints_[id]; }
  const Store<TypeId, Term>& terms() const { return terms_; }
  const Store<SchemeId, TypeId>& schemes() const { return schemes_; }
  const Store<ConstructorId, Constructor>& constructors() const { return constructors_; }
  Kind monomorphicKinds() const { return monomorphic_; }
  bool keepsLabels(Kind kind) const {
    return keepsLabels_ != Kind::Any && includes(kind, keepsLabels_);
  }
  std::span<const TypeId> arguments(TypeId type) const;
  /// Every term's arguments, each run after its length.
  const std::vector<TypeId>& argumentPool() const { return pool_; }
  std::vector<Field> fields(TypeId record) const;
  const std::string& nameOf(LabelId label) const { return labels_[label]; }
  /// Empty unless `type` is one of the list's rigid variables.
  std::string_view nameOf(TypeId type) const;

  /// The term as written, with each variable's id as its identity.
  Type written(TypeId type) const;

private:
  void add(Op op, TypeId type, std::uint32_t operand, Origin origin) {
    constraints_.add({op, origin.rule, origin.node, type, operand});
  }
  SchemeId addScheme(Op op, TypeId type, Origin origin);
  TypeId structure(Shape shape, std::size_t symbol, std::span<const TypeId> arguments);
  TypeId fieldTree(std::span<Field> fields, unsigned depth);

  Store<ConstraintId, Constraint> constraints_;
  Store<TypeId, Term> terms_;
  std::vector<TypeId> pool_;
  Store<SchemeId, TypeId> schemes_;
  Store<ConstructorId, Constructor> constructors_;
  Store<LabelId, std::string> labels_;
  std::unordered_map<std::string, LabelId> labelIds_;
  std::unordered_map<TypeId, std::string> rigidNames_;
  const Lattice* lattice_ = nullptr;
  Kind monomorphic_ = Kind::Any;
  Kind keepsLabels_ = Kind::Any;
  Level level_ = 1;
};

} // namespace infer
