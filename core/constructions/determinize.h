#pragma once

#include "core/automaton/subset_table.h"
#include "core/base/budget.h"

namespace quintuple {

/// The subset that a state stands for. They are kept as compactly as they were made, and unpacked on demand.
using SubsetOf = std::function<StateSet(State)>;

/// A DFA for the same language, and the subset that each of its states stands for.
struct Determinized {
    Automaton dfa;
    SubsetOf subsetOf;
};

struct DeterminizeOptions {
    /// Leaves out the empty subset, and the moves to it.
    bool partial = false;
    /// Makes a state of every subset of Q, ordered by size and then by members, in place of the reachable ones.
    bool allSubsets = false;
};

/// The subset construction. Reachable subsets are numbered in order of discovery.
/// Exponential at worst: throws LimitReached when `budget` runs out. Throws InputError without an initial state.
[[nodiscard]] Determinized determinize(const Automaton& nfa, Budget& budget, DeterminizeOptions options = {});

} // namespace quintuple
