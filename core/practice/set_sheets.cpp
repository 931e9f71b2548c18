// The sheets whose answers are sets of states.

#include "core/base/text.h"
#include "core/practice/questions.h"
#include <algorithm>

namespace quintuple {
namespace {

Blank& addAt(Sheet& sheet, std::size_t row, std::size_t column, Blank blank) {
    blank.row = row;
    blank.column = column;
    return sheet.blanks.emplace_back(std::move(blank));
}

/// Says whether `states` has an accepting one. The sentences get `name`, the set, and such a state.
Step acceptanceOf(const NamedAutomaton& source, const StateSet& states, const std::string& name, Message yes,
                  Message no) {
    const auto witness = std::ranges::find_if(states, [&](State state) { return source.automaton.isAccepting(state); });
    const bool found = witness != states.end();
    return {.sentence = std::move(found ? yes : no)
                            .arg(name)
                            .arg(source.names.display(states))
                            .arg(found ? source.names.display(*witness) : ""),
            .lights = {{.states = states}}};
}

Step whyAcceptingAfterRemoval(const NamedAutomaton& source, State state, const StateSet& closure, bool forward) {
    const std::string name = source.names.display(state);
    if (source.automaton.isAccepting(state)) {
        return {.sentence = Message::tr("%1 was accepting, and stays so.").arg(name), .lights = {{.states = {state}}}};
    }
    if (!forward && !source.automaton.isInitial(state)) {
        return {.sentence =
                    Message::tr("%1 was not accepting, and with this method only an initial state can become so.")
                        .arg(name),
                .lights = {{.states = {state}}}};
    }
    return acceptanceOf(source, closure, name,
                        Message::tr("%1 becomes accepting: its closure %2 has the accepting state %3."),
                        Message::tr("%1 does not accept: its closure %2 has no accepting state."));
}

/// With subsets named by letters, the letter of the right one will do too.
void allowLetter(Blank& blank, const std::string& letter) {
    blank.slipIn = [letter, asSet = std::move(blank.slipIn)](std::string_view text) {
        return trimmed(text) == letter ? std::nullopt : asSet(text);
    };
}

} // namespace

Sheet runSheet(const Problem& problem, const WorkedSolution& solution) {
    const Stage& stage = solution.stages.front();
    const NamedAutomaton source = stage.figures[0].document.named();
    const Alphabet& alphabet = source.automaton.alphabet();
    Sheet sheet{
        .stage = stage,
        .givenTables = {0},
        .instruction =
            (problem.word.empty()
                 ? Message::tr("Run the empty word: write the states that the automaton starts in.")
                 : Message::tr(
                       "Run the word %1: after each symbol, write all the states that the automaton can be in."))
                .arg(abridged(alphabet.spell(problem.word))),
        .table = stage.tables[1],
        .conclusion = solution.conclusion};
    StateSet states = source.automaton.initialStates();
    for (std::size_t row = 0; row <= problem.word.size(); ++row) {
        SetQuestion question{
            .source = source, .from = states, .answer = statesIn(sheet.table.rows[row].cells[1].states)};
        Message asked = Message::tr("Where is the automaton before it reads anything?");
        if (row > 0) {
            question.column = Column{{problem.word[row - 1]}, alphabet.name(problem.word[row - 1])};
            asked = Message::tr("Where does %1 lead from %2?")
                        .arg(question.column->argument())
                        .arg(source.names.display(states));
        }
        Blank& blank = addAt(sheet, row, 1, setBlank(question, stage, row, asked));
        if (row > 0) {
            blank.after = row - 1;
            blank.question.lights = {{.trail = states}};
        }
        states = question.answer;
    }
    const bool accepted = source.automaton.anyAccepting(states);
    sheet.table.rows.push_back({{proseCell(Message::tr("accepted")), yesOrNoCell(accepted)}});
    Step reason = stage.steps.back();
    reason.lights = {{.states = states}};
    addAt(sheet, problem.word.size() + 1, 1,
          yesOrNoBlank(accepted, {Message::tr("Is the word accepted?")},
                       Message::tr("A word is accepted if at least one of the last states is accepting."), reason))
        .after = problem.word.size();
    return sheet;
}

Sheet closureSheet(const WorkedSolution& solution) {
    const Stage& stage = solution.stages.front();
    const NamedAutomaton source = stage.figures[0].document.named();
    Sheet sheet{.stage = stage,
                .givenTables = {0},
                .instruction = Message::tr("Write the λ-closure of each state."),
                .table = stage.tables[1],
                .conclusion = Message::tr("Every state has its closure.")};
    for (State state = 0; state < source.names.size(); ++state) {
        const Cell& cell = sheet.table.rows[state].cells[1];
        addAt(sheet, state, 1,
              setBlank({.source = source, .from = {state}, .answer = statesIn(cell.states)}, stage, cell.since,
                       Message::tr("What is the λ-closure of %1?").arg(source.names.display(state))))
            .question.lights = {{.trail = {state}}};
    }
    return sheet;
}

Sheet removalSheet(const Problem& problem, const WorkedSolution& solution, Notation notation) {
    const Stage& stage = solution.stages.back();
    const NamedAutomaton source = stage.figures[0].document.named();
    const Automaton& result = stage.figures[1].document.automaton;
    const bool forward = problem.epsilonMethod == EpsilonMethod::Forward;
    const std::vector<Column> columns = symbolColumns({source.automaton}, notation);
    Sheet sheet{.stage = stage,
                .givenTables = {0, 1},
                .resultFigure = 1,
                .instruction = forward ? Message::tr("Remove the λ-moves by δ′(q, a) = δ(Cl(q), a).")
                                       : Message::tr("Remove the λ-moves by δ′(q, a) = Cl(δ(Cl(q), a))."),
                .table = withAcceptingColumn(stage.tables[2], result),
                .conclusion = Message::tr("The automaton has the same language, and no λ-moves.")};
    for (State state = 0; state < source.names.size(); ++state) {
        const StateSet closure = statesIn(stage.tables[1].rows[state].cells[1].states);
        const std::string name = source.names.display(state);
        for (std::size_t index = 0; index < columns.size(); ++index) {
            const Cell& cell = sheet.table.rows[state].cells[kFirstMoveColumn + index];
            addAt(sheet, state, kFirstMoveColumn + index,
                  setBlank({source, closure, columns[index], !forward, statesIn(cell.states)}, stage, cell.since,
                           Message::tr("Where does %1 go on %2, once the λ-moves are gone?")
                               .arg(name)
                               .arg(columns[index].argument())))
                .question.lights = {{.trail = {state}}};
        }
        addAt(sheet, state, kFirstMoveColumn + columns.size(),
              yesOrNoBlank(
                  result.isAccepting(state), {Message::tr("Is %1 accepting, once the λ-moves are gone?").arg(name)},
                  forward
                      ? Message::tr("A state accepts if its closure has an accepting state.")
                      : Message::tr("The accepting states stay. An initial state joins them if its closure has one."),
                  whyAcceptingAfterRemoval(source, state, closure, forward)))
            .marks = state;
    }
    return sheet;
}

Sheet subsetSheet(const WorkedSolution& solution, Notation notation) {
    const Stage& stage = solution.stages.back();
    const NamedAutomaton source = stage.figures[0].document.named();
    const Figure& result = stage.figures[1];
    const Automaton& dfa = result.document.automaton;
    const std::vector<Column> columns = symbolColumns({source.automaton}, notation);
    const auto subsetOf = [&](State row) {
        return result.origins.contains(row) ? statesIn(result.origins.at(row)) : StateSet();
    };
    Sheet sheet{.stage = stage,
                .givenTables = {0},
                .resultFigure = 1,
                .instruction =
                    Message::tr("Build the DFA by the subset construction. Each new subset that you find gets a row."),
                .table = withAcceptingColumn(stage.tables[1], dfa),
                .conclusion = solution.conclusion};
    addAt(sheet, 0, 1,
          setBlank({.source = source, .from = source.automaton.initialStates(), .answer = subsetOf(0)}, stage, 0,
                   Message::tr("Which subset does the DFA start in?")));
    for (State row = 0; row < dfa.stateCount(); ++row) {
        const StateSet subset = subsetOf(row);
        const std::string name = source.names.display(subset);
        for (std::size_t index = 0; index < columns.size(); ++index) {
            const State next = dfa.next(row, columns[index].symbol());
            const StateSet target = subsetOf(next);
            const std::string symbol = columns[index].argument();
            Blank& blank = addAt(sheet, row, kFirstMoveColumn + index,
                                 setBlank({source, subset, columns[index], true, target}, stage,
                                          sheet.table.rows[row].cells[kFirstMoveColumn + index].since,
                                          Message::tr("Where does %1 go on %2?").arg(name).arg(symbol)));
            blank.after = 0;
            blank.question.lights = {{.trail = subset}, {.figure = 1, .trail = {row}}};
            // The step itself says whether the subset is new, which depends on the order of working.
            blank.explanation.sentence =
                Message::tr("On %1, %2 goes to %3.").arg(symbol).arg(name).arg(source.names.display(target));
            if (next != kNoState) {
                blank.opens = next;
            }
            if (next != kNoState && notation.letterNames) {
                allowLetter(blank, result.document.names[next]);
            }
        }
        Blank& mark =
            addAt(sheet, row, kFirstMoveColumn + columns.size(),
                  yesOrNoBlank(dfa.isAccepting(row),
                               {.sentence = Message::tr("Is %1 accepting?").arg(name),
                                .lights = {{.figure = 1, .trail = {row}}}},
                               Message::tr("A subset accepts if at least one of its states does."),
                               acceptanceOf(source, subset, name, Message::tr("%1 is accepting, because %3 is."),
                                            Message::tr("%1 is not accepting: it has no accepting state."))));
        mark.after = 0;
        mark.marks = row;
    }
    return sheet;
}

} // namespace quintuple
