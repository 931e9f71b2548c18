#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/att.h"
#include "core/formats/clean_text.h"
#include "core/formats/decoding.h"
#include "tests/support/automata.h"

#include <gmock/gmock.h>

namespace quintuple::test {
namespace {

std::string attAsRead(const std::string& text) {
    return describe(automatonFrom(text, {.format = Format::Att}).named());
}

WriteResult attOf(const std::string& table) {
    Budget budget;
    return writeDocument(automatonFrom(table), {Format::Att}, budget);
}

std::string attError(const std::string& text) {
    return errorReading(text, {.fileName = "x.att"});
}

} // namespace

TEST(Att, ReadsEverySpellingAlike) {
    for (const char* text : {"0\t0\ta\ta\n0\t1\t@0@\t@0@\n1\t1\tb\tb\n1\n", "0 0 a\n0 1 <eps>\n1 1 b\n1",
                             "\xEF\xBB\xBF"
                             "0  0  a  a  0\r\n\r\n1 1 b b 0.0\r\n1 0\r\n0 1 <eps> @0@\r\n",
                             "0\t0\ta\t\n1\n1\t1\tb \n0\t1\t@_EPSILON_SYMBOL_@\n0\t0\ta\n"}) {
        EXPECT_EQ(readText(text).format, Format::Att) << text;
        EXPECT_EQ(describe(automatonFrom(text).named()), "Σ a b | →0 *1 | 0-a-0 0--1 1-b-1") << text;
    }
}

TEST(Att, StartsAtTheFirstSourceAndKeepsNumbersAsNames) {
    EXPECT_EQ(attAsRead("3 1 a\n1\n"), "Σ a | *1 →3 | 3-a-1");
    EXPECT_EQ(attAsRead("4000000000 7 a\n7\n"), "Σ a | *7 →4000000000 | 4000000000-a-7");
    EXPECT_EQ(attAsRead("0\t1\t \t \n1\t1\ta b\ta b\n1\n"), "Σ   a b | →0 *1 | 0- -1 1-a b-1");
}

TEST(Att, DropsWeightsWithOneWarning) {
    const ReadResult result = readText("0 1 a 0.5\n1 2 b 2\n0 2 b Infinity\n1 Infinity\n2 1.5\n");
    EXPECT_EQ(describe(std::get<AutomatonDocument>(result.document).named()), "Σ a b | →0 1 *2 | 0-a-1 1-b-2");
    ASSERT_EQ(result.warnings.size(), 1U);
    EXPECT_EQ(result.warnings[0].position(), (Position{1, 7}));
}

TEST(Att, LeavesTablesOverDigitsAndListsOfNumbersAlone) {
    for (const char* text : {"0 1\n0 1 0\n1 0 1 +\n", "0 1 2\n0 1 0 0\n1 0 1 1\n", "0\n0 1\n1 0 +\n",
                             "\t0\t1\t2\n0\t0\t0\t0\n", "0\n10\n11\n", "0 1 + 1"}) {
        EXPECT_NE(readText(text).format, Format::Att) << text;
    }
}

TEST(Att, NamesTheCauseAndPlaceOfAFault) {
    using testing::StartsWith;
    EXPECT_THAT(attError("0 1 a a\n1 2 a b\n"), StartsWith("2:7: This transition reads “a” and writes “b”"));
    EXPECT_THAT(attError("0 1 a 1\n1 2 a a\n"), StartsWith("1:7: This transition reads “a” and writes “1”"));
    EXPECT_THAT(attError("0 1 a\n1 q2 a\n"), StartsWith("2:3: “q2” is not a state"));
    EXPECT_THAT(attError("0 99999999999 a\n"), StartsWith("1:3: “99999999999” is not a state"));
    EXPECT_THAT(attError("0 1 a\n1 a\n"), StartsWith("2:3: “a” is not a weight"));
    EXPECT_THAT(attError("0 1 a a 0 x\n"), StartsWith("1:11: This line has too many fields"));
    EXPECT_THAT(attError("0 1 a\n1\n--\n0\n"), StartsWith("3:1: A second automaton"));
    EXPECT_THAT(attError("0 1 @_IDENTITY_SYMBOL_@\n"), StartsWith("1:5: “@_IDENTITY_SYMBOL_@” stands for any"));
}

TEST(Att, WritesTheInitialStateFirstAsZero) {
    EXPECT_EQ(attOf("δ a λ\n*p - q\n→q p -\n").text, "0\t1\ta\ta\n1\t0\t@0@\t@0@\n1\n");
    EXPECT_EQ(attOf("δ a\np q\n→*q -\n").text, "0\n1\t0\ta\ta\n");
    const WriteResult joined = attOf("δ a\n→p q\n→*q -\n");
    EXPECT_EQ(joined.text, "0\t1\t@0@\t@0@\n0\t2\t@0@\t@0@\n1\t2\ta\ta\n2\n");
    EXPECT_EQ(joined.warnings.size(), 1U);
}

TEST(Att, KeepsTheEmptyLanguageAndSaysWhatItLeavesOut) {
    const WriteResult written = attOf("δ a\n→p -\nq -\n");
    EXPECT_EQ(written.warnings.size(), 2U); // q and a
    const Automaton read = automatonFrom(written.text).automaton;
    EXPECT_EQ(read, Automaton({.stateCount = 1, .initial = {0}}));
}

TEST(Att, KeepsAnySymbolInOneField) {
    for (const char* name :
         {" ", "a b", "\t", "x\ny", "@0@", "<eps>", "@", "@_SPACE_@", "@ ", "@_IDENTITY_SYMBOL_@", "λ", "0"}) {
        const std::string field = spellAttSymbol(name);
        EXPECT_EQ(field.find_first_of(" \t\n"), std::string::npos);
        EXPECT_EQ(automatonFrom("0 1 " + field + "\n1\n").automaton.alphabet().names(), std::vector<std::string>{name});
    }
}

TEST(Att, WritesAndReadsALargeAutomatonInPieces) {
    Random random(3);
    Automaton::Parts parts = randomDfa(random, 120'000, 2, 100).parts();
    parts.initial = {0};
    const Automaton dfa(std::move(parts));
    std::string expected;
    for (const Transition& t : dfa.transitions()) {
        const std::string name = '\t' + dfa.alphabet().name(t.symbol);
        expected += std::to_string(t.source) + '\t' + std::to_string(t.target) + name + name + '\n';
    }
    for (const State state : dfa.acceptingStates()) {
        expected += std::to_string(state) + '\n';
    }
    std::vector<std::string> pieces;
    Budget budget;
    Warnings warnings;
    writeAtt(
        dfa, [&](std::string_view piece) { pieces.emplace_back(piece); }, warnings, budget);
    EXPECT_GT(pieces.size(), 4U);
    EXPECT_TRUE(join(pieces, "") == expected);
    EXPECT_TRUE(readAtt(expected, warnings, budget).automaton == dfa);
    Budget small({.maxStates = 1000});
    EXPECT_THROW(std::ignore = readAtt(expected, warnings, small), LimitReached);
}

TEST(CleanTextProperty, HoldsOnlyWhereDecodingChangesNothing) {
    const std::vector<std::string> parts{"e",
                                         "\n",
                                         "é",
                                         "\u0301",
                                         "\r",
                                         "λ",
                                         "\u0387",
                                         "\u212B",
                                         "→",
                                         "\uFEFF",
                                         "\xE9",
                                         "\x1A",
                                         std::string(1, '\0'),
                                         std::string(61, 'a')};
    Random random(8);
    int clean = 0;
    for (int round = 0; round < 5000; ++round) {
        std::string text;
        for (unsigned count = pick(random, 6); count > 0; --count) {
            text += parts[pick(random, parts.size())];
        }
        if (Warnings warnings; isCleanText(text)) {
            ++clean;
            ASSERT_EQ(decodeText(text, warnings), text);
        }
    }
    EXPECT_GT(clean, 1000);
}

} // namespace quintuple::test
