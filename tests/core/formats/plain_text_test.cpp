#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/decisions/words.h"
#include "core/document/conversion.h"
#include "tests/support/automata.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Property;
using ::testing::ResultOf;
using ::testing::StartsWith;

namespace {

/// The first words of whatever the text holds, each symbol in brackets.
std::string firstWordsIn(const std::string& bytes, const std::string& fileName = {}) {
    Budget budget;
    const Automaton automaton = automatonOf(readText(bytes, {.fileName = fileName}).document, budget).automaton;
    std::string text;
    for (const Word& word : firstWords(automaton, {.limit = 3}, budget)) {
        for (const Symbol symbol : word) {
            text += '[' + automaton.alphabet().name(symbol) + ']';
        }
        text += ';';
    }
    return text;
}

std::string inUtf16(const std::string& text) {
    std::string bytes = "\xFF\xFE";
    for (const char32_t character : toCodePoints(text)) {
        bytes += {static_cast<char>(character & 0xFFU), static_cast<char>(character >> 8U)};
    }
    return bytes;
}

} // namespace

TEST(PlainText, EveryKindIsFoundAndReadHoweverItWasSaved) {
    const std::vector<std::pair<Format, std::string>> samples{
        {Format::Regex, "λ + é(λ + b)\n"},
        {Format::Grammar, "S → λ | éA\nA → b | λ\n"},
        {Format::Words, "λ\né\néb\n"},
        {Format::Words, "{λ, é,\n éb}\n"},
        {Format::Dot,
         "digraph {\n s [shape=point] node [shape=doublecircle] s -> p\n p -> q [label=é] q -> r [label=b]\n}\n"},
        {Format::Jflap, "<structure><type>re</type>\n<expression>!+é+éb</expression></structure>\n"},
        {Format::Automatarium,
         R"({"initialState": 0, "states": [{"id": 0, "isFinal": true}, {"id": 1, "isFinal": true}, {"id": 2, "isFinal": true}],
            "transitions": [{"from": 0, "to": 1, "read": "é"}, {"from": 1, "to": 2, "read": "b"}]})"
         "\n"},
    };
    for (const auto& [format, text] : samples) {
        for (const std::string& bytes : {text, "\xEF\xBB\xBF" + text, inUtf16(replaceAll(text, "\n", "\r\n")),
                                         replaceAll(text, "\n", "\r"), replaceAll(text, "é", "e\u0301"),
                                         "\n" + replaceAll(text, "\n", " \n") + "\n", "```text\n" + text + "```\n"}) {
            ASSERT_EQ(errorReading(bytes), "no error") << bytes;
            EXPECT_EQ(readText(bytes).format, format) << bytes;
            EXPECT_EQ(firstWordsIn(bytes), ";[é];[é][b];") << bytes;
        }
    }
}

TEST(PlainText, MathematicalLettersFromASlideAreThePlainOnes) {
    EXPECT_EQ(firstWordsIn("(𝑎\u2009∣\u2009𝜀)𝟏⋆", "x.regex"), ";[1];[a];");
    EXPECT_EQ(firstWordsIn("𝑆 → 𝑎𝑆 ∣ 𝜆"), ";[a];[a][a];");
    EXPECT_EQ(firstWordsIn("\"𝑎\"\\∣", "x.regex"), "[𝑎][∣];");
}

TEST(PlainText, AFaultMentionsAGuessedEncoding) {
    EXPECT_THAT(errorReading("S \xA1\xFA a", {.fileName = "x.grammar"}),
                AllOf(StartsWith("1:1: This line has no arrow"), HasSubstr("not UTF-8")));
}

TEST(PlainText, ALambdaThatWasLostInSavingGetsAWarning) {
    EXPECT_THAT(readText("S -> aS | ?").warnings,
                ElementsAre(ResultOf(Wording(), HasSubstr("“?” was read as a terminal"))));
}

TEST(WordList, PartsSymbolsByCharactersSpacesOrQuotes) {
    EXPECT_EQ(firstWordsIn("ab\n\"if\"c\n∅\n"), "[a][b];[if][c];");
    EXPECT_EQ(firstWordsIn("if then\nab\n", "x.words"), "[ab];[if][then];");
    EXPECT_EQ(firstWordsIn("{\"if\", b}"), "[b];[if];");
    EXPECT_EQ(firstWordsIn("{a\nb}", "x.words"), "[b][}];[{][a];");
}

TEST(WordList, WarnsOfWhatMayBeSeveralWordsInALine) {
    for (const char* text : {"a\nb c", "a\nb,c", "a\nb;"}) {
        EXPECT_THAT(readText(text, {.format = Format::Words}).warnings,
                    ElementsAre(Property(&Message::position, Position{2, 0})))
            << text;
    }
}

TEST(WordList, IsWrittenOnlyForAFiniteLanguage) {
    Budget budget;
    EXPECT_EQ(writeDocument(ExpressionDocument("b|a?\"if\"?"), {Format::Words}, budget).text,
              "λ\na\nb\n\"if\"\na\"if\"\n");
    EXPECT_THROW(std::ignore = writeDocument(ExpressionDocument("a*"), {Format::Words}, budget), InputError);
}

} // namespace quintuple::test
