#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/dot.h"
#include "core/formats/dot_graph.h"
#include "core/formats/import.h"
#include "core/formats/symbol_list.h"
#include <algorithm>
#include <cmath>
#include <map>

namespace quintuple {
namespace {

using Attribute = DotAttribute;

std::string settingOf(const DotGraph::Element& element, Attribute attribute) {
    return element[attribute] == nullptr ? "" : asciiLowercase(element[attribute]->text);
}

std::string labelOf(const DotGraph::Node& node) {
    const std::string name = shownText(*node.name);
    return node[Attribute::Label] == nullptr ? name : shownText(*node[Attribute::Label], name);
}

std::string labelOf(const DotGraph::Arrow& arrow) {
    return arrow[Attribute::Label] == nullptr ? "" : std::string(trimmed(shownText(*arrow[Attribute::Label])));
}

bool isInvisible(const DotGraph::Element& element) {
    return contains(settingOf(element, Attribute::Style), "invis");
}

bool isDoubled(const DotGraph::Node& node) {
    const std::optional<double> rings = parseNumber(settingOf(node, Attribute::Peripheries));
    return rings ? *rings >= 2 : settingOf(node, Attribute::Shape).starts_with("double");
}

/// Whether a node has no outline of the kind that states have.
bool isBare(const DotGraph::Node& node) {
    return isInvisible(node) || settingOf(node, Attribute::Peripheries) == "0" ||
           isOneOf(settingOf(node, Attribute::Shape), {"point", "none", "plain", "plaintext", "note"});
}

std::optional<Point> dotPositionOf(const DotGraph::Node& node) {
    const std::string text = replaceAll(settingOf(node, Attribute::Position), "!", "");
    const std::vector<std::string_view> parts = split(text, ',');
    const std::optional<double> x = parseNumber(trimmed(parts.front()));
    const std::optional<double> y = parts.size() > 1 ? parseNumber(trimmed(parts[1])) : std::nullopt;
    return x && y && std::max(std::abs(*x), std::abs(*y)) <= kMaxCoordinate ? std::optional(Point{*x, 0 - *y})
                                                                            : std::nullopt;
}

/// A label with commas for the other ways to part its symbols: line breaks, `a|b` and `a b`.
std::string withCommas(const std::string& label) {
    if (contains(label, "\"")) {
        return label;
    }
    const auto areAll = [&](char separator, const auto& fits) {
        return std::ranges::all_of(split(label, separator),
                                   [&](std::string_view part) { return fits(characterCount(trimmed(part))); });
    };
    if (!contains(label, ",") && areAll('|', [](std::size_t length) { return length > 0; }) && contains(label, "|")) {
        return replaceAll(label, "|", ",");
    }
    return replaceAll(label, areAll(' ', [](std::size_t length) { return length == 1; }) ? " " : "\n", ",");
}

class DotReader {
public:
    DotReader(std::string_view text, Warnings& warnings, Budget& budget)
        : text_(text), graph_(text, budget), warnings_(warnings), import_(budget), uses_(graph_.nodes.size()) {}

    AutomatonDocument read() && {
        if (const DotToken* alphabet = graph_.attributes[Attribute::Alphabet]) {
            for (const std::string& symbol : symbolsIn(*alphabet, shownText(*alphabet))) {
                import_.parts.alphabet.add(symbol);
            }
            import_.keepSymbolOrder();
        }
        findArrows();
        readNodes();
        for (const DotGraph::Arrow& arrow : arrows_) {
            readArrow(arrow);
        }
        if (import_.parts.initial.empty() && !hasLoneMarker_ && !nodeOf_.empty()) {
            guessInitialState();
        }
        AutomatonDocument document = std::move(import_).finish(
            warnings_, [this](State state) { return positionAt(text_, nodeOf_[state]->name->offset); });
        if (const DotToken* title = graph_.attributes[Attribute::Label]) {
            document.title = trimmed(shownText(*title));
        }
        return document;
    }

private:
    struct Use {
        bool isTail = false;
        bool isHead = false;
        /// One of its arrows reads something.
        bool reads = false;
        State state = kNoState;
    };

    void warn(const DotToken& place, Message message) {
        constexpr std::size_t kMostWarnings = 20; // each costs a search for its line
        if (warnings_.size() < kMostWarnings) {
            warnings_.push_back(std::move(message).at(positionAt(text_, place.offset)));
        }
    }

    /// The arrows as they are seen.
    void findArrows() {
        for (DotGraph::Arrow arrow : graph_.arrows) {
            const std::string direction = settingOf(arrow, Attribute::Direction);
            if (!isInvisible(arrow) && direction != "back") {
                arrows_.push_back(arrow);
            }
            std::swap(arrow.tail, arrow.head);
            if (!isInvisible(arrow) && isOneOf(direction, {"back", "both"})) {
                arrows_.push_back(arrow);
            }
        }
        for (const DotGraph::Arrow& arrow : arrows_) {
            uses_[arrow.tail].isTail = uses_[arrow.head].isHead = true;
            if (!isOneOf(asciiLowercase(labelOf(arrow)), {"", "start", "initial", "inicio", "inici"})) {
                uses_[arrow.tail].reads = uses_[arrow.head].reads = true;
            }
        }
    }

    /// Positions in inches, as neato takes them, would put all states on one spot.
    [[nodiscard]] double scaleOfPositions() const {
        constexpr double kPixelsPerInch = 96;
        constexpr double kMostInches = 30;
        const auto isInches = [](const DotGraph::Node& node) {
            const Point point = dotPositionOf(node).value_or(Point{});
            return std::max(std::abs(point.x), std::abs(point.y)) < kMostInches;
        };
        return std::ranges::all_of(graph_.nodes, isInches) ? kPixelsPerInch : 1;
    }

    void readNodes() {
        const double scale = scaleOfPositions();
        for (std::size_t index = 0; index < graph_.nodes.size(); ++index) {
            const DotGraph::Node& node = graph_.nodes[index];
            Use& use = uses_[index];
            const std::string label = labelOf(node);
            std::optional<Point> position = dotPositionOf(node);
            if (position) {
                position = {position->x * scale, position->y * scale};
            }
            const bool isBlankSource = label.empty() && use.isTail && !isDoubled(node);
            if (use.reads || (use.isTail && use.isHead) || !(isBare(node) || isBlankSource)) {
                use.state = addState(node, label);
                import_.place(use.state, position);
            } else if (!use.isTail && !use.isHead) {
                const bool isPoint = settingOf(node, Attribute::Shape) == "point";
                hasLoneMarker_ = hasLoneMarker_ || isPoint;
                import_.addNote(isPoint || isInvisible(node) ? "" : label, position);
            }
        }
    }

    State addState(const DotGraph::Node& node, const std::string& label) {
        const std::string name = label.empty() ? shownText(*node.name) : label;
        const State state = import_.addState(name.empty() ? "q" : name);
        nodeOf_.push_back(&node);
        if (isDoubled(node)) {
            import_.parts.accepting.push_back(state);
        }
        return state;
    }

    [[nodiscard]] std::vector<std::string> symbolsIn(const DotToken& place, const std::string& list) const {
        try {
            return parseSymbolList(list, false);
        } catch (const InputError& error) {
            throw InputError(Message(error.message()).at(positionAt(text_, place.offset)));
        }
    }

    std::vector<std::string> readLabel(const DotToken& place, const std::string& label) {
        std::vector<std::string> symbols = symbolsIn(place, withCommas(label));
        for (std::string& symbol : symbols) {
            if (import_.parts.alphabet.find(symbol) || contains(label, "\"")) {
                continue;
            }
            // OpenFst draws an acceptor's symbol twice.
            if (const std::string half = symbol.substr(0, symbol.size() / 2);
                !half.empty() && symbol == half + ':' + half) {
                symbol = half;
            }
            if (isOneOf(symbol, {"<eps>", "@0@"})) {
                symbol.clear();
            } else if (characterCount(symbol) > 1) {
                warn(place,
                     Message::tr("“%1” was read as one symbol. Put commas between symbols that are alternatives.")
                         .arg(abridged(symbol)));
            }
        }
        return symbols;
    }

    void readArrow(const DotGraph::Arrow& arrow) {
        const Edge edge{uses_[arrow.tail].state, uses_[arrow.head].state};
        if (edge.source == kNoState || edge.target == kNoState) {
            if (edge.source != edge.target) {
                (edge.source == kNoState ? import_.parts.initial : import_.parts.accepting)
                    .push_back(std::min(edge.source, edge.target));
            }
            return;
        }
        const std::string label = labelOf(arrow);
        if (label.empty()) {
            warn(*graph_.nodes[arrow.tail].name,
                 Message::tr("The arrow from “%1” to “%2” has no label, and was read as a λ-move.")
                     .arg(abridged(import_.nameOf(edge.source)))
                     .arg(abridged(import_.nameOf(edge.target))));
            import_.addTransition(edge.source, "", edge.target);
            return;
        }
        const DotToken& place = *arrow[Attribute::Label];
        if (label == "Σ" && !import_.parts.alphabet.find(label)) {
            if (readings_.try_emplace(&place).second) {
                warn(place, Message::tr("“%1” was read as any of the symbols that the file names.").arg(label));
            }
            import_.addTransitionsExcept(edge, {});
            return;
        }
        const auto [reading, isNew] = readings_.try_emplace(&place);
        if (isNew) {
            reading->second = readLabel(place, label);
        }
        for (const std::string& symbol : reading->second) {
            import_.addTransition(edge.source, symbol, edge.target);
        }
    }

    /// OpenFst draws it bold. Failing that, people write its arrows first.
    void guessInitialState() {
        const auto bold = std::ranges::find_if(
            nodeOf_, [](const DotGraph::Node* node) { return contains(settingOf(*node, Attribute::Style), "bold"); });
        const auto first = std::ranges::find_if(arrows_, [this](const DotGraph::Arrow& arrow) {
            return uses_[arrow.tail].state != kNoState && uses_[arrow.head].state != kNoState;
        });
        State state = first == arrows_.end() ? 0 : uses_[first->tail].state;
        if (bold != nodeOf_.end()) {
            state = static_cast<State>(bold - nodeOf_.begin());
        }
        import_.parts.initial = {state};
        warnings_.push_back(Message::tr("No arrow marks an initial state, so “%1” was taken for it.")
                                .arg(abridged(import_.nameOf(state)))
                                .at(positionAt(text_, nodeOf_[state]->name->offset)));
    }

    std::string_view text_;
    DotGraph graph_;
    Warnings& warnings_;
    Import import_;
    std::vector<Use> uses_;
    std::vector<DotGraph::Arrow> arrows_;
    std::vector<const DotGraph::Node*> nodeOf_;
    std::map<const DotToken*, std::vector<std::string>> readings_;
    /// A point without an arrow says that there is no initial state yet.
    bool hasLoneMarker_ = false;
};

} // namespace

bool looksLikeDot(std::string_view text) {
    try {
        DotLexer lexer(text.substr(0, std::size_t{1} << 16U));
        DotToken token = lexer.next();
        if (token.is("strict")) {
            token = lexer.next();
        }
        if (!token.is("digraph") && !token.is("graph")) {
            return false;
        }
        token = lexer.next();
        return (token.isName() ? lexer.next() : token).is("{");
    } catch (const InputError&) {
        return false;
    }
}

AutomatonDocument readDot(std::string_view text, Warnings& warnings, Budget& budget) {
    return DotReader(text, warnings, budget).read();
}

} // namespace quintuple
