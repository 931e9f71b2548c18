#include "core/automaton/automaton.h"

#include "core/base/error.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace quintuple {

namespace {

void checkParts(const Automaton::Parts& parts) {
    const auto isState = [&](State state) { return state < parts.stateCount; };
    const auto isTransition = [&](const Transition& t) {
        return isState(t.source) && isState(t.target) &&
               (t.symbol == kEpsilon || indexOf(t.symbol) < parts.alphabet.size());
    };
    if (!std::ranges::all_of(parts.initial, isState) || !std::ranges::all_of(parts.accepting, isState) ||
        !std::ranges::all_of(parts.transitions, isTransition)) {
        throw std::out_of_range("the automaton's parts mention a state or symbol that it does not have");
    }
}

} // namespace

void makeSet(std::vector<State>& states) {
    std::ranges::sort(states);
    states.erase(std::unique(states.begin(), states.end()), states.end());
}

void Automaton::Data::sortMoves(std::span<const Transition> transitions) {
    const std::size_t stateCount = accepting.size();
    std::vector<std::uint32_t> cursor(stateCount + 1);
    for (const Transition& transition : transitions) {
        ++cursor[transition.source + 1];
    }
    std::partial_sum(cursor.begin(), cursor.end(), cursor.begin());
    moves.resize(transitions.size());
    for (const Transition& transition : transitions) {
        moves[cursor[transition.source]++] = {transition.symbol, transition.target};
    }

    // Each cursor now stands at the end of its state's moves.
    firstMove.assign(stateCount + 1, 0);
    std::uint32_t kept = 0;
    std::uint32_t begin = 0;
    for (std::size_t state = 0; state < stateCount; begin = cursor[state++]) {
        std::sort(moves.begin() + begin, moves.begin() + cursor[state]);
        for (std::uint32_t i = begin; i < cursor[state]; ++i) {
            if (i == begin || moves[i] != moves[kept - 1]) {
                moves[kept++] = moves[i];
            }
        }
        firstMove[state + 1] = kept;
    }
    moves.resize(kept);
}

void Automaton::Data::classify() {
    deterministic = initial.size() <= 1;
    for (std::size_t state = 0; state < accepting.size(); ++state) {
        std::size_t symbolsUsed = 0;
        for (std::uint32_t i = firstMove[state]; i < firstMove[state + 1]; ++i) {
            if (moves[i].symbol == kEpsilon) {
                hasEpsilonMoves = true;
                deterministic = false;
            } else if (i > firstMove[state] && moves[i].symbol == moves[i - 1].symbol) {
                deterministic = false;
            } else {
                ++symbolsUsed;
            }
        }
        complete = complete && symbolsUsed == alphabet.size();
    }
}

Automaton::Automaton() : Automaton(Parts{}) {}

Automaton::Automaton(Parts parts) {
    checkParts(parts);
    auto data = std::make_shared<Data>();
    data->alphabet = std::move(parts.alphabet);
    data->initial = std::move(parts.initial);
    makeSet(data->initial);
    data->accepting.resize(parts.stateCount);
    for (const State state : parts.accepting) {
        data->accepting[state] = 1;
    }
    data->sortMoves(parts.transitions);
    data->classify();
    data_ = std::move(data);
}

Automaton::Parts Automaton::parts() const {
    return {stateCount(), alphabet(), transitions(), initialStates(), acceptingStates()};
}

StateSet Automaton::acceptingStates() const {
    StateSet states;
    for (State state = 0; state < stateCount(); ++state) {
        if (isAccepting(state)) {
            states.push_back(state);
        }
    }
    return states;
}

bool Automaton::isInitial(State state) const {
    return std::ranges::binary_search(data_->initial, state);
}

bool Automaton::anyAccepting(std::span<const State> states) const {
    return std::ranges::any_of(states, [this](State state) { return isAccepting(state); });
}

std::span<const Move> Automaton::moves(State state, Symbol symbol) const {
    const std::span<const Move> all = moves(state);
    const auto first = std::ranges::lower_bound(all, symbol, {}, &Move::symbol);
    return {first, std::ranges::upper_bound(first, all.end(), symbol, {}, &Move::symbol)};
}

StateSet Automaton::targets(State state, Symbol symbol) const {
    StateSet states;
    for (const Move& move : moves(state, symbol)) {
        states.push_back(move.target);
    }
    return states;
}

State Automaton::next(State state, Symbol symbol) const {
    if (state == kNoState) {
        return kNoState;
    }
    const std::span<const Move> all = moves(state);
    const auto found = std::ranges::lower_bound(all, symbol, {}, &Move::symbol);
    return found != all.end() && found->symbol == symbol ? found->target : kNoState;
}

std::vector<Transition> Automaton::transitions() const {
    std::vector<Transition> all;
    all.reserve(transitionCount());
    for (State state = 0; state < stateCount(); ++state) {
        for (const Move& move : moves(state)) {
            all.push_back({state, move.symbol, move.target});
        }
    }
    return all;
}

bool Automaton::treatsAlike(Symbol first, Symbol second) const {
    for (State state = 0; state < stateCount(); ++state) {
        if (!std::ranges::equal(moves(state, first), moves(state, second), {}, &Move::target, &Move::target)) {
            return false;
        }
    }
    return true;
}

Automaton Automaton::over(const Alphabet& alphabet) const {
    if (alphabet == this->alphabet()) {
        return *this;
    }
    std::vector<std::optional<Symbol>> renumbered;
    for (const std::string& name : this->alphabet().names()) {
        renumbered.push_back(alphabet.find(name));
    }
    Parts result{stateCount(), alphabet, {}, initialStates(), acceptingStates()};
    for (const Transition& t : transitions()) {
        if (const auto symbol = t.symbol == kEpsilon ? kEpsilon : renumbered[indexOf(t.symbol)]) {
            result.transitions.push_back({t.source, *symbol, t.target});
        }
    }
    return Automaton(std::move(result));
}

void Automaton::requireInitialState() const {
    if (initialStates().empty()) {
        throw InputError(
            Message::tr("The automaton has no initial state, so it has no language yet. Mark one state as initial."));
    }
}

} // namespace quintuple
