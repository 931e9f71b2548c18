#include "core/automaton/reachability.h"

#include <utility>

namespace quintuple {

std::vector<bool> accessible(const Automaton& automaton) {
    std::vector<bool> reached(automaton.stateCount());
    std::vector<State> queue = automaton.initialStates();
    for (const State state : queue) {
        reached[state] = true;
    }
    for (std::size_t i = 0; i < queue.size(); ++i) {
        for (const Move& move : automaton.moves(queue[i])) {
            if (!reached[move.target]) {
                reached[move.target] = true;
                queue.push_back(move.target);
            }
        }
    }
    return reached;
}

std::vector<bool> coaccessible(const Automaton& automaton) {
    return accessible(reversed(automaton));
}

std::vector<bool> useful(const Automaton& automaton) {
    std::vector<bool> flags = accessible(automaton);
    const std::vector<bool> live = coaccessible(automaton);
    for (std::size_t state = 0; state < flags.size(); ++state) {
        flags[state] = flags[state] && live[state];
    }
    return flags;
}

StateSet statesWhere(const std::vector<bool>& flags, bool value) {
    StateSet states;
    for (State state = 0; state < flags.size(); ++state) {
        if (flags[state] == value) {
            states.push_back(state);
        }
    }
    return states;
}

Automaton reversed(const Automaton& automaton) {
    Automaton::Parts parts = automaton.parts();
    for (Transition& transition : parts.transitions) {
        std::swap(transition.source, transition.target);
    }
    std::swap(parts.initial, parts.accepting);
    return Automaton(std::move(parts));
}

Automaton restricted(const Automaton& automaton, const StateSet& kept) {
    if (kept.size() == automaton.stateCount()) {
        return automaton;
    }
    Automaton::Parts parts{.alphabet = automaton.alphabet()};
    std::vector<State> renumbered(automaton.stateCount(), kNoState);
    for (const State state : kept) {
        renumbered[state] = parts.addState();
    }
    for (const State state : kept) {
        if (automaton.isInitial(state)) {
            parts.initial.push_back(renumbered[state]);
        }
        if (automaton.isAccepting(state)) {
            parts.accepting.push_back(renumbered[state]);
        }
        for (const Move& move : automaton.moves(state)) {
            if (renumbered[move.target] != kNoState) {
                parts.transitions.push_back({renumbered[state], move.symbol, renumbered[move.target]});
            }
        }
    }
    return Automaton(std::move(parts));
}

} // namespace quintuple
