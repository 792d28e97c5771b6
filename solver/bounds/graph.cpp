#include "solver/bounds/graph.hpp"

#include "solver/constructed.hpp"

#include <stdexcept>
#include <unordered_set>

namespace infer::bounds {

Graph::Graph(const ConstraintList& list, const Limits& limits, bool keepTrails)
    : list_(list), limits_(limits), steps_(Budget::steps(list, limits)),
      growth_(Budget::growth(list, limits)), trails_(list, keepTrails) {
  if (list.constructors().size() > std::numeric_limits<Families>::digits) {
    throw std::invalid_argument("a list with a lattice has at most 64 constructors");
  }
  nodes_.reserve(2 * list.terms().size());
  for (const TypeId id : list.terms().ids()) {
    load(id);
  }
}

void Graph::load(TypeId id) {
  const Term& term = list_.terms()[id];
  const auto parts = list_.arguments(id);
  if (term.shape == Shape::Variable && term.symbol == 0) {
    addVariable(term.operand);
  } else if (term.shape == Shape::Variable) {
    Families families = 0;
    for (const ConstructorId each : list_.constructors().ids()) {
      const bool admits =
          includes(list_.constructors()[each].admittedBy, static_cast<Kind>(term.symbol));
      families |= admits ? only(each) : 0;
    }
    addChoice(term.operand, families, none<TrailId>);
  } else if (term.shape != Shape::Application && term.shape != Shape::Empty) {
    throw std::invalid_argument("a list with a lattice has neither records nor rigid variables");
  } else if (ConstructorId{term.symbol} == Lattice::recursive) {
    nodes_[parts.front()].constructor = Lattice::recursive;
    define(parts.front(), parts.back());
    define(addAlias(level(parts.front())), parts.front());
  } else {
    add(ConstructorId{term.symbol}, parts);
  }
}

TypeId Graph::addVariable(Level level, std::uint8_t generation) {
  grow(1);
  variables_.emplace_back().generation = generation;
  return nodes_.add({variableMark, 0, static_cast<std::uint32_t>(variables_.size() - 1), level});
}

TypeId Graph::addChoice(Level level, Families families, TrailId trail) {
  grow(1);
  choices_.push_back({nodes_.next(), families, trail});
  return nodes_.add({choiceMark, 0, static_cast<std::uint32_t>(choices_.size() - 1), level});
}

TypeId Graph::add(ConstructorId constructor, std::span<const TypeId> parts, TrailId trail) {
  grow(1 + parts.size() / 8);
  Level highest = 0;
  for (const TypeId part : parts) {
    highest = std::max(highest, level(part));
  }
  const auto first = static_cast<std::uint32_t>(pool_.size());
  pool_.insert(pool_.end(), parts.begin(), parts.end());
  return nodes_.add({constructor, static_cast<std::uint32_t>(parts.size()), first, highest, trail});
}

TypeId Graph::addAlias(Level level) {
  grow(1);
  return nodes_.add({Lattice::recursive, 0, indexOf(none<TypeId>), level});
}

Types Graph::parts(TypeId type) const {
  const Node& node = nodes_[type];
  if (node.arity == 0) {
    return {};
  }
  const auto run = std::span(pool_).subspan(node.operand, node.arity);
  return {run.begin(), run.end()};
}

TypeId Graph::rootOf(TypeId type) {
  while (choice(type).parent != type) {
    type = choice(type).parent = choice(choice(type).parent).parent;
  }
  return type;
}

TypeId Graph::body(TypeId type) const {
  while (isAlias(type)) {
    type = TypeId{nodes_[type].operand};
  }
  return type;
}

TypeId Graph::settled(TypeId type) {
  type = body(type);
  if (constructor(type) != Lattice::overloaded || !choice(choiceOf(type)).isMade()) {
    return type;
  }
  const auto [entry, isNew] = settled_.try_emplace(type);
  if (isNew) {
    const Choice& made = choice(choiceOf(type));
    const TypeId element = part(type, 1);
    entry->second = add(firstOf(made.families), {&element, hasContainer(made.families) ? 1U : 0U},
                        trails_.then(made.trail, trail(type)));
  }
  return entry->second;
}

Head Graph::familyOf(Head head) const {
  const ConstructorId family = lattice().familyOf(head.constructor);
  return family == head.constructor ? head : Head{family, 1};
}

bool Graph::hasContainer(Families families) const {
  for (; families != 0; families &= families - 1) {
    if (lattice().isContainer(firstOf(families))) {
      return true;
    }
  }
  return false;
}

Families Graph::familiesBelow(TypeId upper) {
  Families families = 0;
  if (lattice().isDemand(constructor(upper))) {
    for (const ConstructorId each : list_.constructors().ids()) {
      families |= lattice().serves(each, head(upper)) ? only(each) : 0;
    }
    return families;
  }
  for (const TypeId member : members(upper)) {
    const ConstructorId own = constructor(member);
    families |= isOpen(member) || own == Lattice::top || own == Lattice::others ? allFamilies
                : own == Lattice::overloaded ? choice(choiceOf(member)).families
                                             : only(lattice().familyOf(own));
  }
  return families;
}

Types Graph::members(TypeId type) {
  Types found;
  bool isOpened = false;
  std::unordered_set<TypeId> opened;
  for (Types unseen{type}; !unseen.empty();) {
    const TypeId next = body(unseen.back());
    unseen.pop_back();
    step();
    if (constructor(next) != Lattice::join && constructor(next) != Lattice::bottom) {
      found.push_back(next);
    } else if (!std::exchange(isOpened, true) || opened.insert(next).second) {
      const Types inner = parts(next);
      unseen.insert(unseen.end(), inner.rbegin(), inner.rend());
    }
  }
  return found;
}

TypeId Graph::unionOf(const Types& types) {
  Types all;
  for (const TypeId type : types) {
    const Types inner = members(type);
    all.insert(all.end(), inner.begin(), inner.end());
  }
  makeSet(all);
  if (all.size() == 1) {
    return all.front();
  }
  const auto [entry, isNew] = unions_.try_emplace(all);
  return isNew ? entry->second = add(Lattice::join, {all.data(), all.size()}) : entry->second;
}

TypeId Graph::joinInFamily(Types types) {
  const Head first = head(types.front());
  if (types.size() == 1 || first.arity == 0 || lattice().isContravariant(first, 0)) {
    return types.front();
  }
  makeSet(types);
  if (const auto known = joins_.find(types); known != joins_.end()) {
    return known->second;
  }
  const bool alike = std::ranges::all_of(types, [&](TypeId type) { return head(type) == first; });
  const Head whole = alike ? first : familyOf(first);
  std::vector<Types> slots(whole.arity);
  for (const TypeId type : types) {
    for (std::size_t slot = 0; slot < head(type).arity; ++slot) {
      slots[alike ? slot : 0].push_back(part(type, slot));
    }
  }
  Types joined;
  for (const Types& slot : slots) {
    joined.push_back(unionOf(slot));
  }
  return joins_[types] = add(whole.constructor, {joined.data(), joined.size()});
}

Type Graph::written(TypeId type, std::size_t room) {
  std::map<TypeId, bool> around;
  return write(type, room, around);
}

/// `around` has the aliases that are being written, and whether each has come up again.
Type Graph::write(TypeId type, std::size_t& room, std::map<TypeId, bool>& around) {
  if (room == 0) {
    return {Type::Form::Elided};
  }
  --room;
  if (isVariable(type) || isChoice(type)) {
    return {.identity = indexOf(isChoice(type) ? rootOf(type) : type)};
  }
  const TypeId inner = body(type);
  if (inner != type) {
    Type variable{.identity = indexOf(inner)};
    if (const auto [entry, isNew] = around.try_emplace(inner); !isNew) {
      entry->second = true;
      return variable;
    }
    Type result = write(inner, room, around);
    return around.extract(inner).mapped() ? named(Lattice::recursive, {variable, result}) : result;
  }
  if (constructor(type) == Lattice::overloaded) {
    const Families families = choice(choiceOf(type)).families;
    if (std::has_single_bit(families)) {
      return hasContainer(families) ? named(firstOf(families), {write(part(type, 1), room, around)})
                                    : named(firstOf(families));
    }
    if (!hasContainer(families)) {
      return write(part(type, 0), room, around);
    }
  }
  Type result = named(constructor(type));
  for (std::size_t slot = 0; slot < head(type).arity; ++slot) {
    const bool isFull = room == 0;
    result.parts.push_back(write(part(type, slot), room, around));
    if (isFull && head(type).arity > 8) {
      break;
    }
  }
  return result;
}

Type Graph::named(ConstructorId constructor, std::vector<Type> parts) const {
  return {Type::Form::Constructor, Kind::Any, indexOf(constructor),
          list_.constructors()[constructor].name, std::move(parts)};
}

Type Graph::among(Type variable, Families families) const {
  Type clause = constructed(Lattice::amongName, typeList(std::move(variable)));
  for (; families != 0; families &= families - 1) {
    clause.parts.push_back(named(firstOf(families)));
  }
  return clause;
}

} // namespace infer::bounds
