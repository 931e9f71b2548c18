#include "core/base/text.h"
#include "core/formats/json.h"
#include "tests/support/automata.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::HasSubstr;
using ::testing::StartsWith;

namespace {

constexpr const char* kVersion1 = "versions/1-finite-automaton.quintuple";

std::string errorAfterChanging(const std::string& from, const std::string& to) {
    return errorReading(replaceAll(dataBytes(kVersion1), from, to));
}

} // namespace

TEST(Json, OpensAVersion1AutomatonWhole) {
    const AutomatonDocument document = automatonIn(kVersion1);
    EXPECT_EQ(describe(document.named()),
              "Σ validar empènyer unused | →tancat *obert | tancat-validar-obert tancat-empènyer-tancat obert--tancat");
    EXPECT_EQ(document.title, "Torniquet");
    EXPECT_EQ(document.drawing.position(0), (Point{-20.5, 0}));
    EXPECT_EQ(document.drawing.startAngles.at(0), -135);
    EXPECT_EQ(document.drawing.edges.at({0, 0}).angle, 90);
    EXPECT_EQ(document.drawing.edges.at({0, 1}).bend, 35);
    EXPECT_EQ(document.drawing.edges.at({1, 0}).route.back(), (Point{-195, -25}));
    EXPECT_EQ(document.drawing.edges.at({1, 0}).label, (Point{-110, 50}));
    EXPECT_EQ(document.drawing.notes.at(0).text, "Two lines,\n\"quoted\"");
    EXPECT_EQ(document.tests.at(1), (TestWord{"", false}));
}

TEST(Json, SavesTheSameBytesUnknownKeysIncluded) {
    EXPECT_EQ(writeJson(automatonIn(kVersion1)), dataBytes(kVersion1));
}

TEST(Json, OpensAVersion1ExpressionWhole) {
    const std::string bytes = dataBytes("versions/1-regular-expression.quintuple");
    const auto document = std::get<ExpressionDocument>(readText(bytes).document);
    EXPECT_EQ(document.text, "a+ b");
    EXPECT_EQ(document.plus, PlusReading::Repeat);
    EXPECT_EQ(document.alphabet, std::vector<std::string>{"c"});
    EXPECT_EQ(document.tests.at(1), (TestWord{"b", false}));
    EXPECT_EQ(writeJson(document), bytes);
}

TEST(Json, OpensAVersion1GrammarWhole) {
    const std::string bytes = dataBytes("versions/1-grammar.quintuple");
    const auto document = std::get<GrammarDocument>(readText(bytes).document);
    EXPECT_EQ(document.text, "# each a has its b\nS -> aSb\n   | λ");
    EXPECT_EQ(document.alphabet, std::vector<std::string>{"c"});
    EXPECT_EQ(document.title, "As many a as b");
    EXPECT_EQ(writeJson(document), bytes);
}

TEST(Json, RefusesALaterVersionByNumber) {
    EXPECT_THAT(errorReading(dataBytes("bad/from-the-future.quintuple")),
                StartsWith("3:13: The file has format version 999"));
}

TEST(Json, NamesThePlaceOfAFault) {
    EXPECT_THAT(errorReading(dataBytes("bad/cut-short.quintuple")), HasSubstr("cut short"));
    EXPECT_EQ(errorAfterChanging(R"("", "to": "tancat")", R"("", "to": "x")"), "14:43: There is no state named “x”.");
    EXPECT_EQ(errorAfterChanging(R"("name": "obert")", R"("name": "tancat")"),
              "9:5: There is already a state named “tancat”.");
    EXPECT_EQ(errorAfterChanging(R"("initial": false)", R"("initial": "no")"),
              "9:34: “initial” must be true or false.");
    EXPECT_THAT(errorAfterChanging(R"("x": 200)", R"("x": 1e99)"), StartsWith("9:65: “x” needs a number"));
    EXPECT_THAT(errorAfterChanging(R"("version": 1,)", R"("version": 1;)"), StartsWith("3:15: This is not valid JSON"));
    EXPECT_THAT(errorAfterChanging("finite-automaton", "pushdown"), HasSubstr("kind “pushdown”"));
}

TEST(Json, RefusesDeepNestingWithoutRecursing) {
    EXPECT_THAT(errorReading("{\"a\": " + std::string(1'000'000, '[')),
                HasSubstr("nested deeper than the limit of 1000"));
}

TEST(Json, WarnsOfASymbolThatWasNotDeclared) {
    const ReadResult result = readText(replaceAll(dataBytes(kVersion1), R"(["validar", )", "["));
    ASSERT_EQ(result.warnings.size(), 1);
    EXPECT_EQ(result.warnings[0].position().line, 12);
}

} // namespace quintuple::test
