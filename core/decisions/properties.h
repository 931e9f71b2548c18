// Questions about one automaton's language. Each throws InputError if the automaton has no initial state.
#pragma once

#include "core/automaton/automaton.h"
#include "core/base/budget.h"

namespace quintuple {

/// Whether it accepts no word. Linear.
[[nodiscard]] bool isEmpty(const Automaton& automaton);

/// Whether it accepts finitely many words. Linear.
[[nodiscard]] bool isFinite(const Automaton& automaton);

/// Whether it is a DFA that no smaller one of its sort can replace: all of its states are accessible and
/// distinguishable, and if it is partial, none is dead (but for the lone state of the empty language).
[[nodiscard]] bool isMinimal(const Automaton& automaton, Budget& budget);

} // namespace quintuple
