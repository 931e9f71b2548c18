#pragma once

#include "core/automaton/state_names.h"
#include "core/document/drawing.h"

#include <map>
#include <set>
#include <string>
#include <tuple>
#include <vector>

namespace quintuple {

/// A word as typed, and the verdict that it should get.
struct TestWord {
    std::string word;
    bool accept = true;
    UnknownKeys unknown;

    bool operator==(const TestWord&) const = default;
};

/// What documents of every kind have.
struct DocumentBase {
    std::string title;
    std::vector<TestWord> tests;
    UnknownKeys unknown;

    bool operator==(const DocumentBase&) const = default;
};

/// A finite automaton with all that is saved beside it. Change it through edits.h, which keeps the parts in step.
struct AutomatonDocument : DocumentBase {
    /// A transition by its symbol's name, which outlasts changes to the alphabet.
    using TransitionKey = std::tuple<State, std::string, State>;

    Automaton automaton;
    StateNames names;
    Drawing drawing;
    std::map<State, UnknownKeys> unknownInStates;
    std::map<TransitionKey, UnknownKeys> unknownInTransitions;

    /// Symbols that came in by being typed on an edge, and so leave with their last transition. Not saved.
    std::set<std::string> provisionalSymbols;

    AutomatonDocument() = default;
    explicit AutomatonDocument(NamedAutomaton source) : automaton(source.automaton), names(std::move(source.names)) {}

    [[nodiscard]] NamedAutomaton named() const { return {automaton, names}; }

    bool operator==(const AutomatonDocument&) const = default;
};

/// Parts of a document that a user has picked. Each list is sorted.
struct Selection {
    StateSet states;
    std::vector<Edge> edges;
    std::vector<std::size_t> notes;

    [[nodiscard]] bool empty() const { return states.empty() && edges.empty() && notes.empty(); }
    [[nodiscard]] std::size_t size() const { return states.size() + edges.size() + notes.size(); }
    bool operator==(const Selection&) const = default;
};

} // namespace quintuple
