#include "core/practice/questions.h"

#include "core/base/text.h"
#include "core/practice/answers.h"
#include <algorithm>

namespace quintuple {
namespace {

bool isMember(State state, const StateSet& states) {
    return std::ranges::binary_search(states, state);
}

template <class Predicate>
std::optional<Transition> firstMove(const Automaton& automaton, const StateSet& sources, Predicate wanted) {
    for (const State source : sources) {
        for (const Move& move : automaton.moves(source)) {
            if (wanted(move)) {
                return Transition{source, move.symbol, move.target};
            }
        }
    }
    return std::nullopt;
}

/// The sentence gets the state, the move's source, its symbol, the symbol that was asked, and its target.
Step slipAbout(const SetQuestion& question, State state, Transition move, Message sentence) {
    const auto& [automaton, names] = question.source;
    return {.sentence = std::move(sentence)
                            .arg(names.display(state))
                            .arg(names.display(move.source))
                            .arg(automaton.alphabet().name(move.symbol))
                            .arg(question.column ? question.column->argument() : "")
                            .arg(names.display(move.target)),
            .lights = {{.states = {state}, .trail = question.from, .transitions = {move}}}};
}

/// Names a missing state that follows in one move from what the student has.
std::optional<Step> missingState(const SetQuestion& question, const StateSet& typed) {
    const Automaton& automaton = question.source.automaton;
    const auto isMissing = [&](State state) { return isMember(state, question.answer) && !isMember(state, typed); };
    if (const std::optional<Column>& column = question.column) {
        if (const auto move = firstMove(automaton, question.from, [&](Move each) {
                return each.symbol == column->symbol() && isMissing(each.target);
            })) {
            return slipAbout(question, move->target, *move, Message::tr("%1 is missing: %2 goes to it on %4."));
        }
    } else if (const auto start = std::ranges::find_if(question.from, isMissing); start != question.from.end()) {
        return Step{.sentence =
                        Message::tr("%1 is missing: it is where the λ-moves start, and taking none of them counts too.")
                            .arg(question.source.names.display(*start)),
                    .lights = {{.states = {*start}}}};
    }
    StateSet right;
    std::ranges::set_intersection(typed, question.answer, std::back_inserter(right));
    if (const auto move =
            firstMove(automaton, right, [&](Move each) { return each.symbol == kEpsilon && isMissing(each.target); })) {
        return slipAbout(question, move->target, *move, Message::tr("%1 is missing: %2 reaches it by λ."));
    }
    return std::nullopt;
}

/// Guesses how the state got in.
Step extraState(const SetQuestion& question, State extra) {
    const auto& [automaton, names] = question.source;
    const Symbol asked = question.column ? question.column->symbol() : kEpsilon;
    const StateSet& from = question.column ? question.from : question.answer;
    if (const auto move = firstMove(automaton, closureOf(automaton, question.answer),
                                    [&](Move each) { return each.symbol == kEpsilon && each.target == extra; })) {
        return slipAbout(question, extra, *move,
                         Message::tr("%1 does not belong: this method takes no λ-move after the symbol."));
    }
    if (const auto move =
            firstMove(automaton, from, [&](Move each) { return each.symbol != kEpsilon && each.target == extra; })) {
        return slipAbout(question, extra, *move,
                         question.column ? Message::tr("%1 does not belong: %2 goes to it on %3, not on %4.")
                                         : Message::tr("%1 does not belong: %2 has to read %3 to get there."));
    }
    if (const auto move = firstMove(automaton, {extra},
                                    [&](Move each) { return each.symbol == asked && isMember(each.target, from); })) {
        return slipAbout(question, extra, *move,
                         Message::tr("%1 does not belong: that arrow goes from %1 to %5, not the other way."));
    }
    return {.sentence = (question.column ? Message::tr("%1 does not belong: reading %3 does not lead there from %2.")
                                         : Message::tr("%1 does not belong: no λ-moves lead there from %2."))
                            .arg(names.display(extra))
                            .arg(names.display(question.from))
                            .arg(question.column ? question.column->argument() : ""),
            .lights = {{.states = {extra}, .trail = question.from}}};
}

std::optional<Step> slipInSet(const SetQuestion& question, std::string_view text) {
    const StateSet typed = readStateSet(text, question.source.names);
    const auto extra = std::ranges::find_if(typed, [&](State state) { return !isMember(state, question.answer); });
    return extra != typed.end() ? extraState(question, *extra) : missingState(question, typed);
}

std::vector<Step> hintsFor(const SetQuestion& question, const Step& step) {
    constexpr std::size_t kMostTerms = 6;
    const auto& [automaton, names] = question.source;
    const std::string from = names.display(question.from);
    if (!question.column) {
        const std::vector<Transition> slides = movesOn(automaton, question.answer, kEpsilon);
        return {{.sentence = Message::tr("Begin with %1, and add every state that λ-moves alone lead to.").arg(from),
                 .lights = {{.states = question.from}}},
                {.sentence = slides.empty() ? Message::tr("No λ-move leaves %1, so there is nothing to add.").arg(from)
                                            : Message::tr("Follow the marked λ-moves, one after another."),
                 .lights = {{.trail = question.from, .transitions = slides}},
                 .reads = step.reads}};
    }
    const bool closes = question.closed && automaton.hasEpsilonMoves();
    const std::string symbol = question.column->argument();
    std::vector<std::string> terms;
    for (const State state : std::span(question.from).first(std::min(question.from.size(), kMostTerms))) {
        terms.push_back("δ(" + names.display(state) + ", " + symbol +
                        ") = " + names.display(automaton.targets(state, question.column->symbol())));
    }
    const std::vector<Transition> moves = movesOn(automaton, question.from, *question.column);
    Message last = closes ? Message::tr("Unite these, and then follow the λ-moves from what you get.")
                          : Message::tr("Unite these.");
    if (moves.empty()) {
        last = Message::tr("There is no move to take, so nothing is reached.");
    }
    return {{.sentence = (closes ? Message::tr("Take every move on %1 from the states of %2, and then every λ-move.")
                                 : Message::tr("Take every move on %1 from the states of %2."))
                             .arg(symbol)
                             .arg(from),
             .lights = {{.states = question.from}},
             .reads = step.reads},
            {.sentence = last,
             .formula = join(terms, "    ") + (terms.size() < question.from.size() ? "    …" : ""),
             .lights = {{.trail = question.from, .transitions = moves}},
             .reads = step.reads}};
}

} // namespace

Blank setBlank(const SetQuestion& question, const Stage& stage, StepIndex step, Message asked) {
    const StateNames& names = question.source.names;
    return {.step = step,
            .takesStates = true,
            .choices = {{Message::tr("Empty Set"), "{}"}},
            .question = {std::move(asked)},
            .spelling = Message::tr("Type states, as in %1, or click them in the diagram. Type - for none.")
                            .arg(names[0] + (names.size() > 1 ? ' ' + names[1] : "")),
            .hints = hintsFor(question, stage.steps[step]),
            .explanation = stage.steps[step],
            .slipIn = [question](std::string_view text) { return slipInSet(question, text); }};
}

Blank yesOrNoBlank(bool answer, Step question, Message rule, Step reason) {
    const std::vector<Light> lights = reason.lights;
    return {.choices = {{Message::tr("Yes"), "yes"}, {Message::tr("No"), "no"}},
            .question = std::move(question),
            .spelling = Message::tr("Type y or n."),
            .hints = {{.sentence = std::move(rule), .lights = lights}},
            .explanation = reason,
            .slipIn = [answer, reason = std::move(reason)](std::string_view text) {
                return readYesOrNo(text) == answer ? std::nullopt : std::optional(reason);
            }};
}

Cell yesOrNoCell(bool answer) {
    return proseCell(answer ? Message::tr("yes") : Message::tr("no"));
}

Table withAcceptingColumn(Table table, const Automaton& automaton) {
    table.header.push_back(proseCell(Message::tr("accepting")));
    for (Row& row : table.rows) {
        const State state = row.cells[1].states.front().state;
        row.cells.front() = mathCell(marksOf(automaton.isInitial(state), false));
        row.cells.push_back(yesOrNoCell(automaton.isAccepting(state)));
    }
    return table;
}

std::vector<Column> symbolColumns(std::initializer_list<Automaton> automata, Notation notation) {
    Budget budget;
    return Worksheet{notation, budget}.columnsOf(automata);
}

StateSet statesIn(std::span<const StateRef> states) {
    StateSet set;
    std::ranges::transform(states, std::back_inserter(set), &StateRef::state);
    return set;
}

} // namespace quintuple
