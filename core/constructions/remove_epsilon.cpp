#include "core/constructions/remove_epsilon.h"

#include "core/automaton/stepper.h"

namespace quintuple {

Automaton removeEpsilon(const Automaton& automaton, EpsilonMethod method, Budget& budget) {
    if (!automaton.hasEpsilonMoves()) {
        return automaton;
    }
    Stepper stepper(automaton);
    Automaton::Parts parts{
        automaton.stateCount(), automaton.alphabet(), {}, automaton.initialStates(), automaton.acceptingStates()};
    for (State state = 0; state < automaton.stateCount(); ++state) {
        const StateSet closure = stepper.closure({state});
        if (automaton.anyAccepting(closure) && (method == EpsilonMethod::Forward || automaton.isInitial(state))) {
            parts.accepting.push_back(state);
        }
        for (const Symbol symbol : automaton.alphabet().symbols()) {
            const StateSet targets =
                method == EpsilonMethod::Forward ? stepper.move(closure, symbol) : stepper.step(closure, symbol);
            for (const State target : targets) {
                parts.transitions.push_back({state, symbol, target});
            }
            budget.tick(closure.size() + targets.size());
            budget.checkMemory(parts.transitions.capacity() * sizeof(Transition));
        }
    }
    return Automaton(std::move(parts));
}

} // namespace quintuple
