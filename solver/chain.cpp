#include "solver/chain.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/pending/queue.hpp>

#include <algorithm>
#include <set>
#include <unordered_map>

namespace infer {

namespace {

using Arc = Trace::Arc;

/// How many definitions deep a chain is followed on its way through and back out.
constexpr unsigned deepestDefinition = 500;

/// Thrown to end a search, which Boost.Graph offers no other way to do.
struct Finished {};

template <class OnArc>
class TreeArcs : public boost::default_bfs_visitor {
public:
  TreeArcs(OnArc onArc, std::size_t& effort) : onArc_(onArc), effort_(&effort) {}

  // NOLINTBEGIN(readability-identifier-naming): Boost.Graph fixes these names.
  void examine_edge(Arc /*arc*/, const Trace::Before& /*view*/) {
    if (*effort_ == 0) {
      throw Finished{};
    }
    --*effort_;
  }
  void tree_edge(Arc arc, const Trace::Before& /*view*/) { onArc_(arc); }
  // NOLINTEND(readability-identifier-naming)

private:
  OnArc onArc_;
  std::size_t* effort_;
};

void reverse(std::vector<Arc>& path) {
  std::ranges::reverse(path);
  std::ranges::transform(path, path.begin(), &Arc::reversed);
}

} // namespace

ChainFinder::ChainFinder(Graph& graph, const Kinds& kinds, const Trace& trace)
    : graph_(graph), kinds_(kinds), trace_(trace), effort_(500'000 + 4 * graph.size()) {}

ChainFinder::Path ChainFinder::search(TypeId start, const Goal& goal, EdgeId before) {
  if (goal(start) || effort_ == 0) {
    return {};
  }
  std::unordered_map<TypeId, boost::default_color_type> colours;
  std::unordered_map<TypeId, Arc> arrivals;
  TypeId end = start;
  const auto arrive = [&](Arc arc) {
    arrivals[trace_.target(arc)] = arc;
    if (goal(trace_.target(arc))) {
      end = trace_.target(arc);
      throw Finished{};
    }
  };
  try {
    boost::queue<TypeId> queue;
    boost::breadth_first_visit(Trace::Before{trace_, before}, start, queue,
                               TreeArcs(arrive, effort_), boost::make_assoc_property_map(colours));
  } catch (const Finished&) {
    // Ending a search costs about as much as this many edges.
    effort_ -= std::min<std::size_t>(effort_, 20);
  }
  Path path;
  for (; end != start; end = trace_.source(path.back())) {
    path.push_back(arrivals[end]);
  }
  std::ranges::reverse(path);
  return path;
}

void ChainFinder::follow(TypeId start, const Goal& goal, EdgeId before, Path& path,
                         unsigned depth) {
  for (Path found = search(start, goal, before); !found.empty();) {
    for (std::size_t i = 0; i < found.size(); ++i) {
      path.push_back(found[i]);
      // Two places of one instance are equal for the reason that they are in the scheme.
      const Edge& edge = trace_[found[i].edge()];
      if (edge.cause == Edge::Cause::Instance && found[i].forward() && i + 1 < found.size() &&
          depth < deepestDefinition) {
        const TypeId exit = trace_[found[i + 1].edge()].original;
        follow(
            edge.original, [exit](TypeId node) { return node == exit; }, found[i].edge(), path,
            depth + 1);
      }
    }
    // So is the shape or the kind of a copy.
    const Edge& last = trace_[found.back().edge()];
    if (last.cause != Edge::Cause::Instance || !found.back().forward()) {
      return;
    }
    found = search(last.original, goal, found.back().edge());
  }
}

void ChainFinder::followToShape(TypeId start, EdgeId before, Path& path) {
  follow(start, [this](TypeId node) { return !graph_.isVariable(node); }, before, path);
}

void ChainFinder::followToOrigin(TypeId side, TypeId other, Clash clash, Path& path) {
  const TypeId root = graph_.find(side);
  if (!graph_.isVariable(root)) {
    followToShape(side, trace_.next(), path);
    return;
  }
  if (clash != Clash::Kind) {
    return;
  }
  // A kind may be the intersection of several; prefer one that is enough for the clash.
  const TypeId refused = graph_.find(other);
  const auto refuses = [&](Kind kind) {
    return graph_.isStructure(refused) && !kinds_.admits(kind, graph_.constructor(refused));
  };
  const bool outright = refuses(graph_.kind(root));
  const auto isOrigin = [&](TypeId node) {
    return graph_.isVariable(node) &&
           (outright ? refuses(graph_.firstKind(node)) : graph_.firstKind(node) != Kind::Any);
  };
  follow(side, isOrigin, trace_.next(), path);
}

void ChainFinder::followCycle(TypeId variableSide, TypeId structureSide, const Stop& stop,
                              Path& path) {
  TypeId place = structureSide;
  for (const TypeId argument : stop.descent) {
    followToShape(place, trace_.next(), path);
    place = argument;
  }
  follow(place, [variableSide](TypeId node) { return node == variableSide; }, trace_.next(), path);
}

void ChainFinder::explain(const Stop& stop, bool withSupport, Failure& failure) {
  const Edge& failed = trace_[stop.edge];
  Sides<Path> ways;
  if (stop.clash != Clash::Infinite) {
    followToOrigin(failed.left, failed.right, stop.clash, ways.left);
    followToOrigin(failed.right, failed.left, stop.clash, ways.right);
  } else if (graph_.isVariable(graph_.find(failed.left))) {
    followCycle(failed.left, failed.right, stop, ways.right);
  } else {
    followCycle(failed.right, failed.left, stop, ways.left);
  }
  if (effort_ == 0) {
    ways = {};
  }
  Path path = std::move(ways.left);
  reverse(path);
  failure.failing = path.size();
  path.emplace_back(stop.edge, true);
  path.insert(path.end(), ways.right.begin(), ways.right.end());
  std::ranges::transform(path, std::back_inserter(failure.chain),
                         [this](Arc arc) { return linkOf(arc); });
  if (withSupport) {
    failure.support = supportOf(std::move(path));
  }
}

EdgeId ChainFinder::partEdge(EdgeId edge) const {
  EdgeId outermost = none<EdgeId>;
  for (; edge != none<EdgeId>; edge = trace_[edge].parent) {
    graph_.step();
    if (graph_.isVariable(trace_[edge].right)) {
      outermost = edge;
    }
  }
  return outermost;
}

Link ChainFinder::linkOf(Arc arc) const {
  const Edge& edge = trace_[arc.edge()];
  Link link{.constraint = edge.constraint,
            .from = trace_.source(arc),
            .to = trace_.target(arc),
            .forward = arc.forward(),
            .shared = edge.cause == Edge::Cause::Shared};
  const EdgeId part = partEdge(arc.edge());
  if (edge.cause == Edge::Cause::Equation && part != none<EdgeId>) {
    link.part = trace_[part].right;
    link.nested = part != arc.edge();
  }
  return link;
}

/// Parts are equal because their parents are, and because those have the shapes that they do.
std::vector<Link> ChainFinder::supportOf(Path path) {
  std::vector<Link> support;
  std::set<EdgeId> seen;
  for (std::size_t i = 0; i < path.size(); ++i) {
    const Edge& edge = trace_[path[i].edge()];
    support.push_back(linkOf(path[i]));
    if (edge.parent != none<EdgeId> && seen.insert(edge.parent).second) {
      path.emplace_back(edge.parent, true);
      followToShape(trace_[edge.parent].left, edge.parent, path);
      followToShape(trace_[edge.parent].right, edge.parent, path);
    }
  }
  return support;
}

} // namespace infer
