#pragma once

#include "core/practice/sheet.h"
#include "core/worked/stage_builder.h"

namespace quintuple {

// The sorts of blank that several sheets share.

/// Where some states of the first figure lead.
struct SetQuestion {
    NamedAutomaton source;
    StateSet from;
    /// Without one, only λ-moves are followed.
    std::optional<Column> column;
    /// Whether λ-moves are followed after the symbol.
    bool closed = true;
    /// From the worked solution.
    StateSet answer;
};

/// With hints, and with the worked solution's step as its explanation.
[[nodiscard]] Blank setBlank(const SetQuestion& question, const Stage& stage, StepIndex step, Message asked);

/// `reason` explains the right answer, and so also the wrong one.
[[nodiscard]] Blank yesOrNoBlank(bool answer, Step question, Message rule, Step reason);
[[nodiscard]] Cell yesOrNoCell(bool answer);

/// A table with marks and names, its accepting marks moved to a last column of their own.
[[nodiscard]] Table withAcceptingColumn(Table table, const Automaton& automaton);

/// The columns of symbols that the worked solution's tables have.
[[nodiscard]] std::vector<Column> symbolColumns(std::initializer_list<Automaton> automata, Notation notation);

[[nodiscard]] StateSet statesIn(std::span<const StateRef> states);

} // namespace quintuple
