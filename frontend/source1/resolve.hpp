#pragma once

#include "frontend/common/binding_groups.hpp"
#include "frontend/source1/environment.hpp"
#include "frontend/source1/syntax.hpp"

#include <unordered_map>
#include <vector>

namespace infer::source1 {

enum class BindingId : std::uint32_t {};

/// How control leaves a statement.
struct Flow {
  /// It contains a `return`; a nested function's does not count.
  bool returns : 1 = false;
  /// Some path reaches its end.
  bool completes : 1 = true;
};

/// What the typing rules need to know about a program's names and statements beforehand.
struct Resolution {
  /// Each binding's `Binder`; none for a predeclared name.
  Store<BindingId, AstId> binders;
  /// For each name, operator and binder. None for a name that is unbound or declared twice.
  Store<AstId, BindingId> bindingOf;
  Store<AstId, Flow> flowOf;
  /// The `redeclared` and `return-not-last` errors, earliest first.
  std::vector<Diagnostic> errors;
  /// The error at the first use of each unbound name.
  std::unordered_map<AstId, Diagnostic> unbound;
  /// Under `--sound`, the order of each block in which some statement uses a later declaration.
  std::unordered_map<AstId, std::vector<BindingGroup>> groups;
};

Resolution resolve(const Ast& ast, const InitialEnvironment& environment, bool sound);

} // namespace infer::source1
