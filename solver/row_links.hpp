#pragma once

#include <infer/constraints.hpp>

#include <unordered_map>
#include <utility>
#include <vector>

namespace infer {

/// Rows that must end up with the same labels: a scheme's, and each of its instances.
/// See `ConstraintList::keepLabels`.
class RowLinks {
public:
  void add(TypeId bound, TypeId instance) { unfiled_.push_back({bound, instance}); }

  /// Closes the rows that are linked, at any distance, to the one that ends in the variable `rest`.
  /// `restOf` gives the variable that a row ends in, or none. `close(row, model)` gives a row
  /// exactly the labels of a closed one.
  template <class RestOf, class Close>
  void settle(TypeId rest, RestOf restOf, Close close) {
    for (const auto& [bound, instance] : std::exchange(unfiled_, {})) {
      linked_[restOf(bound)].push_back({bound, instance});
      linked_[restOf(instance)].push_back({instance, bound});
    }
    linked_.erase(none<TypeId>);
    std::unordered_map<TypeId, std::vector<Pair>> component;
    std::vector<Pair> ready;
    for (std::vector<TypeId> unseen{rest}; !unseen.empty();) {
      auto entry = linked_.extract(unseen.back());
      unseen.pop_back();
      if (entry.empty()) {
        continue;
      }
      for (const Pair pair : entry.mapped()) {
        unseen.push_back(restOf(pair.other));
        if (unseen.back() == none<TypeId>) {
          ready.push_back(pair);
        }
      }
      component.insert(std::move(entry));
    }
    for (std::size_t i = 0; i < ready.size(); ++i) {
      const auto entry = component.extract(restOf(ready[i].own));
      if (close(ready[i].own, ready[i].other) && !entry.empty()) {
        for (const Pair pair : entry.mapped()) {
          ready.push_back({pair.other, pair.own});
        }
      }
    }
  }

private:
  struct Pair {
    TypeId own;
    TypeId other;
  };

  std::vector<Pair> unfiled_;
  /// By the variable that `own` ends in.
  std::unordered_map<TypeId, std::vector<Pair>> linked_;
};

} // namespace infer
