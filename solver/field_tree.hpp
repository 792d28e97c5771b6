#pragma once

#include <infer/constraints.hpp>

#include <algorithm>

namespace infer {

// A record's fields form a digital search tree: at depth d, bit d of a label picks the subtree.
// Its nodes are ordinary type nodes, so a row that differs from another in one field shares all
// but a logarithmic part with it, and no traversal needs to know about records.

inline constexpr std::size_t fieldTypeSlot = 0;
inline constexpr std::size_t recordTreeSlot = 0;
inline constexpr std::size_t recordRestSlot = 1;

/// The argument of a field node at `depth` under which `label` belongs.
constexpr std::size_t subtreeSlot(LabelId label, unsigned depth) {
  return 1 + ((indexOf(label) >> depth) & 1U);
}

/// Gives a record type that holds only its fields the order and the rest that `Type` promises.
inline void completeRecord(Type& record, Type rest) {
  if (rest.form == Type::Form::Record) {
    std::ranges::move(rest.parts, std::back_inserter(record.parts));
  } else {
    record.parts.push_back(std::move(rest));
  }
  const bool open = !record.parts.empty() && record.parts.back().form != Type::Form::Field;
  std::stable_sort(record.parts.begin(), record.parts.end() - (open ? 1 : 0),
                   [](const Type& a, const Type& b) { return a.name < b.name; });
}

inline Type fieldOf(std::string name, Type type) {
  Type field{.form = Type::Form::Field, .name = std::move(name)};
  field.parts.push_back(std::move(type));
  return field;
}

} // namespace infer
