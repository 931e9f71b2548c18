// Searches round by round: for the accessible states, and backwards for those that can still accept.
#include "core/automaton/reachability.h"
#include "core/document/conversion.h"
#include "core/worked/textbook.h"

#include <algorithm>
#include <numeric>

namespace quintuple::textbook {

namespace {

StateSet statesOutside(const StateSet& states, State count) {
    StateSet all(count);
    std::iota(all.begin(), all.end(), 0);
    std::erase_if(all, [&](State state) { return std::ranges::binary_search(states, state); });
    return all;
}

/// Adds a step and a line for each round that grows the set, which starts with the step that is open.
std::vector<StateSet> growInRounds(StageBuilder& stage, const AutomatonDocument& source, bool backward) {
    const Automaton& automaton = source.automaton;
    const std::size_t table = stage.addTable(Message::tr("Rounds"), Table::Shape::Lines, {});
    std::vector<StateSet> rounds{backward ? automaton.acceptingStates() : automaton.initialStates()};
    stage.light(0, rounds.back());
    while (true) {
        const StateSet known = rounds.back();
        const std::string name = (backward ? "U" : "A") + subscript(rounds.size() - 1);
        stage.addLine(table, name + " = " + source.names.display(known), refsTo(0, known));
        StateSet added;
        std::vector<Transition> used;
        for (const Transition& transition : automaton.transitions()) {
            const auto [from, to] = backward ? std::pair(transition.target, transition.source)
                                             : std::pair(transition.source, transition.target);
            if (std::ranges::binary_search(known, from) && !std::ranges::binary_search(known, to)) {
                added.push_back(to);
                used.push_back(transition);
            }
        }
        if (added.empty()) {
            return rounds;
        }
        makeSet(added);
        stage.say(
            (backward ? Message::tr("A move leads into %1 from %2.") : Message::tr("One more move from %1 reaches %2."))
                .arg(name)
                .arg(listOf(source.names, added)));
        stage.light(0, added, known, std::move(used));
        std::ranges::set_union(known, added, std::back_inserter(rounds.emplace_back()));
    }
}

void dimFromNow(StageBuilder& stage, const StateSet& states) {
    for (const State state : states) {
        stage.figure(0).dimmedSince[state] = stage.now();
    }
}

} // namespace

std::vector<StateSet> accessibleRounds(Worksheet& sheet, const AutomatonDocument& source, bool keepsOthers) {
    StageBuilder stage(sheet, Message::tr("Accessible states"));
    stage.addFigure(source.automaton.isDeterministic() ? Message::tr("DFA") : Message::tr("Automaton"), source);
    stage.addTransitionTable(Message::tr("Moves"), 0, sheet.columnsOf({source.automaton}, true));
    stage.say(Message::tr("The search for accessible states starts at %1.")
                  .arg(listOf(source.names, source.automaton.initialStates())));
    std::vector<StateSet> rounds = growInRounds(stage, source, false);
    const StateSet others = statesOutside(rounds.back(), source.automaton.stateCount());
    if (others.empty()) {
        stage.say(Message::tr("Every state is accessible."));
    } else if (keepsOthers) {
        stage.say(Message::tr("No word reaches %1, but inaccessible states are kept here.")
                      .arg(listOf(source.names, others)));
        stage.light(0, others);
    } else {
        stage.say(Message::tr("No move adds anything, and no word reaches %1: what is inaccessible is removed.")
                      .arg(listOf(source.names, others)));
        dimFromNow(stage, others);
    }
    std::move(stage).finish();
    return rounds;
}

AutomatonDocument trim(Worksheet& sheet, const AutomatonDocument& source) {
    const StateSet reached = accessibleRounds(sheet, source, false).back();
    const AutomatonDocument rest =
        drawnLike({restricted(source.automaton, reached), source.names.select(reached)}, source);
    const Automaton& automaton = rest.automaton;

    StageBuilder stage(sheet, Message::tr("Useful states"));
    stage.addFigure(Message::tr("Accessible part"), rest);
    stage.addTransitionTable(Message::tr("Moves"), 0, sheet.columnsOf({automaton}, true));
    stage.say(Message::tr("The search goes backwards from the accepting states, %1.")
                  .arg(rest.names.display(automaton.acceptingStates())));
    StateSet kept = growInRounds(stage, rest, true).back();
    NamedAutomaton result{restricted(automaton, kept), rest.names.select(kept)};
    if (kept.empty()) {
        kept = {automaton.initialStates().front()};
        result = {Automaton({.stateCount = 1, .alphabet = automaton.alphabet(), .initial = {0}}),
                  rest.names.select(kept)};
        stage.say(Message::tr("The language is empty, so only the initial state %1 stays, without moves.")
                      .arg(result.names.display(0)));
    } else if (kept.size() == automaton.stateCount()) {
        stage.say(Message::tr("Every state here can reach an accepting one, so all of them stay."));
    } else {
        stage.say(Message::tr("No word leads to acceptance from %1: what is dead is removed.")
                      .arg(listOf(rest.names, statesOutside(kept, automaton.stateCount()))));
    }
    dimFromNow(stage, statesOutside(kept, automaton.stateCount()));
    AutomatonDocument document = drawnLike(result, rest);
    stage.addFigure(Message::tr("Trimmed"), document);
    for (State state = 0; state < kept.size(); ++state) {
        stage.reveal(1, state, {{0, kept[state]}});
    }
    std::move(stage).finish();
    return document;
}

} // namespace quintuple::textbook
