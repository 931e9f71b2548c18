#pragma once

#include "core/automaton/automaton.h"
#include "core/base/budget.h"

#include <optional>
#include <string>
#include <vector>

namespace quintuple {

/// A first look at a language, quick enough to redo after each edit.
struct LanguageSummary {
    bool empty = false;
    bool finite = false;
    std::vector<Word> accepted;
    /// For each of the first states, the shortest word to it, if any.
    std::vector<std::optional<Word>> shortestTo;

    /// What needs a DFA.
    struct Exact {
        bool universal = false;
        /// Whether the automaton itself is a minimal DFA.
        bool minimal = false;
        /// Of the minimal complete DFA.
        State minimalStates = 0;
        std::vector<Word> rejected;
        /// By length from 0, in decimal.
        std::vector<std::string> counts;
    };

    /// Nothing if the DFA is past the budget's limit on states or memory.
    std::optional<Exact> exact;
};

/// With up to `listed` words of each sort, and counts up to `longest`. Throws InputError without an initial state.
[[nodiscard]] LanguageSummary summarize(const Automaton& automaton, std::size_t listed, std::size_t longest,
                                        Budget& budget);

} // namespace quintuple
