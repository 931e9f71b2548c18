#include "core/constructions/completion.h"

#include "core/automaton/reachability.h"

namespace quintuple {

Automaton completed(const Automaton& automaton, Budget& budget) {
    if (automaton.isComplete()) {
        return automaton;
    }
    Automaton::Parts parts = automaton.parts();
    const State dead = parts.addState();
    budget.checkStates(parts.stateCount);
    budget.checkMemory(parts.stateCount * parts.alphabet.size() * sizeof(Transition));
    for (State state = 0; state <= dead; ++state) {
        for (const Symbol symbol : parts.alphabet.symbols()) {
            if (state == dead || automaton.next(state, symbol) == kNoState) {
                parts.transitions.push_back({state, symbol, dead});
            }
        }
        budget.tick(parts.alphabet.size());
    }
    return Automaton(std::move(parts));
}

Automaton withAcceptanceFlipped(const Automaton& automaton) {
    Automaton::Parts parts = automaton.parts();
    parts.accepting.clear();
    for (State state = 0; state < automaton.stateCount(); ++state) {
        if (!automaton.isAccepting(state)) {
            parts.accepting.push_back(state);
        }
    }
    return Automaton(std::move(parts));
}

Trimmed trim(const Automaton& automaton) {
    automaton.requireInitialState();
    const StateSet kept = statesWhere(useful(automaton));
    if (kept.empty()) {
        return {Automaton({.stateCount = 1, .alphabet = automaton.alphabet(), .initial = {0}}),
                {automaton.initialStates().front()}};
    }
    return {restricted(automaton, kept), kept};
}

} // namespace quintuple
