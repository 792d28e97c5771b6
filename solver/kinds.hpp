#pragma once

#include <infer/constraints.hpp>

#include <vector>

namespace infer {

/// What the kinds of one constraint list admit, at the current point of solving.
class Kinds {
public:
  explicit Kinds(const ConstraintList& list);

  bool admits(Kind kind, ConstructorId constructor) const {
    return includes(entries_[constructor].admittedBy, kind);
  }
  /// The kind that the arguments of `constructor` need, for it to have `kind`.
  Kind reaching(Kind kind, ConstructorId constructor) const {
    return common(kind, entries_[constructor].reachedBy);
  }
  /// Whether a variable can have both kinds.
  bool overlap(Kind a, Kind b) const;
  /// Whether every type of kind `inner` has kind `outer`.
  bool within(Kind inner, Kind outer) const;
  bool isMonomorphic(Kind kind) const { return common(kind, monomorphic_) != Kind::Any; }

  void seal(ConstructorId constructor) { entries_[constructor] = {}; }

private:
  struct Entry {
    Kind admittedBy = Kind::Any;
    Kind reachedBy = Kind::Any;

    bool operator==(const Entry&) const = default;
  };

  static Kind common(Kind a, Kind b) {
    return static_cast<Kind>(static_cast<unsigned>(a) & static_cast<unsigned>(b));
  }

  Store<ConstructorId, Entry> entries_;
  /// The entries without repeats, as declared: a program may have thousands of constructors.
  std::vector<Entry> distinct_;
  Kind monomorphic_;
};

} // namespace infer
