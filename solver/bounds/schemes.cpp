#include "solver/bounds/schemes.hpp"

#include "solver/components.hpp"

namespace infer::bounds {

namespace {

/// Turns a normal form back into nodes.
class Rebuilder {
public:
  Rebuilder(const NormalForm& form, Graph& graph, Level outer)
      : form_(form), graph_(graph), level_(outer + 1), variables_(form) {
    nodes_.resize(form.states.size(), none<TypeId>);
    uses_.resize(form.states.size());
    ++uses_[StateId{}];
    for (const State& state : form.states) {
      forEachMember(state, [this](const Member& member) {
        std::ranges::for_each(member.parts, [this](StateId part) { ++uses_[part]; });
      });
    }
    for (const Condition& condition : form.conditions) {
      ++uses_[condition.lower];
      ++uses_[condition.upper];
    }
    while (flows_.size() < variables_.takers.size()) {
      flows_.push_back(graph.addVariable(level_));
    }
  }

  TypeId root() {
    for (const Condition& each : form_.conditions) {
      const Containment waiting{nodeOf(each.lower), nodeOf(each.upper), each.trail};
      graph_.choice(choiceFor(each.choice)).waiting.push_back(waiting);
    }
    return nodeOf(StateId{});
  }

private:
  /// Simplifying has checked the depth.
  TypeId nodeOf(StateId id) {
    if (nodes_[id] != none<TypeId>) {
      return nodes_[id];
    }
    const State& state = form_.states[id];
    const auto hasParts = [](const Member& member) { return !member.parts.empty(); };
    const bool isShared = uses_[id] > 1 && (std::ranges::any_of(state.members, hasParts) ||
                                            std::ranges::any_of(state.extras, hasParts));
    nodes_[id] = isShared ? graph_.addAlias(level_) : none<TypeId>;
    Types all;
    for (const Member& member : state.members) {
      all.push_back(nodeOf(member, state.polarity));
    }
    const bool isPositive = state.polarity == Polarity::Positive;
    if (!isPositive) {
      const TrailId trail = state.members.empty() ? state.trail : state.members.front().trail;
      all = state.isTop() ? Types{} : Types{combined(all, Lattice::join, Lattice::bottom, trail)};
    }
    for (const Member& extra : state.extras) {
      all.push_back(nodeOf(extra, state.polarity));
    }
    for (const std::uint32_t variable : variables_.of[id]) {
      all.push_back(flows_[variable]);
    }
    const TypeId node = isPositive ? combined(all, Lattice::join, Lattice::bottom, none<TrailId>)
                                   : combined(all, Lattice::meet, Lattice::top, none<TrailId>);
    if (isShared) {
      graph_.define(nodes_[id], node);
      return nodes_[id];
    }
    return nodes_[id] = node;
  }

  TypeId nodeOf(const Member& member, Polarity polarity) {
    if (member.constructor == none<ConstructorId>) {
      return member.variable;
    }
    Types parts;
    if (member.constructor == Lattice::overloaded) {
      parts.push_back(choiceFor(member.variable));
      if (member.parts.empty()) {
        parts.push_back(
            graph_.add(polarity == Polarity::Positive ? Lattice::bottom : Lattice::top, {}));
      }
    }
    for (const StateId part : member.parts) {
      parts.push_back(nodeOf(part));
    }
    return graph_.add(member.constructor, {parts.data(), parts.size()}, member.trail);
  }

  TypeId combined(const Types& types, ConstructorId several, ConstructorId empty, TrailId trail) {
    return types.size() == 1
               ? types.front()
               : graph_.add(types.empty() ? empty : several, {types.data(), types.size()}, trail);
  }

  TypeId choiceFor(TypeId original) {
    if (graph_.level(original) < level_) {
      return original;
    }
    const auto [entry, isNew] = choices_.try_emplace(original);
    if (isNew) {
      const Graph::Choice& choice = graph_.choice(original);
      entry->second = graph_.addChoice(level_, choice.families, choice.trail);
    }
    return entry->second;
  }

  const NormalForm& form_;
  Graph& graph_;
  const Level level_;
  const FlowVariables variables_;
  Store<StateId, TypeId> nodes_;
  Store<StateId, std::size_t> uses_;
  std::vector<TypeId> flows_;
  std::unordered_map<TypeId, TypeId> choices_;
};

} // namespace

Schemes::Schemes(Graph& graph, Propagator& propagator) : graph_(graph), propagator_(propagator) {
  for (const TypeId body : graph.list().schemes()) {
    schemes_.add({body});
  }
}

void Schemes::generalise(std::span<const SchemeId> schemes, Level outer) {
  for (;;) {
    const Cycles cycles = schemes.size() > 1 ? cyclesOfVariables(schemes, outer) : Cycles{};
    Automaton automaton(graph_, {.outer = outer,
                                 .solving = &propagator_,
                                 .cycles = schemes.size() > 1 ? &cycles : nullptr});
    std::vector<StateId> roots;
    for (const SchemeId scheme : schemes) {
      roots.push_back(automaton.add(body(scheme)));
    }
    if (!propagator_.run() && !automaton.isStale()) {
      for (std::size_t i = 0; i < schemes.size(); ++i) {
        schemes_[schemes[i]] = {Rebuilder(automaton.extract(roots[i]), graph_, outer).root(),
                                outer};
      }
      return;
    }
  }
}

// A recursive group often passes its parameters or its results round. Each member would then read
// the whole group.
Cycles Schemes::cyclesOfVariables(std::span<const SchemeId> schemes, Level outer) {
  std::vector<TypeId> variables;
  std::unordered_map<TypeId, std::uint32_t> positions;
  const auto positionOf = [&](TypeId variable) {
    const auto [entry, isNew] =
        positions.try_emplace(variable, static_cast<std::uint32_t>(variables.size()));
    if (isNew) {
      variables.push_back(variable);
    }
    return entry->second;
  };
  const auto isOwn = [&](TypeId type) {
    return graph_.isVariable(type) && graph_.level(type) > outer;
  };
  for (const SchemeId scheme : schemes) {
    for (const TypeId part : graph_.parts(body(scheme))) {
      if (isOwn(part)) {
        positionOf(part);
      }
    }
  }
  std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
  for (std::uint32_t from = 0; from < variables.size(); ++from) {
    for (const Bound& upper : graph_.variable(variables[from]).uppers) {
      if (isOwn(upper.type)) {
        edges.emplace_back(from, positionOf(upper.type));
      }
    }
  }
  const Components components = componentsOf(variables.size(), edges);
  std::vector<TypeId> first(components.count, none<TypeId>);
  Cycles cycles;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    TypeId& representative = first[components.of[i]];
    representative = representative == none<TypeId> ? variables[i] : representative;
    cycles.representatives.emplace(variables[i], representative);
    std::ranges::copy_if(graph_.variable(variables[i]).uppers,
                         std::back_inserter(cycles.uppers[representative]), [&](Bound upper) {
                           return !isOwn(upper.type) ||
                                  components.of[positionOf(upper.type)] != components.of[i];
                         });
  }
  return cycles;
}

TypeId Schemes::instantiate(SchemeId scheme, Level level) {
  copies_.resize(graph_.size(), none<TypeId>);
  const TypeId instance = copy(body(scheme), schemes_[scheme].outer, level, 0);
  for (const TypeId original : copied_) {
    copies_[original] = none<TypeId>;
  }
  copied_.clear();
  return instance;
}

TypeId Schemes::copy(TypeId type, Level outer, Level level, std::size_t depth) {
  type = graph_.isChoice(type) ? graph_.rootOf(type) : type;
  if (graph_.level(type) <= outer || copies_[type] != none<TypeId>) {
    return graph_.level(type) <= outer ? type : copies_[type];
  }
  Budget::checkDepth(depth, graph_.limits());
  copied_.push_back(type);
  const auto inner = [&](TypeId part) { return copy(part, outer, level, depth + 1); };
  if (graph_.isVariable(type)) {
    return copies_[type] = graph_.addVariable(level);
  }
  if (graph_.isAlias(type)) {
    const TypeId alias = copies_[type] = graph_.addAlias(level);
    graph_.define(alias, inner(graph_.body(type)));
    return alias;
  }
  if (graph_.isChoice(type)) {
    const Graph::Choice& original = graph_.choice(type);
    const TypeId choice = copies_[type] =
        graph_.addChoice(level, original.families, original.trail);
    for (const Containment& waiting : original.waiting) {
      const Containment again{inner(waiting.lower), inner(waiting.upper), waiting.trail};
      graph_.choice(choice).waiting.push_back(again);
    }
    return choice;
  }
  Types parts = graph_.parts(type);
  graph_.step(parts.size());
  std::ranges::transform(parts, parts.begin(), inner);
  return copies_[type] =
             graph_.add(graph_.constructor(type), {parts.data(), parts.size()}, graph_.trail(type));
}

} // namespace infer::bounds
