#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "tests/support/automata.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::ElementsAre;
using ::testing::Field;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::ResultOf;
using ::testing::StartsWith;

namespace {

std::string projectWith(const std::string& label) {
    return R"({"initialState": 0, "states": [{"id": 0}, {"id": 1}], "transitions": [{"from": 0, "to": 1, "read": ")" +
           label + R"("}, {"from": 1, "to": 1, "read": "abc"}]})";
}

std::string symbolsFromInitialState(const std::string& label) {
    const Automaton automaton = automatonFrom(projectWith(label)).automaton;
    std::string symbols;
    for (const Move& move : automaton.moves(0)) {
        symbols += '(' + automaton.alphabet().name(move.symbol) + ')';
    }
    return symbols;
}

} // namespace

TEST(Automatarium, ReadsAProjectWhole) {
    const ReadResult result = readText(R"({"projectType": "FSA", "_id": "x", "meta": {"name": "quintuple", "format": 1},
        "config": {"type": "FSA", "statePrefix": "s"}, "initialState": 4, "tests": {"batch": [""], "single": ""},
        "states": [{"id": 4, "x": 10, "y": -5.5, "isFinal": false, "label": "even"}, {"id": 7, "x": 90, "y": 0, "isFinal": true, "name": "end"}],
        "transitions": [{"id": 0, "from": 4, "to": 7, "read": "ba"}, {"id": 1, "from": 7, "to": 4, "read": ""}],
        "comments": [{"id": 0, "x": 1, "y": 2, "text": "a remark"}]})");
    EXPECT_EQ(result.format, Format::Automatarium);
    EXPECT_THAT(result.warnings, IsEmpty());
    const auto& document = std::get<AutomatonDocument>(result.document);
    EXPECT_EQ(describe(document.named()), "Σ a b | →s4 *end | s4-a-end s4-b-end end--s4");
    EXPECT_EQ(document.title, "quintuple");
    EXPECT_EQ(document.drawing.position(0), (Point{10, -5.5}));
    EXPECT_THAT(document.drawing.notes, ElementsAre(Field(&Note::text, "even"), Note{"a remark", {1, 2}}));
}

TEST(Automatarium, ReadsLabelsAsItsSimulatorDoes) {
    EXPECT_EQ(symbolsFromInitialState("a b"), "(a)(b)");
    EXPECT_EQ(symbolsFromInitialState("-[8-b]"), "(-)(8)(9)(a)(b)");
    EXPECT_EQ(symbolsFromInitialState("[z-B]"), "(A)(B)(z)");
    EXPECT_EQ(symbolsFromInitialState("!"), "(!)");
    EXPECT_EQ(symbolsFromInitialState("!a"), "(b)(c)");
    EXPECT_EQ(symbolsFromInitialState("!(a&c)"), "(b)");
    EXPECT_EQ(symbolsFromInitialState("![a-b]"), "(c)");
}

TEST(Automatarium, WarnsOfLabelsThatMayNotMeanWhatTheySay) {
    for (const char* label : {"!a", "0,1", "λ"}) {
        EXPECT_THAT(readText(projectWith(label)).warnings, ElementsAre(ResultOf(Wording(), HasSubstr(label))));
    }
}

TEST(Automatarium, AProjectWithoutAnInitialStateIsADraft) {
    for (const char* initial : {"null", "9"}) {
        EXPECT_THAT(automatonFrom(replaceAll(projectWith("a"), "State\": 0", std::string("State\": ") + initial))
                        .automaton.initialStates(),
                    IsEmpty());
    }
}

TEST(Automatarium, NamesThePlaceAndCauseOfAFault) {
    EXPECT_THAT(errorReading(R"({"projectType": "PDA", "states": []})"),
                StartsWith("1:17: This Automatarium project holds a pushdown"));
    EXPECT_THAT(errorReading(R"({"config": {"type": "TM"}, "initialState": 0})"), HasSubstr("Turing machine"));
    EXPECT_THAT(errorReading(replaceAll(projectWith("a"), "\"id\": 1", "\"id\": 2")),
                HasSubstr("no state with the id 1"));
    EXPECT_THAT(errorReading(projectWith("[b-a]")), StartsWith("1:100: There is no range"));
}

TEST(Automatarium, IsNotWritten) {
    Budget budget;
    EXPECT_FALSE(infoOf(Format::Automatarium).writable);
    EXPECT_EQ(formatOfFile("x.json"), Format::Json);
    EXPECT_THROW(std::ignore = writeDocument(automatonIn("abc.txt"), {Format::Automatarium}, budget), InputError);
}

} // namespace quintuple::test
