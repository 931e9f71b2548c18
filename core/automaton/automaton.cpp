#include "core/automaton/automaton.h"

#include "core/base/error.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace quintuple {

namespace {

[[noreturn]] void failOnParts() {
    throw std::out_of_range("the automaton's parts mention a state or symbol that it does not have");
}

Automaton::Rows rowsOf(Automaton::Parts parts) {
    Automaton::Rows rows{std::move(parts.alphabet), std::move(parts.initial)};
    rows.accepting.assign(parts.stateCount, 0);
    for (const State state : parts.accepting) {
        if (state >= parts.stateCount) {
            failOnParts();
        }
        rows.accepting[state] = 1;
    }
    // A counting sort, in which the entry after a state's own is its cursor and so ends up where the next one begins.
    rows.firstMove.assign(parts.stateCount + 2, 0);
    for (const Transition& transition : parts.transitions) {
        if (transition.source >= parts.stateCount) {
            failOnParts();
        }
        ++rows.firstMove[transition.source + 2];
    }
    std::partial_sum(rows.firstMove.begin(), rows.firstMove.end(), rows.firstMove.begin());
    rows.moves.resize(parts.transitions.size());
    for (const Transition& transition : parts.transitions) {
        rows.moves[rows.firstMove[transition.source + 1]++] = {transition.symbol, transition.target};
    }
    rows.firstMove.resize(parts.stateCount + 1);
    return rows;
}

} // namespace

void makeSet(std::vector<State>& states) {
    std::ranges::sort(states);
    states.erase(std::unique(states.begin(), states.end()), states.end());
}

void Automaton::Data::sortMoves() {
    std::uint32_t kept = 0;
    std::uint32_t begin = 0;
    for (std::size_t state = 0; state < accepting.size(); ++state) {
        const std::uint32_t end = firstMove[state + 1];
        if (!std::is_sorted(moves.begin() + begin, moves.begin() + end)) {
            std::sort(moves.begin() + begin, moves.begin() + end);
        }
        for (std::uint32_t i = begin; i < end; ++i) {
            if (i == begin || moves[i] != moves[kept - 1]) {
                moves[kept++] = moves[i];
            }
        }
        firstMove[state + 1] = kept;
        begin = end;
    }
    moves.resize(kept);
}

bool Automaton::Data::classify() {
    const std::size_t stateCount = accepting.size();
    const std::size_t symbolCount = alphabet.size();
    std::size_t epsilonMoves = 0;
    std::size_t cells = 0; // pairs of a state and a symbol that have a move
    for (std::size_t state = 0; state < stateCount; ++state) {
        const Move* const first = moves.data() + firstMove[state];
        const Move* const end = moves.data() + firstMove[state + 1];
        for (const Move* move = first; move < end; ++move) {
            const bool opensCell = move == first || move[-1].symbol < move->symbol;
            if (!opensCell && !(move[-1] < *move)) {
                return false;
            }
            if (move->target >= stateCount || (indexOf(move->symbol) >= symbolCount && move->symbol != kEpsilon)) {
                failOnParts();
            }
            if (move->symbol == kEpsilon) {
                ++epsilonMoves;
            } else if (opensCell) {
                ++cells;
            }
        }
    }
    hasEpsilonMoves = epsilonMoves > 0;
    deterministic = initial.size() <= 1 && cells == moves.size();
    complete = cells == stateCount * symbolCount;
    return true;
}

Automaton::Automaton() : Automaton(Parts{}) {}

Automaton::Automaton(Parts parts) : Automaton(fromRows(rowsOf(std::move(parts)))) {}

Automaton Automaton::fromRows(Rows rows) {
    if (rows.moves.size() > std::numeric_limits<std::uint32_t>::max()) {
        throw std::bad_alloc();
    }
    const std::size_t stateCount = rows.accepting.size();
    makeSet(rows.initial);
    if (rows.firstMove.size() != stateCount + 1 || rows.firstMove[stateCount] != rows.moves.size() ||
        (!rows.initial.empty() && rows.initial.back() >= stateCount)) {
        failOnParts();
    }
    auto data = std::make_shared<Data>(Data{std::move(rows)});
    while (!data->classify()) {
        data->sortMoves();
    }
    return Automaton(std::move(data), nullptr);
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
    Rows result{alphabet, initialStates()};
    for (State state = 0; state < stateCount(); ++state) {
        for (const Move& move : moves(state)) {
            if (const auto symbol = move.symbol == kEpsilon ? kEpsilon : renumbered[indexOf(move.symbol)]) {
                result.moves.add({*symbol, move.target});
            }
        }
        result.endState(isAccepting(state));
    }
    return fromRows(std::move(result));
}

void Automaton::requireInitialState() const {
    if (initialStates().empty()) {
        throw InputError(
            Message::tr("The automaton has no initial state, so it has no language yet. Mark one state as initial."));
    }
}

} // namespace quintuple
