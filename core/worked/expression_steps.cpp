// Thompson's construction and simplification, a subexpression at a time.
#include "core/base/text.h"
#include "core/regex/algebra.h"
#include "core/regex/printer.h"
#include "core/regex/thompson.h"
#include "core/worked/textbook.h"

#include <numeric>

namespace quintuple::textbook {

namespace {

constexpr std::size_t kLongestQuoted = 80;

/// Its places are the subexpression, the piece's first state and its last.
Message sentenceOn(const Regex::Node& node) {
    switch (node.kind) {
    case Regex::Kind::Nothing: return Message::tr("%1 matches nothing, so no move joins %2 to %3.");
    case Regex::Kind::Union:
        return Message::tr(
            "For %1, a new state %2 chooses between the two pieces by λ-moves, and both lead to a new state %3.");
    case Regex::Kind::Concatenation:
        return Message::tr(
            "For %1, a λ-move joins the end of one piece to the start of the next, so the whole runs from %2 to %3.");
    case Regex::Kind::Star:
        return Message::tr(
            "For %1, new states %2 and %3 go round the piece, with one λ-move to skip it and one to repeat it.");
    case Regex::Kind::Plus:
        return Message::tr("For %1, new states %2 and %3 go round the piece, with a λ-move to repeat it.");
    case Regex::Kind::Optional:
        return Message::tr("For %1, new states %2 and %3 go round the piece, with a λ-move to skip it.");
    case Regex::Kind::Repeat: return Message::tr("For %1, the copies are joined by λ-moves, from %2 to %3.");
    case Regex::Kind::Complement:
    case Regex::Kind::Intersection:
        return Message::tr("Thompson has no piece for %1, so its minimal DFA goes between %2 and %3.");
    default: return Message::tr("%1 is one step, from %2 to %3.");
    }
}

std::string textOfPiece(Regex& regex, const ThompsonPiece& piece, Notation notation) {
    Regex::Node part = regex.nodes[piece.node];
    part.children.resize(piece.operands);
    return abridged(printRegex(regex, regex.add(std::move(part)), notation), kLongestQuoted);
}

} // namespace

std::string lawsIn(std::span<const std::string_view> laws, Notation notation) {
    std::vector<std::string> texts;
    for (const std::string_view law : laws) {
        texts.push_back(replaceAll(notation.respell(law), " + ", std::string(" ") + notation.unionSign() + ' '));
    }
    return join(texts, ";  ");
}

AutomatonDocument thompson(Worksheet& sheet, const Regex& regex) {
    requireShowable(regex.nodes.size(), kMostShownStates);
    std::vector<ThompsonPiece> pieces;
    const Automaton nfa = quintuple::thompson(regex, sheet.budget, &pieces);
    AutomatonDocument result({nfa, StateNames::numbered(nfa.stateCount())});
    StageBuilder stage(sheet, Message::tr("Thompson’s construction"));
    stage.addFigure(Message::tr("λ-NFA for %1").arg(abridged(printRegex(regex, sheet.notation), kLongestQuoted)),
                    result);
    stage.addTable(
        {}, Table::Shape::Grid,
        {proseCell(Message::tr("subexpression")), proseCell(Message::tr("from")), proseCell(Message::tr("to"))});
    Regex scratch = regex;
    for (const ThompsonPiece& piece : pieces) {
        const std::string text = textOfPiece(scratch, piece, sheet.notation);
        stage.say(sentenceOn(regex.nodes[piece.node])
                      .arg(text)
                      .arg(result.names.display(piece.start))
                      .arg(result.names.display(piece.accept)));
        StateSet states(piece.accept - piece.start + 1);
        std::iota(states.begin(), states.end(), piece.start);

        // The piece has the transitions among its states, but for one from its end: that belongs to a loop round it.
        std::vector<Transition> added;
        for (const State state : states) {
            stage.reveal(0, state);
            for (const Move& move : nfa.moves(state)) {
                const Transition transition{state, move.symbol, move.target};
                if (state != piece.accept && !stage.figure(0).transitions.contains(transition)) {
                    added.push_back(transition);
                }
            }
        }
        stage.reveal(0, added);
        stage.light(0, {piece.start, piece.accept}, states, std::move(added));
        const std::size_t row = stage.addRow(0);
        stage.fill({0, row, 0}, text, refsTo(0, states));
        stage.fill({0, row, 1}, result.names.display(piece.start), {{0, piece.start}});
        stage.fill({0, row, 2}, result.names.display(piece.accept), {{0, piece.accept}});
    }
    const State last = nfa.stateCount() - 1;
    stage.say(Message::tr("That is the whole expression, so %1 is initial and %2 is accepting.")
                  .arg(result.names.display(0))
                  .arg(result.names.display(last)));
    stage.figure(0).initial[0] = stage.figure(0).accepting[last] = {stage.now()};
    stage.light(0, {0, last});
    std::move(stage).finish();
    return result;
}

ExpressionDocument simplify(Worksheet& sheet, const Regex& regex) {
    requireShowable(regex.nodes.size(), 4 * kMostShownStates);
    StageBuilder stage(sheet, Message::tr("Simplification"));
    stage.addTable(
        {}, Table::Shape::Grid,
        {proseCell(Message::tr("subexpression")), proseCell(Message::tr("becomes")), proseCell(Message::tr("by"))});
    stage.say(Message::tr("The laws are tried on each subexpression, from the inside out."),
              printRegex(regex, sheet.notation));
    const Regex result = simplified(
        regex, sheet.budget,
        [&](const Algebra& algebra, Algebra::Term before, Algebra::Term after, std::span<const std::string_view> laws) {
            const std::string from = printRegex(algebra.terms(), before, sheet.notation);
            const std::string to = printRegex(algebra.terms(), after, sheet.notation);
            stage.say(
                Message::tr("%1 becomes %2.").arg(abridged(from, kLongestQuoted)).arg(abridged(to, kLongestQuoted)),
                lawsIn(laws, sheet.notation));
            const std::size_t row = stage.addRow(0);
            stage.fill({0, row, 0}, from);
            stage.fill({0, row, 1}, to);
            stage.fill({0, row, 2}, lawsIn(laws, sheet.notation));
        });
    stage.say(Message::tr("None of the laws shortens it any further."), printRegex(result, sheet.notation));
    std::move(stage).finish();
    return documentOf(result, sheet.notation);
}

} // namespace quintuple::textbook
