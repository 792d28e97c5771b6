#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace infer {

/// Declaration `first` uses declaration `second`. Both are positions in a sequence.
using Dependency = std::pair<std::uint32_t, std::uint32_t>;

/// Declarations that depend on each other, in source order.
using BindingGroup = std::vector<std::uint32_t>;

/// Orders `count` declarations for typing: in source order, but each after the groups it uses.
std::vector<BindingGroup> bindingGroups(std::size_t count, const std::vector<Dependency>& uses);

} // namespace infer
