#include "core/constructions/determinize.h"
#include "core/constructions/minimize.h"
#include "core/decisions/words.h"

#include <boost/multiprecision/cpp_int.hpp>

namespace quintuple {

std::vector<std::string> countWords(const Automaton& automaton, std::size_t shortest, std::size_t longest,
                                    Budget& budget) {
    using Count = boost::multiprecision::cpp_int;
    const Automaton dfa =
        minimize(automaton.isDeterministic() ? automaton : determinize(automaton, budget, {.partial = true}).dfa,
                 budget, {.partial = true})
            .dfa;

    // For each state, how many words of the current length lead to it.
    std::vector<Count> paths(dfa.stateCount());
    std::vector<Count> longer(dfa.stateCount());
    StateSet reached = dfa.initialStates();
    paths[reached.front()] = 1;
    std::vector<std::string> counts;
    for (std::size_t length = 0; counts.size() <= longest - shortest && !reached.empty(); ++length) {
        Count accepted;
        StateSet next;
        std::size_t limbs = 0;
        for (const State state : reached) {
            if (length >= shortest && dfa.isAccepting(state)) {
                accepted += paths[state];
            }
            for (const Move& move : dfa.moves(state)) {
                if (longer[move.target].is_zero()) {
                    next.push_back(move.target);
                }
                longer[move.target] += paths[state];
            }
            limbs += paths[state].backend().size();
            paths[state] = 0;
        }
        budget.tick(limbs);
        budget.checkMemory(2 * limbs * sizeof(boost::multiprecision::limb_type));
        if (length >= shortest) {
            counts.push_back(accepted.str());
        }
        paths.swap(longer);
        reached = std::move(next);
    }
    counts.resize(longest - shortest + 1, "0");
    return counts;
}

} // namespace quintuple
