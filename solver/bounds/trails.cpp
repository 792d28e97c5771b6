#include "solver/bounds/trails.hpp"

#include <algorithm>

namespace infer::bounds {

namespace {

constexpr std::size_t linksFromEachEnd = 60;
constexpr std::size_t mostVisits = 20'000;

void turn(Link& link) {
  std::swap(link.from, link.to);
  link.forward = !link.forward;
}

} // namespace

std::vector<Link> Trails::links(TrailId trail) const {
  std::vector<Link> all = walk(trail, false);
  if (all.size() == 2 * linksFromEachEnd || all.empty()) {
    all.resize(all.size() / 2);
    std::vector<Link> last = walk(trail, true);
    last.resize(std::min(last.size(), linksFromEachEnd));
    std::ranges::for_each(last, turn);
    all.insert(all.end(), last.rbegin(), last.rend());
  }
  return all;
}

std::vector<Link> Trails::walk(TrailId trail, bool backwards) const {
  struct Visit {
    TrailId trail;
    bool backwards;
    /// Of the comparisons of parts around it, the one of the whole types and the deepest one.
    const Trail* whole;
    const Trail* deepest;
  };
  std::vector<Link> found;
  std::vector<Visit> unvisited;
  if (trail != none<TrailId>) {
    unvisited.push_back({trail, backwards, nullptr, nullptr});
  }
  for (std::size_t visits = 0;
       !unvisited.empty() && found.size() < 2 * linksFromEachEnd && visits < mostVisits; ++visits) {
    Visit visit = unvisited.back();
    unvisited.pop_back();
    const Trail& at = trails_[visit.trail];
    visit.trail = TrailId{at.first};
    if (at.form == Form::Constraint) {
      found.push_back(linkOf(ConstraintId{at.first}, visit.whole, visit.deepest));
      if (visit.backwards) {
        turn(found.back());
      }
      continue;
    }
    if (at.form == Form::Both) {
      unvisited.push_back(visit);
      (visit.backwards ? visit : unvisited.back()).trail = TrailId{at.second};
    } else if (at.form == Form::Reversed) {
      visit.backwards = !visit.backwards;
    } else {
      visit.whole = &at;
      visit.deepest = visit.deepest == nullptr ? &at : visit.deepest;
    }
    unvisited.push_back(visit);
  }
  return found;
}

Link Trails::linkOf(ConstraintId id, const Trail* whole, const Trail* deepest) const {
  const Constraint& constraint = list_.constraints()[id];
  if (whole == nullptr) {
    return {id, constraint.type,
            constraint.op == Op::Contain ? constraint.other() : constraint.type};
  }
  Link link{
      .constraint = id, .from = deepest->parts.left, .to = deepest->parts.right, .nested = true};
  const auto has = [this](TypeId term, TypeId part) {
    return std::ranges::find(list_.arguments(term), part) != list_.arguments(term).end();
  };
  if (constraint.op == Op::Contain) {
    link.part = has(constraint.other(), whole->parts.right) ? whole->parts.right
                : has(constraint.type, whole->parts.left)   ? whole->parts.left
                                                            : none<TypeId>;
    link.nested = link.part == none<TypeId> || whole != deepest;
  }
  return link;
}

} // namespace infer::bounds
