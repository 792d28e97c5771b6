#include "solver/bounds/solution.hpp"

#include "solver/bounds/reader.hpp"
#include "solver/constructed.hpp"

#include <stdexcept>

namespace infer::bounds {

namespace {

/// Of a type in a step or in a failure.
constexpr std::size_t mostParts = 200;
/// After this many failures, only the failing link is given.
constexpr std::size_t mostChains = 2'000;

/// Runs a list's constraints in order.
class Runner {
public:
  Runner(const ConstraintList& list, const Limits& limits, bool keepTrails,
         Propagator::Listener listener, Propagator::Hearing hearing)
      : graph(list, limits, keepTrails), propagator(graph, std::move(listener), hearing),
        schemes(graph, propagator) {}

  /// `instantiated` hears of each instance before it is used.
  template <class Instantiated>
  void run(ConstraintId id, Instantiated instantiated) {
    current = id;
    const Constraint& constraint = graph.list().constraints()[id];
    switch (constraint.op) {
    case Op::Contain:
      propagator.add({constraint.type, constraint.other(), graph.trails().of(id)});
      break;
    case Op::Instantiate: {
      const TypeId instance = schemes.instantiate(constraint.scheme(), level_);
      instantiated(instance);
      propagator.add({instance, constraint.type, graph.trails().of(id)});
      break;
    }
    case Op::OpenScope: ++level_; break;
    case Op::CloseScope: --level_; break;
    case Op::Generalise: generaliseFrom(id); break;
    case Op::Restrict: schemes.restrict(constraint.scheme(), level_); break;
    default: throw std::invalid_argument("a list with a lattice has only containments and scopes");
    }
    propagator.run();
  }

  Graph graph;
  Propagator propagator;
  Schemes schemes;
  ConstraintId current = none<ConstraintId>;

private:
  /// The schemes of a scope are made together, at the first of them.
  void generaliseFrom(ConstraintId first) {
    const auto& constraints = graph.list().constraints();
    if (schemes.isInferred(constraints[first].scheme())) {
      return;
    }
    std::vector<SchemeId> group;
    for (auto next = constraints.begin() + indexOf(first);
         next != constraints.end() && next->op == Op::Generalise; ++next) {
      group.push_back(next->scheme());
    }
    schemes.generalise(group, level_);
  }

  Level level_ = 1;
};

class BoundsSolution final : public Solution {
public:
  BoundsSolution(const ConstraintList& list, const SolveOptions& options)
      : runner_(
            list, options.limits, options.explain,
            [this](Action action, const Containment& at) { fail(action, at); },
            Propagator::Hearing::Failures),
        reader_(runner_.graph, runner_.schemes), explain_(options.explain) {
    for (const ConstraintId id : list.constraints().ids()) {
      runner_.run(id, [](TypeId) {});
      if (!explain_ && !failures_.empty()) {
        return;
      }
    }
  }

  const std::vector<Failure>& failures() const override { return failures_; }
  Type typeOf(TypeId type) override { return reader_.typeOf(type); }
  Type typeOf(SchemeId scheme) override { return reader_.typeOf(scheme); }
  TypeId classOf(TypeId type) override { return type; }
  const std::vector<SchemeId>& captures() const override { return captures_; }

private:
  /// A constraint fails once, however many of its consequences do.
  void fail(Action action, const Containment& at) {
    if (!failures_.empty() && failures_.back().constraint == runner_.current) {
      return;
    }
    Failure& failure = failures_.emplace_back(
        Failure{action == Action::Refuse ? Clash::Kind : Clash::Mismatch, runner_.current});
    if (!explain_) {
      return;
    }
    failure.whole = failure.part = failure.core = {reader_.sketch(at.lower, Polarity::Positive),
                                                   reader_.sketch(at.upper, Polarity::Negative)};
    if (failures_.size() <= mostChains) {
      failure.chain = runner_.graph.trails().links(trailOf(at));
    }
    const auto own = std::ranges::find(failure.chain, failure.constraint, &Link::constraint);
    failure.failing = static_cast<std::size_t>(own - failure.chain.begin());
    if (own == failure.chain.end()) {
      const TypeId type = runner_.graph.list().constraints()[failure.constraint].type;
      failure.failing /= 2;
      failure.chain.insert(failure.chain.begin() + static_cast<std::ptrdiff_t>(failure.failing),
                           {failure.constraint, type, type});
    }
  }

  /// From where the value comes to where it is refused, and on to what decided a choice there.
  TrailId trailOf(const Containment& at) {
    Graph& graph = runner_.graph;
    Trails& trails = graph.trails();
    const TrailId trail =
        trails.then(trails.then(graph.trail(at.lower), at.trail), graph.trail(at.upper));
    return graph.constructor(at.upper) == Lattice::overloaded
               ? trails.then(trail, trails.reversed(graph.choice(graph.choiceOf(at.upper)).trail))
               : trail;
  }

  Runner runner_;
  Reader reader_;
  bool explain_;
  std::vector<Failure> failures_;
  std::vector<SchemeId> captures_;
};

/// Notes what a runner does, up to its first failure.
class Recorder {
public:
  Recorder(const ConstraintList& list, const WorkOptions& options)
      : runner_(
            list, options.limits, false,
            [this](Action action, const Containment& at) { note(action, at); },
            Propagator::Hearing::AllSteps),
        room_(Budget::growth(list, options.limits)), recordSteps_(options.recordSteps) {
    for (const ConstraintId id : list.constraints().ids()) {
      if (id == options.end || working_.failure) {
        return;
      }
      const Constraint& constraint = list.constraints()[id];
      runner_.run(id, [&](TypeId instance) {
        noteScheme(Action::Instantiate, runner_.schemes.body(constraint.scheme()), instance);
      });
      if (constraint.op == Op::Generalise || constraint.op == Op::Restrict) {
        noteScheme(Action::Generalise, constraint.type, runner_.schemes.body(constraint.scheme()));
      }
    }
  }

  Working take() { return std::move(working_); }

private:
  /// Null unless steps are recorded.
  Step* add(Action action, const Containment& at) {
    if (working_.failure) {
      return nullptr;
    }
    working_.used.insert(action);
    if (action == Action::Refuse || action == Action::Fail) {
      working_.failure = {runner_.current,
                          action == Action::Refuse ? Clash::Kind : Clash::Mismatch};
    }
    if (!recordSteps_) {
      return nullptr;
    }
    room_.spend(mostParts / 4);
    return &working_.steps.emplace_back(Step{action, runner_.current, at.depth,
                                             runner_.graph.written(at.lower, mostParts),
                                             runner_.graph.written(at.upper, mostParts)});
  }

  void note(Action action, const Containment& at) {
    Step* const step = add(action, at);
    if (step != nullptr && (action == Action::LowerBound || action == Action::UpperBound)) {
      step->bound = step->right;
    }
  }

  void noteScheme(Action action, TypeId left, TypeId right) {
    if (Step* const step = add(action, {left, right})) {
      std::set<std::uint32_t> seen;
      Type& scheme = action == Action::Instantiate ? step->left : step->right;
      std::vector<Type> parts{scheme};
      collect(scheme, seen, step->variables, parts);
      if (parts.size() > 1) {
        scheme = constructed(Lattice::whereName, std::move(parts));
      }
    }
  }

  /// Finds the variables that a scheme binds, and adds a clause for each that has a kind.
  void collect(const Type& type, std::set<std::uint32_t>& seen, std::vector<Type>& variables,
               std::vector<Type>& clauses) {
    Graph& graph = runner_.graph;
    const TypeId id{type.identity};
    if (type.isVariable() && seen.insert(type.identity).second &&
        (graph.isVariable(id) || graph.isChoice(id))) {
      const bool isBound =
          graph.level(id) > 1 ||
          !runner_.schemes.isInferred(graph.list().constraints()[runner_.current].scheme());
      if (isBound) {
        variables.push_back(type);
      }
      if (graph.isChoice(id)) {
        clauses.push_back(graph.among(type, graph.choice(id).families));
      }
    }
    for (const Type& part : type.parts) {
      collect(part, seen, variables, clauses);
    }
  }

  Working working_;
  Runner runner_;
  Budget room_;
  bool recordSteps_;
};

} // namespace

std::unique_ptr<Solution> solve(const ConstraintList& list, const SolveOptions& options) {
  auto solution = std::make_unique<BoundsSolution>(list, options);
  return options.explain || solution->failures().empty() ? std::move(solution) : nullptr;
}

Working workOut(const ConstraintList& list, const WorkOptions& options) {
  return Recorder(list, options).take();
}

} // namespace infer::bounds
