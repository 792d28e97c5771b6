#pragma once

#include <infer/solve.hpp>

#include <vector>

namespace infer::bounds {

/// The constraints that a containment follows from, from its lower type to its upper one. None is
/// the empty trail.
enum class TrailId : std::uint32_t {};

/// Builds trails in constant time each. Unless it is enabled, every trail is empty.
class Trails {
public:
  Trails(const ConstraintList& list, bool enabled) : list_(list), enabled_(enabled) {}

  TrailId of(ConstraintId constraint) { return add({Form::Constraint, indexOf(constraint)}); }
  TrailId then(TrailId first, TrailId second) {
    return first == none<TrailId>    ? second
           : second == none<TrailId> ? first
                                     : add({Form::Both, indexOf(first), indexOf(second)});
  }
  TrailId reversed(TrailId trail) {
    return trail == none<TrailId> ? trail : add({Form::Reversed, indexOf(trail)});
  }
  /// Between a part of the lower type and a part of the upper one.
  TrailId between(TrailId whole, Sides<TypeId> parts) {
    return whole == none<TrailId> ? whole : add({Form::Parts, indexOf(whole), 0, parts});
  }

  /// A very long trail loses its middle.
  std::vector<Link> links(TrailId trail) const;

private:
  enum class Form : std::uint8_t { Constraint, Both, Reversed, Parts };
  struct Trail {
    Form form;
    std::uint32_t first;
    std::uint32_t second = 0;
    Sides<TypeId> parts = {};
  };

  TrailId add(const Trail& trail) { return enabled_ ? trails_.add(trail) : none<TrailId>; }
  /// The first links from one end. `backwards` starts at the upper type.
  std::vector<Link> walk(TrailId trail, bool backwards) const;
  Link linkOf(ConstraintId id, const Trail* whole, const Trail* deepest) const;

  const ConstraintList& list_;
  bool enabled_;
  Store<TrailId, Trail> trails_;
};

} // namespace infer::bounds
