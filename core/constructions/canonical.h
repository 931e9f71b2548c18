#pragma once

#include "core/automaton/state_names.h"
#include "core/base/budget.h"

namespace quintuple {

/// The minimal DFA over the sorted alphabet, with states q0, q1… in breadth-first order. Two automata over the same
/// symbols have the same language just if these are equal. With `partial`, the dead state is left out.
[[nodiscard]] NamedAutomaton canonicalDfa(const Automaton& automaton, bool partial, Budget& budget);

} // namespace quintuple
