#pragma once

#include "solver/bounds/normal_form.hpp"
#include "solver/bounds/propagator.hpp"

#include <boost/container_hash/hash.hpp>

#include <array>
#include <optional>

namespace infer::bounds {

/// Variables that are all below each other. One stands for each such cycle.
struct Cycles {
  std::unordered_map<TypeId, TypeId> representatives;
  /// The upper bounds that lead out of each cycle.
  std::unordered_map<TypeId, std::vector<Bound>> uppers;
};

/// Reads types with their bounds into states, by the subset construction: a state stands for the
/// join of a set of nodes if it is positive, and for their meet if it is negative.
class Automaton {
public:
  struct Options {
    /// The variables up to this level are not the types' own.
    Level outer;
    /// While solving goes on: outer variables stay as they are, and what the bounds of a negative
    /// state imply of its choices and demands is added here. It must run before states are read.
    Propagator* solving = nullptr;
    /// Afterwards: the outer variables that stand for their least solution in negative places too.
    const std::unordered_set<TypeId>* pinned = nullptr;
    const Cycles* cycles = nullptr;
  };
  enum class Sources : std::uint8_t { Omit, Include };

  Automaton(Graph& graph, const Options& options) : graph_(graph), options_(options) {}

  /// The positive state of a type, with all that it reaches.
  StateId add(TypeId type);
  /// Whether building has changed a choice, so that the states are out of date.
  bool isStale() const { return isStale_; }
  /// What a state reaches, simplified.
  NormalForm extract(StateId root, Sources sources = Sources::Omit);

private:
  /// What a state costs of a budget, beside its seeds.
  static constexpr std::size_t stateSize = 6;

  /// What the nodes of one state come to, by following variables.
  struct Gathered {
    std::vector<Bound> types;
    std::vector<TypeId> own;
    std::vector<Bound> outer;
  };
  /// The types of each family.
  using ByFamily = std::map<Head, std::vector<Bound>>;
  /// The upper bounds of a negative state, by form.
  struct Uppers;
  struct Hash {
    std::size_t operator()(const Types& types) const {
      return boost::hash_range(types.begin(), types.end());
    }
  };

  StateId stateOf(Types seeds, Polarity polarity);
  void expand(StateId id, const Types& seeds);
  Gathered gather(const Types& seeds, Polarity polarity);
  void enterVariable(TypeId variable, Polarity polarity, Gathered& gathered,
                     std::vector<Bound>& unseen);
  void joinAll(const std::vector<Bound>& types, State& state);
  void meetAll(const Gathered& gathered, State& state);
  void sort(Bound bound, Uppers& uppers);
  void addUnion(Bound bound, Uppers& uppers);
  void improve(Uppers& uppers);
  /// The least type above those of one family, or the greatest below them. None if that is
  /// `bottom`.
  std::optional<Member> combine(const std::vector<Bound>& types, Polarity polarity);
  void addOverloaded(const std::vector<Bound>& types, State& state);
  void addConditions(TypeId choice);
  void addFlows(NormalForm& form, const std::vector<StateId>& originals);
  TypeId representativeOf(TypeId variable) const;
  bool isOwn(TypeId variable) const { return graph_.level(variable) > options_.outer; }

  Graph& graph_;
  Options options_;
  Store<StateId, State> states_;
  /// By polarity.
  std::array<std::unordered_map<Types, StateId, Hash>, 2> known_;
  std::vector<std::pair<StateId, const Types*>> unexpanded_;
  /// The own variables of each state, and the negative states that have each variable.
  Store<StateId, std::vector<TypeId>> variables_;
  std::unordered_map<TypeId, std::vector<StateId>> takers_;
  /// For each choice that some negative state has.
  std::unordered_map<TypeId, std::vector<Condition>> conditions_;
  bool isStale_ = false;
};

} // namespace infer::bounds
