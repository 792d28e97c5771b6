#include "frontend/setl/lattice.hpp"

#include <algorithm>
#include <string>
#include <vector>

namespace infer::setl::model {

namespace {

/// By id. The first is that of records, which SETL does not have.
const std::vector<std::string>& names() {
  static const std::vector<std::string> all = [] {
    std::vector<std::string> made{"",      "any",     "nothing", "|",    "&",      "other", "rec",
                                  "@",     "boolean", "integer", "real", "string", "atom",  "set",
                                  "tuple", "[]",      "->",      "om",   "void",   "keyed"};
    for (std::uint32_t position = 0; position <= lastPosition; ++position) {
      const std::string suffix = position == 0 ? "" : " " + std::to_string(position);
      made.insert(made.end(), {"indexed" + suffix, "updated" + suffix});
    }
    return made;
  }();
  return all;
}

/// A kind is a set of exclusions: this basic kind admits every overloadable constructor but one.
constexpr Kind allBut(ConstructorId family) {
  return basicKind(indexOf(family) - indexOf(boolean) + 1);
}
constexpr Kind overloadable = basicKind(0);

/// 0 unless the demand is for a literal index.
constexpr std::uint32_t positionOf(ConstructorId demand) {
  return demand < indexed ? 0 : (indexOf(demand) - indexOf(indexed)) / 2;
}

constexpr ConstructorId withoutPosition(ConstructorId demand) {
  return ConstructorId{indexOf(demand) - 2 * positionOf(demand)};
}

/// The parts after the indices.
constexpr std::size_t fixedParts(ConstructorId demand) {
  return withoutPosition(demand) == updated ? 2 : 1;
}

/// One demand, of one head.
class Specialisation {
public:
  Specialisation(Head demand, std::span<const TypeId> parts, Head of, Lattice::Terms& terms)
      : terms_(terms), parts_(parts), of_(of), position_(positionOf(demand.constructor)),
        any_(terms.of(Lattice::top)) {
    const auto written = parts.first(parts.size() - fixedParts(demand.constructor));
    indices_.assign(written.begin(), written.end());
    if (position_ > 0) {
      indices_ = {terms.of(integer)};
    }
  }

  TypeId keys() {
    if (of_.constructor == set) {
      return mapOf(parts_.front(), parts_.back());
    }
    terms_.contain(terms_.of(integer), parts_.front());
    return sequenceOf(parts_.back());
  }

  /// A key of any type may be looked up: one that the map lacks is no fault of types.
  TypeId lookUp() {
    const TypeId result = parts_.back();
    if (of_.constructor == procedure) {
      indices_.push_back(result);
      return terms_.apply(procedure, indices_);
    }
    if (of_.constructor == set) {
      return mapOf(any_, result);
    }
    terms_.contain(indices_.front(), terms_.of(integer));
    return picksPart() ? fixedWith(result, any_) : sequenceOf(result);
  }

  TypeId update() {
    const TypeId value = parts_[parts_.size() - 2];
    const TypeId after = parts_.back();
    if (of_.constructor == set) {
      const TypeId key =
          indices_.size() == 1 ? indices_.front() : terms_.apply(fixedTuple, indices_);
      terms_.contain(mapOf(key, value), after);
      return mapOf(any_, any_);
    }
    terms_.contain(indices_.front(), terms_.of(integer));
    if (of_.constructor == string) {
      terms_.contain(value, terms_.of(string));
      terms_.contain(terms_.of(string), after);
      return terms_.of(string);
    }
    terms_.contain(picksPart() ? fixedWith(value, terms_.of(Lattice::bottom))
                               : terms_.of(tuple, {value}),
                   after);
    return terms_.of(tuple, {any_});
  }

private:
  bool picksPart() const {
    return of_.constructor == fixedTuple && position_ > 0 && position_ <= of_.arity;
  }

  TypeId mapOf(TypeId key, TypeId value) {
    return terms_.of(set, {terms_.of(fixedTuple, {key, value})});
  }

  /// The elements of a string are strings.
  TypeId sequenceOf(TypeId element) {
    if (of_.constructor != string) {
      return terms_.of(tuple, {element});
    }
    terms_.contain(terms_.of(string), element);
    return terms_.of(string);
  }

  TypeId fixedWith(TypeId picked, TypeId others) {
    std::vector<TypeId> parts(of_.arity, others);
    parts[position_ - 1] = picked;
    return terms_.apply(fixedTuple, parts);
  }

  Lattice::Terms& terms_;
  std::span<const TypeId> parts_;
  Head of_;
  std::uint32_t position_;
  TypeId any_;
  std::vector<TypeId> indices_;
};

/// Values are copied, so only the parameters of a procedure are contravariant.
class Model final : public Lattice {
public:
  ConstructorId familyOf(ConstructorId constructor) const override {
    return constructor == fixedTuple ? tuple : constructor;
  }

  bool isContravariant(Head head, std::size_t slot) const override {
    const bool takesArguments = head.constructor == procedure || head.constructor >= indexed;
    return takesArguments && slot + 1 < head.arity;
  }

  bool isContainer(ConstructorId family) const override { return family == set || family == tuple; }

  ConstructorId elementOf(ConstructorId family) const override {
    return family == string ? string : none<ConstructorId>;
  }

  bool isDemand(ConstructorId constructor) const override {
    return constructor >= keyed && constructor <= at(lastPosition, updated);
  }

  bool serves(ConstructorId family, Head demand) const override {
    const std::size_t indices = demand.arity - fixedParts(demand.constructor) +
                                (positionOf(demand.constructor) > 0 ? 1 : 0);
    return family == procedure ? withoutPosition(demand.constructor) == indexed
           : family == set     ? indices > 0
                               : (family == string || family == tuple) && indices == 1;
  }

  TypeId specialise(Head demand, std::span<const TypeId> parts, Head of,
                    Terms& terms) const override {
    Specialisation one(demand, parts, of, terms);
    const ConstructorId what = withoutPosition(demand.constructor);
    return what == keyed ? one.keys() : what == indexed ? one.lookUp() : one.update();
  }

  bool isUniform(Head demand, Head of) const override {
    return positionOf(demand.constructor) == 0 || of.constructor != tuple;
  }
};

} // namespace

Kind kindOf(std::span<const ConstructorId> families) {
  Kind kind = overloadable;
  for (std::uint32_t each = indexOf(boolean); each <= indexOf(tuple); ++each) {
    if (std::ranges::find(families, ConstructorId{each}) == families.end()) {
      kind = kind & allBut(ConstructorId{each});
    }
  }
  return kind;
}

std::string_view nameOf(ConstructorId constructor) {
  return names().at(indexOf(constructor));
}

std::optional<ConstructorId> constructorNamed(std::string_view name) {
  const auto found = std::find(names().begin() + 1, names().end(), name);
  return found == names().end() ? std::nullopt
                                : std::optional(idAt<ConstructorId>(
                                      static_cast<std::size_t>(found - names().begin())));
}

void install(ConstraintList& list) {
  static const Model lattice;
  list.orderBy(lattice);
  while (list.constructors().size() < names().size()) {
    const ConstructorId id = list.constructors().next();
    list.declare(
        {std::string(nameOf(id)), id >= boolean && id <= tuple ? kindOf({&id, 1}) : Kind::Any});
  }
}

} // namespace infer::setl::model
