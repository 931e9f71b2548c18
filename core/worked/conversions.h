// Worked conversions among automata, expressions and grammars. Without `withSteps`, or where there is too much to
// show, a solution has its result and no stages.
#pragma once

#include "core/base/budget.h"
#include "core/worked/solution.h"

namespace quintuple {

enum class Conversion {
    /// Thompson's construction, or the automaton of a regular grammar.
    ToAutomaton,
    /// State elimination.
    ToExpression,
    ToRightLinear,
    ToLeftLinear,
    /// The laws of algebra, applied to an expression from the inside out.
    Simplify,
};

struct ConversionOptions {
    bool withSteps = true;
    /// For state elimination: the states to take out first. The rest go in a good order.
    std::vector<State> order;
};

/// A source that is no automaton becomes one first, in a stage of its own; only Simplify needs an expression.
/// Throws InputError for a source that does not parse or is not regular, and LimitReached.
[[nodiscard]] WorkedSolution solve(Conversion conversion, const Document& source, const ConversionOptions& options,
                                   Notation notation, Budget& budget);

} // namespace quintuple
