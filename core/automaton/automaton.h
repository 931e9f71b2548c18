// The one automaton value. States are the numbers 0 to n - 1, and each state's moves lie in one flat array,
// sorted by symbol and then by target. Being a DFA, an NFA or a λ-NFA is a property that a value has.
// Names and geometry are kept beside it.
#pragma once

#include "core/automaton/alphabet.h"
#include "core/base/buffer.h"

#include <compare>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace quintuple {

using State = std::uint32_t;
inline constexpr State kNoState = std::numeric_limits<State>::max();

/// Sorted, without repeats.
using StateSet = std::vector<State>;

/// Sorts `states` and drops the repeats.
void makeSet(std::vector<State>& states);

struct Move {
    Symbol symbol;
    State target;

    auto operator<=>(const Move&) const = default;
};

struct Transition {
    State source;
    Symbol symbol;
    State target;

    auto operator<=>(const Transition&) const = default;
};

/// Immutable, so a copy costs a pointer and may be read from any thread.
class Automaton {
public:
    /// The quintuple in a form that can be changed. Its lists may be in any order and hold repeats.
    struct Parts {
        std::size_t stateCount = 0;
        Alphabet alphabet;
        std::vector<Transition> transitions;
        std::vector<State> initial;
        std::vector<State> accepting;

        State addState() { return static_cast<State>(stateCount++); }
    };

    /// The quintuple as it is stored, for those who make it state by state: add a state's moves, then call endState().
    /// A state's moves may be in any order and hold repeats, but cost least when they are sorted.
    struct Rows {
        Alphabet alphabet;
        std::vector<State> initial;
        Buffer<Move> moves;
        /// Where each state's moves begin, and where the last one's end.
        Buffer<std::uint32_t> firstMove = Buffer<std::uint32_t>(1, 0);
        Buffer<std::uint8_t> accepting;

        void endState(bool accepts) {
            firstMove.add(static_cast<std::uint32_t>(moves.size()));
            accepting.add(accepts ? 1 : 0);
        }
        [[nodiscard]] std::size_t bytes() const { return moves.bytes() + firstMove.bytes() + accepting.bytes(); }
        bool operator==(const Rows&) const = default;
    };

    /// No states and no symbols.
    Automaton();

    /// Throws std::out_of_range if `parts` mentions a state or a symbol that it does not have.
    explicit Automaton(Parts parts);

    [[nodiscard]] Parts parts() const;

    /// Takes the arrays over without a copy. Throws std::out_of_range as the constructor does.
    [[nodiscard]] static Automaton fromRows(Rows rows);

    /// Each state's moves are sorted and without repeats.
    [[nodiscard]] const Rows& rows() const { return *data_; }

    [[nodiscard]] State stateCount() const { return static_cast<State>(data_->accepting.size()); }
    [[nodiscard]] std::size_t transitionCount() const { return data_->moves.size(); }
    [[nodiscard]] const Alphabet& alphabet() const { return data_->alphabet; }

    [[nodiscard]] const StateSet& initialStates() const { return data_->initial; }
    [[nodiscard]] StateSet acceptingStates() const;
    [[nodiscard]] bool isInitial(State state) const;
    [[nodiscard]] bool isAccepting(State state) const { return data_->accepting[state] != 0; }
    [[nodiscard]] bool anyAccepting(std::span<const State> states) const;

    /// All the moves of a state, the λ-moves last.
    [[nodiscard]] std::span<const Move> moves(State state) const {
        return {data_->moves.data() + data_->firstMove[state], data_->moves.data() + data_->firstMove[state + 1]};
    }

    /// Logarithmic in the number of the state's moves.
    [[nodiscard]] std::span<const Move> moves(State state, Symbol symbol) const;
    [[nodiscard]] StateSet targets(State state, Symbol symbol) const;

    /// The first target, or kNoState. For a DFA this is δ; kNoState stays kNoState.
    [[nodiscard]] State next(State state, Symbol symbol) const;

    /// Sorted by source, symbol and target.
    [[nodiscard]] std::vector<Transition> transitions() const;

    [[nodiscard]] bool hasEpsilonMoves() const { return data_->hasEpsilonMoves; }

    /// At most one initial state, no λ-move, and at most one move for each state and symbol.
    [[nodiscard]] bool isDeterministic() const { return data_->deterministic; }

    /// At least one move for each state and symbol.
    [[nodiscard]] bool isComplete() const { return data_->complete; }

    /// Whether two columns of the transition table are equal. Linear.
    [[nodiscard]] bool treatsAlike(Symbol first, Symbol second) const;

    /// The same automaton over `alphabet`, which is matched by name. Moves on symbols that it lacks are lost.
    [[nodiscard]] Automaton over(const Alphabet& alphabet) const;

    /// Throws InputError if there is no initial state: a draft has no language yet.
    void requireInitialState() const;

    bool operator==(const Automaton& other) const { return data_ == other.data_ || *data_ == *other.data_; }

private:
    struct Data : Rows {
        bool hasEpsilonMoves = false;
        bool deterministic = true;
        bool complete = true;

        void sortMoves();
        /// Sets the three flags, unless it finds moves out of order.
        bool classify();
        bool operator==(const Data&) const = default;
    };

    explicit Automaton(std::shared_ptr<const Data> data, std::nullptr_t /*tag*/) : data_(std::move(data)) {}

    std::shared_ptr<const Data> data_;
};

} // namespace quintuple
