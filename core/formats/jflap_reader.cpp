// JFLAP 4 to 7 write <state> and <transition> elements, from version 6 on inside <automaton>. JFLAP 8 nests
// <structure type="…"> elements and keeps the geometry in maps beside them. Both feed one builder.
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/edits.h"
#include "core/document/placement.h"
#include "core/formats/jflap.h"

#include <pugixml.hpp>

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
        : file_(file), labels_(labels), warnings_(warnings), budget_(budget) {}

    AutomatonDocument readClassic(Xml automaton) && {
        for (const Xml node : automaton.children("state")) {
            const State state = addState(node, std::string(trimmed(node.attribute("id").value())),
                                         normalized(trimmed(node.attribute("name").value())));
            place(state, file_.pointIn(node));
            addCaption(state, textOf(node, "label"));
            // JFLAP goes by the presence of these elements, whatever they hold.
            if (!node.child("initial").empty()) {
                parts_.initial.push_back(state);
            }
            if (!node.child("final").empty()) {
                parts_.accepting.push_back(state);
            }
        }
        for (const Xml node : automaton.children("transition")) {
            const Edge edge{stateAt(node, "from", textOf(node, "from")), stateAt(node, "to", textOf(node, "to"))};
            addTransition(node.child("read").empty() ? node : node.child("read"), edge,
                          node.child("read").text().get());
            shape(edge, file_.pointIn(node, "controlx", "controly"));
        }
        for (const Xml node : automaton.children("note")) {
            addNote(textOf(node, "text"), file_.pointIn(node));
        }
        return finish();
    }

    AutomatonDocument readVersion8(Xml machine) && {
        const Xml graph = machine.parent();
        for (const Xml node : structureIn(machine, "state_set").children("state")) {
            addState(node, textOf(node, "id"), textOf(node, "name"));
        }
        for (const Xml node : structureIn(machine, "start_state").children("state")) {
            if (!textOf(node, "id").empty()) {
                parts_.initial.push_back(stateAt(node, "id", textOf(node, "id")));
            }
        }
        for (const Xml node : structureIn(machine, "final_states").children("state")) {
            parts_.accepting.push_back(stateAt(node, "id", textOf(node, "id")));
        }
        for (const Xml node : graph.child("state_point_map").children("state_point")) {
            place(find(textOf(node, "state")), file_.pointIn(node.child("point")));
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
            addCaption(find(textOf(node, "state")),
                       textOf(node.child("note").empty() ? node : node.child("note"), "value"));
        }
        for (const Xml node : graph.parent().child("note_map").children("note")) {
            addNote(textOf(node, "value"), file_.pointIn(node.child("point")));
        }
        return finish();
    }

private:
    State addState(Xml node, const std::string& id, const std::string& name) {
        if (id.empty()) {
            file_.fail(node, Message::tr("This state has no id."));
        }
        const State state = newState(name.empty() ? 'q' + id : name);
        if (!byId_.emplace(id, state).second) {
            file_.fail(node, Message::tr("Two states have the id %1.").arg(abridged(id)));
        }
        nodes_.push_back(node);
        return state;
    }

    State newState(std::string name) {
        names_.push_back(std::move(name));
        budget_.checkStates(names_.size());
        budget_.tick();
        return parts_.addState();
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

    void place(State state, std::optional<Point> position) {
        if (position && state != kNoState) {
            drawing_.place(state, *position);
        }
    }

    void addNote(const std::string& text, std::optional<Point> position) {
        if (!text.empty()) {
            drawing_.notes.push_back({text, position.value_or(Point{})});
        }
    }

    /// JFLAP hangs a state's label under it. Here it becomes a note in that place.
    void addCaption(State state, const std::string& text) {
        addNote(text, shifted(drawing_.position(state).value_or(Point{}), {-28, 32}));
    }

    /// JFLAP's edges are quadratic curves, whose middle is half as far out as the control point.
    void shape(Edge edge, std::optional<Point> control) {
        constexpr double kLeastBend = 14;
        const auto from = drawing_.position(edge.source);
        const auto to = drawing_.position(edge.target);
        if (!control || !from || !to) {
            return;
        }
        if (!edge.isLoop()) {
            if (const double bend = std::round(bendThrough(*from, *to, *control) / 2); std::abs(bend) >= kLeastBend) {
                drawing_.edges[edge].bend = std::clamp(bend, -kMaxCoordinate, kMaxCoordinate);
            }
        } else if (std::abs(control->x - from->x) > 1 || control->y > from->y) { // straight up is only JFLAP's default
            drawing_.edges[edge].angle =
                std::round(std::atan2(control->y - from->y, control->x - from->x) * 180 / std::numbers::pi);
        }
    }

    const LabelReading& readingOf(Xml node, const std::string& label) {
        constexpr std::size_t kMostRemarks = 100; // each costs a search for its line
        const auto [entry, isNew] = readings_.try_emplace(label);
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
                parts_.transitions.push_back({from, parts_.alphabet.add(symbols[i]), between});
                from = between;
            }
            parts_.transitions.push_back(
                {from, symbols.empty() ? kEpsilon : parts_.alphabet.add(symbols.back()), edge.target});
            budget_.checkMemory(parts_.transitions.capacity() * sizeof(Transition));
        }
    }

    /// A state for the moment when `read` of the `length` characters of a label have been read.
    State addBetween(Edge edge, std::size_t read, std::size_t length) {
        const State state = newState(names_[edge.source] + '.' + std::to_string(++addedAfter_[edge.source]));
        const auto from = drawing_.position(edge.source);
        const auto to = drawing_.position(edge.target);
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
            if (std::ranges::none_of(drawing_.positions, isNear)) {
                drawing_.place(state, spot);
                break;
            }
        }
        return state;
    }

    AutomatonDocument finish() {
        constexpr std::size_t kMostRenamingsTold = 20;
        const std::vector<std::string> given = names_;
        std::size_t told = 0;
        for (const State state : makeDistinct(names_)) {
            if (state < nodes_.size() && told++ < kMostRenamingsTold) {
                warnings_.push_back(Message::tr("Several states are named “%1”. This one is now “%2”.")
                                        .arg(given[state])
                                        .arg(names_[state])
                                        .at(file_.positionOf(nodes_[state])));
            }
        }
        std::vector<std::string> symbols = parts_.alphabet.names();
        std::ranges::sort(symbols);
        AutomatonDocument document(
            {Automaton(std::move(parts_)).over(Alphabet(symbols)), StateNames(std::move(names_))});
        std::erase_if(drawing_.edges,
                      [&](const auto& entry) { return !edits::hasEdge(document.automaton, entry.first); });
        document.drawing = std::move(drawing_);
        return document;
    }

    const JflapFile& file_;
    JflapLabels labels_;
    Warnings& warnings_;
    Budget& budget_;
    Automaton::Parts parts_;
    std::vector<std::string> names_;
    std::vector<Xml> nodes_;
    Drawing drawing_;
    std::unordered_map<std::string, State> byId_;
    std::unordered_map<std::string, LabelReading> readings_;
    std::unordered_map<State, std::size_t> addedAfter_;
};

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

Document readJflap(std::string_view text, JflapLabels labels, Warnings& warnings, Budget& budget) {
    const JflapFile file(text);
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
    file.fail(structure.child("type").empty() ? structure : structure.child("type"), refusalOf(type));
}

} // namespace quintuple
