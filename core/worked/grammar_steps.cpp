// Regular grammars to automata and back, a rule at a time.
#include "core/grammar/regular.h"
#include "core/worked/textbook.h"

namespace quintuple::textbook {

AutomatonDocument fromGrammar(Worksheet& sheet, const Grammar& grammar) {
    const GrammarAutomaton converted = automatonOf(grammar, sheet.budget);
    AutomatonDocument result(converted.named);
    const StateNames& names = result.names;
    StageBuilder stage(sheet, Message::tr("From the grammar"));
    stage.addFigure(Message::tr("Automaton"), result);
    stage.addTable(Message::tr("Rules"), Table::Shape::Lines, {});
    const State start = result.automaton.initialStates().front();
    const State end = result.automaton.acceptingStates().front();
    stage.say((converted.leftLinear
                   ? Message::tr("Each nonterminal is a state. A left-linear grammar makes its words backwards, so a "
                                 "new state %1 is initial and %2 accepts.")
                   : Message::tr("Each nonterminal is a state. %1 is initial, and a new state %2 accepts."))
                  .arg(names.display(start))
                  .arg(names.display(end)));
    stage.light(0, {start, end});
    for (std::size_t index = 0; index < grammar.rules.size(); ++index) {
        const std::vector<Transition>& path = converted.paths[index];
        Word word;
        for (const Transition& transition : path) {
            if (transition.symbol != kEpsilon) {
                word.push_back(transition.symbol);
            }
        }
        const std::string rule = grammar.display(grammar.rules[index], sheet.notation);
        stage
            .say((path.size() == 1 ? Message::tr("The rule %1 is a move on %2 from %3 to %4.")
                                   : Message::tr("The rule %1 reads %2 from %3 to %4, through new states."))
                     .arg(rule)
                     .arg(sheet.show(grammar.terminals, word))
                     .arg(names.display(path.front().source))
                     .arg(names.display(path.back().target)))
            .reads = {{0, index, 0}};
        for (const Transition& transition : std::span(path).subspan(1)) {
            stage.reveal(0, transition.source);
        }
        stage.reveal(0, path);
        stage.light(0, {path.back().target}, {path.front().source}, path);
        stage.fill({0, stage.addRow(0), 0}, rule, {{0, path.front().source}, {0, path.back().target}}).since = 0;
    }
    stage.addTransitionTable(Message::tr("Result"), 0, sheet.columnsOf({result.automaton}, true));
    std::move(stage).finish();
    return result;
}

GrammarDocument toGrammar(Worksheet& sheet, const AutomatonDocument& source, bool leftLinear) {
    StageBuilder stage(sheet, Message::tr("To the grammar"));
    stage.addFigure(Message::tr("Automaton"), source);
    const AutomatonGrammar converted = grammarOf(source.automaton, leftLinear);
    const Grammar& grammar = converted.grammar;
    const StateNames& names = source.names;
    stage.addTable(Message::tr("Nonterminals"), Table::Shape::Grid,
                   {proseCell(Message::tr("state")), proseCell(Message::tr("nonterminal"))});
    stage.addTable(Message::tr("Rules"), Table::Shape::Lines, {});
    stage.say(
        leftLinear
            ? Message::tr("Each useful state gets a nonterminal, which derives the words that lead to it.")
            : Message::tr("Each useful state gets a nonterminal, which derives the words that are accepted from it."));
    for (State state = 0; state < names.size(); ++state) {
        if (converted.nonterminalOf[state] == 0) {
            stage.figure(0).dimmedSince[state] = 0;
            continue;
        }
        const std::size_t row = stage.addRow(0);
        stage.fill({0, row, 0}, names.display(state), {{0, state}});
        stage.fill({0, row, 1}, grammar.display(Form{converted.nonterminalOf[state]}), {{0, state}});
    }
    for (std::size_t index = 0; index < grammar.rules.size(); ++index) {
        const Rule& rule = grammar.rules[index];
        const Transition origin = converted.origins[index];
        const bool isMove = origin.target != kNoState;
        Message sentence = rule.right.empty() == leftLinear ? Message::tr("%2 is initial, which gives %1.")
                                                            : Message::tr("%2 is accepting, which gives %1.");
        if (isMove) {
            sentence = Message::tr("The move on %3 from %2 to %4 gives %1.")
                           .arg(grammar.display(rule, sheet.notation))
                           .arg(names.display(origin.source))
                           .arg(spellSymbol(source.automaton.alphabet().name(origin.symbol), sheet.notation))
                           .arg(names.display(origin.target));
        } else {
            sentence = (rule.left == rule.right
                            ? Message::tr("No word is accepted, so the only rule is %1, which derives none.")
                            : std::move(sentence))
                           .arg(grammar.display(rule, sheet.notation))
                           .arg(names.display(origin.source));
        }
        stage.say(std::move(sentence)).endsRow =
            index + 1 == grammar.rules.size() || grammar.rules[index + 1].left != rule.left;
        stage.light(0, {isMove ? origin.target : origin.source}, {origin.source},
                    isMove ? std::vector{origin} : std::vector<Transition>());
        stage.addLine(1, grammar.display(rule, sheet.notation), {{0, origin.source}});
    }
    std::move(stage).finish();
    return documentOf(grammar, sheet.notation);
}

} // namespace quintuple::textbook
