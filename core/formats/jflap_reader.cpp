// JFLAP 4 to 7 write <state> and <transition> elements, from version 6 on inside <automaton>. JFLAP 8 nests
// <structure type="…"> elements and keeps the geometry in maps beside them. Both feed one builder.
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/placement.h"
#include "core/formats/jflap.h"

#include <pugixml.hpp>

#include "core/formats/import.h"
#include "core/formats/jflap_text.h"
#include <algorithm>
#include <cmath>
#include <numbers>
#include <unordered_map>

namespace quintuple {

namespace {

using Xml = pugi::xml_node;

std::string textOf(Xml parent, const char* child) {
    return normalized(trimmed(parent.child(child).text().get()));
}

Xml structureIn(Xml parent, const char* type) {
    return parent.find_child_by_attribute("structure", "type", type);
}

/// Holds the size of the tree, and of the automaton in it, against the budget before either is built.
void checkXmlLimits(std::string_view text, Budget& budget) {
    constexpr std::size_t kBytesPerTag = 96;
    std::size_t bytes = 0;
    std::size_t states = 0;
    std::size_t depth = 0;
    for (std::size_t at = text.find('<'); at != std::string_view::npos;) {
        const std::size_t next = text.find('<', at + 1);
        const std::string_view tag = text.substr(at, next - at);
        if (tag.starts_with("</")) {
            depth -= depth > 0 ? 1 : 0;
        } else if (!tag.starts_with("<!") && !tag.starts_with("<?") && !contains(tag, "/>") && ++depth > kMaxNesting) {
            failOnNesting(positionAt(text, at));
        }
        budget.checkStates(states += tag.starts_with("<state ") ? 1U : 0U);
        budget.checkMemory(bytes += kBytesPerTag);
        budget.tick();
        at = next;
    }
}

/// The symbols that a JFLAP 8 structure declares.
Alphabet alphabetIn(Xml machine, const char* type) {
    Alphabet alphabet;
    for (const Xml symbol : structureIn(machine, type).children("symbol")) {
        alphabet.add(normalized(trimmed(symbol.text().get())));
    }
    return alphabet;
}

class JflapFile {
public:
    explicit JflapFile(std::string_view text) : text_(text) {
        const pugi::xml_parse_result result = xml_.load_buffer(
            text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
        if (!result) {
            const auto offset = static_cast<std::size_t>(result.offset);
            Message message =
                offset + 1 >= trimmed(text).size()
                    ? Message::tr("The file ends in the middle of its XML. It may have been cut short.")
                : result.status == pugi::status_end_element_mismatch
                    ? Message::tr("The XML is damaged here: this tag does not close the one that is open.")
                    : Message::tr("The XML is damaged here.");
            throw InputError(std::move(message).at(positionAt(text, offset)));
        }
        if (!root()) {
            fail(xml_.document_element(), Message::tr("This XML is not a JFLAP file: it has no <structure>."));
        }
    }

    [[nodiscard]] Xml root() const { return xml_.child("structure"); }

    [[nodiscard]] Position positionOf(Xml node) const {
        return positionAt(text_, static_cast<std::size_t>(std::max<std::ptrdiff_t>(1, node.offset_debug()) - 1));
    }

    [[noreturn]] void fail(Xml node, Message message) const {
        throw InputError(std::move(message).at(positionOf(node)));
    }

    [[nodiscard]] std::optional<Point> pointIn(Xml node, const char* x = "x", const char* y = "y") const {
        if (textOf(node, x).empty() || textOf(node, y).empty()) {
            return std::nullopt;
        }
        const auto coordinate = [&](const char* name) {
            const auto value = parseNumber(replaceAll(textOf(node, name), ",", "."));
            if (!value) {
                fail(node.child(name), Message::tr("“%1” is not a number.").arg(abridged(textOf(node, name))));
            }
            return *value;
        };
        return shifted({coordinate(x), coordinate(y)}, {});
    }

private:
    std::string_view text_;
    pugi::xml_document xml_;
};

class JflapBuilder {
public:
    JflapBuilder(const JflapFile& file, JflapLabels labels, Warnings& warnings, Budget& budget)
        : file_(file), labels_(labels), warnings_(warnings), import_(budget) {}

    AutomatonDocument readClassic(Xml automaton) && {
        for (const Xml node : automaton.children("state")) {
            const State state = addState(node, std::string(trimmed(node.attribute("id").value())),
                                         normalized(trimmed(node.attribute("name").value())));
            import_.place(state, file_.pointIn(node));
            import_.addCaption(state, textOf(node, "label"));
            // JFLAP goes by the presence of these elements, whatever they hold.
            if (!node.child("initial").empty()) {
                import_.parts.initial.push_back(state);
            }
            if (!node.child("final").empty()) {
                import_.parts.accepting.push_back(state);
            }
        }
        for (const Xml node : automaton.children("transition")) {
            const Edge edge{stateAt(node, "from", textOf(node, "from")), stateAt(node, "to", textOf(node, "to"))};
            addTransition(node.child("read").empty() ? node : node.child("read"), edge,
                          node.child("read").text().get());
            shape(edge, file_.pointIn(node, "controlx", "controly"));
        }
        for (const Xml node : automaton.children("note")) {
            import_.addNote(textOf(node, "text"), file_.pointIn(node));
        }
        return finish();
    }

    AutomatonDocument readVersion8(Xml machine) && {
        const Xml graph = machine.parent();
        declared_ = alphabetIn(machine, "input_alph");
        for (const Xml node : structureIn(machine, "state_set").children("state")) {
            addState(node, textOf(node, "id"), textOf(node, "name"));
        }
        for (const Xml node : structureIn(machine, "start_state").children("state")) {
            if (!textOf(node, "id").empty()) {
                import_.parts.initial.push_back(stateAt(node, "id", textOf(node, "id")));
            }
        }
        for (const Xml node : structureIn(machine, "final_states").children("state")) {
            import_.parts.accepting.push_back(stateAt(node, "id", textOf(node, "id")));
        }
        for (const Xml node : graph.child("state_point_map").children("state_point")) {
            import_.place(find(textOf(node, "state")), file_.pointIn(node.child("point")));
        }
        for (const Xml node : structureIn(machine, "transition_set").children("fsa_trans")) {
            const Edge edge{stateAt(node, "from", textOf(node.child("from"), "id")),
                            stateAt(node, "to", textOf(node.child("to"), "id"))};
            addTransition(node, edge, node.child("input").text().get());
        }
        for (const Xml node : graph.child("control_point_map").children("control_point")) {
            shape({find(textOf(node, "from")), find(textOf(node, "to"))}, file_.pointIn(node.child("point")));
        }
        for (const Xml node : graph.parent().child("state_label_map").children()) {
            import_.addCaption(find(textOf(node, "state")),
                               textOf(node.child("note").empty() ? node : node.child("note"), "value"));
        }
        for (const Xml node : graph.parent().child("note_map").children("note")) {
            import_.addNote(textOf(node, "value"), file_.pointIn(node.child("point")));
        }
        return finish();
    }

private:
    State addState(Xml node, const std::string& id, const std::string& name) {
        if (id.empty()) {
            file_.fail(node, Message::tr("This state has no id."));
        }
        const State state = import_.addState(name.empty() ? 'q' + id : name);
        if (!byId_.emplace(id, state).second) {
            file_.fail(node, Message::tr("Two states have the id %1.").arg(abridged(id)));
        }
        nodes_.push_back(node);
        return state;
    }

    [[nodiscard]] State find(const std::string& id) const {
        const auto found = byId_.find(id);
        return found == byId_.end() ? kNoState : found->second;
    }

    [[nodiscard]] State stateAt(Xml node, const char* child, const std::string& id) const {
        if (id.empty()) {
            file_.fail(node, Message::tr("“%1” is missing here.").arg(child));
        }
        if (find(id) == kNoState) {
            file_.fail(node.child(child), Message::tr("There is no state with the id %1.").arg(abridged(id)));
        }
        return find(id);
    }

    /// JFLAP's edges are quadratic curves, whose middle is half as far out as the control point.
    void shape(Edge edge, std::optional<Point> control) {
        constexpr double kLeastBend = 14;
        const auto from = import_.drawing.position(edge.source);
        const auto to = import_.drawing.position(edge.target);
        if (!control || !from || !to) {
            return;
        }
        if (!edge.isLoop()) {
            if (const double bend = std::round(bendThrough(*from, *to, *control) / 2); std::abs(bend) >= kLeastBend) {
                import_.drawing.edges[edge].bend = std::clamp(bend, -kMaxCoordinate, kMaxCoordinate);
            }
        } else if (std::abs(control->x - from->x) > 1 || control->y > from->y) { // straight up is only JFLAP's default
            import_.drawing.edges[edge].angle =
                std::round(std::atan2(control->y - from->y, control->x - from->x) * 180 / std::numbers::pi);
        }
    }

    const LabelReading& readingOf(Xml node, const std::string& label) {
        constexpr std::size_t kMostRemarks = 100; // each costs a search for its line
        const auto [entry, isNew] = readings_.try_emplace(label);
        if (isNew && declared_.hasLongSymbols()) { // JFLAP 8's custom mode, where the alphabet says how to read a label
            std::vector<std::string> symbols = jflapSymbols(normalized(label), declared_);
            std::erase(symbols, " ");
            if (std::ranges::all_of(symbols,
                                    [this](const std::string& symbol) { return declared_.find(symbol).has_value(); })) {
                entry->second.alternatives = {std::move(symbols)};
                return entry->second;
            }
        }
        if (isNew) {
            try {
                entry->second = readJflapLabel(normalized(label), labels_);
            } catch (const InputError& error) {
                file_.fail(node, error.message());
            }
            if (!entry->second.remark.empty() && warnings_.size() < kMostRemarks) {
                warnings_.push_back(Message(entry->second.remark).at(file_.positionOf(node)));
            }
        }
        return entry->second;
    }

    void addTransition(Xml node, Edge edge, std::string label) {
        if (trimmed(label).empty() && contains(label, "\n")) { // an empty element, laid out over two lines
            label.clear();
        }
        for (const std::vector<std::string>& symbols : readingOf(node, label).alternatives) {
            State from = edge.source;
            for (std::size_t i = 0; i + 1 < symbols.size(); ++i) {
                const State between = addBetween(edge, i + 1, symbols.size());
                import_.addTransition(from, symbols[i], between);
                from = between;
            }
            import_.addTransition(from, symbols.empty() ? "" : symbols.back(), edge.target);
        }
    }

    /// A state for the moment when `read` of the `length` characters of a label have been read.
    State addBetween(Edge edge, std::size_t read, std::size_t length) {
        const State state =
            import_.addState(import_.nameOf(edge.source) + '.' + std::to_string(++addedAfter_[edge.source]));
        const auto from = import_.drawing.position(edge.source);
        const auto to = import_.drawing.position(edge.target);
        if (!from || !to) {
            return state;
        }
        // Along the edge if there is room, and else as near to that as there is.
        constexpr double kRoom = 75;
        constexpr std::size_t kMostPlaced = 2000;
        const double share = static_cast<double>(read) / static_cast<double>(length);
        const Point ideal{from->x + (to->x - from->x) * share, from->y + (to->y - from->y) * share};
        for (int attempt = 0; attempt < 400 && state < kMostPlaced; ++attempt) {
            const double radius = 28 * std::sqrt(attempt);
            const Point spot = shifted(
                ideal, {std::round(radius * std::sin(attempt * 2.4)), std::round(-radius * std::cos(attempt * 2.4))});
            const auto isNear = [&](const std::optional<Point>& other) {
                return other && std::hypot(other->x - spot.x, other->y - spot.y) < kRoom;
            };
            if (std::ranges::none_of(import_.drawing.positions, isNear)) {
                import_.place(state, spot);
                break;
            }
        }
        return state;
    }

    AutomatonDocument finish() {
        return std::move(import_).finish(warnings_, [this](State state) {
            return state < nodes_.size() ? std::optional(file_.positionOf(nodes_[state])) : std::nullopt;
        });
    }

    const JflapFile& file_;
    JflapLabels labels_;
    Warnings& warnings_;
    Import import_;
    Alphabet declared_;
    std::vector<Xml> nodes_;
    std::unordered_map<std::string, State> byId_;
    std::unordered_map<std::string, LabelReading> readings_;
    std::unordered_map<State, std::size_t> addedAfter_;
};

/// Warnings about the text inside an element get that element's place.
void placeWarnings(const JflapFile& file, Xml node, const Warnings& remarks, Warnings& warnings) {
    for (Message remark : remarks) {
        warnings.push_back(std::move(remark).at(file.positionOf(node)));
    }
}

ExpressionDocument expressionIn(const JflapFile& file, Xml structure, JflapLabels reading, bool keepsFaultyText,
                                Warnings& warnings) {
    Xml node = structure.child("expression");
    node = node.empty() ? structureIn(structure, "exp").child("exp") : node;
    node = node.empty() ? structure.child("exp") : node;
    if (node.empty()) {
        file.fail(structure, Message::tr("“%1” is missing here.").arg("expression"));
    }
    Warnings remarks;
    ExpressionDocument document =
        fromJflapExpression(normalized(node.text().get()), alphabetIn(structure, "input_alph"), reading, remarks);
    placeWarnings(file, node, remarks, warnings);
    try {
        std::ignore = document.parse();
    } catch (const InputError& error) {
        if (!keepsFaultyText) {
            file.fail(node, Message::tr("In the expression %1, at character %2: %3")
                                .arg(abridged(document.text))
                                .arg(error.message().position().column)
                                .arg(error.message()));
        }
    }
    return document;
}

GrammarDocument grammarIn(const JflapFile& file, Xml structure, JflapLabels reading, Warnings& warnings) {
    JflapGrammar source{.variables = alphabetIn(structure, "variable_alph"),
                        .terminals = alphabetIn(structure, "terminal_alph"),
                        .start = textOf(structureIn(structure, "start_var"), "value")};
    const Xml set = structureIn(structure, "production_set");
    const auto sideOf = [&](Xml rule, const char* classic, const char* later) {
        const std::string text = normalized(rule.child(set.empty() ? classic : later).text().get());
        return contains(text, "\n") ? std::string(trimmed(text)) : text; // an element that is laid out over lines
    };
    std::vector<Xml> nodes{structure};
    std::size_t bytes = 0;
    for (const Xml node : (set.empty() ? structure : set).children("production")) {
        const auto& [left, right] =
            source.rules.emplace_back(sideOf(node, "left", "lhs"), sideOf(node, "right", "rhs"));
        checkSourceSize(bytes += left.size() + right.size() + 1);
        nodes.push_back(node);
    }
    try {
        Warnings remarks;
        GrammarDocument document = fromJflapGrammar(source, reading, remarks);
        placeWarnings(file, structure, remarks, warnings);
        return document;
    } catch (const InputError& error) {
        file.fail(nodes.at(error.message().position().line), error.message());
    }
}

Message refusalOf(const std::string& type) {
    if (type == "pda") {
        return Message::tr("This JFLAP file holds a pushdown automaton, which Quintuple does not open.");
    }
    if (type.starts_with("turing") || type.ends_with("tm")) {
        return Message::tr("This JFLAP file holds a Turing machine, which Quintuple does not open.");
    }
    if (type.starts_with("mealy")) {
        return Message::tr("This JFLAP file holds a Mealy machine, which Quintuple does not open.");
    }
    if (type.starts_with("moore")) {
        return Message::tr("This JFLAP file holds a Moore machine, which Quintuple does not open.");
    }
    if (type.empty()) {
        return Message::tr("This JFLAP file does not say what it holds: its <type> is missing.");
    }
    return Message::tr("This JFLAP file holds a structure of the type “%1”, which Quintuple does not open.")
        .arg(abridged(type));
}

} // namespace

Document readJflap(std::string_view text, JflapLabels labels, bool keepsFaultyText, Warnings& warnings,
                   Budget& budget) {
    checkXmlLimits(text, budget);
    const JflapFile file(text);
    if (const std::size_t entity = text.substr(0, text.find("<structure")).find("<!ENTITY");
        entity != std::string_view::npos) {
        warnings.push_back(
            Message::tr(
                "The file defines XML entities. They are not expanded, so each use of one was read as plain text.")
                .at(positionAt(text, entity)));
    }
    Xml structure = file.root();
    while (isOneOf(structure.attribute("type").value(), {"editor_panel", "transition_graph"}) &&
           !structure.child("structure").empty()) {
        structure = structure.child("structure");
    }
    const bool isClassic = structure.attribute("type").empty();
    const std::string type =
        asciiLowercase(isClassic ? textOf(structure, "type") : structure.attribute("type").value());
    if (isClassic && type == "fa") {
        const Xml automaton = structure.child("automaton");
        return JflapBuilder(file, labels, warnings, budget).readClassic(automaton.empty() ? structure : automaton);
    }
    if (!isClassic && type == "fsa") {
        return JflapBuilder(file, labels, warnings, budget).readVersion8(structure);
    }
    if (type == (isClassic ? "re" : "regex")) {
        return expressionIn(file, structure, labels, keepsFaultyText, warnings);
    }
    if (type == "grammar") {
        return grammarIn(file, structure, labels, warnings);
    }
    file.fail(structure.child("type").empty() ? structure : structure.child("type"), refusalOf(type));
}

} // namespace quintuple
