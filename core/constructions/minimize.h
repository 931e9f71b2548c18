#pragma once

#include "core/automaton/subset_table.h"
#include "core/base/budget.h"

namespace quintuple {

/// The quotient of a DFA, and the class of its states that each new state stands for.
struct Minimized {
    Automaton dfa;
    /// Ordered by first member. The dead class has the member `source.stateCount()` if moves were missing.
    SubsetTable classes;
};

struct MinimizeOptions {
    /// Leaves out the dead class and the moves to it. The initial state stays even if it is dead.
    bool partial = false;
    bool keepInaccessible = false;
};

/// Merges the equivalent states of a DFA, which may be partial, in O(m log n) for m transitions.
/// Throws InputError without an initial state, and std::invalid_argument if `dfa` is not deterministic.
[[nodiscard]] Minimized minimize(const Automaton& dfa, Budget& budget, MinimizeOptions options = {});

} // namespace quintuple
