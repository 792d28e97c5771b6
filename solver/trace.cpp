#include "solver/trace.hpp"

#include <algorithm>

namespace infer {

Trace::Arc& Trace::successor(TypeId node, Arc arc) {
  return arc == Arc{} ? lists_[node].first : entries_[arc.edge()].next.at(arc.end());
}

void Trace::connect(EdgeId edge) {
  Entry& entry = entries_[edge];
  if (entry.edge.left == entry.edge.right) {
    return;
  }
  const std::size_t needed = indexOf(std::max(entry.edge.left, entry.edge.right)) + 1;
  lists_.resize(std::max(lists_.size(), needed));
  entry.connected = true;
  for (const Arc arc : {Arc(edge, true), Arc(edge, false)}) {
    const TypeId node = source(arc);
    entry.previous.at(arc.end()) = lists_[node].last;
    successor(node, lists_[node].last) = arc;
    lists_[node].last = arc;
  }
}

void Trace::discard(EdgeId first) {
  while (next() > first) {
    const auto edge = idAt<EdgeId>(entries_.size() - 1);
    if (entries_[edge].connected) {
      for (const Arc arc : {Arc(edge, true), Arc(edge, false)}) {
        const TypeId node = source(arc);
        lists_[node].last = entries_[edge].previous.at(arc.end());
        successor(node, lists_[node].last) = {};
      }
    }
    entries_.removeLast();
  }
}

} // namespace infer
