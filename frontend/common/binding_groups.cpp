#include "frontend/common/binding_groups.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace infer {

std::vector<BindingGroup> bindingGroups(std::size_t count, const std::vector<Dependency>& uses) {
  if (count == 0) {
    return {};
  }
  using Graph = boost::compressed_sparse_row_graph<boost::directedS>;
  const Graph graph(boost::edges_are_unsorted_multi_pass, uses.begin(), uses.end(), count);
  // Tarjan's algorithm numbers a component when it leaves it, and starts from each vertex in turn.
  std::vector<std::size_t> component(count);
  const auto numbers =
      boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, graph));
  std::vector<BindingGroup> groups(boost::strong_components(graph, numbers));
  for (std::uint32_t declaration = 0; declaration < count; ++declaration) {
    groups[component[declaration]].push_back(declaration);
  }
  return groups;
}

} // namespace infer
