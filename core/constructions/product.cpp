#include "core/constructions/product.h"

#include "core/automaton/subset_table.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace quintuple {

Product product(const Automaton& first, const Automaton& second, ProductRule rule, Budget& budget) {
    SubsetIndex found;
    Automaton::Parts parts{.alphabet = first.alphabet()};
    const auto numberOf = [&](State left, State right) {
        budget.tick();
        budget.checkMemory(found.bytes() + parts.transitions.capacity() * sizeof(Transition));
        const State number = found.intern(std::array{left, right}).first;
        budget.checkStates(found.table().size());
        return number;
    };
    for (const State left : first.initialStates()) {
        for (const State right : second.initialStates()) {
            parts.initial.push_back(numberOf(left, right));
        }
    }
    std::vector<std::pair<State, State>> pairs;
    for (State current = 0; current < found.table().size(); ++current) {
        const auto [left, right] = pairs.emplace_back(found.table()[current][0], found.table()[current][1]);
        if (accepts(rule, first.isAccepting(left), second.isAccepting(right))) {
            parts.accepting.push_back(current);
        }
        for (const Move& move : first.moves(left)) {
            for (const Move& other : second.moves(right, move.symbol)) {
                parts.transitions.push_back({current, move.symbol, numberOf(move.target, other.target)});
            }
        }
    }

    // From the order of discovery to the operands' order.
    std::vector<State> order(pairs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](State state) { return pairs[state]; });
    std::vector<State> rank(pairs.size());
    for (State i = 0; i < order.size(); ++i) {
        rank[order[i]] = i;
    }
    for (Transition& transition : parts.transitions) {
        transition = {rank[transition.source], transition.symbol, rank[transition.target]};
    }
    for (std::vector<State>* states : {&parts.initial, &parts.accepting}) {
        std::ranges::transform(*states, states->begin(), [&](State state) { return rank[state]; });
    }
    std::ranges::sort(pairs);
    parts.stateCount = pairs.size();
    return {Automaton(std::move(parts)), std::move(pairs)};
}

} // namespace quintuple
