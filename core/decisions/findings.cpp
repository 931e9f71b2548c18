#include "core/decisions/findings.h"

#include "core/automaton/reachability.h"
#include "core/base/text.h"
#include "core/formats/symbol_list.h"

namespace quintuple {

namespace {

using Topic = Finding::Topic;

constexpr std::size_t kMostWitnesses = 5000;

void addWitness(Finding& finding, Transition transition) {
    if (finding.states.empty() || finding.states.back() != transition.source) {
        finding.states.push_back(transition.source);
    }
    finding.transitions.push_back(transition);
}

/// Adds the moves that `isWitness(state, move)` picks.
template <class Predicate>
void collectMoves(Finding& finding, const Automaton& automaton, Predicate isWitness) {
    for (State state = 0; state < automaton.stateCount() && finding.transitions.size() < kMostWitnesses; ++state) {
        for (const Move& move : automaton.moves(state)) {
            if (isWitness(state, move)) {
                addWitness(finding, {state, move.symbol, move.target});
            }
        }
    }
}

std::string briefList(const StateNames& names, const StateSet& states) {
    constexpr std::size_t kMostNamed = 3;
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < states.size() && i <= kMostNamed; ++i) {
        parts.push_back(i < kMostNamed ? abridged(names.display(states[i]), 16) : "…");
    }
    return join(parts, ", ");
}

Finding kindOf(const NamedAutomaton& source) {
    const auto& [automaton, names] = source;
    Finding finding;
    if (automaton.isDeterministic()) {
        finding.title = Message::tr("DFA");
        finding.cause = Message::tr("no state has a choice of moves");
        finding.definition = Message::tr(
            "Deterministic: one initial state, no λ-moves, and at most one move for each state and symbol.");
        return finding;
    }
    if (automaton.hasEpsilonMoves()) {
        collectMoves(finding, automaton, [](State, const Move& move) { return move.symbol == kEpsilon; });
        const Transition first = finding.transitions.front();
        finding.title = Message::tr("λ-NFA");
        finding.cause =
            Message::tr("%1 has a λ-move to %2").arg(names.display(first.source)).arg(names.display(first.target));
        finding.definition = Message::tr("It can change state without reading a symbol.");
        return finding;
    }
    collectMoves(finding, automaton,
                 [&](State state, const Move& move) { return source.automaton.moves(state, move.symbol).size() > 1; });
    finding.title = Message::tr("NFA");
    finding.definition =
        Message::tr("Nondeterministic: it has several initial states, or several moves for some state and symbol.");
    if (automaton.initialStates().size() > 1) {
        finding.cause = Message::tr("it has %1 initial states").arg(automaton.initialStates().size());
        finding.states.insert(finding.states.end(), automaton.initialStates().begin(), automaton.initialStates().end());
        makeSet(finding.states);
    } else {
        const Transition first = finding.transitions.front();
        finding.cause = Message::tr("%1 has %2 moves on %3")
                            .arg(names.display(first.source))
                            .arg(automaton.moves(first.source, first.symbol).size())
                            .arg(displaySymbolList({&source.automaton.alphabet().name(first.symbol), 1}));
    }
    return finding;
}

Finding completenessOf(const NamedAutomaton& source) {
    const auto& [automaton, names] = source;
    Finding finding{.topic = Topic::Completeness,
                    .title = Message::tr("Complete"),
                    .definition = Message::tr("In a complete automaton every state has a move on every symbol.")};
    if (automaton.isComplete()) {
        return finding;
    }
    for (State state = 0; state < automaton.stateCount() && finding.transitions.size() < kMostWitnesses; ++state) {
        for (const Symbol symbol : automaton.alphabet().symbols()) {
            if (automaton.next(state, symbol) == kNoState) {
                addWitness(finding, {state, symbol, kNoState});
            }
        }
    }
    const Transition first = finding.transitions.front();
    finding.title = Message::tr("Incomplete");
    finding.cause = Message::tr("%1 has no move on %2")
                        .arg(names.display(first.source))
                        .arg(displaySymbolList({&source.automaton.alphabet().name(first.symbol), 1}));
    return finding;
}

} // namespace

std::vector<Finding> findings(const NamedAutomaton& source) {
    const auto& [automaton, names] = source;
    if (automaton.stateCount() == 0) {
        return {};
    }
    std::vector<Finding> all{kindOf(source)};
    if (!automaton.alphabet().empty()) {
        all.push_back(completenessOf(source));
    }

    // Without an initial state every state is inaccessible, and without an accepting one every state is dead.
    if (automaton.initialStates().empty()) {
        all.push_back({.topic = Topic::NoInitialState,
                       .title = Message::tr("No initial state"),
                       .definition = Message::tr("A word can only be run from an initial state."),
                       .suspicious = true});
    } else if (const StateSet states = statesWhere(accessible(automaton), false); !states.empty()) {
        all.push_back({.topic = Topic::Inaccessible,
                       .title = Message::tr("Inaccessible"),
                       .cause = Message::verbatim(briefList(names, states)),
                       .definition = Message::tr("No word leads to an inaccessible state from an initial one."),
                       .suspicious = true,
                       .states = states});
    }
    if (automaton.acceptingStates().empty()) {
        all.push_back({.topic = Topic::NoAcceptingState,
                       .title = Message::tr("No accepting state"),
                       .definition = Message::tr("Without an accepting state, every word is rejected."),
                       .suspicious = true});
    } else if (const StateSet states = statesWhere(coaccessible(automaton), false); !states.empty()) {
        all.push_back({.topic = Topic::Dead,
                       .title = Message::tr("Dead"),
                       .cause = Message::verbatim(briefList(names, states)),
                       .definition = Message::tr("No word leads from a dead state to an accepting one."),
                       .states = states});
    }
    return all;
}

} // namespace quintuple
