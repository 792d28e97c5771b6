#include "solver/components.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace infer {

Components componentsOf(std::size_t vertices,
                        const std::vector<std::pair<std::uint32_t, std::uint32_t>>& edges) {
  if (vertices == 0) {
    return {};
  }
  using Sparse = boost::compressed_sparse_row_graph<boost::directedS>;
  const Sparse graph(boost::edges_are_unsorted_multi_pass, edges.begin(), edges.end(), vertices);
  // Tarjan's algorithm numbers a component when it leaves it, and starts from each vertex in turn.
  Components components{.of = std::vector<std::size_t>(vertices)};
  components.count = boost::strong_components(
      graph,
      boost::make_iterator_property_map(components.of.begin(), get(boost::vertex_index, graph)));
  return components;
}

} // namespace infer
