#include "frontend/common/symbols.hpp"

#include <algorithm>

namespace infer {

Symbol Symbols::intern(std::string_view name) {
  if (2 * names_.size() >= slots_.size()) {
    grow();
  }
  const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>{}(name));
  for (std::size_t at = hash;; ++at) {
    Slot& slot = slots_[at & (slots_.size() - 1)];
    if (slot.symbol == none<Symbol>) {
      slot = {hash, names_.add(name)};
      return slot.symbol;
    }
    if (slot.hash == hash && names_[slot.symbol] == name) {
      return slot.symbol;
    }
  }
}

void Symbols::grow() {
  std::vector<Slot> larger(std::max<std::size_t>(2 * slots_.size(), 128));
  const std::size_t mask = larger.size() - 1;
  for (const Slot& slot : slots_) {
    if (slot.symbol != none<Symbol>) {
      std::size_t at = slot.hash & mask;
      while (larger[at].symbol != none<Symbol>) {
        at = (at + 1) & mask;
      }
      larger[at] = slot;
    }
  }
  slots_ = std::move(larger);
}

} // namespace infer
