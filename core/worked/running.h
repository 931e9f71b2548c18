#pragma once

#include "core/base/budget.h"
#include "core/base/notation.h"
#include "core/worked/solution.h"

namespace quintuple {

/// A run as a table: for each prefix of `word`, the states that it leads to. A word that is too long to show gives a
/// solution without stages. Throws InputError if there is no initial state.
[[nodiscard]] WorkedSolution solveRun(const AutomatonDocument& source, const Word& word, Notation notation,
                                      Budget& budget);

} // namespace quintuple
