#pragma once

#include <infer/id.hpp>

#include <string_view>
#include <unordered_map>

namespace infer {

enum class Symbol : std::uint32_t {};

/// Gives each distinct name a small number. The names' characters must outlive it.
class Symbols {
public:
  Symbol intern(std::string_view name) {
    const auto [entry, isNew] = ids_.try_emplace(name, names_.next());
    if (isNew) {
      names_.add(name);
    }
    return entry->second;
  }
  std::string_view operator[](Symbol symbol) const { return names_[symbol]; }
  std::size_t size() const { return names_.size(); }

private:
  Store<Symbol, std::string_view> names_;
  std::unordered_map<std::string_view, Symbol> ids_;
};

} // namespace infer
