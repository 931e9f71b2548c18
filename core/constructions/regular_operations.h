// Operations that join copies of their operands by λ-moves. Each is linear in its result. The operands' states keep
// their order, and a new state comes last. Two operands may have different alphabets.
#pragma once

#include "core/automaton/automaton.h"
#include "core/base/budget.h"

namespace quintuple {

/// The mirror words. A state is added only if none would be initial.
[[nodiscard]] Automaton reversal(const Automaton& automaton);

/// L⁺: λ-moves from the accepting states back to the initial ones.
[[nodiscard]] Automaton kleenePlus(const Automaton& automaton, Budget& budget);

/// L*: L⁺ behind a new state that is initial and accepting.
[[nodiscard]] Automaton kleeneStar(const Automaton& automaton, Budget& budget);

/// `exponent` copies in a row; for 0, one state that accepts only the empty word.
[[nodiscard]] Automaton power(const Automaton& automaton, std::size_t exponent, Budget& budget);

[[nodiscard]] Automaton concatenation(const Automaton& first, const Automaton& second, Budget& budget);

/// Both behind a new initial state.
[[nodiscard]] Automaton unionByEpsilon(const Automaton& first, const Automaton& second, Budget& budget);

} // namespace quintuple
