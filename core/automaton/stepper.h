#pragma once

#include "core/automaton/automaton.h"

#include <span>
#include <vector>

namespace quintuple {

/// δ and the λ-closure on sets of states. It keeps its scratch space between calls, so that a call costs
/// only the moves that it follows and the sorting of its result.
class Stepper {
public:
    explicit Stepper(Automaton automaton);

    /// The states that one `symbol` move leads to from `states`.
    [[nodiscard]] StateSet move(std::span<const State> states, Symbol symbol) const;

    /// `states` and all that λ-moves lead to from them.
    [[nodiscard]] StateSet closure(StateSet states);

    /// The closure of the initial states.
    [[nodiscard]] StateSet start() { return closure(automaton_.initialStates()); }

    /// A move, then the closure.
    [[nodiscard]] StateSet step(std::span<const State> states, Symbol symbol) { return closure(move(states, symbol)); }

    [[nodiscard]] bool accepts(std::span<const Symbol> word);

    [[nodiscard]] const Automaton& automaton() const { return automaton_; }

private:
    Automaton automaton_;
    std::vector<bool> seen_; // all false between calls
};

} // namespace quintuple
