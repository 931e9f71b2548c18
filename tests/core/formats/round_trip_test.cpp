#include "tests/support/automata.h"
#include "tests/support/oracle.h"

#include "core/decisions/properties.h"
#include "tests/support/stress.h"
#include <filesystem>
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
        for (const char* file : {"x.quintuple", "x.txt", "x.tsv", "x.csv", "x.md", "x.dot"}) {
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
            if (!info.writable || (info.format == Format::Words && !isFinite(source.automaton))) {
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

TEST(RoundTripProperty, EveryFormatKeepsTheLanguageOverAnySymbolsOrWarns) {
    Random random(19);
    Budget budget;
    for (int round = 0; round < 300; ++round) {
        const AutomatonDocument source(awkwardAutomaton(random));
        // By way of an expression and a grammar too, so that those kinds meet every format.
        for (const Format first : {Format::Json, Format::Regex, Format::Grammar}) {
            const std::string text = writeDocument(source, {first}, budget).text;
            ASSERT_EQ(faultOnReading(text, first), "") << text;
        }
    }
}

TEST(RoundTripProperty, WhatTheFuzzersFoundStaysMended) {
    for (const auto& entry : std::filesystem::directory_iterator(dataPath("fuzz"))) {
        const std::string name = entry.path().filename().string();
        EXPECT_EQ(faultOnReading(dataBytes("fuzz/" + name), formatNamed(name.substr(0, name.find('-')))), "") << name;
    }
}

} // namespace quintuple::test
