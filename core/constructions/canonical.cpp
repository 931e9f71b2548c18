#include "core/constructions/canonical.h"
#include "core/constructions/determinize.h"
#include "core/constructions/minimize.h"
#include <algorithm>

namespace quintuple {

NamedAutomaton canonicalDfa(const Automaton& automaton, bool partial, Budget& budget) {
    std::vector<std::string> symbols = automaton.alphabet().names();
    std::ranges::sort(symbols);
    const Automaton sorted = automaton.over(Alphabet(symbols));
    const Automaton dfa =
        minimize(determinize(sorted, budget, {.partial = true}).dfa, budget, {.partial = partial}).dfa;

    Automaton::Parts parts{.stateCount = dfa.stateCount(), .alphabet = dfa.alphabet(), .initial = {0}};
    std::vector<State> order = dfa.initialStates();
    std::vector<State> numberOf(dfa.stateCount(), kNoState);
    numberOf[order.front()] = 0;
    for (State number = 0; number < order.size(); ++number) {
        budget.tick();
        for (const Move& move : dfa.moves(order[number])) {
            if (numberOf[move.target] == kNoState) {
                numberOf[move.target] = static_cast<State>(order.size());
                order.push_back(move.target);
            }
            parts.transitions.push_back({number, move.symbol, numberOf[move.target]});
        }
        if (dfa.isAccepting(order[number])) {
            parts.accepting.push_back(number);
        }
    }
    return {Automaton(std::move(parts)), StateNames::numbered(dfa.stateCount())};
}

} // namespace quintuple
