#include "frontend/elm/dependencies.hpp"

#include "frontend/common/strings.hpp"

#include <algorithm>

namespace infer::elm {

namespace {

bool usesLater(const std::vector<Dependency>& uses) {
  return std::ranges::any_of(uses, [](Dependency use) { return use.second > use.first; });
}

} // namespace

Dependencies::Dependencies(const Ast& ast, AstId module, Emitter& out) : ast_(ast), out_(out) {
  orderAliases(module);
  std::ranges::copy_if(ast.children(module), std::back_inserter(top_.members),
                       [&](AstId node) { return isDefinition(ast, node); });
  walkMembers(top_);
  order(
      top_.members, directUses_, [](AstId) { return true; },
      "a value cannot be changed: give the new value a new name");
  if (usesLater(top_.uses)) {
    groups_[module] = order(top_.members, top_.uses, [](AstId) { return false; }, {});
  }
}

const std::vector<Dependencies::Group>* Dependencies::groupsOf(AstId block) const {
  const auto entry = groups_.find(block);
  return entry == groups_.end() ? nullptr : &entry->second;
}

void Dependencies::orderAliases(AstId module) {
  Block block;
  std::ranges::copy_if(ast_.children(module), std::back_inserter(block.members),
                       [&](AstId node) { return ast_[node].syntax == Syntax::Alias; });
  const auto before = names_.mark();
  walkMembers(block);
  names_.leave(before);
  for (const Group& group : order(
           block.members, block.uses, [](AstId) { return true; },
           "an alias only abbreviates: declare a custom type with `type`")) {
    aliases_.insert(aliases_.end(), group.begin(), group.end());
  }
}

void Dependencies::walkMembers(Block& block) {
  for (std::uint32_t member = 0; member < block.members.size(); ++member) {
    forEachBinder(ast_, ast_[block.members[member]].firstChild,
                  [&](AstId binder) { names_.bind(ast_[binder].symbol, {&block, member}); });
  }
  for (const AstId member : block.members) {
    walk(ast_.child(member, ast_[member].syntax == Syntax::Alias ? 2 : 1));
    ++block.current;
  }
}

void Dependencies::walk(AstId node) {
  const Syntax syntax = ast_[node].syntax;
  if (syntax == Syntax::Name) {
    const Target* const target = names_.find(ast_[node].symbol);
    if (target != nullptr && target->block != nullptr &&
        target->block->current < target->block->members.size()) {
      target->block->uses.emplace_back(target->block->current, target->member);
      if (target->block == &top_ && functionDepth_ == 0) {
        directUses_.push_back(top_.uses.back());
      }
    }
  } else if (syntax == Syntax::Let) {
    let(node);
  } else if (syntax == Syntax::Clause) {
    const auto before = names_.mark();
    for (const AstId pattern : ast_.children(node, 1)) {
      forEachBinder(ast_, pattern, [this](AstId binder) { names_.bind(ast_[binder].symbol, {}); });
    }
    walk(ast_[node].firstChild);
    names_.leave(before);
  } else {
    const std::size_t outer = functionDepth_;
    functionDepth_ += syntax == Syntax::Function ? 1 : 0;
    for (const AstId child : ast_.children(node)) {
      walk(child);
    }
    functionDepth_ = outer;
  }
}

void Dependencies::let(AstId node) {
  const auto definitions = ast_.children(node, 1);
  Block block{{definitions.begin(), definitions.end()}};
  const auto before = names_.mark();
  walkMembers(block);
  walk(ast_[node].firstChild);
  names_.leave(before);
  const auto isValue = [this](AstId member) { return ast_[member].syntax == Syntax::Value; };
  if (std::ranges::any_of(block.uses, [&](Dependency use) {
        return use.second > use.first ||
               (use.second == use.first && isValue(block.members[use.first]));
      })) {
    groups_[node] = order(block.members, block.uses, isValue,
                          "in a `let`, only a function with its parameters before the `=` may be "
                          "recursive");
  }
}

template <class IsBarred>
std::vector<Dependencies::Group> Dependencies::order(const std::vector<AstId>& members,
                                                     const std::vector<Dependency>& uses,
                                                     IsBarred isBarred, std::string_view help) {
  std::vector<bool> usesItself(members.size());
  for (const auto& [user, used] : uses) {
    usesItself[user] = usesItself[user] || user == used;
  }
  std::vector<Group> groups;
  for (const BindingGroup& positions : bindingGroups(members.size(), uses)) {
    Group& group = groups.emplace_back();
    for (const std::uint32_t position : positions) {
      group.push_back(members[position]);
    }
    const auto barred = std::ranges::find_if(group, isBarred);
    if (barred == group.end() || (group.size() == 1 && !usesItself[positions.front()])) {
      continue;
    }
    const AstId target = ast_[*barred].firstChild;
    const bool isName = ast_[target].syntax == Syntax::Binder;
    Diagnostic error{.category = Category::Cycle,
                     .span = ast_[target].span,
                     .message = (isName ? inQuotes(ast_.nameOf(target)) : "this pattern") +
                                " is defined in terms of itself",
                     .help = {std::string(help)}};
    for (const AstId other : group) {
      if (other != *barred && error.labels.size() < 4) {
        error.labels.push_back({ast_[ast_[other].firstChild].span, "this is part of the cycle"});
      }
      if (ast_[other].syntax == Syntax::Alias) {
        recursiveAliases_.insert(other);
      }
    }
    out_.report(std::move(error));
  }
  return groups;
}

} // namespace infer::elm
