#include "core/constructions/completion.h"

#include "core/automaton/reachability.h"

namespace quintuple {

Automaton completed(const Automaton& automaton, Budget& budget) {
    if (automaton.isComplete()) {
        return automaton;
    }
    const State dead = automaton.stateCount();
    const std::size_t symbolCount = automaton.alphabet().size();
    budget.checkStates(std::size_t{dead} + 1);
    budget.checkMemory((std::size_t{dead} + 1) * symbolCount * sizeof(Move));
    Automaton::Rows rows{automaton.alphabet(), automaton.initialStates()};
    for (State state = 0; state <= dead; ++state) {
        std::size_t next = 0; // the first symbol that has no move yet
        const auto fillUpTo = [&](std::size_t end) {
            for (; next < std::min(end, symbolCount); ++next) {
                rows.moves.add({symbolAt(next), dead});
            }
        };
        for (const Move& move : state == dead ? std::span<const Move>() : automaton.moves(state)) {
            fillUpTo(indexOf(move.symbol));
            rows.moves.add(move);
            next = move.symbol == kEpsilon ? symbolCount : indexOf(move.symbol) + 1;
        }
        fillUpTo(symbolCount);
        rows.endState(state != dead && automaton.isAccepting(state));
        budget.tick(symbolCount + 1);
    }
    return Automaton::fromRows(std::move(rows));
}

Automaton withAcceptanceFlipped(const Automaton& automaton) {
    Automaton::Rows rows = automaton.rows();
    for (std::uint8_t& accepts : rows.accepting) {
        accepts ^= 1U;
    }
    return Automaton::fromRows(std::move(rows));
}

Trimmed trim(const Automaton& automaton) {
    automaton.requireInitialState();
    const StateSet kept = statesWhere(useful(automaton));
    if (kept.empty()) {
        return {Automaton({.stateCount = 1, .alphabet = automaton.alphabet(), .initial = {0}}),
                {automaton.initialStates().front()}};
    }
    return {restricted(automaton, kept), kept};
}

} // namespace quintuple
