#include "core/base/text.h"
#include "core/formats/dot.h"
#include "core/formats/dot_text.h"
#include "core/formats/items.h"
#include "core/formats/symbol_list.h"
#include <algorithm>
#include <map>
#include <unordered_set>

namespace quintuple {
namespace {

/// `a|b` would be read as a choice, unless the label has quotes in it.
std::string dotLabel(const std::vector<std::string>& symbols, Notation notation) {
    const auto hasBar = [](const std::string& symbol) { return symbol.size() > 1 && contains(symbol, "|"); };
    std::vector<std::string> spelled;
    std::ranges::transform(symbols, std::back_inserter(spelled), [&](const std::string& symbol) {
        return hasBar(symbol) ? quote(symbol) : spellSymbol(symbol, notation);
    });
    const bool isPlain = std::ranges::none_of(symbols, [](const std::string& symbol) { return contains(symbol, "|"); });
    return dotString(isPlain ? spellSymbolList(symbols, notation) : join(spelled, ","));
}

std::string dotPosition(Point point) {
    return "pos=\"" + formatNumber(point.x) + ',' + formatNumber(-point.y) + '"';
}

class DotWriter {
public:
    DotWriter(const AutomatonDocument& document, Notation notation)
        : document_(document), notation_(notation), names_(document.names.all()), taken_(names_.begin(), names_.end()) {
    }

    std::string write() && {
        const Automaton& automaton = document_.automaton;
        text_ = "digraph {\n    rankdir=LR\n";
        if (!document_.title.empty()) {
            text_ += "    label=" + dotString(document_.title) + '\n';
        }
        if (!automaton.alphabet().empty()) {
            text_ += "    alphabet=" + dotLabel(automaton.alphabet().names(), notation_) + '\n';
        }
        text_ += "    node [shape=circle]\n";
        for (State state = 0; state < automaton.stateCount(); ++state) {
            addNode(names_[state], automaton.isAccepting(state) ? "shape=doublecircle" : "",
                    document_.drawing.position(state));
        }
        addStartArrows();
        for (State state = 0; state < automaton.stateCount(); ++state) {
            addArrowsFrom(state);
        }
        for (const Note& note : document_.drawing.notes) {
            addNode(freeName("note"), "shape=note, label=" + dotString(note.text), note.position);
        }
        return std::move(text_) + "}\n";
    }

private:
    std::string freeName(const std::string& stem) {
        std::string name = stem;
        while (!taken_.insert(name).second) {
            name = stem + std::to_string(++serial_);
        }
        return name;
    }

    void addNode(const std::string& name, std::string attributes, std::optional<Point> position) {
        if (position) {
            attributes += (attributes.empty() ? "" : ", ") + dotPosition(*position);
        }
        text_ += "    " + dotString(name) + (attributes.empty() ? "" : " [" + attributes + ']') + '\n';
    }

    void addStartArrows() {
        constexpr double kArrowLength = 60;
        if (document_.automaton.initialStates().empty()) {
            addNode(freeName("start"), "shape=point, style=invis", Point{-kArrowLength, 0});
        }
        for (const State state : document_.automaton.initialStates()) {
            const std::string name = freeName("start");
            const std::optional<Point> centre = document_.drawing.position(state);
            addNode(name, "shape=point, style=invis",
                    centre ? std::optional(Point{centre->x - kArrowLength, centre->y}) : std::nullopt);
            text_ += "    " + dotString(name) + " -> " + dotString(names_[state]) + '\n';
        }
    }

    void addArrowsFrom(State source) {
        std::map<State, std::vector<std::string>> symbols;
        for (const Move& move : document_.automaton.moves(source)) {
            symbols[move.target].push_back(document_.automaton.alphabet().name(move.symbol));
        }
        for (const auto& [target, list] : symbols) {

            text_ += "    " + dotString(names_[source]) + " -> " + dotString(names_[target]) +
                     " [label=" + dotLabel(list, notation_) + "]\n";
        }
    }

    const AutomatonDocument& document_;
    Notation notation_;
    std::vector<std::string> names_;
    std::unordered_set<std::string> taken_;
    std::size_t serial_ = 0;
    std::string text_;
};

} // namespace

std::string writeDot(const AutomatonDocument& document, Notation notation) {
    return DotWriter(document, notation).write();
}

} // namespace quintuple
