#include "core/grading/agreement.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace quintuple {

double agreement(const Automaton& reference, const Automaton& answer, std::size_t length, Budget& budget) {
    const Automaton other = answer.over(reference.alphabet());
    const auto accepts = [](const Automaton& dfa, State state) { return state != kNoState && dfa.isAccepting(state); };
    const double symbols = static_cast<double>(std::max<std::size_t>(1, reference.alphabet().size()));

    // Each pair has its share of the words of one length, and the sums count in units of all the words of that length,
    // so that nothing overflows.
    std::map<std::pair<State, State>, double> shares{
        {{reference.initialStates().front(), other.initialStates().front()}, 1}};
    double all = 0;
    double differing = 0;
    bool differs = false;
    for (std::size_t read = 0; read <= length && !shares.empty(); ++read) {
        all = all / symbols + 1;
        differing /= symbols;
        std::map<std::pair<State, State>, double> next;
        for (const auto& [pair, share] : shares) {
            budget.tick(reference.alphabet().size() + 1);
            if (accepts(reference, pair.first) != accepts(other, pair.second)) {
                differing += share;
                differs = true;
            }
            for (const Symbol symbol : reference.alphabet().symbols()) {
                next[{reference.next(pair.first, symbol), other.next(pair.second, symbol)}] += share / symbols;
            }
            budget.checkStates(next.size());
        }
        shares = std::move(next);
    }
    return differs ? std::clamp(1 - differing / all, 0.0, std::nextafter(1.0, 0.0)) : 1;
}

} // namespace quintuple
