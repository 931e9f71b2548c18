// Constructions that change an automaton where it stands. They are their own textbook algorithms, so the result comes
// from construct(), and the stage reveals it piece by piece.
#include "core/worked/solve.h"
#include "core/worked/textbook.h"

#include <algorithm>

namespace quintuple::textbook {

namespace {

AutomatonDocument resultOf(Worksheet& sheet, Construction construction, std::span<const AutomatonDocument> operands,
                           const ConstructionOptions& options = {}) {
    return std::get<AutomatonDocument>(*solveAtOnce(construction, operands, options, sheet.budget).result);
}

/// A stage with the source as figure 0 and the result as figure 1.
StageBuilder beforeAndAfter(Worksheet& sheet, Message title, const AutomatonDocument& source,
                            const AutomatonDocument& result) {
    StageBuilder stage(sheet, std::move(title));
    stage.addFigure(Message::tr("Source"), source);
    stage.addFigure(Message::tr("Result"), result);
    stage.linkByName(1, 0);
    return stage;
}

void finishWithTables(Worksheet& sheet, StageBuilder stage, std::size_t result = 1) {
    if (result == 1) {
        stage.addTransitionTable(Message::tr("Source"), 0, sheet.columnsOf({stage.figure(0).document.automaton}, true));
    }
    stage.addTransitionTable(Message::tr("Result"), result,
                             sheet.columnsOf({stage.figure(result).document.automaton}, true));
    std::move(stage).finish();
}

/// Copies of the operands, linked by λ-moves.
class Joining {
public:
    Joining(Worksheet& sheet, Message title, std::span<const AutomatonDocument> operands,
            const AutomatonDocument& result)
        : sheet_(sheet), operands_(operands), result_(result), stage_(sheet, std::move(title)),
          figure_(operands.size()) {
        stage_.addFigure(operands.size() == 1 ? Message::tr("Source") : Message::tr("First"), operands.front());
        if (operands.size() == 2) {
            stage_.addFigure(Message::tr("Second"), operands.back());
        }
        stage_.addFigure(Message::tr("Result"), result);
    }

    /// Shows the next states of the result, as a copy of an operand.
    void copy(std::size_t operand, Message sentence) {
        const Automaton& source = operands_[operand].automaton;
        stage_.say(std::move(sentence));
        Piece& piece = pieces_.emplace_back();
        StateSet all;
        for (State state = 0; state < source.stateCount(); ++state) {
            const State copied = all.emplace_back(shown_ + state);
            stage_.reveal(figure_, copied, {{operand, state}});
            if (source.isInitial(state)) {
                piece.initial.push_back(copied);
            }
            if (source.isAccepting(state)) {
                piece.accepting.push_back(copied);
            }
        }
        for (const Transition& t : source.over(result_.automaton.alphabet()).transitions()) {
            stage_.reveal(figure_, std::vector<Transition>{{t.source + shown_, t.symbol, t.target + shown_}});
        }
        shown_ += source.stateCount();
        stage_.light(figure_, std::move(all));
    }

    /// `sentence` gets the accepting state and the initial ones.
    void link(std::size_t from, std::size_t to, const Message& sentence) {
        for (const State source : pieces_[from].accepting) {
            StateSet targets = pieces_[to].initial;
            std::erase(targets, source);
            if (!targets.empty()) {
                addMoves(source, targets, sentence).endsRow = false;
            }
        }
        stage_.step().endsRow = true;
    }

    /// `sentence` gets the new state and the initial ones of all the copies.
    void addStart(const Message& sentence) {
        StateSet targets;
        for (const Piece& piece : pieces_) {
            targets.insert(targets.end(), piece.initial.begin(), piece.initial.end());
        }
        addMoves(shown_, targets, sentence);
        stage_.reveal(figure_, shown_);
    }

    void finish() && { finishWithTables(sheet_, std::move(stage_), figure_); }

private:
    struct Piece {
        StateSet initial;
        StateSet accepting;
    };

    Step& addMoves(State source, const StateSet& targets, Message sentence) {
        stage_.say(std::move(sentence).arg(result_.names.display(source)).arg(listOf(result_.names, targets)));
        const std::vector<Transition> added = transitionsTo(source, {{kEpsilon}}, targets);
        stage_.reveal(figure_, added);
        stage_.light(figure_, {source}, targets, added);
        return stage_.step();
    }

    Worksheet& sheet_;
    std::span<const AutomatonDocument> operands_;
    const AutomatonDocument& result_;
    StageBuilder stage_;
    std::size_t figure_;
    std::vector<Piece> pieces_;
    State shown_ = 0;
};

} // namespace

AutomatonDocument complete(Worksheet& sheet, const AutomatonDocument& source) {
    AutomatonDocument result = resultOf(sheet, Construction::Complete, {&source, 1});
    StageBuilder stage = beforeAndAfter(sheet, Message::tr("Completion"), source, result);
    const State dead = source.automaton.stateCount();
    if (result.automaton.stateCount() == dead) {
        stage.say(Message::tr("Every state has a move on every symbol, so nothing is added."));
        finishWithTables(sheet, std::move(stage));
        return result;
    }
    const std::string deadName = result.names.display(dead);
    stage.say(
        Message::tr("Some moves are missing, so a dead state %1 is added: it is not accepting, and cannot be left.")
            .arg(deadName));
    stage.light(1, {dead});
    const std::vector<Column> columns = sheet.columnsOf({source.automaton});
    for (State state = 0; state < dead; ++state) {
        for (std::size_t i = 0; i < columns.size(); ++i) {
            if (source.automaton.next(state, columns[i].symbol()) == kNoState) {
                stage
                    .sayOfCell(Message::tr("%1 has no move on %2, so it gets one to %3.")
                                   .arg(source.names.display(state))
                                   .arg(columns[i].argument())
                                   .arg(deadName))
                    .reads = {{0, state, kFirstMoveColumn + i}};
                const std::vector<Transition> added = transitionsTo(state, columns[i], StateSet{dead});
                stage.reveal(1, added);
                stage.light(0, {state});
                stage.light(1, {dead}, {state}, added);
            }
        }
        stage.step().endsRow = true;
    }
    finishWithTables(sheet, std::move(stage));
    return result;
}

AutomatonDocument complement(Worksheet& sheet, const AutomatonDocument& source, const ConstructionOptions& options) {
    const AutomatonDocument dfa = completeDfa(sheet, source, options);
    AutomatonDocument result = resultOf(sheet, Construction::Complement, {&dfa, 1});
    StageBuilder stage = beforeAndAfter(sheet, Message::tr("Complement"), dfa, result);
    stage.say(Message::tr(
        "In a complete DFA each word ends in exactly one state, so it is enough to swap accepting for not accepting."));
    for (State state = 0; state < dfa.automaton.stateCount(); ++state) {
        stage
            .say((dfa.automaton.isAccepting(state) ? Message::tr("%1 was accepting, so now it is not.")
                                                   : Message::tr("%1 was not accepting, so now it is."))
                     .arg(dfa.names.display(state)))
            .reads = {{0, state, 0}};
        stage.figure(1).accepting[state] = {stage.now()};
        stage.light(0, {state});
        stage.light(1, {state});
    }
    finishWithTables(sheet, std::move(stage));
    return result;
}

AutomatonDocument reverse(Worksheet& sheet, const AutomatonDocument& source) {
    AutomatonDocument result = resultOf(sheet, Construction::Reverse, {&source, 1});
    StageBuilder stage = beforeAndAfter(sheet, Message::tr("Reversal"), source, result);
    const StateNames& names = result.names;
    stage.say(
        (source.automaton.acceptingStates().empty()
             ? Message::tr("No state is accepting, so a new one, %1, is initial. What was initial, %2, now accepts.")
             : Message::tr("What was accepting, %1, is now initial, and what was initial, %2, now accepts."))
            .arg(listOf(names, result.automaton.initialStates()))
            .arg(listOf(names, result.automaton.acceptingStates())));
    stage.light(1, result.automaton.initialStates());
    for (State state = 0; state < source.automaton.stateCount(); ++state) {
        for (const Column& column : sheet.columnsOf({source.automaton}, true)) {
            const std::vector<Transition> moves = movesOn(source.automaton, StateSet{state}, column);
            if (moves.empty()) {
                continue;
            }
            std::vector<Transition> turned = moves;
            std::ranges::for_each(turned,
                                  [](Transition& transition) { std::swap(transition.source, transition.target); });
            stage.sayOfCell(Message::tr("On %1, %2 went to %3, so now %1 leads from there back to %2.")
                                .arg(column.argument())
                                .arg(names.display(state))
                                .arg(listOf(names, targetsOf(moves))));
            stage.reveal(1, turned);
            stage.light(0, targetsOf(moves), {state}, moves);
            stage.light(1, {state}, targetsOf(moves), turned);
        }
        stage.step().endsRow = true;
    }
    finishWithTables(sheet, std::move(stage));
    return result;
}

AutomatonDocument joinByEpsilon(Worksheet& sheet, Construction construction,
                                std::span<const AutomatonDocument> operands, const ConstructionOptions& options) {
    requireShowable(construction == Construction::Power ? options.exponent : 0, kMostShownStates);
    AutomatonDocument result = resultOf(sheet, construction, operands, options);
    Joining joining(sheet, sheet.solution.title, operands, result);
    const Message onward = Message::tr("%1 is no longer accepting: a λ-move leads on from it to %2.");
    if (construction == Construction::Power) {
        if (options.exponent == 0) {
            joining.addStart(Message::tr("No copy at all gives just the empty word, which the one state %1 accepts."));
        }
        for (std::size_t copy = 0; copy < options.exponent; ++copy) {
            joining.copy(
                0,
                Message::tr("Copy %1 of %2 reads the next word of the language.").arg(copy + 1).arg(options.exponent));
            if (copy > 0) {
                joining.link(copy - 1, copy, onward);
            }
        }
    } else if (operands.size() == 1) {
        joining.copy(0, Message::tr("The result begins as a copy of the automaton."));
        joining.link(0, 0, Message::tr("A word may end in %1, so a λ-move leads from it back to %2 to begin another."));
        if (construction == Construction::Star) {
            joining.addStart(Message::tr("A new initial state %1 accepts the empty word and leads to %2. Making the "
                                         "old one accept could let in other words."));
        }
    } else {
        joining.copy(0, Message::tr("The result begins with a copy of the first automaton."));
        joining.copy(1, Message::tr("A copy of the second goes beside it."));
        if (construction == Construction::Concatenate) {
            joining.link(0, 1, onward);
        } else {
            joining.addStart(Message::tr("A new initial state %1 chooses between them, by λ-moves to %2."));
        }
    }
    std::move(joining).finish();
    return result;
}

} // namespace quintuple::textbook
