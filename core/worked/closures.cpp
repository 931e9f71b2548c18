
#include "core/document/conversion.h"
#include "core/formats/json_tree.h"
#include "core/worked/textbook.h"

#include <algorithm>

namespace quintuple::textbook {

namespace {

void addMatrix(StageBuilder& stage, const StateNames& names, const char* symbol,
               const std::function<StateSet(State)>& explainRow) {
    std::vector<Cell> header{mathCell(symbol)};
    for (State state = 0; state < names.size(); ++state) {
        header.push_back(mathCell(names.display(state)));
        header.back().states = {{0, state}};
    }
    const std::size_t table = stage.addTable({}, Table::Shape::Grid, header);
    for (State state = 0; state < names.size(); ++state) {
        const std::size_t row = stage.addRow(table);
        const StateSet ones = explainRow(state);
        stage.step().endsRow = state + 1 == names.size();
        stage.fill({table, row, 0}, names.display(state), {{0, state}}).since = 0;
        for (State column = 0; column < names.size(); ++column) {
            stage.fill({table, row, column + 1}, std::ranges::binary_search(ones, column) ? "1" : "0",
                       {{0, state}, {0, column}});
        }
    }
}

void addMatrices(Worksheet& sheet, const AutomatonDocument& source) {
    constexpr std::size_t kLargestMatrix = 40;
    const Automaton& automaton = source.automaton;
    const StateNames& names = source.names;
    requireShowable(names.size(), kLargestMatrix);
    StageBuilder stage(sheet, Message::tr("Matrices"));
    stage.addFigure(Message::tr("Automaton"), source);
    stage.say(Message::tr("Λ has a 1 for each λ-move, Λ⁺ for each path of them, and Λ* for the empty path too."));
    addMatrix(stage, names, "Λ", [&](State state) {
        StateSet next = automaton.targets(state, kEpsilon);
        stage.say((next.empty() ? Message::tr("%1 has no λ-move, so its row of Λ is all zeros.")
                                : Message::tr("One λ-move leads from %1 to %2."))
                      .arg(names.display(state))
                      .arg(listOf(names, next)));
        stage.light(0, next, {state}, movesOn(automaton, StateSet{state}, kEpsilon));
        return next;
    });
    addMatrix(stage, names, "Λ⁺", [&](State state) {
        StateSet reached = closureOf(automaton, automaton.targets(state, kEpsilon));
        stage.say((reached.empty() ? Message::tr("No path of λ-moves leaves %1, so its row of Λ⁺ is all zeros.")
                                   : Message::tr("One or more λ-moves lead from %1 to %2."))
                      .arg(names.display(state))
                      .arg(listOf(names, reached)),
                  "Λ⁺ = Λ ∨ Λ² ∨ Λ³ ∨ …");
        stage.light(0, reached, {state}, movesOn(automaton, closureOf(automaton, {state}), kEpsilon));
        return reached;
    });
    addMatrix(stage, names, "Λ*", [&](State state) {
        StateSet closure = closureOf(automaton, {state});
        stage.say(Message::tr("With %1 itself, its row of Λ* is its closure, %2.")
                      .arg(names.display(state))
                      .arg(names.display(closure)),
                  "Λ* = I ∨ Λ⁺");
        stage.light(0, closure);
        return closure;
    });
    std::move(stage).finish();
}

void addClosureTable(StageBuilder& stage, const StateNames& names, const std::vector<StateSet>& closures,
                     bool stepByStep) {
    const std::size_t table =
        stage.addTable(Message::tr("λ-closures"), Table::Shape::Grid, {mathCell("q"), mathCell("Cl(q)")});
    for (State state = 0; state < names.size(); ++state) {
        const std::size_t row = stage.addRow(table);
        stage.fill({table, row, 0}, names.display(state), {{0, state}}).since = 0;
        stage.fill({table, row, 1}, names.display(closures[state]), refsTo(0, closures[state])).since =
            stepByStep ? state + 1 : 0;
    }
}

class EpsilonRemoval {
public:
    EpsilonRemoval(Worksheet& sheet, const AutomatonDocument& source, EpsilonMethod method)
        : source_(source), automaton_(source.automaton), names_(source.names),
          forward_(method == EpsilonMethod::Forward), closures_(closures(sheet, source, false)),
          columns_(sheet.columnsOf({automaton_}, true)), stage_(sheet, Message::tr("λ-removal")),
          parts_{automaton_.stateCount(),
                 automaton_.alphabet(),
                 {},
                 automaton_.initialStates(),
                 automaton_.acceptingStates()} {}

    AutomatonDocument work() && {
        stage_.addFigure(Message::tr("With λ-moves"), source_);
        stage_.addFigure(Message::tr("Without λ-moves"));
        stage_.addTransitionTable(Message::tr("Source"), 0, columns_);
        addClosureTable(stage_, names_, closures_, false);
        std::erase_if(columns_, [](const Column& column) { return column.symbol() == kEpsilon; });
        stage_.say(
            forward_ ? Message::tr("The states stay, and each takes over the moves of the states in its closure.")
                     : Message::tr(
                           "The states stay, and each new move stands for λ-moves, then a symbol, then λ-moves again."),
            forward_ ? "δ′(q, a) = δ(Cl(q), a)" : "δ′(q, a) = Cl(δ(Cl(q), a))");
        for (State state = 0; state < automaton_.stateCount(); ++state) {
            for (std::size_t column = 0; column < columns_.size(); ++column) {
                workCell(state, column);
            }
            stage_.step().endsRow = true;
        }
        markAccepting();

        AutomatonDocument result = drawnLike({Automaton(std::move(parts_)), names_}, source_);
        stage_.setDocument(1, result);
        stage_.linkByName(1, 0);
        stage_.fillInOrder(stage_.addTransitionTable(Message::tr("Result"), 1, columns_), 1);
        std::move(stage_).finish();
        return result;
    }

private:
    void workCell(State state, std::size_t index) {
        const Column& column = columns_[index];
        const StateSet& closure = closures_[state];
        std::vector<Transition> used = movesOn(automaton_, closure, column);
        const StateSet moved = targetsOf(used);
        const StateSet targets = forward_ ? moved : closureOf(automaton_, moved);

        const std::string inner = "δ(" + names_.display(closure) + ", " + column.argument() + ')';
        const std::string steps = forward_ ? inner : "Cl(" + inner + ") = Cl(" + names_.display(moved) + ')';
        Message sentence = Message::tr("From the closure of %1, reading %2 leads to %3.");
        if (moved.empty()) {
            sentence = Message::tr("No state in the closure of %1 has a move on %2.");
        } else if (targets != moved) {
            sentence = Message::tr("From the closure of %1, reading %2 leads to %3, whose closure is %4.");
        }
        Step& step = stage_.sayOfCell(std::move(sentence)
                                          .arg(names_.display(state))
                                          .arg(column.argument())
                                          .arg(names_.display(moved))
                                          .arg(names_.display(targets)),
                                      "δ′(" + names_.display(state) + ", " + column.argument() + ") = " + steps +
                                          " = " + names_.display(targets));
        step.reads.push_back({1, state, 1});
        for (const State member : closure) {
            step.reads.push_back({0, member, kFirstMoveColumn + index});
        }
        for (const StateSet& sliding : {moved.empty() ? StateSet() : closure, forward_ ? StateSet() : targets}) {
            std::ranges::copy(movesOn(automaton_, sliding, kEpsilon), std::back_inserter(used));
        }
        const std::vector<Transition> added = transitionsTo(state, column, targets);
        parts_.transitions.insert(parts_.transitions.end(), added.begin(), added.end());
        stage_.reveal(1, added);
        stage_.light(0, targets, closure, std::move(used));
        stage_.light(1, targets, {state}, added);
    }

    void markAccepting() {
        StateSet gained;
        for (State state = 0; state < automaton_.stateCount(); ++state) {
            if (!automaton_.isAccepting(state) && automaton_.anyAccepting(closures_[state]) &&
                (forward_ || automaton_.isInitial(state))) {
                gained.push_back(state);
            }
        }
        if (gained.empty()) {
            stage_.say(forward_ ? Message::tr("No other state has an accepting state in its closure, so the accepting "
                                              "states stay as they are.")
                                : Message::tr("No initial state needs λ-moves to accept the empty word, so the "
                                              "accepting states stay as they are."));
        }
        for (const State state : gained) {
            stage_
                .say((forward_ ? Message::tr("%1 becomes accepting, because its closure %2 has an accepting state.")
                               : Message::tr("The initial state %1 becomes accepting, because its closure %2 has an "
                                             "accepting state."))
                         .arg(names_.display(state))
                         .arg(names_.display(closures_[state])))
                .reads = {{1, state, 1}};
            stage_.figure(1).accepting[state] = {stage_.now()};
            stage_.light(0, closures_[state]);
            stage_.light(1, {state});
            parts_.accepting.push_back(state);
        }
    }

    const AutomatonDocument& source_;
    const Automaton& automaton_;
    const StateNames& names_;
    bool forward_;
    std::vector<StateSet> closures_;
    std::vector<Column> columns_;
    StageBuilder stage_;
    Automaton::Parts parts_;
};

} // namespace

std::vector<StateSet> closures(Worksheet& sheet, const AutomatonDocument& source, bool matrices) {
    const Automaton& automaton = source.automaton;
    const StateNames& names = source.names;
    StageBuilder stage(sheet, Message::tr("λ-closures"));
    stage.addFigure(Message::tr("Automaton"), source);
    const std::vector<Column> columns = sheet.columnsOf({automaton}, true);
    stage.addTransitionTable(Message::tr("Source"), 0, columns);
    stage.say(Message::tr("The closure of a state is the state itself and all that λ-moves alone lead to from it."));
    std::vector<StateSet> all;
    JsonObject facts;
    for (State state = 0; state < automaton.stateCount(); ++state) {
        const StateSet& closure = all.emplace_back(closureOf(automaton, {state}));
        StateSet others = closure;
        std::erase(others, state);
        Step& step = stage.say(
            (others.empty() ? Message::tr("No λ-move leads from %1 to another state, so its closure is just itself.")
                            : Message::tr("From %1, λ-moves alone reach %2."))
                .arg(names.display(state))
                .arg(listOf(names, others)),
            "Cl(" + names.display(state) + ") = " + names.display(closure));
        for (const State member : automaton.hasEpsilonMoves() ? closure : StateSet()) {
            step.reads.push_back({0, member, kFirstMoveColumn + columns.size() - 1});
        }
        stage.light(0, closure, {}, movesOn(automaton, closure, kEpsilon));
        facts.raw(names[state], jsonStrings(names.of(closure)));
    }
    addClosureTable(stage, names, all, true);
    std::move(stage).finish();
    sheet.solution.facts["closures"] = facts.str();
    if (matrices) {
        addMatrices(sheet, source);
    }
    return all;
}

AutomatonDocument removeEpsilon(Worksheet& sheet, const AutomatonDocument& source, EpsilonMethod method) {
    return EpsilonRemoval(sheet, source, method).work();
}

} // namespace quintuple::textbook
