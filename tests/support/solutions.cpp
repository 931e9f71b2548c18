#include "tests/support/solutions.h"

#include "core/base/wording.h"

#include <algorithm>

namespace quintuple::test {

namespace {

bool isSound(const Stage& stage, StepIndex index) {
    const Step& step = stage.steps[index];
    const auto isFilled = [&](CellRef cell) {
        return stage.tables.at(cell.table).rows.at(cell.row).cells.at(cell.column).since <= index;
    };
    const auto isInSight = [&](const Light& light) {
        const Figure& figure = stage.figures.at(light.figure);
        const Automaton& automaton = figure.document.automaton;
        const auto showsState = [&](State state) {
            return state < automaton.stateCount() && figure.shows(state, index);
        };
        const auto showsMove = [&](const Transition& t) {
            return showsState(t.source) &&
                   std::ranges::binary_search(automaton.targets(t.source, t.symbol), t.target) &&
                   figure.shows(t, index);
        };
        return std::ranges::all_of(light.states, showsState) && std::ranges::all_of(light.trail, showsState) &&
               std::ranges::all_of(light.transitions, showsMove);
    };
    return Wording()(step.sentence).ends_with('.') && std::ranges::all_of(step.reads, isFilled) &&
           std::ranges::all_of(step.lights, isInSight);
}

bool isSound(const Stage& stage, const Cell& cell) {
    const auto exists = [&](StateRef ref) {
        return ref.state < stage.figures.at(ref.figure).document.automaton.stateCount();
    };
    return (cell.since == kNever || cell.since < stage.steps.size()) && std::ranges::all_of(cell.states, exists);
}

} // namespace

std::vector<std::string> sentencesOf(const WorkedSolution& solution) {
    std::vector<std::string> sentences;
    for (const Stage& stage : solution.stages) {
        std::ranges::transform(stage.steps, std::back_inserter(sentences), Wording(), &Step::sentence);
    }
    return sentences;
}

std::vector<std::string> stageTitlesOf(const WorkedSolution& solution) {
    std::vector<std::string> titles;
    std::ranges::transform(solution.stages, std::back_inserter(titles), Wording(), &Stage::title);
    return titles;
}

AutomatonDocument resultOf(const WorkedSolution& solution) {
    return std::get<AutomatonDocument>(solution.result.value());
}

std::string faultIn(const WorkedSolution& solution) {
    for (const Stage& stage : solution.stages) {
        for (StepIndex index = 0; index < stage.steps.size(); ++index) {
            if (!isSound(stage, index)) {
                return Wording()(stage.title) + ": " + Wording()(stage.steps[index].sentence);
            }
        }
        for (const Table& table : stage.tables) {
            for (const Row& row : table.rows) {
                if (!std::ranges::all_of(row.cells, [&](const Cell& cell) { return isSound(stage, cell); })) {
                    return Wording()(stage.title) + ": a cell of " + Wording()(table.title);
                }
            }
        }
    }
    return solution.stages.empty() ? "no stages" : "";
}

} // namespace quintuple::test
