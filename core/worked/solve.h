// Worked solutions as a user asks for them. Where there is too much to show step by step, each of these falls back on
// the fast algorithm, and returns a solution without stages. Each throws InputError for an operand without an initial
// state, and LimitReached when `budget` runs out.
#pragma once

#include "core/base/notation.h"
#include "core/constructions/construct.h"
#include "core/decisions/comparison.h"
#include "core/worked/solution.h"

namespace quintuple {

[[nodiscard]] Message titleOf(Construction construction);
[[nodiscard]] Message titleOf(Relation relation);

[[nodiscard]] WorkedSolution solve(Construction construction, std::span<const AutomatonDocument> operands,
                                   const ConstructionOptions& options, Notation notation, Budget& budget);

/// The same solution without its stages.
[[nodiscard]] WorkedSolution solveAtOnce(Construction construction, std::span<const AutomatonDocument> operands,
                                         const ConstructionOptions& options, Budget& budget);

/// The search, and then the counterexample run on both. If only the search is too large, the run is still there.
[[nodiscard]] WorkedSolution solve(Relation relation, const AutomatonDocument& first, const AutomatonDocument& second,
                                   Notation notation, Budget& budget);
[[nodiscard]] WorkedSolution solveAtOnce(Relation relation, const AutomatonDocument& first,
                                         const AutomatonDocument& second, Notation notation, Budget& budget);

/// The λ-closures and the matrices Λ, Λ⁺ and Λ*. A draft will do.
[[nodiscard]] WorkedSolution solveClosures(const AutomatonDocument& source, Notation notation, Budget& budget);

/// The probe's word, run from both of its states.
[[nodiscard]] WorkedSolution solveProbe(const Figure& figure, const Probe& probe, Notation notation, Budget& budget);

/// Both of those runs in one step: their paths as a formula, and as lights.
[[nodiscard]] Step explainProbe(const Figure& figure, const Probe& probe, Notation notation);

/// The answer to a comparison in a sentence.
[[nodiscard]] Message conclusionOf(Relation relation, const Comparison& comparison, Notation notation);

/// `holds`, `counterexample` and `accepted_by`, as JSON texts.
[[nodiscard]] std::map<std::string, std::string> factsOf(const Comparison& comparison);

} // namespace quintuple
