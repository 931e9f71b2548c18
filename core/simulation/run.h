#pragma once

#include "core/automaton/automaton.h"
#include "core/automaton/subset_table.h"
#include "core/base/budget.h"

#include <span>
#include <vector>

namespace quintuple {

/// The record of an automaton reading a word. Position i is the moment when i symbols have been read.
/// Equal sets of states are stored once, so a long word costs a few bytes a symbol.
class Run {
public:
    /// Throws InputError if there is no initial state. `word` may hold foreign symbols, which have no moves.
    Run(const Automaton& automaton, Word word, Budget& budget);

    /// The same, starting from `start` in place of the initial states.
    Run(Automaton automaton, Word word, const StateSet& start, Budget& budget);

    [[nodiscard]] const Automaton& automaton() const { return automaton_; }
    [[nodiscard]] const Word& word() const { return word_; }
    [[nodiscard]] bool accepted() const { return automaton_.anyAccepting(active(word_.size())); }

    /// The states that the last symbol led to, before any λ-move. At position 0, the starting states.
    [[nodiscard]] std::span<const State> entered(std::size_t position) const { return sets_[entered_[position]]; }

    /// The λ-closure of entered().
    [[nodiscard]] std::span<const State> active(std::size_t position) const { return sets_[active_[position]]; }

    /// The moves on the last symbol, which lead to entered(). None at position 0.
    [[nodiscard]] std::vector<Transition> symbolMoves(std::size_t position) const;

    /// The λ-moves between the states of active().
    [[nodiscard]] std::vector<Transition> epsilonMoves(std::size_t position) const;

    /// The last position at which some state is active.
    [[nodiscard]] std::size_t lastAlive() const { return lastAlive_; }

private:
    [[nodiscard]] std::vector<Transition> movesFrom(std::span<const State> states, Symbol symbol) const;

    Automaton automaton_;
    Word word_;
    SubsetTable sets_;
    std::vector<State> entered_;
    std::vector<State> active_;
    std::size_t lastAlive_ = 0;
};

} // namespace quintuple
