// From a normal form to a type that a person can read.
//
// Types have no intersection. A negative state with several bounds becomes a variable, and the
// bounds go into clauses.

#include "solver/bounds/normal_form.hpp"

#include "solver/constructed.hpp"

#include <set>

namespace infer::bounds {

namespace {

bool hasMember(const State& state, const Member& wanted) {
  return std::ranges::any_of(state.members, [&](const Member& member) {
    return member.constructor == wanted.constructor && member.parts == wanted.parts;
  });
}

class Display {
public:
  Display(const NormalForm& form, Graph& graph)
      : form_(form), graph_(graph), variables_(form), size_(Budget::typeSize(graph.limits())),
        nextIdentity_(static_cast<std::uint32_t>(variables_.takers.size())) {
    countUses();
  }

  Type whole() {
    std::vector<Type> parts = typeList(typeOf(StateId{}, 0));
    for (std::size_t next = 0; next < due_.size();) {
      if (const auto [state, choice] = due_[next++]; state != none<StateId>) {
        addBounds(state, parts);
      } else {
        addKind(choice, parts);
      }
    }
    return parts.size() == 1 ? std::move(parts.front())
                             : constructed(Lattice::whereName, std::move(parts));
  }

private:
  struct Uses {
    std::uint32_t identity;
    /// The states of its elements.
    std::set<StateId> elements = {};
    std::size_t count = 0;
    std::vector<const Condition*> conditions = {};
    /// Its elements are of no interest, so that its variable can stand alone.
    bool isBare = true;
    bool isDue = false;
  };

  void countUses() {
    // For each state: none if no part leads to it, the choice whose elements it is, or `shared`.
    constexpr TypeId shared{0};
    Store<StateId, TypeId> holders;
    holders.resize(form_.states.size(), none<TypeId>);
    holders[StateId{}] = shared;
    for (const State& state : form_.states) {
      forEachMember(state, [&](const Member& member) {
        const TypeId holder = member.constructor == Lattice::overloaded ? member.variable : shared;
        for (const StateId part : member.parts) {
          holders[part] =
              holders[part] == none<TypeId> || holders[part] == holder ? holder : shared;
        }
        if (holder != shared) {
          Uses& uses = choices_.try_emplace(holder, Uses{nextIdentity_++}).first->second;
          uses.elements.insert(member.parts.begin(), member.parts.end());
          ++uses.count;
        }
      });
    }
    for (const Condition& condition : form_.conditions) {
      if (const auto uses = choices_.find(condition.choice); uses != choices_.end()) {
        uses->second.conditions.push_back(&condition);
      }
    }
    for (auto& entry : choices_) {
      Uses& uses = entry.second;
      uses.isBare = std::ranges::all_of(uses.elements, [&](StateId id) {
        const State& state = form_.states[id];
        const bool isEmpty =
            state.polarity == Polarity::Negative ? state.isTop() : state.members.empty();
        return isEmpty && state.extras.empty() &&
               (uses.elements.size() == 1
                    ? state.flows.empty() && state.polarity == Polarity::Negative
                    : uses.elements.size() == 2 && holders[id] == entry.first &&
                          state.flows.size() == 1 && uses.elements.contains(state.flows.front()));
      });
    }
  }

  Type typeOf(StateId id, std::size_t depth) {
    Budget::checkDepth(depth, graph_.limits());
    size_.spend();
    graph_.grow(1);
    const State& state = form_.states[id];
    if (state.polarity == Polarity::Negative && boundCount(id) > 1) {
      return nameOf(id);
    }
    const auto [entry, isNew] = around_.try_emplace(id, none<StateId>);
    if (!isNew) {
      return recur(id);
    }
    path_.push_back(id);
    Type type = state.polarity == Polarity::Positive ? joinOf(id, depth) : onlyBoundOf(id, depth);
    path_.pop_back();
    const bool recurs = around_.extract(id).mapped() == id;
    return recurs
               ? graph_.named(Lattice::recursive, typeList(recursionVariable(id), std::move(type)))
               : std::move(type);
  }

  Type joinOf(StateId id, std::size_t depth) {
    const State& state = form_.states[id];
    const StateId outer = enclosedUnion(state);
    std::vector<Type> members;
    for (const Member& member : state.members) {
      if (outer == none<StateId> || !hasMember(form_.states[outer], member)) {
        members.push_back(typeOf(member, depth));
      }
    }
    if (outer != none<StateId>) {
      members.push_back(recur(outer));
    }
    for (const std::uint32_t variable : variables_.of[id]) {
      members.push_back(flowVariable(variable));
    }
    std::vector<Member> extras = state.extras;
    std::ranges::stable_sort(
        extras, {}, [&](const Member& extra) { return choices_.at(extra.variable).identity; });
    std::ranges::move(typesOf(extras, depth), std::back_inserter(members));
    return unionOf(std::move(members));
  }

  /// A union around `state`, and close to it, that is a part of it: `rec T1. set(integer | T1)`.
  StateId enclosedUnion(const State& state) const {
    constexpr std::size_t farthest = 4;
    for (const StateId id :
         path_ | std::views::reverse | std::views::drop(1) | std::views::take(farthest)) {
      const State& outer = form_.states[id];
      if (outer.polarity == state.polarity && outer.extras.empty() && outer.flows.empty() &&
          std::ranges::all_of(outer.members,
                              [&](const Member& member) { return hasMember(state, member); })) {
        return id;
      }
    }
    return none<StateId>;
  }

  Type recur(StateId id) {
    around_[id] = id;
    return recursionVariable(id);
  }

  std::size_t boundCount(StateId id) const {
    const State& state = form_.states[id];
    return (state.isTop() ? 0 : 1) + state.extras.size() + variables_.of[id].size();
  }

  Type onlyBoundOf(StateId id, std::size_t depth) {
    const State& state = form_.states[id];
    return !variables_.of[id].empty() ? flowVariable(variables_.of[id].front())
           : !state.extras.empty()    ? typeOf(state.extras.front(), depth)
                                      : unionOf(typesOf(state.members, depth));
  }

  std::vector<Type> typesOf(const std::vector<Member>& members, std::size_t depth) {
    std::vector<Type> types;
    types.reserve(members.size());
    for (const Member& member : members) {
      types.push_back(typeOf(member, depth));
    }
    return types;
  }

  Type typeOf(const Member& member, std::size_t depth) {
    std::vector<Type> parts;
    if (member.constructor == Lattice::overloaded) {
      Uses& uses = choices_.at(member.variable);
      if (!std::exchange(uses.isDue, true)) {
        due_.emplace_back(none<StateId>, member.variable);
      }
      if (uses.isBare) {
        return {.identity = uses.identity};
      }
      parts.push_back({.identity = uses.identity});
    }
    for (const StateId part : member.parts) {
      parts.push_back(typeOf(part, depth + 1));
    }
    return graph_.named(member.constructor, std::move(parts));
  }

  Type unionOf(std::vector<Type> members) const {
    const ConstructorId constructor = members.empty() ? Lattice::bottom : Lattice::join;
    return members.size() == 1 ? std::move(members.front())
                               : graph_.named(constructor, std::move(members));
  }

  /// The variable that only this negative state has, if any.
  const std::uint32_t* ownVariable(StateId id) const {
    const std::vector<std::uint32_t>& variables = variables_.of[id];
    return !variables.empty() && variables_.takers[variables.front()].size() == 1 ? variables.data()
                                                                                  : nullptr;
  }

  Type flowVariable(std::uint32_t variable) {
    const StateId taker = variables_.takers[variable].front();
    return ownVariable(taker) != nullptr && boundCount(taker) > 1 ? nameOf(taker)
                                                                  : Type{.identity = variable};
  }

  Type recursionVariable(StateId id) {
    return {.identity = names_.try_emplace(id, nextIdentity_++).first->second};
  }

  /// A choice that only says of this state's values which families they may have.
  const Member* kindOf(StateId id) const {
    const auto& extras = form_.states[id].extras;
    const auto found = std::ranges::find_if(extras, [&](const Member& extra) {
      return extra.constructor == Lattice::overloaded && choices_.at(extra.variable).isBare &&
             choices_.at(extra.variable).count == 1;
    });
    return found == extras.end() ? nullptr : &*found;
  }

  Type nameOf(StateId id) {
    const std::uint32_t* const own = ownVariable(id);
    const auto [entry, isNew] = names_.try_emplace(id, own != nullptr ? *own : nextIdentity_++);
    if (isNew) {
      due_.emplace_back(id, none<TypeId>);
    }
    return {.identity = entry->second};
  }

  void addBounds(StateId id, std::vector<Type>& clauses) {
    const State& state = form_.states[id];
    const auto addBound = [&](Type bound) {
      clauses.push_back(constructed(Lattice::belowName, typeList(nameOf(id), std::move(bound))));
    };
    const Member* const kind = kindOf(id);
    if (kind != nullptr) {
      clauses.push_back(graph_.among(nameOf(id), graph_.choice(kind->variable).families));
    }
    if (!variables_.of[id].empty() && ownVariable(id) == nullptr) {
      addBound(flowVariable(variables_.of[id].front()));
    }
    if (!state.isTop()) {
      addBound(unionOf(typesOf(state.members, 0)));
    }
    for (const Member& extra : state.extras) {
      if (&extra != kind) {
        addBound(typeOf(extra, 0));
      }
    }
  }

  void addKind(TypeId choice, std::vector<Type>& clauses) {
    const Uses& uses = choices_.at(choice);
    clauses.push_back(graph_.among({.identity = uses.identity}, graph_.choice(choice).families));
    for (const Condition* const condition : uses.conditions) {
      Type lower = typeOf(condition->lower, 0);
      clauses.push_back(
          constructed(Lattice::belowName, typeList(std::move(lower), typeOf(condition->upper, 0))));
    }
  }

  const NormalForm& form_;
  Graph& graph_;
  const FlowVariables variables_;
  Budget size_;
  std::uint32_t nextIdentity_;
  std::map<TypeId, Uses> choices_;
  /// The states that are being written. One that has come up again has itself as its value.
  std::unordered_map<StateId, StateId> around_;
  std::vector<StateId> path_;
  std::unordered_map<StateId, std::uint32_t> names_;
  /// The states and the choices that need clauses, in the order in which they are named.
  std::vector<std::pair<StateId, TypeId>> due_;
};

} // namespace

Type display(const NormalForm& form, Graph& graph) {
  return Display(form, graph).whole();
}

} // namespace infer::bounds
