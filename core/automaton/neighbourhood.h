#pragma once

#include "core/automaton/automaton.h"

namespace quintuple {

/// The states one move away from a state, for a look at an automaton that is too large to draw whole.
struct Neighbourhood {
    /// In the source's numbers: the centre, then those that it leads to, then those that only lead to it.
    std::vector<State> states;
    std::size_t successors = 0;
    /// How many neighbours were left out.
    std::size_t omitted = 0;
    /// Over `states`, with the moves from and to the centre.
    Automaton automaton;
};

/// With at most `most` states on each side. Linear in the number of transitions.
[[nodiscard]] Neighbourhood neighbourhoodOf(const Automaton& automaton, State centre, std::size_t most);

} // namespace quintuple
