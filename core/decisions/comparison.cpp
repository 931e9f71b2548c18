#include "core/decisions/comparison.h"

#include "core/automaton/stepper.h"
#include "core/automaton/subset_table.h"

#include <algorithm>
#include <array>

namespace quintuple {

Comparison compare(const Automaton& first, const Automaton& second, Relation relation, Budget& budget) {
    first.requireInitialState();
    second.requireInitialState();
    Comparison result{first.alphabet().united(second.alphabet())};
    Stepper left(first.over(result.alphabet));
    Stepper right(second.over(result.alphabet));
    SubsetIndex subsets; // of both automata: a number means a list of states, whichever they belong to
    SubsetIndex pairs;
    std::vector<Move> arrivals; // for each pair, the symbol and the pair that it was first reached from

    const auto isCounterexample = [&](const StateSet& one, const StateSet& other, Move arrival) {
        budget.tick(one.size() + other.size() + 1);
        if (one.empty() && (other.empty() || relation == Relation::Included)) {
            return false;
        }
        if (!pairs.intern(std::array{subsets.intern(one).first, subsets.intern(other).first}).second) {
            return false;
        }
        arrivals.push_back(arrival);
        budget.checkStates(arrivals.size());
        budget.checkMemory(subsets.bytes() + pairs.bytes() + arrivals.capacity() * sizeof(Move));
        result.acceptedByFirst = first.anyAccepting(one);
        return refutes(relation, result.acceptedByFirst, second.anyAccepting(other));
    };

    const std::vector<Symbol> symbols = result.alphabet.sortedSymbols();
    bool refuted = isCounterexample(left.start(), right.start(), {kEpsilon, kNoState});
    for (State pair = 0; !refuted && pair < arrivals.size(); ++pair) {
        refuted = std::ranges::any_of(symbols, [&](Symbol symbol) {
            const std::span<const State> members = pairs.table()[pair];
            return isCounterexample(left.step(subsets.table()[members[0]], symbol),
                                    right.step(subsets.table()[members[1]], symbol), {symbol, pair});
        });
    }
    if (refuted) {
        Word word;
        for (Move arrival = arrivals.back(); arrival.target != kNoState; arrival = arrivals[arrival.target]) {
            word.push_back(arrival.symbol);
        }
        result.counterexample = Word(word.rbegin(), word.rend());
    }
    return result;
}

} // namespace quintuple
