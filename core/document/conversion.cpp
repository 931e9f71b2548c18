#include "core/document/conversion.h"

#include "core/document/edits.h"
#include "core/document/placement.h"
#include "core/grammar/regular.h"
#include "core/regex/elimination.h"
#include "core/regex/thompson.h"

#include <algorithm>
#include <unordered_map>

namespace quintuple {

namespace {

template <class Kind>
Kind withTestsOf(const Document& source, Kind converted) {
    converted.tests = baseOf(source).tests;
    return converted;
}

} // namespace

AutomatonDocument automatonOf(const Document& document, Budget& budget) {
    if (const auto* expression = std::get_if<ExpressionDocument>(&document)) {
        const Automaton nfa = thompson(expression->parse(), budget);
        return withTestsOf(document, AutomatonDocument({nfa, StateNames::numbered(nfa.stateCount())}));
    }
    if (const auto* grammar = std::get_if<GrammarDocument>(&document)) {
        return withTestsOf(document, AutomatonDocument(automatonOf(grammar->parse(), budget).named));
    }
    if (const auto* exercise = std::get_if<ExerciseDocument>(&document)) {
        return automatonOf(asDocument(exercise->reference), budget);
    }
    return std::get<AutomatonDocument>(document);
}

ExpressionDocument expressionOf(const Document& document, Notation notation, Budget& budget) {
    const auto* same = std::get_if<ExpressionDocument>(&document);
    return same != nullptr
               ? *same
               : withTestsOf(document, documentOf(toRegex(automatonOf(document, budget).automaton, budget), notation));
}

GrammarDocument grammarOf(const Document& document, Notation notation, Budget& budget) {
    const auto* same = std::get_if<GrammarDocument>(&document);
    return same != nullptr
               ? *same
               : withTestsOf(document,
                             documentOf(grammarOf(automatonOf(document, budget).automaton, false).grammar, notation));
}

void extendAlphabet(Document& document, std::span<const std::string> symbols) {
    if (TextDocument* text = textOf(document)) {
        text->alphabet = Alphabet(text->alphabet).united(Alphabet(symbols)).names();
    } else if (auto* exercise = std::get_if<ExerciseDocument>(&document)) {
        Document reference = asDocument(exercise->reference);
        extendAlphabet(reference, symbols);
        exercise->reference = languageOf(reference);
    } else {
        edits::addSymbols(std::get<AutomatonDocument>(document), symbols);
    }
}

AutomatonDocument drawnLike(const NamedAutomaton& result, const AutomatonDocument& source) {
    const State count = result.automaton.stateCount();
    const auto isPlaced = [](const std::optional<Point>& position) { return position.has_value(); };
    if (count > source.drawing.positions.size() + 1 || source.drawing.positions.empty() ||
        !std::ranges::all_of(source.drawing.positions, isPlaced)) {
        return AutomatonDocument(result);
    }
    std::unordered_map<std::string, State> old;
    for (State state = 0; state < source.names.size(); ++state) {
        old.emplace(source.names[state], state);
    }
    const std::vector<std::string> names = result.names.all();
    if (count == 1 ||
        !std::all_of(names.begin(), names.end() - 1, [&](const std::string& name) { return old.contains(name); })) {
        return AutomatonDocument(result);
    }

    AutomatonDocument drawn = source;
    edits::replaceAutomaton(drawn, result);
    AutomatonDocument document(result);
    document.drawing.positions = drawn.drawing.positions;
    const auto wasThere = [&](Edge edge) {
        const auto from = old.find(names[edge.source]);
        const auto to = old.find(names[edge.target]);
        return from != old.end() && to != old.end() && edits::hasEdge(source.automaton, {from->second, to->second});
    };
    if (std::ranges::all_of(edits::edgesOf(result.automaton),
                            wasThere)) { // beside new edges, old shapes may be in the way
        document.drawing.edges = drawn.drawing.edges;
    }
    if (old.contains(names.back())) {
        return document;
    }

    // A new start goes to the left of the others, and a dead state below them.
    const auto& positions = source.drawing.positions;
    const auto [left, right] = std::ranges::minmax(positions, {}, [](const auto& position) { return position->x; });
    const auto [top, bottom] = std::ranges::minmax(positions, {}, [](const auto& position) { return position->y; });
    document.drawing.place(count - 1, result.automaton.isInitial(count - 1)
                                          ? shifted({left->x, (top->y + bottom->y) / 2}, {-130, 0})
                                          : shifted({(left->x + right->x) / 2, bottom->y}, {0, 140}));
    return document;
}

} // namespace quintuple
