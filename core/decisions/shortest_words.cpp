// A breadth-first search over groups of states that the same word reaches first. Taking a group's moves in the
// order of their symbols visits words in order, without the subset construction: a state joins one group only.
#include "core/decisions/shortest_words.h"

#include <algorithm>

namespace quintuple {

ShortestWords::ShortestWords(const Automaton& automaton) : wordOf_(automaton.stateCount(), kNoState) {
    automaton.requireInitialState();
    const std::vector<Symbol> sorted = automaton.alphabet().sortedSymbols();
    std::vector<std::size_t> rankOf(sorted.size());
    for (std::size_t rank = 0; rank < sorted.size(); ++rank) {
        rankOf[indexOf(sorted[rank])] = rank;
    }

    std::vector<State> order; // group after group
    const auto reach = [&](State start) {
        const auto visit = [&](State state) {
            if (wordOf_[state] == kNoState) {
                wordOf_[state] = static_cast<State>(words_.size() - 1);
                order.push_back(state);
            }
        };
        std::size_t next = order.size();
        for (visit(start); next < order.size(); ++next) {
            for (const Move& move : automaton.moves(order[next], kEpsilon)) {
                visit(move.target);
            }
        }
    };
    words_.push_back({kNoState, kEpsilon});
    std::ranges::for_each(automaton.initialStates(), reach);

    std::vector<std::pair<std::size_t, State>> moves;
    for (std::size_t next = 0; next < order.size();) {
        const State word = wordOf_[order[next]];
        moves.clear();
        for (; next < order.size() && wordOf_[order[next]] == word; ++next) {
            for (const Move& move : automaton.moves(order[next])) {
                if (move.symbol != kEpsilon) {
                    moves.emplace_back(rankOf[indexOf(move.symbol)], move.target);
                }
            }
        }
        std::ranges::sort(moves);
        for (const auto& [rank, target] : moves) {
            if (wordOf_[target] == kNoState && (words_.back().prefix != word || words_.back().symbol != sorted[rank])) {
                words_.push_back({word, sorted[rank]});
            }
            reach(target);
        }
    }
    const auto found = std::ranges::find_if(order, [&](State state) { return automaton.isAccepting(state); });
    firstAccepting_ = found == order.end() ? kNoState : *found;
}

std::optional<Word> ShortestWords::to(State state) const {
    if (wordOf_[state] == kNoState) {
        return std::nullopt;
    }
    Word word;
    for (State index = wordOf_[state]; index != 0; index = words_[index].prefix) {
        word.push_back(words_[index].symbol);
    }
    std::ranges::reverse(word);
    return word;
}

} // namespace quintuple
