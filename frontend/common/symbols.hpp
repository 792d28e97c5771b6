#pragma once

#include <infer/id.hpp>

#include <string_view>
#include <vector>

namespace infer {

enum class Symbol : std::uint32_t {};

/// Gives each distinct name a small number. The names' characters must outlive it.
class Symbols {
public:
  Symbol intern(std::string_view name);
  std::string_view operator[](Symbol symbol) const { return names_[symbol]; }
  std::size_t size() const { return names_.size(); }

private:
  struct Slot {
    std::uint32_t hash = 0;
    Symbol symbol = none<Symbol>;
  };

  void grow();

  Store<Symbol, std::string_view> names_;
  /// Open addressing, since a node for each name costs more than lexing does. The size is a power
  /// of two, and at least half the slots are free.
  std::vector<Slot> slots_;
};

} // namespace infer
