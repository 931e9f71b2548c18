#include "core/practice/answers.h"
#include "core/practice/questions.h"
#include <algorithm>

namespace quintuple {
namespace {

using StatePair = std::pair<State, State>;

/// One side's move, or with kNoState as its source, that side's start.
std::optional<Step> slipOnSide(const Figure& figure, std::size_t side, Transition move, State typed) {
    if (typed == move.target) {
        return std::nullopt;
    }
    const StateNames& names = figure.document.names;
    if (move.source == kNoState) {
        return Step{.sentence = (side == 0 ? Message::tr("The first automaton does not start in %1.")
                                           : Message::tr("The second automaton does not start in %1."))
                                    .arg(names.display(typed)),
                    .lights = {{.figure = side, .states = {move.target}}}};
    }
    return Step{.sentence = (side == 0 ? Message::tr("In the first automaton, %1 goes to %3 on %2, not to %4.")
                                       : Message::tr("In the second automaton, %1 goes to %3 on %2, not to %4."))
                                .arg(names.display(move.source))
                                .arg(figure.document.automaton.alphabet().name(move.symbol))
                                .arg(names.display(move.target))
                                .arg(names.display(typed)),
                .lights = {{.figure = side, .states = {move.target}, .trail = {move.source}, .transitions = {move}}}};
}

class ProductQuestions {
public:
    explicit ProductQuestions(const Stage& stage)
        : stage_(stage),
          sides_(std::make_shared<std::vector<Figure>>(stage.figures.begin(), stage.figures.begin() + 2)) {}

    [[nodiscard]] Blank start(State state) const {
        const auto [p, q] = pairOf(state);
        Blank blank = pairBlank({kNoState, kEpsilon, p}, {kNoState, kEpsilon, q}, 0);
        blank.question = {Message::tr("Which pair does the product start in?")};
        blank.hints = {
            {.sentence = Message::tr("Each automaton starts in its own initial state."), .lights = lightsOn(state)}};
        return blank;
    }

    [[nodiscard]] Blank move(State state, const Column& column, const Cell& cell) const {
        const auto [p, q] = pairOf(state);
        const State next = cell.states.front().state;
        const Transition left{p, column.symbol(), pairOf(next).first};
        const Transition right{q, column.symbol(), pairOf(next).second};
        Blank blank = pairBlank(left, right, cell.since);
        blank.question = {
            .sentence = Message::tr("Where does %1 go on %2?").arg(nameOf(state)).arg(column.argument()),
            .lights = {{.figure = 0, .trail = {p}}, {.figure = 1, .trail = {q}}, {.figure = 2, .trail = {state}}}};
        blank.hints = {
            {.sentence =
                 Message::tr("Let both automata read %1, each from its own state of the pair.").arg(column.argument()),
             .formula = "δ((p, q), a) = (δ₁(p, a), δ₂(q, a))",
             .lights = lightsOn(state)},
            {.sentence = Message::tr("Follow the two marked moves."),
             .lights = {{.figure = 0, .trail = {p}, .transitions = {left}},
                        {.figure = 1, .trail = {q}, .transitions = {right}}}}};
        // The step itself says whether the pair is new, which depends on the order of working.
        blank.explanation.sentence =
            Message::tr("On %1, %2 goes to %3.").arg(column.argument()).arg(nameOf(state)).arg(nameOf(next));
        return blank;
    }

    [[nodiscard]] Blank mark(State state, const Message& rule) const {
        const auto [p, q] = pairOf(state);
        const auto fact = [&](std::size_t side, State member) {
            const AutomatonDocument& document = stage_.figures[side].document;
            return (document.automaton.isAccepting(member) ? Message::tr("%1 accepts")
                                                           : Message::tr("%1 does not accept"))
                .arg(document.names.display(member));
        };
        Blank blank =
            yesOrNoBlank(stage_.figures[2].document.automaton.isAccepting(state),
                         {.sentence = Message::tr("Is %1 accepting?").arg(nameOf(state)),
                          .lights = {{.figure = 2, .trail = {state}}}},
                         rule,
                         {.sentence = Message::tr("%1 Here %2 and %3.").arg(rule).arg(fact(0, p)).arg(fact(1, q)),
                          .lights = lightsOn(state)});
        blank.marks = state;
        return blank;
    }

private:
    [[nodiscard]] StatePair pairOf(State state) const {
        const std::vector<StateRef>& origins = stage_.figures[2].origins.at(state);
        return {origins[0].state, origins[1].state};
    }

    [[nodiscard]] std::string nameOf(State state) const { return stage_.figures[2].document.names.display(state); }

    [[nodiscard]] std::vector<Light> lightsOn(State state) const {
        return {{.figure = 0, .states = {pairOf(state).first}}, {.figure = 1, .states = {pairOf(state).second}}};
    }

    [[nodiscard]] Blank pairBlank(Transition left, Transition right, StepIndex step) const {
        return {.step = step,
                .takesStates = true,
                .spelling = Message::tr("Type a state of each automaton, as in %1 %2, or click them in the diagrams.")
                                .arg(stage_.figures[0].document.names[0])
                                .arg(stage_.figures[1].document.names[0]),
                .explanation = stage_.steps[step],
                .slipIn = [sides = sides_, left, right](std::string_view text) {
                    const auto [p, q] =
                        readStatePair(text, sides->front().document.names, sides->back().document.names);
                    const std::optional<Step> slip = slipOnSide(sides->front(), 0, left, p);
                    return slip ? slip : slipOnSide(sides->back(), 1, right, q);
                }};
    }

    const Stage& stage_;
    /// For the blanks, which outlive this.
    std::shared_ptr<const std::vector<Figure>> sides_;
};

} // namespace

Sheet productSheet(const Problem& problem, const WorkedSolution& solution, Notation notation) {
    const Stage& stage = solution.stages.back();
    const std::vector<Column> columns =
        symbolColumns({stage.figures[0].document.automaton, stage.figures[1].document.automaton}, notation);
    Message task = Message::tr("Build the product for the intersection.");
    Message rule = Message::tr("A pair accepts if both of its states do.");
    if (problem.product == Construction::Union) {
        task = Message::tr("Build the product for the union.");
        rule = Message::tr("A pair accepts if either of its states does.");
    } else if (problem.product == Construction::Difference) {
        task = Message::tr("Build the product for the difference, first minus second.");
        rule = Message::tr("A pair accepts if its first state does and its second does not.");
    }
    Sheet sheet{.stage = stage,
                .resultFigure = 2,
                .instruction = Message::tr("%1 Each new pair that you find gets a row.").arg(task),
                .table = withAcceptingColumn(stage.tables[2], stage.figures[2].document.automaton),
                .conclusion = solution.conclusion};
    StateSet stateOfRow;
    for (const Row& row : sheet.table.rows) {
        stateOfRow.push_back(row.cells[1].states.front().state);
    }

    const ProductQuestions questions(stage);
    sheet.blanks.emplace_back(questions.start(stateOfRow.front())).column = 1;
    for (std::size_t row = 0; row < stateOfRow.size(); ++row) {
        for (std::size_t index = 0; index <= columns.size(); ++index) {
            const Cell& cell = sheet.table.rows[row].cells[kFirstMoveColumn + index];
            Blank& blank =
                sheet.blanks.emplace_back(index < columns.size() ? questions.move(stateOfRow[row], columns[index], cell)
                                                                 : questions.mark(stateOfRow[row], rule));
            blank.row = row;
            blank.column = kFirstMoveColumn + index;
            blank.after = 0;
            if (index < columns.size()) {
                blank.opens = static_cast<std::size_t>(std::ranges::find(stateOfRow, cell.states.front().state) -
                                                       stateOfRow.begin());
            }
        }
    }
    return sheet;
}

} // namespace quintuple
