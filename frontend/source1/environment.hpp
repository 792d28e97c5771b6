#pragma once

#include "frontend/common/language.hpp"

#include <optional>
#include <string_view>
#include <vector>

namespace infer::source1 {

/// The constructors of §1.2, declared in one constraint list.
class Types {
public:
  explicit Types(ConstraintList& list);

  /// `parts` are the parameters and then the result.
  TypeId function(std::span<const TypeId> parts) const { return list_.apply(function_, parts); }
  SchemeId scheme(const Type& type) const;

  const TypeId number;
  const TypeId boolean;
  const TypeId string;
  const TypeId undefined;

private:
  ConstraintList& list_;
  ConstructorId function_;
};

/// Γ₀, with what the settings add to it.
class InitialEnvironment {
public:
  explicit InitialEnvironment(const Settings& settings);

  /// The names of §1.3.
  static const Prelude& standard();

  bool declares(std::string_view name) const;
  Type typeOf(std::string_view name) const;
  /// The type that `--sound` gives a name when it is called directly with this many arguments,
  /// if that is not its usual one.
  std::optional<Type> typeWhenCalled(std::string_view name, std::size_t arguments) const;
  /// ∀(T), unless the user's prelude declares one of the two names.
  Type typeOfImport(std::string_view exported, std::string_view local) const;
  /// The user's first.
  const std::vector<const Prelude*>& preludes() const { return preludes_; }
  bool isUsers(std::string_view name) const {
    return settings_.prelude != nullptr && settings_.prelude->declares(name);
  }

private:
  Settings settings_;
  std::vector<const Prelude*> preludes_;
};

} // namespace infer::source1
