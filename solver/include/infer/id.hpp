#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <ranges>
#include <utility>
#include <vector>

namespace infer {

// An id is a 32-bit index with a type of its own: an `enum class` without enumerators.

template <class Id>
inline constexpr Id none{std::numeric_limits<std::uint32_t>::max()};

template <class Id>
constexpr std::uint32_t indexOf(Id id) {
  return static_cast<std::uint32_t>(id);
}

template <class Id>
constexpr Id idAt(std::size_t index) {
  return Id{static_cast<std::uint32_t>(index)};
}

/// An array that only ids of one type can index.
template <class Id, class Value>
class Store {
public:
  Id add(Value value) {
    values_.push_back(std::move(value));
    return idAt<Id>(values_.size() - 1);
  }
  Value& operator[](Id id) { return values_[indexOf(id)]; }
  const Value& operator[](Id id) const { return values_[indexOf(id)]; }

  std::size_t size() const { return values_.size(); }
  /// The id that `add` gives next.
  Id next() const { return idAt<Id>(size()); }
  auto ids() const {
    return std::views::iota(std::size_t{0}, size()) | std::views::transform(idAt<Id>);
  }
  auto begin() const { return values_.begin(); }
  auto end() const { return values_.end(); }

  void removeLast() { values_.pop_back(); }
  void reserve(std::size_t count) { values_.reserve(count); }
  void resize(std::size_t count, const Value& value = {}) { values_.resize(count, value); }

private:
  std::vector<Value> values_;
};

} // namespace infer
