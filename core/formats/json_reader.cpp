#include "core/base/text.h"
#include "core/document/edits.h"
#include "core/formats/json.h"
#include "core/formats/json_tree.h"

#include "core/grading/requirements.h"
#include <algorithm>
#include <unordered_map>

namespace quintuple {

namespace {

std::optional<Point> positionIn(const JsonValue& object) {
    if (!object.find("x") && !object.find("y")) {
        return std::nullopt;
    }
    return Point{object.require("x").number(), object.require("y").number()};
}

Point pointFrom(const JsonValue& pair) {
    const std::vector<JsonValue> coordinates = pair.elements();
    if (coordinates.size() != 2) {
        pair.fail(Message::tr("A point is a list of two numbers."));
    }
    return {coordinates[0].number(), coordinates[1].number()};
}

class AutomatonJsonReader {
public:
    AutomatonJsonReader(Warnings& warnings, Budget& budget) : warnings_(warnings), budget_(budget) {}

    AutomatonDocument read(const JsonValue& root) && {
        declaresAlphabet_ = root.find("alphabet").has_value();
        for (const JsonValue& symbol : root.list("alphabet")) {
            parts_.alphabet.add(symbol.text());
        }
        for (const JsonValue& state : root.require("states").elements()) {
            readState(state);
        }
        for (const JsonValue& transition : root.list("transitions")) {
            readTransition(transition);
        }
        document_.automaton = Automaton(std::move(parts_));
        document_.names = StateNames(std::move(names_));
        for (const JsonValue& edge : root.list("edges")) {
            readEdge(edge);
        }
        for (const JsonValue& note : root.list("notes")) {
            document_.drawing.notes.push_back({note.require("text").text(), positionIn(note).value_or(Point{}),
                                               note.membersOtherThan({"text", "x", "y"})});
        }
        document_.unknown = root.membersOtherThan(
            {"format", "version", "kind", "title", "tests", "alphabet", "states", "transitions", "edges", "notes"});
        return std::move(document_);
    }

private:
    void readState(const JsonValue& object) {
        const State state = parts_.addState();
        budget_.checkStates(parts_.stateCount);
        budget_.tick();
        const std::string& name = names_.emplace_back(object.require("name").text());
        if (name.empty()) {
            object.fail(Message::tr("A state needs a name."));
        }
        if (!byName_.emplace(name, state).second) {
            object.fail(Message::tr("There is already a state named “%1”.").arg(abridged(name)));
        }
        if (object.flag("initial")) {
            parts_.initial.push_back(state);
            if (const auto angle = object.number("start_angle")) {
                document_.drawing.startAngles[state] = *angle;
            }
        }
        if (object.flag("accepting")) {
            parts_.accepting.push_back(state);
        }
        if (const auto position = positionIn(object)) {
            document_.drawing.place(state, *position);
        }
        if (UnknownKeys keys = object.membersOtherThan({"name", "initial", "accepting", "x", "y", "start_angle"});
            !keys.empty()) {
            document_.unknownInStates[state] = std::move(keys);
        }
    }

    [[nodiscard]] State stateNamedBy(const JsonValue& value) const {
        const auto found = byName_.find(value.text());
        if (found == byName_.end()) {
            value.fail(Message::tr("There is no state named “%1”.").arg(abridged(value.text())));
        }
        return found->second;
    }

    Symbol symbolNamedBy(const JsonValue& value) {
        const std::string name = value.text();
        if (const auto known = parts_.alphabet.find(name)) {
            return *known;
        }
        const bool isEmptyWord = isOneOf(name, {"λ", "ε"});
        constexpr std::size_t kMostWarnings = 20; // each costs a search for its line
        if ((isEmptyWord || declaresAlphabet_) && warnings_.size() < kMostWarnings) {
            warnings_.push_back((isEmptyWord
                                     ? Message::tr("“%1” is not in the alphabet, and was read as the empty word.")
                                     : Message::tr("“%1” was not in the alphabet, and was added to it."))
                                    .arg(abridged(name))
                                    .at(value.position()));
        }
        return isEmptyWord ? kEpsilon : parts_.alphabet.add(name);
    }

    void readTransition(const JsonValue& object) {
        budget_.tick();
        const Transition transition{stateNamedBy(object.require("from")), symbolNamedBy(object.require("symbol")),
                                    stateNamedBy(object.require("to"))};
        parts_.transitions.push_back(transition);
        if (UnknownKeys keys = object.membersOtherThan({"from", "symbol", "to"}); !keys.empty()) {
            document_
                .unknownInTransitions[{transition.source, parts_.alphabet.name(transition.symbol), transition.target}] =
                std::move(keys);
        }
    }

    void readEdge(const JsonValue& object) {
        const Edge edge{stateNamedBy(object.require("from")), stateNamedBy(object.require("to"))};
        EdgeShape shape{.bend = object.number("bend"),
                        .angle = object.number("angle"),
                        .unknown = object.membersOtherThan({"from", "to", "bend", "angle", "route", "label"})};
        for (const JsonValue& point : object.list("route")) {
            shape.route.push_back(pointFrom(point));
        }
        if (!shape.route.empty() && (shape.route.size() < 4 || shape.route.size() % 3 != 1)) {
            object.fail(Message::tr("A route is a list of 4, 7, 10 or more points, three for each further curve."));
        }
        if (const auto label = object.find("label")) {
            shape.label = pointFrom(*label);
        }
        if (edits::hasEdge(document_.automaton, edge)) {
            document_.drawing.edges[edge] = std::move(shape);
        }
    }

    Warnings& warnings_;
    Budget& budget_;
    AutomatonDocument document_;
    Automaton::Parts parts_;
    std::vector<std::string> names_;
    std::unordered_map<std::string, State> byName_;
    bool declaresAlphabet_ = false;
};

std::vector<std::string> textsIn(const std::vector<JsonValue>& values) {
    std::vector<std::string> texts;
    std::ranges::transform(values, std::back_inserter(texts), [](const JsonValue& value) { return value.text(); });
    return texts;
}

ExpressionDocument readExpression(const JsonValue& root) {
    ExpressionDocument document(root.require("expression").text());
    const auto* const plus = std::ranges::find(kPlusReadingNames, root.text("plus", "auto"));
    if (plus == kPlusReadingNames.end()) {
        root.require("plus").fail(Message::tr("“plus” must be auto, union or repeat."));
    }
    document.plus = static_cast<PlusReading>(plus - kPlusReadingNames.begin());
    document.alphabet = Alphabet(textsIn(root.list("alphabet"))).names();
    document.unknown =
        root.membersOtherThan({"format", "version", "kind", "title", "tests", "alphabet", "plus", "expression"});
    return document;
}

GrammarDocument readGrammar(const JsonValue& root) {
    GrammarDocument document(join(textsIn(root.require("lines").elements()), "\n"));
    document.alphabet = Alphabet(textsIn(root.list("alphabet"))).names();
    document.unknown = root.membersOtherThan({"format", "version", "kind", "title", "tests", "alphabet", "lines"});
    return document;
}

void checkHeader(const JsonValue& root) {
    if (root.text("format", "") != "quintuple") {
        root.fail(Message::tr("This JSON is not a Quintuple document: its “format” is not “quintuple”."));
    }
    const JsonValue version = root.require("version");
    const std::optional<double> number = parseNumber(version.text());
    if (!number || *number < 1) {
        version.fail(Message::tr("“%1” is not a version number.").arg(abridged(version.text())));
    }
    if (*number > kDocumentVersion) {
        version.fail(Message::tr("The file has format version %1, and this release reads up to version %2. A later "
                                 "release of Quintuple will open it.")
                         .arg(version.text())
                         .arg(std::size_t{kDocumentVersion}));
    }
}

Document readKind(const JsonValue& root, Warnings& warnings, Budget& budget);

Document readContent(const JsonValue& root, Warnings& warnings, Budget& budget) {
    Document document = readKind(root, warnings, budget);
    DocumentBase& base = baseOf(document);
    base.title = root.text("title", "");
    for (const JsonValue& test : root.list("tests")) {
        base.tests.push_back(
            {test.require("word").text(), test.flag("accept", true), test.membersOtherThan({"word", "accept"})});
    }
    return document;
}

LanguageDocument readExercisePart(const JsonValue& part, Warnings& warnings, Budget& budget) {
    if (part.require("kind").text() == "exercise") {
        part.fail(Message::tr("An exercise cannot hold another exercise."));
    }
    return languageOf(readContent(part, warnings, budget));
}

ExerciseDocument readExercise(const JsonValue& root, Warnings& warnings, Budget& budget) {
    ExerciseDocument exercise;
    exercise.statement = root.text("statement", "");
    for (const JsonValue& requirement : root.list("require")) {
        const std::string name = requirement.text();
        try {
            addRequirement(exercise.requirements, name);
        } catch (const InputError& error) {
            requirement.fail(error.message());
        }
    }
    exercise.reference = readExercisePart(root.require("reference"), warnings, budget);
    if (const auto start = root.find("start")) {
        exercise.start = readExercisePart(*start, warnings, budget);
    }
    exercise.unknown = root.membersOtherThan(
        {"format", "version", "kind", "title", "tests", "statement", "require", "reference", "start"});
    return exercise;
}

Document readKind(const JsonValue& root, Warnings& warnings, Budget& budget) {
    const JsonValue kind = root.require("kind");
    if (kind.text() == "finite-automaton") {
        return AutomatonJsonReader(warnings, budget).read(root);
    }
    if (kind.text() == "regular-expression") {
        return readExpression(root);
    }
    if (kind.text() == "grammar") {
        return readGrammar(root);
    }
    if (kind.text() == "exercise") {
        return readExercise(root, warnings, budget);
    }
    kind.fail(Message::tr("This release does not know documents of the kind “%1”.").arg(abridged(kind.text())));
}

} // namespace

Document readJson(std::string_view text, Warnings& warnings, Budget& budget) {
    const JsonTree tree(text, budget);
    const JsonValue root = tree.root();
    checkHeader(root);
    return readContent(root, warnings, budget);
}

} // namespace quintuple
