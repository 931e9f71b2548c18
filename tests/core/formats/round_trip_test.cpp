#include "tests/support/automata.h"
#include "tests/support/oracle.h"

#include "core/decisions/properties.h"
#include <gtest/gtest.h>

namespace quintuple::test {

namespace {

/// `count` different strings that each mean something to one of the formats.
std::vector<std::string> awkwardNames(Random& random, std::size_t count) {
    std::vector<std::string> pool{"q0", "q1",  "q₀",    "0",   "1",   "{q0,q1}", "{q1,q0}",  "{q0}",  "∅",    "{}",
                                  "-",  "+",   "*",     "→",   ">",   "->x",     "*y",       "z*",    ",",    ";",
                                  "|",  "\"",  "\"x\"", "a\\", "<b>", "&amp;",   "=1+1",     "50%_#", "#",    "a b",
                                  " ",  "a,b", "(p,q)", "(",   ")",   "{",       "}",        "[",     "λ",    "eps",
                                  "δ",  "Q",   "State", "0-9", "...", "[a-z]",   "empènyer", "a\tb",  "x\ny", "**b**",
                                  "`",  "$x$", "---",   ":",   "q'",  "😀",      "@0@",      "<eps>", "\\n"};
    std::vector<std::string> names;
    while (names.size() < count) {
        const auto chosen = pool.begin() + pick(random, pool.size());
        names.push_back(*chosen);
        pool.erase(chosen);
    }
    return names;
}

NamedAutomaton awkwardAutomaton(Random& random) {
    Automaton::Parts parts = randomAutomaton(random).automaton.parts();
    parts.alphabet = Alphabet(awkwardNames(random, parts.alphabet.size()));
    const StateNames names(awkwardNames(random, parts.stateCount));
    return {Automaton(std::move(parts)), names};
}

} // namespace

TEST(RoundTripProperty, TablesAndDocumentsKeepAnyNames) {
    Random random(4);
    Budget budget;
    for (int round = 0; round < 3000; ++round) {
        const AutomatonDocument source(awkwardAutomaton(random));
        for (const char* file : {"x.quintuple", "x.txt", "x.tsv", "x.csv", "x.md"}) {
            const std::string text =
                writeDocument(source, {formatOfFile(file).value_or(Format::Json), file}, budget).text;
            ASSERT_EQ(errorReading(text), "no error") << text;
            ASSERT_EQ(describe(automatonFrom(text).named()), describe(source.named())) << text;
        }
    }
}

TEST(RoundTripProperty, TablesKeepAnAlphabetOfAllPunctuation) {
    Random random(18);
    Budget budget;
    Automaton::Parts parts{.stateCount = 9, .initial = {0}};
    for (char c = ' '; c <= '~'; ++c) {
        const Symbol symbol = parts.alphabet.add(std::string(1, c));
        for (int move = 0; move < 6; ++move) {
            parts.transitions.push_back({pick(random, 9), symbol, pick(random, 9)});
        }
    }
    const AutomatonDocument source({Automaton(parts), StateNames::numbered(9)});
    for (const Format format : {Format::Table, Format::Csv, Format::Markdown, Format::Racso}) {
        EXPECT_EQ(describe(automatonFrom(writeDocument(source, {format}, budget).text).named()),
                  describe(source.named()));
    }
}

TEST(RoundTripProperty, RacsoKeepsAnyNames) {
    Random random(5);
    Budget budget;
    for (int round = 0; round < 3000; ++round) {
        NamedAutomaton source = awkwardAutomaton(random);
        Automaton::Parts parts = source.automaton.parts();
        parts.initial = {0};
        source.automaton = Automaton(parts);
        const std::string text = writeDocument(AutomatonDocument(source), {Format::Racso}, budget).text;
        ASSERT_EQ(errorReading(text), "no error") << text;
        ASSERT_EQ(describe(automatonFrom(text).named()), describe(source)) << text;
    }
}

TEST(RoundTripProperty, EveryFormatKeepsTheLanguage) {
    Random random(6);
    Budget budget;
    for (int round = 0; round < 100; ++round) {
        const AutomatonDocument source(randomAutomaton(random));
        for (const FormatInfo& info : allFormats()) {
            if (info.format == Format::Words && (!isFinite(source.automaton) || isEmpty(source.automaton))) {
                continue;
            }
            const std::string text = writeDocument(source, {info.format}, budget).text;
            ASSERT_EQ(
                disagreement(automatonFrom(text, {.fileName = "x." + std::string(info.extensions.front())}).automaton,
                             [&](const std::string& word) { return matches(source.automaton, word); }),
                "")
                << text;
        }
    }
}

} // namespace quintuple::test
