#pragma once

#include "core/automaton/automaton.h"

#include <vector>

namespace quintuple {

/// For each state, whether some word leads to it from an initial state. Linear.
[[nodiscard]] std::vector<bool> accessible(const Automaton& automaton);

/// For each state, whether some word leads from it to an accepting state. The others are dead. Linear.
[[nodiscard]] std::vector<bool> coaccessible(const Automaton& automaton);

/// For each state, whether it is both accessible and coaccessible. Linear.
[[nodiscard]] std::vector<bool> useful(const Automaton& automaton);

/// The states whose flag equals `value`.
[[nodiscard]] StateSet statesWhere(const std::vector<bool>& flags, bool value = true);

/// Every transition turned round, and the initial and accepting states swapped. It accepts the mirror words.
[[nodiscard]] Automaton reversed(const Automaton& automaton);

/// The part of the automaton on `kept`, whose i-th member becomes state i.
[[nodiscard]] Automaton restricted(const Automaton& automaton, const StateSet& kept);

} // namespace quintuple
