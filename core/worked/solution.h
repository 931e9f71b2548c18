// Working is data. A worked solution is a row of stages; a stage is some figures and tables, and the steps that fill
// them in. Everything in a figure or table knows from which step on it is there. So any step can be shown without
// replaying the others, one player shows every construction, and one printer prints them.
#pragma once

#include "core/base/message.h"
#include "core/document/document.h"

#include <limits>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace quintuple {

/// A step's number within its stage.
using StepIndex = std::size_t;
inline constexpr StepIndex kNever = std::numeric_limits<StepIndex>::max();

/// A state of one of the stage's figures.
struct StateRef {
    std::size_t figure = 0;
    State state = 0;

    auto operator<=>(const StateRef&) const = default;
};

struct CellRef {
    std::size_t table = 0;
    std::size_t row = 0;
    std::size_t column = 0;

    auto operator<=>(const CellRef&) const = default;
};

/// What is lit in one figure.
struct Light {
    std::size_t figure = 0;
    StateSet states;
    /// Where those came from.
    StateSet trail;
    std::vector<Transition> transitions;
    /// At the end of a run, whether it accepts.
    std::optional<bool> verdict;
};

/// A word that tells two states of a figure apart.
struct Probe {
    std::size_t figure = 0;
    State first = 0;
    State second = 0;
    Word word;
};

/// A choice that the user may make in the algorithm's place.
struct Offer {
    /// The choices before this one.
    std::vector<State> earlier;
    /// The states of the first figure that can be chosen.
    StateSet states;
};

struct Step {
    /// One plain sentence about these very states.
    Message sentence;
    /// The calculation behind it, if there is one.
    std::string formula;
    std::vector<Light> lights;
    /// The cells that it consults.
    std::vector<CellRef> reads;
    /// Whether stepping by rows stops here.
    bool endsRow = true;
    std::optional<Probe> probe;
    std::optional<Offer> offer;
};

/// From which step something is there, and from which step it is gone again.
struct Lifetime {
    StepIndex since = 0;
    StepIndex until = kNever;

    [[nodiscard]] bool covers(StepIndex step) const { return since <= step && step < until; }
};

/// A diagram with all that it will ever show, so that it can be laid out once. What the maps omit is always there.
struct Figure {
    Message title;
    AutomatonDocument document;
    /// The symbols are formulas, to be shown without quotes.
    bool formulaLabels = false;
    std::map<State, Lifetime> states;
    std::map<Transition, Lifetime> transitions;
    std::map<State, Lifetime> accepting;
    std::map<State, Lifetime> initial;
    std::map<State, StepIndex> dimmedSince;
    /// From each of these steps on, every state's class, or -1.
    std::map<StepIndex, std::vector<int>> classes;
    /// The states of other figures that a state stands for.
    std::map<State, std::vector<StateRef>> origins;

    [[nodiscard]] bool shows(State state, StepIndex step) const;
    [[nodiscard]] bool shows(const Transition& transition, StepIndex step) const;
    [[nodiscard]] bool showsAccepting(State state, StepIndex step) const;
    [[nodiscard]] bool showsInitial(State state, StepIndex step) const;
    [[nodiscard]] std::vector<int> classesAt(StepIndex step) const;
};

struct Cell {
    Message text;
    /// Words, and not mathematics.
    bool prose = false;
    /// kNever for a place that is no part of the table, such as the upper half of a triangle.
    StepIndex since = kNever;
    /// The states that it is about.
    std::vector<StateRef> states;
};

struct Row {
    /// As many as the table has columns.
    std::vector<Cell> cells;
    /// In a work list, the step that completes the row. Until then it is pending.
    StepIndex finished = kNever;

    /// The first step at which some cell is there.
    [[nodiscard]] StepIndex since() const;
};

struct Table {
    enum class Shape {
        Grid,
        /// A grid whose rows appear as they are discovered, and are pending until they are finished.
        WorkList,
        /// The lower half of a grid, with its header at the foot.
        Triangle,
        /// Lines of formulas without a header.
        Lines,
    };

    Message title;
    Shape shape = Shape::Grid;
    std::vector<Cell> header;
    /// How many columns at the left say what a row is.
    std::size_t labelColumns = 1;
    std::vector<Row> rows;
};

struct Stage {
    Message title;
    std::vector<Figure> figures;
    std::vector<Table> tables;
    /// Never empty.
    std::vector<Step> steps;

    [[nodiscard]] const Cell& cell(CellRef at) const { return tables[at.table].rows[at.row].cells[at.column]; }

    /// `states`, the states that they stand for, and the states that stand for them.
    [[nodiscard]] std::set<StateRef> counterparts(std::span<const StateRef> states) const;
};

struct WorkedSolution {
    Message title;
    /// None if the work is too large to show. `conclusion` and `result` are there all the same.
    std::vector<Stage> stages;
    /// The answer in a sentence.
    Message conclusion;
    /// For a construction.
    std::optional<Document> result;
    /// For a question with a yes or a no.
    std::optional<bool> holds;
    /// Further members of the JSON form, as JSON text.
    std::map<std::string, std::string> facts;
};

} // namespace quintuple
