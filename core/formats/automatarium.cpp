#include "core/formats/automatarium.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/import.h"
#include "core/formats/json_tree.h"
#include <set>
#include <unordered_map>

namespace quintuple {
namespace {

/// Each character but white space, and the members of each range such as `[0-z]`.
std::vector<std::string> alternativesIn(std::string_view label) {
    constexpr std::string_view kRangeOrder = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    std::vector<std::string> symbols;
    while (!(label = trimmed(label)).empty()) {
        const bool isRange = label.size() >= 5 && label[0] == '[' && label[2] == '-' && label[4] == ']';
        const std::size_t first = isRange ? kRangeOrder.find(label[1]) : std::string_view::npos;
        const std::size_t last = isRange ? kRangeOrder.find(label[3]) : std::string_view::npos;
        if (first == std::string_view::npos || last == std::string_view::npos) {
            label.remove_prefix(symbols.emplace_back(firstCharacter(label)).size());
            continue;
        }
        if (first > last) {
            throw InputError(
                Message::tr("There is no range from “%1” to “%2”.").arg(label.substr(1, 1)).arg(label.substr(3, 1)));
        }
        for (const char member : kRangeOrder.substr(first, last - first + 1)) {
            symbols.emplace_back(1, member);
        }
        label.remove_prefix(5);
    }
    return symbols;
}

void requireFiniteAutomaton(const JsonValue& root) {
    const std::optional<JsonValue> config = root.find("config");
    const std::optional<JsonValue> type =
        root.find("projectType") || !config ? root.find("projectType") : config->find("type");
    if (!type || type->text() == "FSA") {
        return;
    }
    if (type->text() == "PDA") {
        type->fail(Message::tr("This Automatarium project holds a pushdown automaton, which Quintuple does not open."));
    }
    if (type->text() == "TM") {
        type->fail(Message::tr("This Automatarium project holds a Turing machine, which Quintuple does not open."));
    }
    type->fail(Message::tr("This Automatarium project is of the type “%1”, which Quintuple does not open.")
                   .arg(abridged(type->text())));
}

std::optional<Point> coordinatesOf(const JsonValue& object) {
    const std::optional<double> x = object.number("x");
    const std::optional<double> y = object.number("y");
    return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

class AutomatariumReader {
public:
    AutomatariumReader(Warnings& warnings, Budget& budget) : warnings_(warnings), import_(budget) {}

    AutomatonDocument read(const JsonValue& root) && {
        const std::optional<JsonValue> config = root.find("config");
        const std::vector<JsonValue> states = root.require("states").elements();
        for (const JsonValue& state : states) {
            readState(state, config ? config->text("statePrefix", "q") : "q");
        }
        // Deleting the initial state there leaves its id behind.
        if (const auto initial = byId_.find(root.text("initialState", "")); initial != byId_.end()) {
            import_.parts.initial = {initial->second};
        }
        for (const JsonValue& transition : root.list("transitions")) {
            const Edge edge{stateWithId(transition.require("from")), stateWithId(transition.require("to"))};
            try {
                readLabel(transition, edge, transition.text("read", ""));
            } catch (const InputError& error) {
                transition.require("read").fail(error.message());
            }
        }
        for (const JsonValue& comment : root.list("comments")) {
            import_.addNote(comment.text("text", ""), coordinatesOf(comment));
        }
        AutomatonDocument document =
            std::move(import_).finish(warnings_, [&](State state) { return states[state].position(); });
        if (const std::optional<JsonValue> meta = root.find("meta")) {
            document.title = meta->text("name", "");
        }
        return document;
    }

private:
    void readState(const JsonValue& object, const std::string& prefix) {
        const std::string id = object.require("id").text();
        if (id.empty()) {
            object.fail(Message::tr("This state has no id."));
        }
        const std::string name(trimmed(object.text("name", "")));
        const State state = import_.addState(name.empty() ? prefix + id : name);
        if (!byId_.emplace(id, state).second) {
            object.fail(Message::tr("Two states have the id %1.").arg(abridged(id)));
        }
        if (object.flag("isFinal")) {
            import_.parts.accepting.push_back(state);
        }
        import_.place(state, coordinatesOf(object));
        import_.addCaption(state, object.text("label", ""));
    }

    [[nodiscard]] State stateWithId(const JsonValue& id) const {
        const auto found = byId_.find(id.text());
        if (found == byId_.end()) {
            id.fail(Message::tr("There is no state with the id %1.").arg(abridged(id.text())));
        }
        return found->second;
    }

    void warnOnce(const JsonValue& transition, const std::string& label, Message message) {
        constexpr std::size_t kMostWarnings = 20; // each costs a search for its line
        if (warned_.size() < kMostWarnings && warned_.insert(label).second) {
            warnings_.push_back(std::move(message).arg(abridged(label)).at(transition.require("read").position()));
        }
    }

    void readLabel(const JsonValue& transition, Edge edge, const std::string& label) {
        if (label.size() > 1 && label.starts_with('!')) {
            const bool isList = label.size() > 3 && label[1] == '(' && label.ends_with(')');
            import_.addTransitionsExcept(
                edge,
                alternativesIn(isList ? replaceAll(label.substr(2, label.size() - 3), "&", "") : label.substr(1)));
            warnOnce(transition, label,
                     Message::tr("“%1” was read as any other of the symbols that the file names. Automatarium takes "
                                 "any other character."));
            return;
        }
        const std::vector<std::string> symbols = alternativesIn(label);
        if (symbols.size() > 1 && contains(label, ",")) {
            warnOnce(transition, label,
                     Message::tr("As in Automatarium, each character of “%1” was read as a symbol, the comma too."));
        } else if (contains(label, "λ") || contains(label, "ε")) {
            warnOnce(transition, label,
                     Message::tr(
                         "As in Automatarium, “%1” was read as input. Only an empty label is the empty word there."));
        }
        for (const std::string& symbol : symbols.empty() ? std::vector<std::string>{""} : symbols) {
            import_.addTransition(edge.source, symbol, edge.target);
        }
    }

    Warnings& warnings_;
    Import import_;
    std::unordered_map<std::string, State> byId_;
    std::set<std::string> warned_;
};

} // namespace

bool looksLikeAutomatarium(std::string_view json) {
    return !hasOuterKey(json, "format") && (hasOuterKey(json, "projectType") || hasOuterKey(json, "initialState"));
}

AutomatonDocument readAutomatarium(std::string_view text, Warnings& warnings, Budget& budget) {
    const JsonTree tree(text, budget);
    requireFiniteAutomaton(tree.root());
    return AutomatariumReader(warnings, budget).read(tree.root());
}

} // namespace quintuple
