#include "core/constructions/determinize.h"

#include "core/automaton/stepper.h"

#include <algorithm>
#include <numeric>

namespace quintuple {

namespace {

/// Steps to the next subset of the same size in lexicographic order, if there is one.
bool nextCombination(StateSet& subset, State stateCount) {
    for (std::size_t i = subset.size(); i-- > 0;) {
        if (subset[i] + (subset.size() - i) < stateCount) {
            std::iota(subset.begin() + static_cast<std::ptrdiff_t>(i), subset.end(), subset[i] + 1);
            return true;
        }
    }
    return false;
}

void addAllSubsets(SubsetIndex& index, State stateCount, bool partial, Budget& budget) {
    budget.checkStates(stateCount < 63 ? (std::size_t{1} << stateCount) - (partial ? 1 : 0)
                                       : std::numeric_limits<std::size_t>::max());
    for (State size = partial ? 1 : 0; size <= stateCount; ++size) {
        StateSet subset(size);
        std::iota(subset.begin(), subset.end(), 0);
        do {
            index.intern(subset);
            budget.tick();
            budget.checkMemory(index.bytes());
        } while (nextCombination(subset, stateCount));
    }
}

} // namespace

Determinized determinize(const Automaton& nfa, Budget& budget, DeterminizeOptions options) {
    nfa.requireInitialState();
    Stepper stepper(nfa);
    SubsetIndex index;
    if (options.allSubsets) {
        addAllSubsets(index, nfa.stateCount(), options.partial, budget);
    }
    Automaton::Parts parts{.alphabet = nfa.alphabet(), .initial = {index.intern(stepper.start()).first}};

    std::vector<StateSet> targets(nfa.alphabet().size());
    std::vector<Symbol> used;
    for (State current = 0; current < index.table().size(); ++current) {
        // One pass over the members' moves fills the whole row.
        const std::span<const State> subset = index.table()[current];
        used.clear();
        for (const State state : subset) {
            for (const Move& move : nfa.moves(state)) {
                if (move.symbol == kEpsilon) {
                    break;
                }
                if (targets[indexOf(move.symbol)].empty()) {
                    used.push_back(move.symbol);
                }
                targets[indexOf(move.symbol)].push_back(move.target);
            }
        }
        if (nfa.anyAccepting(subset)) {
            parts.accepting.push_back(current);
        }
        budget.tick(subset.size() + 1);
        std::ranges::sort(used);
        for (const Symbol symbol : options.partial ? used : nfa.alphabet().symbols()) {
            StateSet& target = targets[indexOf(symbol)];
            makeSet(target);
            target = stepper.closure(std::move(target));
            parts.transitions.push_back({current, symbol, index.intern(target).first});
            budget.tick(target.size());
            target.clear();
        }
        budget.checkStates(index.table().size());
        budget.checkMemory(index.bytes() + parts.transitions.capacity() * sizeof(Transition));
    }
    parts.stateCount = index.table().size();
    return {Automaton(std::move(parts)), std::move(index).release()};
}

} // namespace quintuple
