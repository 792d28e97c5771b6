#pragma once

#include "tools/explain/subject.hpp"

namespace infer::explain {

/// The program after its language's transformations, with its type variables.
Listing annotatedListing(Subject& subject);

Section annotatedView(Subject& subject);
Section constraintsView(Subject& subject);

enum class Folding : std::uint8_t { Trivial, None };
/// Also gives the steps to replay, unless there are none.
Section stepsView(Subject& subject, Folding folding, std::optional<Replay>& replay);

Section derivationView(Subject& subject);
Section graphView(Subject& subject);
/// The types of the top-level names, or the error.
Section resultView(Subject& subject);

/// A table of constraints, each with its number, its rule and its source.
Table constraintTable(Subject& subject, const std::vector<ConstraintId>& constraints);

} // namespace infer::explain
