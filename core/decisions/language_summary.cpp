#include "core/decisions/language_summary.h"

#include "core/base/error.h"
#include "core/constructions/completion.h"
#include "core/constructions/minimize.h"
#include "core/decisions/properties.h"
#include "core/decisions/shortest_words.h"
#include "core/decisions/words.h"

namespace quintuple {

LanguageSummary summarize(const Automaton& automaton, std::size_t listed, std::size_t longest, Budget& budget) {
    constexpr State kMostStatesListed = 200;
    LanguageSummary summary{isEmpty(automaton), isFinite(automaton), firstWords(automaton, {.limit = listed}, budget)};
    const ShortestWords shortest(automaton);
    for (State state = 0; state < std::min(automaton.stateCount(), kMostStatesListed); ++state) {
        summary.shortestTo.push_back(shortest.to(state));
    }
    try {
        const Automaton opposite = minimize(rejecting(automaton, budget), budget).dfa;
        summary.exact = {isEmpty(opposite), isMinimal(automaton, budget), opposite.stateCount(),
                         firstWords(opposite, {.limit = listed}, budget),
                         countWords(withAcceptanceFlipped(opposite), 0, longest, budget)};
    } catch (const LimitReached& error) {
        if (error.limit() == Limit::Time) {
            throw;
        }
    }
    return summary;
}

} // namespace quintuple
