#include "core/simulation/run.h"

#include "core/automaton/stepper.h"

#include <utility>

namespace quintuple {

namespace {

const StateSet& requiredInitialStates(const Automaton& automaton) {
    automaton.requireInitialState();
    return automaton.initialStates();
}

} // namespace

Run::Run(const Automaton& automaton, Word word, Budget& budget)
    : Run(automaton, std::move(word), requiredInitialStates(automaton), budget) {}

Run::Run(Automaton automaton, Word word, const StateSet& start, Budget& budget)
    : automaton_(std::move(automaton)), word_(std::move(word)) {
    Stepper stepper(automaton_);
    SubsetIndex index;
    StateSet states = start;
    for (std::size_t position = 0; position <= word_.size(); ++position) {
        if (position > 0) {
            states = stepper.move(states, word_[position - 1]);
        }
        entered_.push_back(index.intern(states).first);
        states = stepper.closure(std::move(states));
        active_.push_back(index.intern(states).first);
        if (!states.empty()) {
            lastAlive_ = position;
        }
        budget.tick(states.size() + 1);
        budget.checkMemory(index.bytes());
    }
    sets_ = std::move(index).release();
}

std::vector<Transition> Run::symbolMoves(std::size_t position) const {
    return position == 0 ? std::vector<Transition>() : movesFrom(active(position - 1), word_[position - 1]);
}

std::vector<Transition> Run::epsilonMoves(std::size_t position) const {
    return movesFrom(active(position), kEpsilon);
}

std::vector<Transition> Run::movesFrom(std::span<const State> states, Symbol symbol) const {
    std::vector<Transition> transitions;
    for (const State state : states) {
        for (const Move& move : automaton_.moves(state, symbol)) {
            transitions.push_back({state, symbol, move.target});
        }
    }
    return transitions;
}

} // namespace quintuple
