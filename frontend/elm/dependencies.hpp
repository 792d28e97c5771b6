#pragma once

#include "frontend/common/binding_groups.hpp"
#include "frontend/common/emitter.hpp"
#include "frontend/common/scopes.hpp"
#include "frontend/elm/syntax.hpp"

#include <unordered_map>
#include <unordered_set>

namespace infer::elm {

/// The order in which a module's definitions and aliases are typed, found in one pass.
///
/// It reports what is defined by itself. At the top level, that is a value which needs itself
/// outside any function. In a `let`, it is any value that takes part in a recursion.
class Dependencies {
public:
  /// Declarations that use each other, in source order.
  using Group = std::vector<AstId>;

  Dependencies(const Ast& ast, AstId module, Emitter& out);

  /// The definitions of a `Module` or a `Let`, each group after those that it uses. Null if none
  /// uses a later one.
  const std::vector<Group>* groupsOf(AstId block) const;
  /// Each after those that it uses.
  const std::vector<AstId>& aliases() const { return aliases_; }
  bool isRecursive(AstId alias) const { return recursiveAliases_.contains(alias); }

private:
  struct Block {
    std::vector<AstId> members = {};
    std::vector<Dependency> uses = {};
    /// The member that is being walked, or their number in the body of a `let`.
    std::uint32_t current = 0;
  };
  struct Target {
    /// Null for a name that a parameter or an arm binds.
    Block* block;
    std::uint32_t member;
  };

  void orderAliases(AstId module);
  /// Binds what each member declares and walks the members. The caller leaves the scope.
  void walkMembers(Block& block);
  void walk(AstId node);
  void let(AstId node);
  /// Gives the groups, and reports each that has a cycle through a member that `isBarred`.
  template <class IsBarred>
  std::vector<Group> order(const std::vector<AstId>& members, const std::vector<Dependency>& uses,
                           IsBarred isBarred, std::string_view help);

  const Ast& ast_;
  Emitter& out_;
  Scopes<Target> names_;
  Block top_;
  /// Those of `top_.uses` that are inside no function.
  std::vector<Dependency> directUses_;
  std::size_t functionDepth_ = 0;
  std::unordered_map<AstId, std::vector<Group>> groups_;
  std::vector<AstId> aliases_;
  std::unordered_set<AstId> recursiveAliases_;
};

} // namespace infer::elm
