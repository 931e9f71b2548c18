// What the textbook algorithms write their working with.
#pragma once

#include "core/base/budget.h"
#include "core/base/notation.h"
#include "core/formats/symbol_list.h"
#include "core/worked/solution.h"

namespace quintuple {

/// A column of a transition table: one symbol, or neighbours with the same moves.
struct Column {
    std::vector<Symbol> symbols;
    std::string label;

    [[nodiscard]] Symbol symbol() const { return symbols.front(); }

    /// The label for a formula or a sentence: a group in brackets, and a punctuation mark in quotes.
    [[nodiscard]] std::string argument() const;
};

/// A solution under way, with what all its stages share.
struct Worksheet {
    Notation notation;
    Budget& budget;
    WorkedSolution solution;

    /// The columns for automata over one alphabet. In a large alphabet, symbols that all of them treat alike share one.
    [[nodiscard]] std::vector<Column> columnsOf(std::initializer_list<Automaton> automata,
                                                bool withEpsilon = false) const;

    /// The word, or the empty word's symbol.
    [[nodiscard]] std::string show(const Alphabet& alphabet, std::span<const Symbol> word) const {
        return displayWord(alphabet, word, notation);
    }

    /// Runs `work`, and returns false if it gave up because there was too much to show.
    bool attempt(const std::function<void()>& work);
};

/// Throws LimitReached with Limit::Steps if `count` is past `most`.
void requireShowable(std::size_t count, std::size_t most);

/// The most states in a figure, or rows in a table, that anyone would step through.
inline constexpr std::size_t kMostShownStates = 256;

/// Builds one stage. Whatever is added after say() belongs to that step.
class StageBuilder {
public:
    StageBuilder(Worksheet& sheet, Message title);

    /// Starts a step.
    Step& say(Message sentence, std::string formula = {});

    /// Starts a step in the middle of a row.
    Step& sayOfCell(Message sentence, std::string formula = {});

    [[nodiscard]] StepIndex now() const { return stage_.steps.empty() ? 0 : stage_.steps.size() - 1; }
    [[nodiscard]] Step& step() { return stage_.steps.back(); }

    /// A figure whose automaton is not known yet gets it from setDocument().
    std::size_t addFigure(Message title, const AutomatonDocument& document = {});
    void setDocument(std::size_t figure, const AutomatonDocument& document);
    [[nodiscard]] Figure& figure(std::size_t index) { return stage_.figures[index]; }

    void light(std::size_t figure, StateSet states, StateSet trail = {}, std::vector<Transition> transitions = {});

    /// From this step on, unless an earlier one has shown it.
    void reveal(std::size_t figure, State state, std::vector<StateRef> origins = {});
    void reveal(std::size_t figure, std::span<const Transition> transitions);

    /// Each state of `figure` stands for the one of `source` with the same name.
    void linkByName(std::size_t figure, std::size_t source);

    std::size_t addTable(Message title, Table::Shape shape, std::vector<Cell> header, std::size_t labelColumns = 1);
    [[nodiscard]] Table& table(std::size_t index) { return stage_.tables[index]; }

    /// An empty row, as wide as the header or else of one cell.
    std::size_t addRow(std::size_t table);
    Cell& fill(CellRef at, std::string text, std::vector<StateRef> states = {});

    /// A line at the end of a table of lines.
    void addLine(std::size_t table, std::string text, std::vector<StateRef> states = {});

    /// A figure's transition table: marks, name, then `columns`. Its rows are the figure's states, and each cell is
    /// there from the step that shows the last of its moves.
    std::size_t addTransitionTable(Message title, std::size_t figure, const std::vector<Column>& columns);

    /// Has the cells of moves appear one a step, row by row, from step `first` on, empty ones too.
    void fillInOrder(std::size_t table, StepIndex first);

    /// Adds the stage to the worksheet.
    void finish() &&;

private:
    Worksheet& sheet_;
    Stage stage_;
};

/// Where the columns of symbols begin in a table with marks and names.
inline constexpr std::size_t kFirstMoveColumn = 2;

[[nodiscard]] Cell mathCell(std::string text);
[[nodiscard]] Cell proseCell(Message text);

/// The header of a table with marks and names.
[[nodiscard]] std::vector<Cell> movesHeader(std::string corner, const std::vector<Column>& columns);

/// "→", "∗", both or nothing.
[[nodiscard]] std::string marksOf(bool initial, bool accepting);

[[nodiscard]] std::vector<StateRef> refsTo(std::size_t figure, std::span<const State> states);

/// The transitions on a column's symbols from these states.
[[nodiscard]] std::vector<Transition> movesOn(const Automaton& automaton, std::span<const State> states,
                                              const Column& column);
[[nodiscard]] std::vector<Transition> movesOn(const Automaton& automaton, std::span<const State> states, Symbol symbol);

/// A transition on each of the column's symbols to each of `targets`.
[[nodiscard]] std::vector<Transition> transitionsTo(State source, const Column& column, std::span<const State> targets);

[[nodiscard]] StateSet targetsOf(std::span<const Transition> transitions);

/// The λ-closure by its definition: targets are added until none is new.
[[nodiscard]] StateSet closureOf(const Automaton& automaton, StateSet states);

/// "q₀" or "q₀, q₁", for a sentence.
[[nodiscard]] std::string listOf(const StateNames& names, std::span<const State> states);

} // namespace quintuple
