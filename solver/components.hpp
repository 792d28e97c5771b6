#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace infer {

/// The strongly connected components of a directed graph.
struct Components {
  std::size_t count = 0;
  /// That of each vertex. A component comes after those that it reaches, and otherwise in the order
  /// of the vertices.
  std::vector<std::size_t> of = {};
};

Components componentsOf(std::size_t vertices,
                        const std::vector<std::pair<std::uint32_t, std::uint32_t>>& edges);

} // namespace infer
