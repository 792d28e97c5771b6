#pragma once

#include "frontend/common/symbols.hpp"

#include <vector>

namespace infer {

/// What each name means at one point of a program. Every operation takes constant time a name.
template <class Meaning>
class Scopes {
public:
  /// A point to come back to.
  enum class Mark : std::uint32_t {};

  struct Entry {
    Symbol symbol;
    Meaning meaning;
    Mark shadowed;
  };

  /// Ends the bindings that are made while it lives.
  class [[nodiscard]] Block {
  public:
    explicit Block(Scopes& scopes) : scopes_(scopes), mark_(scopes.mark()) {}
    Block(const Block&) = delete;
    Block& operator=(const Block&) = delete;
    ~Block() { scopes_.leave(mark_); }

  private:
    Scopes& scopes_;
    Mark mark_;
  };

  Mark mark() const { return entries_.next(); }
  void bind(Symbol symbol, Meaning meaning) {
    if (indexOf(symbol) >= innermost_.size()) {
      innermost_.resize(2 * indexOf(symbol) + 64, none<Mark>);
    }
    innermost_[symbol] = entries_.add({symbol, std::move(meaning), innermost_[symbol]});
  }
  /// Null if the name is not bound, or only by a binding older than `since`. Valid until `bind`.
  const Meaning* find(Symbol symbol, Mark since = {}) const {
    const Mark at = indexOf(symbol) < innermost_.size() ? innermost_[symbol] : none<Mark>;
    return at == none<Mark> || at < since ? nullptr : &entries_[at].meaning;
  }
  /// Undoes the bindings made since `to`.
  void leave(Mark to) {
    while (mark() > to) {
      const Entry& last = entries_[idAt<Mark>(entries_.size() - 1)];
      innermost_[last.symbol] = last.shadowed;
      entries_.removeLast();
    }
  }
  /// Undoes the bindings made from `from` up to `to`, and keeps the later ones.
  void hide(Mark from, Mark to) {
    const std::vector<Entry> kept(entries(to).begin(), entries(to).end());
    leave(from);
    for (const Entry& entry : kept) {
      bind(entry.symbol, entry.meaning);
    }
  }
  /// Oldest first, the shadowed ones too.
  auto entries(Mark since = {}) const {
    return std::ranges::subrange(entries_.begin() + indexOf(since), entries_.end());
  }

private:
  Store<Mark, Entry> entries_;
  Store<Symbol, Mark> innermost_;
};

} // namespace infer
