// Giving every state all its moves, and the opposite.
#pragma once

#include "core/automaton/automaton.h"
#include "core/base/budget.h"

namespace quintuple {

/// Sends each missing move to a new dead state, which comes last. A complete automaton is returned as it is.
[[nodiscard]] Automaton completed(const Automaton& automaton, Budget& budget);

/// Swaps the accepting states with the others. For a complete DFA, that gives the complement.
[[nodiscard]] Automaton withAcceptanceFlipped(const Automaton& automaton);

struct Trimmed {
    Automaton automaton;
    /// The source's state for each one here.
    StateSet kept;
};

/// Only the states on a path from an initial to an accepting one. For the empty language, the first initial state
/// without its moves. Linear. Throws InputError if there is no initial state.
[[nodiscard]] Trimmed trim(const Automaton& automaton);

} // namespace quintuple
