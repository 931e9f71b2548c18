#include "core/simulation/narration.h"

#include <algorithm>

namespace quintuple {

Narration::Narration(const NamedAutomaton& source, const TypedWord& word, Notation notation, Budget& budget)
    : names_(source.names), spelling_(word.spelling(source.automaton.alphabet())), notation_(notation),
      run_(source.automaton, word.symbols, budget) {}

Frame Narration::frame(std::size_t index) const {
    return {index / framesPerPosition(), index % framesPerPosition() == 1};
}

std::span<const State> Narration::states(Frame frame) const {
    return frame.closure ? run_.active(frame.position) : run_.entered(frame.position);
}

std::vector<Transition> Narration::taken(Frame frame) const {
    return frame.closure ? run_.epsilonMoves(frame.position) : run_.symbolMoves(frame.position);
}

std::string Narration::show(std::span<const State> states) const {
    return run_.automaton().isDeterministic() && states.size() == 1 ? names_.display(states.front())
                                                                    : names_.display(states);
}

std::string Narration::prefix(std::size_t length) const {
    const std::size_t mostShown = spelling_.hasLongSymbols() ? 4 : 16;
    if (length == 0) {
        return notation_.emptyWord();
    }
    const std::size_t shown = std::min(length, mostShown);
    return (shown < length ? "…" : "") + spelling_.spell(std::span(run_.word()).subspan(length - shown, shown));
}

std::string Narration::formula(Frame frame) const {
    const StateSet& initial = run_.automaton().initialStates();
    const std::string start = initial.size() == 1 ? names_.display(initial.front()) : names_.display(initial);
    const std::string extended = "δ̂(" + start + ", " + prefix(frame.position) + ") = ";
    const std::string result = show(states(frame));
    if (frame.closure) {
        return extended + "Cl(" + show(run_.entered(frame.position)) + ") = " + result;
    }
    const bool closureFollows = run_.automaton().hasEpsilonMoves();
    if (frame.position == 0) {
        return (closureFollows ? "→ " : extended) + result;
    }
    const std::string move =
        "δ(" + show(run_.active(frame.position - 1)) + ", " + spelling_.name(run_.word()[frame.position - 1]) + ") = ";
    return (closureFollows ? "" : extended) + move + result;
}

Message Narration::reasonForHalt() const {
    const std::size_t position = run_.lastAlive();
    const Symbol symbol = run_.word()[position];
    const std::span<const State> states = run_.active(position);
    if (indexOf(symbol) >= run_.automaton().alphabet().size()) {
        return Message::tr("“%1”, symbol %2 of the word, is not in the alphabet.")
            .arg(spelling_.name(symbol))
            .arg(position + 1);
    }
    Message sentence =
        states.size() == 1
            ? Message::tr("%1 has no move on %2, symbol %3 of the word.").arg(names_.display(states.front()))
            : Message::tr("No state of %1 has a move on %2, symbol %3 of the word.").arg(names_.display(states));
    return std::move(sentence).arg(spelling_.name(symbol)).arg(position + 1);
}

Message Narration::reason() const {
    if (run_.lastAlive() < run_.word().size()) {
        return reasonForHalt();
    }
    const std::span<const State> last = run_.active(run_.word().size());
    if (last.size() == 1) {
        return (run_.accepted() ? Message::tr("The word ends in %1, which is accepting.")
                                : Message::tr("The word ends in %1, which is not accepting."))
            .arg(names_.display(last.front()));
    }
    const auto accepting =
        std::ranges::find_if(last, [this](State state) { return run_.automaton().isAccepting(state); });
    if (accepting == last.end()) {
        return Message::tr("The word ends in %1, and none of these is accepting.").arg(names_.display(last));
    }
    return Message::tr("The word ends in %1, and %2 is accepting.")
        .arg(names_.display(last))
        .arg(names_.display(*accepting));
}

} // namespace quintuple
