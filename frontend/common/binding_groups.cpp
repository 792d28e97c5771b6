#include "frontend/common/binding_groups.hpp"

#include "solver/components.hpp"

namespace infer {

std::vector<BindingGroup> bindingGroups(std::size_t count, const std::vector<Dependency>& uses) {
  const Components components = componentsOf(count, uses);
  std::vector<BindingGroup> groups(components.count);
  for (std::uint32_t declaration = 0; declaration < count; ++declaration) {
    groups[components.of[declaration]].push_back(declaration);
  }
  return groups;
}

} // namespace infer
