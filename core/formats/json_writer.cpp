#include "core/base/text.h"
#include "core/formats/json.h"
#include "core/formats/json_tree.h"

#include "core/base/budget.h"
#include "core/base/error.h"
#include "core/grading/requirements.h"
#include <algorithm>

namespace quintuple {

namespace {

/// The members of the top-level object, one to a line.
class TopLevel {
public:
    void add(std::string_view key, std::string_view json) {
        text_.append(text_.empty() ? "{\n  " : ",\n  ").append(jsonString(key)).append(": ").append(json);
    }

    void addLines(std::string_view key, std::span<const std::string> values, bool evenIfEmpty = false) {
        if (evenIfEmpty || !values.empty()) {
            add(key, jsonLines(values, "  "));
        }
    }

    std::string finish() && { return std::move(text_) + "\n}\n"; }

private:
    std::string text_;
};

template <class Map>
const UnknownKeys& keysAt(const Map& map, const typename Map::key_type& key) {
    static const UnknownKeys kNone;
    const auto found = map.find(key);
    return found == map.end() ? kNone : found->second;
}

std::string jsonPoint(Point point) {
    return '[' + formatNumber(point.x) + ", " + formatNumber(point.y) + ']';
}

std::vector<std::string> stateLines(const AutomatonDocument& document, const std::vector<std::string>& names) {
    std::vector<std::string> lines;
    for (State state = 0; state < names.size(); ++state) {
        JsonObject object;
        object.text("name", names[state])
            .flag("initial", document.automaton.isInitial(state))
            .flag("accepting", document.automaton.isAccepting(state));
        if (const auto position = document.drawing.position(state)) {
            object.number("x", position->x).number("y", position->y);
        }
        if (const auto angle = document.drawing.startAngles.find(state); angle != document.drawing.startAngles.end()) {
            object.number("start_angle", angle->second);
        }
        lines.push_back(object.unknown(keysAt(document.unknownInStates, state)).str());
    }
    return lines;
}

std::vector<std::string> transitionLines(const AutomatonDocument& document, const std::vector<std::string>& names) {
    std::vector<std::string> lines;
    for (const Transition& t : document.automaton.transitions()) {
        const std::string& symbol = document.automaton.alphabet().name(t.symbol);
        lines.push_back(JsonObject()
                            .text("from", names[t.source])
                            .text("symbol", symbol)
                            .text("to", names[t.target])
                            .unknown(keysAt(document.unknownInTransitions, {t.source, symbol, t.target}))
                            .str());
    }
    return lines;
}

std::vector<std::string> edgeLines(const Drawing& drawing, const std::vector<std::string>& names) {
    std::vector<std::string> lines;
    for (const auto& [edge, shape] : drawing.edges) {
        JsonObject object;
        object.text("from", names[edge.source])
            .text("to", names[edge.target])
            .number("bend", shape.bend)
            .number("angle", shape.angle);
        if (!shape.route.empty()) {
            std::vector<std::string> points;
            for (const Point point : shape.route) {
                points.push_back(jsonPoint(point));
            }
            object.raw("route", jsonList(points));
        }
        if (shape.label) {
            object.raw("label", jsonPoint(*shape.label));
        }
        lines.push_back(object.unknown(shape.unknown).str());
    }
    return lines;
}

std::string_view kindName(const AutomatonDocument& /*document*/) {
    return "finite-automaton";
}

std::string_view kindName(const ExpressionDocument& /*document*/) {
    return "regular-expression";
}

std::string_view kindName(const GrammarDocument& /*document*/) {
    return "grammar";
}

void addContent(TopLevel& top, const ExpressionDocument& document) {
    top.add("alphabet", jsonStrings(document.alphabet));
    top.add("plus", jsonString(kPlusReadingNames.at(static_cast<std::size_t>(document.plus))));
    top.add("expression", jsonString(document.text));
}

void addContent(TopLevel& top, const GrammarDocument& document) {
    top.add("alphabet", jsonStrings(document.alphabet));
    std::vector<std::string> lines;
    std::ranges::transform(split(document.text, '\n'), std::back_inserter(lines), jsonString);
    top.addLines("lines", lines, true);
}

[[noreturn]] void failOnSavedSize() {
    throw LimitReached(Limit::FileSize,
                       Message::tr("The file would be larger than %1 MB, and could not be opened again. Shorter names "
                                   "for the states, or AT&T text, take less room.")
                           .arg(kMaxFileBytes >> 20U));
}

/// Gives up as soon as the names alone show that the file would be too large.
std::vector<std::string> namesToSave(const AutomatonDocument& document) {
    std::vector<std::string> names;
    std::size_t bytes = 0;
    for (State state = 0; state < document.names.size(); ++state) {
        names.push_back(document.names[state]);
        bytes += names.back().size() * (1 + document.automaton.moves(state).size());
        if (bytes > kMaxFileBytes) {
            failOnSavedSize();
        }
    }
    return names;
}

void addContent(TopLevel& top, const AutomatonDocument& document) {
    const std::vector<std::string> names = namesToSave(document);
    top.add("alphabet", jsonStrings(document.automaton.alphabet().names()));
    top.addLines("states", stateLines(document, names), true);
    top.addLines("transitions", transitionLines(document, names), true);
    top.addLines("edges", edgeLines(document.drawing, names));
    std::vector<std::string> notes;
    for (const Note& note : document.drawing.notes) {
        notes.push_back(JsonObject()
                            .text("text", note.text)
                            .number("x", note.position.x)
                            .number("y", note.position.y)
                            .unknown(note.unknown)
                            .str());
    }
    top.addLines("notes", notes);
}

std::string_view kindName(const ExerciseDocument& /*document*/) {
    return "exercise";
}

void addContent(TopLevel& top, const ExerciseDocument& document);

template <class Kind>
std::string withDocument(TopLevel top, const Kind& document) {
    top.add("kind", jsonString(kindName(document)));
    if (!document.title.empty()) {
        top.add("title", jsonString(document.title));
    }
    addContent(top, document);
    std::vector<std::string> tests;
    for (const TestWord& test : document.tests) {
        tests.push_back(JsonObject().text("word", test.word).flag("accept", test.accept).unknown(test.unknown).str());
    }
    top.addLines("tests", tests);
    for (const auto& [key, json] : document.unknown) {
        top.add(key, json);
    }
    return std::move(top).finish();
}

void addContent(TopLevel& top, const ExerciseDocument& document) {
    const auto addPart = [&](std::string_view key, const LanguageDocument& part) {
        const std::string json = std::visit([](const auto& content) { return withDocument({}, content); }, part);
        top.add(key, replaceAll(trimmed(json), "\n", "\n  "));
    };
    top.add("statement", jsonString(document.statement));
    top.add("require", jsonStrings(namesOf(document.requirements)));
    addPart("reference", document.reference);
    if (document.start) {
        addPart("start", *document.start);
    }
}

} // namespace

std::string writeJson(const Document& document) {
    TopLevel top;
    top.add("format", jsonString("quintuple"));
    top.add("version", std::to_string(kDocumentVersion));
    std::string json = std::visit([&](const auto& content) { return withDocument(top, content); }, document);
    if (json.size() > kMaxFileBytes) {
        failOnSavedSize();
    }
    return json;
}

} // namespace quintuple
