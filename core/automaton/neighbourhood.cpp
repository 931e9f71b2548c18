#include "core/automaton/neighbourhood.h"

#include <algorithm>
#include <map>

namespace quintuple {

Neighbourhood neighbourhoodOf(const Automaton& automaton, State centre, std::size_t most) {
    Neighbourhood found{.states = {centre}};
    Automaton::Parts parts{.alphabet = automaton.alphabet()};
    std::map<State, State> numberOf{{centre, 0}};
    // Gives kNoState once the side that began at `first` is full.
    const auto admit = [&](State state, std::size_t first) {
        const auto [entry, isNew] = numberOf.try_emplace(state, kNoState);
        if (isNew && found.states.size() - first < most) {
            entry->second = static_cast<State>(found.states.size());
            found.states.push_back(state);
        }
        return entry->second;
    };

    for (const Move move : automaton.moves(centre)) {
        parts.transitions.push_back({0, move.symbol, admit(move.target, 1)});
    }
    found.successors = found.states.size() - 1;
    for (State source = 0; source < automaton.stateCount(); ++source) {
        for (const Move move : automaton.moves(source)) {
            if (move.target == centre) {
                parts.transitions.push_back({admit(source, 1 + found.successors), move.symbol, 0});
            }
        }
    }
    std::erase_if(parts.transitions, [](const Transition& t) { return t.source == kNoState || t.target == kNoState; });

    for (const State state : found.states) {
        const State number = parts.addState();
        if (automaton.isInitial(state)) {
            parts.initial.push_back(number);
        }
        if (automaton.isAccepting(state)) {
            parts.accepting.push_back(number);
        }
    }
    found.omitted = numberOf.size() - found.states.size();
    found.automaton = Automaton(std::move(parts));
    return found;
}

} // namespace quintuple
