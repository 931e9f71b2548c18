#pragma once

#include "core/base/notation.h"
#include "core/constructions/construct.h"
#include "core/worked/solution.h"
#include <array>

namespace quintuple {

/// A table that a student can fill in.
enum class Drill { Run, Closures, RemoveEpsilon, Subsets, Partitions, PairTable, Product };

inline constexpr std::array kDrills{Drill::Run,        Drill::Closures,  Drill::RemoveEpsilon, Drill::Subsets,
                                    Drill::Partitions, Drill::PairTable, Drill::Product};

[[nodiscard]] Message titleOf(Drill drill);

struct Problem {
    Drill drill = Drill::Subsets;
    /// Two for a product, and otherwise one.
    std::vector<AutomatonDocument> operands;
    /// For a run.
    Word word;
    /// For a product: Intersect, Union or Difference.
    Construction product = Construction::Intersect;
    EpsilonMethod epsilonMethod = EpsilonMethod::Closure;
};

/// The worked solution that the student's entries are checked against. Throws as solve() does for a construction.
[[nodiscard]] WorkedSolution solve(const Problem& problem, Notation notation, Budget& budget);

} // namespace quintuple
