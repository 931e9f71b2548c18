#pragma once

#include "core/practice/problem.h"
#include <functional>

namespace quintuple {

// A stage of a worked solution, with one of its tables made into questions. All that is said to the student is a Step,
// so it lights the diagrams and frames the given tables just as the player's steps do.

/// A cell to fill in. Its answer is the text of that cell in the sheet's table.
struct Blank {
    /// An answer that can be given with a button.
    struct Choice {
        Message label;
        std::string text;
    };

    std::size_t row = 0;
    std::size_t column = 0;
    /// The step of the worked solution that fills it, if one does.
    StepIndex step = kNever;
    /// The blank that has to be filled before this one.
    std::optional<std::size_t> after;
    /// The row that the answer names, which appears with it.
    std::optional<std::size_t> opens;
    /// The state of the result of which it asks whether it accepts.
    std::optional<State> marks;
    /// The answer is a list of states of the given figures.
    bool takesStates = false;
    std::vector<Choice> choices;

    Step question;
    /// How an answer is written.
    Message spelling;
    /// Each gives away more than the one before.
    std::vector<Step> hints;
    Step explanation;
    /// What is wrong with an answer, if anything. Throws InputError for one that cannot be read.
    std::function<std::optional<Step>(std::string_view)> slipIn;
};

struct Sheet {
    Stage stage;
    /// The tables of the stage that the student may consult.
    std::vector<std::size_t> givenTables;
    /// The figure that grows with the answers. It is the last.
    std::optional<std::size_t> resultFigure;

    Message instruction;
    /// Filled in. A work list begins with its first row only.
    Table table;
    /// In the order of the worked solution.
    std::vector<Blank> blanks;
    Message conclusion;
};

/// Each takes what solve() gave for a problem of its drill, which must have stages.
[[nodiscard]] Sheet runSheet(const Problem& problem, const WorkedSolution& solution);
[[nodiscard]] Sheet closureSheet(const WorkedSolution& solution);
[[nodiscard]] Sheet removalSheet(const Problem& problem, const WorkedSolution& solution, Notation notation);
[[nodiscard]] Sheet subsetSheet(const WorkedSolution& solution, Notation notation);
[[nodiscard]] Sheet partitionSheet(const WorkedSolution& solution);
[[nodiscard]] Sheet pairSheet(const WorkedSolution& solution, Notation notation);
[[nodiscard]] Sheet productSheet(const Problem& problem, const WorkedSolution& solution, Notation notation);

} // namespace quintuple
