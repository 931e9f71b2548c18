#include "core/automaton/stepper.h"

#include <algorithm>
#include <utility>

namespace quintuple {

Stepper::Stepper(Automaton automaton)
    : automaton_(std::move(automaton)), seen_(automaton_.hasEpsilonMoves() ? automaton_.stateCount() : 0) {}

StateSet Stepper::move(std::span<const State> states, Symbol symbol) const {
    StateSet targets;
    for (const State state : states) {
        for (const Move& move : automaton_.moves(state, symbol)) {
            targets.push_back(move.target);
        }
    }
    makeSet(targets);
    return targets;
}

StateSet Stepper::closure(StateSet states) {
    if (!automaton_.hasEpsilonMoves()) {
        return states;
    }
    for (const State state : states) {
        seen_[state] = true;
    }
    for (std::size_t i = 0; i < states.size(); ++i) {
        for (const Move& move : automaton_.moves(states[i], kEpsilon)) {
            if (!seen_[move.target]) {
                seen_[move.target] = true;
                states.push_back(move.target);
            }
        }
    }
    for (const State state : states) {
        seen_[state] = false;
    }
    std::ranges::sort(states);
    return states;
}

bool Stepper::accepts(std::span<const Symbol> word) {
    if (automaton_.isDeterministic() && !automaton_.initialStates().empty()) {
        State state = automaton_.initialStates().front();
        for (const Symbol symbol : word) {
            state = automaton_.next(state, symbol);
        }
        return state != kNoState && automaton_.isAccepting(state);
    }
    StateSet states = start();
    for (const Symbol symbol : word) {
        states = step(states, symbol);
    }
    return automaton_.anyAccepting(states);
}

} // namespace quintuple
