#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/formats/symbol_list.h"
#include "tests/support/automata.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

namespace {

std::string readTableText(const std::string& text) {
    const std::string error = errorReading(text);
    return error == "no error" ? describe(automatonFrom(text).named()) : error;
}

constexpr const char* kEndsIn01 = "Σ 0 1 | →q0 q1 *q2 | q0-0-q0 q0-0-q1 q0-1-q0 q1-1-q2";

} // namespace

TEST(SymbolList, ReadsListsRangesAndTheEmptyWord) {
    EXPECT_THAT(parseSymbolList(" a, b c,a"), ElementsAre("a", "b", "c"));
    EXPECT_THAT(parseSymbolList(""), ElementsAre(""));
    EXPECT_THAT(parseSymbolList("ε,+,-"), ElementsAre("", "+", "-"));
    EXPECT_THAT(parseSymbolList(","), ElementsAre(","));
    EXPECT_THAT(parseSymbolList(R"("0-9",",",e-mail)"), ElementsAre("0-9", ",", "e-mail"));
    for (const char* range : {"0-3", "0..3", "0,1,...,3", "0,…,3", "[0-3]"}) {
        EXPECT_THAT(parseSymbolList(range), ElementsAre("0", "1", "2", "3")) << range;
    }
    EXPECT_THROW(std::ignore = parseSymbolList("9-0"), InputError);
}

TEST(SymbolList, AbbreviatesLongRuns) {
    const std::vector<std::string> symbols = parseSymbolList("0-9,a,b,c,λ");
    EXPECT_EQ(spellSymbolList(symbols), "0-9,a,b,c,λ");
    EXPECT_EQ(displaySymbolList(symbols, {.epsilon = true}), "0,…,9, a, b, c, ε");
}

TEST(Table, ReadsFilesAsPeopleSaveThem) {
    for (const char* name :
         {"ends-in-01.txt", "saved/commas.csv", "saved/semicolons-bom-crlf.csv", "saved/utf16-tabs.txt",
          "saved/title-and-blank-rows.csv", "saved/markdown.md", "saved/spaces-in-sets.txt"}) {
        EXPECT_EQ(describe(automatonIn(name).named()), kEndsIn01) << name;
    }
    for (const char* name : {"turnstile.txt", "saved/windows-1252.txt", "saved/decomposed-accent.txt"}) {
        EXPECT_EQ(describe(automatonIn(name).named()),
                  "Σ validar empènyer | →0 *1 | 0-validar-1 0-empènyer-0 1-validar-1 1-empènyer-0")
            << name;
    }
}

TEST(Table, ReadsEverySpellingOfOneTable) {
    for (const char* text :
         {"0 1\nq0 q0,q1 q0\nq1 - q2\nq2 - - +", "f 0 1\nq0 {q0, q1} q0\nq1 Φ *q2\nq2* Ø {}",
          "Exercise 3\n\n    0        1\nq0  q0, q1   q0\nq1  -        q2\nq2  -        -   +",
          "An NFA for the words that end in 01\nAFN 0 1\n-> q0 {q0,q1} q0\nq1 - q2\n* q2 - -",
          "Two words\n   0 1\nq0 {q0,q1} q0\nq1 - q2\n*q2 - -",
          "δ    0        1\n→q0  {q0,q1}  q0\nq1            q2\n*q2", "\t0\t1\n→q0\t{q₀, q₁}\tq0\nq1\t\tq2\n*q2",
          "0,1\nq0,\"q0,q1\",q0\nq1,,q2\nq2,,,+", "Q, 0, 1\nq0, {q0,q1}, q0\nq1, -, q2\n*q2, -, -",
          "Ejercicio 3\nAFND;0;1\nq0;q0 q1;q0\nq1;;q2\n*q2;;", "sep=;\n;;;\n;δ;0;1\n→;q0;q0,q1;q0\n;q1;;q2\n*;q2;;",
          "δ | 0 | 1\n--+---+--\nq0 | q0,q1 | q0\nq1 | | q2\n*q2 | - | -",
          "| State | 0 | 1 |\n|-|-|-|\n| **q0** | `{q0,q1}` | q0 |\n| q1 | | q2 |\n| *q2 | | |",
          "δ\u00A0\u00A00 1\rq0 {q0,q1} q0\rq1 – q2\r*q2 — —\r"}) {
        EXPECT_EQ(readTableText(text), kEndsIn01) << text;
    }
}

TEST(Table, KeepsItsTitle) {
    EXPECT_EQ(automatonIn("saved/markdown.md").title, "Homework 2");
    EXPECT_EQ(automatonIn("saved/title-and-blank-rows.csv").title, "Ejercicio 3: AFND");
}

TEST(Table, TellsSymbolsFromStatesOfTheSameNames) {
    const std::string expected = "Σ 0 1 | →1 *0 | 1-0-0 1-1-1 0-0-0 0-1-1";
    EXPECT_EQ(describe(automatonIn("saved/states-named-like-symbols.txt").named()), expected);
    EXPECT_EQ(readTableText("My automaton\n0 1\n1 0 1\n0 0 1 +"), expected);
}

TEST(Table, TakesARowsOwnNameBeforeASet) {
    EXPECT_EQ(readTableText("δ a\n{p,q} ∅\n∅ {q, p}\np {p}\nq -"), "Σ a | →{p,q} ∅ p q | {p,q}-a-∅ ∅-a-{p,q} p-a-p");
}

TEST(Table, SpreadsAGroupedColumnOverItsSymbols) {
    const Automaton decimal = automatonIn("decimal.txt").automaton;
    EXPECT_EQ(join(decimal.alphabet().names(), ""), "+-0123456789.");
    EXPECT_EQ(decimal.transitionCount(), 46);
}

TEST(Table, NamesThePlaceAndCauseOfAFault) {
    EXPECT_EQ(errorReading(dataBytes("bad/unknown-target.txt")), "3:5: There is no row for the state “q7”.");
    EXPECT_THAT(errorReading(dataBytes("bad/long-row.txt")), StartsWith("3:13: The row of q1 has more cells"));
    EXPECT_EQ(errorReading(dataBytes("bad/repeated-row.txt")), "4:1: q0 has a row already, on line 2.");
    EXPECT_THAT(errorReading("δ a b\nq0 q0 q0\nq1 q0\n"), StartsWith("3:6: The row of q1 has fewer cells"));
    EXPECT_EQ(errorReading("δ,a,a\np,p,p"), "1:5: “a” heads two columns.");
    EXPECT_THAT(errorReading("δ,a,b\np,p,q\nq,p,q,p"), StartsWith("3:7: The row of q has more cells"));
    EXPECT_THAT(errorReading("Dear reader, hello."), HasSubstr("not a transition table"));
    EXPECT_THAT(errorReading(" \n"), HasSubstr("empty"));
}

TEST(Table, DoesNotTakeADamagedFirstRowForTheHeader) {
    for (const char* text : {"a\nq0 q7\nq1 q1\nq2 q1", "δ a\nq0 q7\nq1 q1\nq2 q1", "AFD;a\nq0;q7\nq1;q1\nq2;q1",
                             "a b\nq0 q7 q8\nq1 q1 q1\nq2 q1 q1"}) {
        EXPECT_THAT(errorReading(text), HasSubstr("no row for the state “q7”")) << text;
    }
}

TEST(Table, ReadsOtherWaysToMarkStates) {
    for (const char* text : {"```\n| δ | $a$ | $\\epsilon$ |\n|-|-|-|\n| p | p | |\n| →***q** | p | q |\n```",
                             "δ,a,Λ\np,p,\n↔q,p,q", "δ,a,λ\np,p,\n*q (start),p,q\nIt accepts only λ",
                             "δ a λ\np p -\n>q p q *", "State,a,λ,Start,Final\np,p,,no,0\nq,p,q,yes,1"}) {
        EXPECT_EQ(readTableText(text), "Σ a | p →*q | p-a-p q-a-p q--q") << text;
    }
}

TEST(Table, SpeaksUpWhenTheHeaderMayBeARow) {
    EXPECT_THAT(errorReading("->A A B\n*B B A"), HasSubstr("header of symbols is missing"));
    EXPECT_THAT(Wording()(readText("A B C\nB C C\n*C C B").warnings.at(0)), HasSubstr("If it is the row of “A”"));
    EXPECT_THAT(Wording()(readText("δ,Input 0\np,p").warnings.at(0)), HasSubstr("one symbol, spaces and all"));
}

TEST(Decoding, WarnsOfAGuessAndRefusesWhatItCannotGuess) {
    const Warnings warnings = readText(dataBytes("saved/windows-1252.txt")).warnings;
    ASSERT_EQ(warnings.size(), 1);
    EXPECT_THAT(Wording()(warnings[0]), HasSubstr("Windows-1252. If “è”"));
    EXPECT_EQ(readTableText(dataBytes("saved/utf16-tabs.txt").substr(2)), kEndsIn01);
    EXPECT_THAT(errorReading("δ a\nq\xE9 -"), StartsWith("2:2: The file mixes UTF-8"));
    EXPECT_THAT(errorReading(dataBytes("saved/utf16-tabs.txt").substr(0, 21)), HasSubstr("not valid UTF-16"));
    EXPECT_THAT(errorReading("PK\3\4...."), HasSubstr("Save a spreadsheet as CSV"));
}

TEST(Table, IsWrittenAsACourseWouldPrintIt) {
    Budget budget;
    const auto written = [&](const char* name, Format format) {
        return writeDocument(automatonIn(name), {format}, budget).text;
    };
    EXPECT_EQ(written("abc.txt", Format::Table), dataBytes("abc.txt"));
    EXPECT_EQ(written("turnstile.txt", Format::Racso),
              "   validar  empènyer\n0  1        0\n1  1        0         +\n");
    EXPECT_EQ(written("ends-in-01.txt", Format::Csv), "δ,0,1\n→q0,\"{q0,q1}\",{q0}\nq1,∅,{q2}\n*q2,∅,∅\n");
}

TEST(Table, StartsNoCellLikeAFormula) {
    Budget budget;
    const std::string csv = writeDocument(automatonIn("saved/odd-names.quintuple"), {Format::Csv}, budget).text;
    EXPECT_THAT(csv, HasSubstr(R"("""=1+1""")"));
    EXPECT_THAT(csv, ::testing::Not(::testing::ContainsRegex("[\n,]\"?=")));
}

} // namespace quintuple::test
