#include "solver/kinds.hpp"

#include <algorithm>

namespace infer {

Kinds::Kinds(const ConstraintList& list) : monomorphic_(list.monomorphicKinds()) {
  for (const Constructor& constructor : list.constructors()) {
    const Entry entry{constructor.admittedBy, constructor.reachedBy};
    entries_.add(entry);
    if (std::ranges::find(distinct_, entry) == distinct_.end()) {
      distinct_.push_back(entry);
    }
  }
}

bool Kinds::overlap(Kind a, Kind b) const {
  return includes(a, b) || includes(b, a) || std::ranges::any_of(distinct_, [&](Entry entry) {
           return includes(entry.admittedBy, a & b);
         });
}

bool Kinds::within(Kind inner, Kind outer) const {
  if (includes(inner, outer)) {
    return true;
  }
  // `Any` also admits the constructors that nobody has declared yet.
  return inner != Kind::Any && std::ranges::all_of(distinct_, [&](Entry entry) {
           return !includes(entry.admittedBy, inner) ||
                  (includes(entry.admittedBy, outer) &&
                   includes(common(inner, entry.reachedBy), common(outer, entry.reachedBy)));
         });
}

} // namespace infer
