#pragma once

#include "core/automaton/automaton.h"
#include "core/base/budget.h"
#include <optional>

namespace quintuple {

/// The classes of equivalent states, numbered in the order of their first members.
struct StateClasses {
    Buffer<State> classOf;
    Buffer<State> firstMembers;
};

/// For a DFA that may be partial but has no dead states, so that a missing move and a move to a dead state are the
/// same thing. It takes the first of the three ways below that applies, and O(m log n) in all.
[[nodiscard]] StateClasses equivalenceOf(const Automaton& dfa, Budget& budget);

/// Revuz's way, in linear time: from the last states back, a state's class follows from those of its targets.
/// Nothing if there is a cycle.
[[nodiscard]] std::optional<StateClasses> acyclicEquivalence(const Automaton& dfa, Budget& budget);

/// Moore's rounds, which read the moves in order and so run several times faster than Hopcroft's splitting while each
/// round splits many classes. When they stop doing so it returns false, and `classes` is too coarse still.
[[nodiscard]] bool refineInRounds(const Automaton& dfa, StateClasses& classes, Budget& budget);

/// Hopcroft's refinement of `classes`, which must not part equivalent states.
[[nodiscard]] StateClasses refineBySplitting(const Automaton& dfa, const StateClasses& classes, Budget& budget);

} // namespace quintuple
