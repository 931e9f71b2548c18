#include "core/decisions/words.h"

#include "core/automaton/reachability.h"
#include "core/automaton/stepper.h"
#include "core/automaton/subset_table.h"
#include "core/constructions/completion.h"
#include "core/constructions/determinize.h"

#include <algorithm>

namespace quintuple {

namespace {

class WordLister {
public:
    WordLister(const Automaton& trimmed, Budget& budget)
        : forward_(trimmed), backward_(reversed(trimmed)), symbols_(trimmed.alphabet().sortedSymbols()),
          budget_(budget) {}

    void list(WordRange range, const std::function<bool(const Word&)>& visit) {
        remaining_ = range.limit;
        StateSet states = backward_.start();
        // The automaton is trim, so once no state is `length` symbols from acceptance, no word is that long.
        for (std::size_t length = 0; length <= range.maxLength && remaining_ > 0 && !states.empty(); ++length) {
            finishing_.push_back(sets_.intern(states).first);
            listOfLength(length, visit);
            states = predecessors(states);
            budget_.checkMemory(sets_.bytes());
        }
    }

private:
    StateSet predecessors(const StateSet& states) {
        StateSet found;
        for (const State state : states) {
            for (const Move& move : backward_.automaton().moves(state)) {
                if (move.symbol != kEpsilon) {
                    found.push_back(move.target);
                }
            }
        }
        budget_.tick(found.size() + 1);
        makeSet(found);
        return backward_.closure(std::move(found));
    }

    /// Those of `states` from which exactly `length` more symbols can lead to acceptance.
    [[nodiscard]] StateSet promising(StateSet states, std::size_t length) const {
        const std::span<const State> finishing = sets_.table()[finishing_[length]];
        std::erase_if(states, [&](State state) { return !std::ranges::binary_search(finishing, state); });
        return states;
    }

    void listOfLength(std::size_t length, const std::function<bool(const Word&)>& visit) {
        struct Level {
            StateSet states;
            std::size_t tried = 0;
        };
        std::vector<Level> path{{promising(forward_.start(), length)}};
        Word word;
        while (!path.empty() && remaining_ > 0) {
            Level& level = path.back();
            budget_.tick(level.states.size() + 1);
            if (!level.states.empty() && word.size() < length && level.tried < symbols_.size()) {
                word.push_back(symbols_[level.tried++]);
                path.push_back({promising(forward_.step(level.states, word.back()), length - word.size())});
                continue;
            }
            if (!level.states.empty() && word.size() == length) {
                remaining_ = visit(word) ? remaining_ - 1 : 0;
            }
            path.pop_back();
            word.resize(path.empty() ? 0 : path.size() - 1);
        }
    }

    Stepper forward_;
    Stepper backward_;
    std::vector<Symbol> symbols_;
    Budget& budget_;
    SubsetIndex sets_;
    std::vector<State> finishing_; // for each length, its set in sets_
    std::size_t remaining_ = 0;
};

} // namespace

void forEachWord(const Automaton& automaton, WordRange range, Budget& budget,
                 const std::function<bool(const Word&)>& visit) {
    WordLister(trim(automaton).automaton, budget).list(range, visit);
}

std::vector<Word> firstWords(const Automaton& automaton, WordRange range, Budget& budget) {
    std::vector<Word> words;
    std::size_t bytes = 0;
    forEachWord(automaton, range, budget, [&](const Word& word) {
        words.push_back(word);
        budget.checkMemory(bytes += sizeof(Word) * 2 + word.size() * sizeof(Symbol));
        return true;
    });
    return words;
}

Automaton rejecting(const Automaton& automaton, Budget& budget) {
    automaton.requireInitialState();
    return withAcceptanceFlipped(automaton.isDeterministic() ? completed(automaton, budget)
                                                             : determinize(automaton, budget).dfa);
}

} // namespace quintuple
