#include "core/constructions/regular_operations.h"

#include "core/automaton/reachability.h"

namespace quintuple {

namespace {

/// Puts automata side by side, and links them.
class Assembly {
public:
    struct Piece {
        StateSet initial;
        StateSet accepting;
    };

    Assembly(Alphabet alphabet, Budget& budget) : parts_{.alphabet = std::move(alphabet)}, budget_(budget) {}

    Piece add(const Automaton& automaton) {
        const auto offset = static_cast<State>(parts_.stateCount);
        parts_.stateCount += automaton.stateCount();
        for (const Transition& t : automaton.over(parts_.alphabet).transitions()) {
            parts_.transitions.push_back({t.source + offset, t.symbol, t.target + offset});
        }
        check(automaton.transitionCount());
        Piece piece{automaton.initialStates(), automaton.acceptingStates()};
        for (StateSet* states : {&piece.initial, &piece.accepting}) {
            for (State& state : *states) {
                state += offset;
            }
        }
        return piece;
    }

    /// A new state with λ-moves to `targets`.
    State addStart(const StateSet& targets) {
        const State start = parts_.addState();
        link({start}, targets);
        return start;
    }

    void link(const StateSet& sources, const StateSet& targets) {
        for (const State source : sources) {
            for (const State target : targets) {
                parts_.transitions.push_back({source, kEpsilon, target});
            }
            check(targets.size());
        }
    }

    Automaton finish(Piece whole) && {
        parts_.initial = std::move(whole.initial);
        parts_.accepting = std::move(whole.accepting);
        return Automaton(std::move(parts_));
    }

private:
    void check(std::size_t work) {
        budget_.tick(work + 1);
        budget_.checkStates(parts_.stateCount);
        budget_.checkMemory(parts_.transitions.capacity() * sizeof(Transition));
    }

    Automaton::Parts parts_;
    Budget& budget_;
};

StateSet joined(StateSet first, const StateSet& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace

Automaton reversal(const Automaton& automaton) {
    Automaton::Parts parts = reversed(automaton).parts();
    if (parts.initial.empty()) {
        parts.initial.push_back(parts.addState());
    }
    return Automaton(std::move(parts));
}

Automaton kleenePlus(const Automaton& automaton, Budget& budget) {
    Assembly assembly(automaton.alphabet(), budget);
    const Assembly::Piece piece = assembly.add(automaton);
    for (const State accepting : piece.accepting) {
        StateSet others = piece.initial;
        std::erase(others, accepting); // a λ-loop would add nothing
        assembly.link({accepting}, others);
    }
    return std::move(assembly).finish(piece);
}

Automaton kleeneStar(const Automaton& automaton, Budget& budget) {
    Assembly assembly(automaton.alphabet(), budget);
    const Assembly::Piece piece = assembly.add(kleenePlus(automaton, budget));
    const State start = assembly.addStart(piece.initial);
    return std::move(assembly).finish({{start}, joined(piece.accepting, {start})});
}

Automaton power(const Automaton& automaton, std::size_t exponent, Budget& budget) {
    if (exponent == 0) {
        return Automaton({1, automaton.alphabet(), {}, {0}, {0}});
    }
    budget.checkStates(exponent);
    budget.checkStates(exponent * automaton.stateCount());
    Assembly assembly(automaton.alphabet(), budget);
    Assembly::Piece whole = assembly.add(automaton);
    for (std::size_t copy = 1; copy < exponent; ++copy) {
        Assembly::Piece next = assembly.add(automaton);
        assembly.link(whole.accepting, next.initial);
        whole.accepting = std::move(next.accepting);
    }
    return std::move(assembly).finish(whole);
}

Automaton concatenation(const Automaton& first, const Automaton& second, Budget& budget) {
    Assembly assembly(first.alphabet().united(second.alphabet()), budget);
    const Assembly::Piece left = assembly.add(first);
    const Assembly::Piece right = assembly.add(second);
    assembly.link(left.accepting, right.initial);
    return std::move(assembly).finish({left.initial, right.accepting});
}

Automaton unionByEpsilon(const Automaton& first, const Automaton& second, Budget& budget) {
    Assembly assembly(first.alphabet().united(second.alphabet()), budget);
    const Assembly::Piece left = assembly.add(first);
    const Assembly::Piece right = assembly.add(second);
    const State start = assembly.addStart(joined(left.initial, right.initial));
    return std::move(assembly).finish({{start}, joined(left.accepting, right.accepting)});
}

} // namespace quintuple
