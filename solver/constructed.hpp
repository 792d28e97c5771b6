#pragma once

#include <infer/type.hpp>

#include <string_view>
#include <utility>

namespace infer {

inline Type constructed(std::string_view name, std::vector<Type> parts = {}) {
  return {.form = Type::Form::Constructor, .name = std::string(name), .parts = std::move(parts)};
}

/// A braced list would copy each tree.
template <class... Parts>
std::vector<Type> typeList(Parts... parts) {
  std::vector<Type> all;
  (all.push_back(std::move(parts)), ...);
  return all;
}

} // namespace infer
