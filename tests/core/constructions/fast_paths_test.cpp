#include "core/automaton/reachability.h"
#include "core/automaton/symbol_classes.h"
#include "core/base/error.h"
#include "core/constructions/determinize.h"
#include "core/constructions/equivalence.h"
#include "core/constructions/minimize.h"
#include "core/decisions/congruence.h"
#include "core/document/conversion.h"
#include "core/simulation/recognizer.h"
#include "core/simulation/typed_word.h"
#include "tests/support/automata.h"
#include "tests/support/oracle.h"
#include <gtest/gtest.h>
#include <map>
#include <numeric>
#include <set>

namespace quintuple::test {
namespace {

/// A few moves a state, on a, b, c and λ, with d as a copy of b. They lead to `window` states only.
Automaton sparseNfa(Random& random, State count, unsigned window) {
    Automaton::Parts parts{count, Alphabet(std::vector<std::string>{"b", "a", "d", "c"}), {}, {0}};
    for (State state = 0; state < count; ++state) {
        // Moves stay among a few states, which lie all over the range, so that the DFA is small.
        const auto target = [&] { return pick(random, window) * (count - 1) / (window - 1); };
        for (unsigned moves = pick(random, 5); moves > 0; --moves) {
            const Symbol symbol =
                std::array{symbolAt(0), symbolAt(1), symbolAt(1), symbolAt(3), kEpsilon}.at(pick(random, 5));
            parts.transitions.push_back({state, symbol, target()});
            if (symbol == symbolAt(0)) {
                parts.transitions.push_back({state, symbolAt(2), parts.transitions.back().target});
            }
        }
        if (pick(random, 3) == 0) {
            parts.accepting.push_back(state);
        }
    }
    return Automaton(std::move(parts));
}

StateSet closedByDefinition(const Automaton& nfa, std::set<State> states) {
    for (std::size_t before = 0; before != states.size();) {
        before = states.size();
        for (const State state : std::set(states)) {
            std::ranges::copy(nfa.targets(state, kEpsilon), std::inserter(states, states.end()));
        }
    }
    return {states.begin(), states.end()};
}

std::pair<Automaton, std::vector<StateSet>> subsetsByDefinition(const Automaton& nfa, bool partial) {
    std::vector<StateSet> subsets{closedByDefinition(nfa, {0})};
    Automaton::Parts parts{.alphabet = nfa.alphabet(), .initial = {0}};
    for (; parts.stateCount < subsets.size(); ++parts.stateCount) {
        const auto source = static_cast<State>(parts.stateCount);
        for (const Symbol symbol : nfa.alphabet().symbols()) {
            std::set<State> moved;
            for (const State state : subsets[source]) {
                std::ranges::copy(nfa.targets(state, symbol), std::inserter(moved, moved.end()));
            }
            if (!partial || !moved.empty()) {
                const StateSet next = closedByDefinition(nfa, moved);
                const auto number = static_cast<State>(std::ranges::find(subsets, next) - subsets.begin());
                subsets.resize(std::max<std::size_t>(subsets.size(), number + 1), next);
                parts.transitions.push_back({source, symbol, number});
            }
        }
        if (nfa.anyAccepting(subsets[source])) {
            parts.accepting.push_back(source);
        }
    }
    return {Automaton(std::move(parts)), subsets};
}

/// Moore's algorithm as the books have it, for a DFA without dead states.
std::vector<State> classesByDefinition(const Automaton& dfa) {
    std::vector<State> classOf(dfa.stateCount());
    for (std::vector<State> before; before != classOf;) {
        before = classOf;
        std::map<std::vector<State>, State> numbers;
        for (State state = 0; state < dfa.stateCount(); ++state) {
            std::vector<State> row{dfa.isAccepting(state) ? 1U : 0U};
            for (const Symbol symbol : dfa.alphabet().symbols()) {
                row.push_back(dfa.next(state, symbol) == kNoState ? kNoState : before[dfa.next(state, symbol)]);
            }
            classOf[state] = numbers.try_emplace(row, numbers.size()).first->second;
        }
    }
    return classOf;
}

std::vector<State> listed(const StateClasses& classes) {
    return {classes.classOf.begin(), classes.classOf.end()};
}

/// A cycle of a-moves that accepts at every `period`-th state.
Automaton ringOf(State count, State period) {
    Automaton::Parts parts{.stateCount = count, .initial = {0}};
    for (State state = 0; state < count; ++state) {
        parts.transitions.push_back({state, parts.alphabet.add("a"), (state + 1) % count});
        if (state % period == 0) {
            parts.accepting.push_back(state);
        }
    }
    return Automaton(std::move(parts));
}

} // namespace

TEST(Buffer, KeepsItsContentAsItGrowsThroughHugePages) {
    Buffer<std::uint64_t> buffer;
    for (std::uint64_t value = 0; value < 1'200'000; ++value) {
        buffer.add(value);
    }
    const Buffer<std::uint64_t> copy = buffer;
    std::vector<std::uint64_t> expected(1'200'000);
    std::iota(expected.begin(), expected.end(), 0);
    buffer = {};
    EXPECT_TRUE(std::ranges::equal(copy, expected));
}

TEST(SymbolClassesProperty, GroupJustTheEqualColumnsAndLoseNothing) {
    Random random(1);
    Budget budget;
    for (int round = 0; round < 300; ++round) {
        const Automaton nfa = sparseNfa(random, 2 + pick(random, 5), 2);
        const SymbolClasses classes(nfa);
        for (const Symbol one : nfa.alphabet().symbols()) {
            for (const Symbol other : nfa.alphabet().symbols()) {
                ASSERT_EQ(classes.classOf(one) == classes.classOf(other), nfa.treatsAlike(one, other));
            }
        }
        ASSERT_EQ(classes.expanded(classes.merged(), budget), nfa);
    }
}

TEST(DeterminizeProperty, BitSetsOfEveryWidthAndListsFollowTheDefinition) {
    Random random(2);
    Budget budget;
    for (const State count : {8, 9, 64, 65, 128, 129, 193, 256, 257, 512, 513, 3000}) {
        for (int round = 0; round < 12; ++round) {
            const Automaton nfa = sparseNfa(random, count, 8 + pick(random, 6));
            const auto [dfa, subsets] = subsetsByDefinition(nfa, round % 2 == 0);
            const Determinized result = determinize(nfa, budget, {.partial = round % 2 == 0});
            ASSERT_EQ(result.dfa, dfa) << count;
            for (State state = 0; state < subsets.size(); ++state) {
                ASSERT_EQ(result.subsetOf(state), subsets[state]) << count;
            }
        }
    }
}

TEST(Determinize, ReachesAllSubsetsOfTheNthFromLastWithinItsLimits) {
    Budget budget;
    EXPECT_EQ(minimize(determinize(nthFromLast(16), budget).dfa, budget).dfa.stateCount(), 65536U);
    Budget exact({.maxStates = 1024});
    EXPECT_EQ(determinize(nthFromLast(10), exact).dfa.stateCount(), 1024U);
    for (const State n : {40, 600}) {
        for (Budget tight : {Budget({.maxStates = 1023}), Budget({.maxMemory = 1 << 20})}) {
            EXPECT_THROW(std::ignore = determinize(nthFromLast(n), tight), LimitReached);
        }
    }
}

TEST(EquivalenceProperty, EveryWayFindsTheClassesOfTheDefinition) {
    Random random(3);
    Budget budget;
    int acyclic = 0;
    for (int round = 0; round < 600; ++round) {
        Automaton::Parts parts =
            randomDfa(random, 2 + pick(random, 40), 1 + pick(random, 3), 30 + pick(random, 71)).parts();
        std::erase_if(parts.transitions, [&](const Transition& t) {
            return (round % 3 == 1 && t.target <= t.source) || (round % 3 == 2 && t.target >= t.source);
        });
        const Automaton whole(std::move(parts));
        const Automaton dfa = restricted(whole, statesWhere(coaccessible(whole)));
        const std::vector<State> expected = classesByDefinition(dfa);
        StateClasses coarse{Buffer<State>(dfa.stateCount(), 0), Buffer<State>(std::min<State>(1, dfa.stateCount()), 0)};
        ASSERT_EQ(listed(refineBySplitting(dfa, coarse, budget)), expected);
        if (refineInRounds(dfa, coarse, budget)) {
            ASSERT_EQ(listed(coarse), expected);
        }
        if (const std::optional<StateClasses> classes = acyclicEquivalence(dfa, budget)) {
            ++acyclic;
            ASSERT_EQ(listed(*classes), expected);
        }
    }
    EXPECT_GE(acyclic, 400);
}

TEST(Equivalence, PassesFromRoundsToSplittingOnALongRing) {
    Budget budget;
    StateClasses classes;
    EXPECT_FALSE(refineInRounds(ringOf(3000, 1000), classes, budget));
    EXPECT_EQ(minimize(ringOf(3000, 1000), budget).dfa, ringOf(1000, 1000));
}

TEST(Coaccessible, FollowsALongChainInEitherDirection) {
    Automaton::Parts parts = ringOf(500, 500).parts();
    parts.transitions.erase(parts.transitions.begin() + 99);
    std::vector<bool> expected(500, true);
    std::fill(expected.begin() + 1, expected.begin() + 100, false);
    EXPECT_EQ(coaccessible(Automaton(parts)), expected);
    EXPECT_EQ(accessible(reversed(Automaton(parts))), expected);
    EXPECT_EQ(coaccessible(reversed(Automaton(parts))), accessible(Automaton(parts)));
}

TEST(CongruenceProperty, FindsTheFirstCounterexampleInOrder) {
    Random random(4);
    Budget budget;
    const WorkMeter meter = [](std::size_t) {};
    const std::vector<std::string> words = allWords("abcd", 3);
    for (int round = 0; round < 1500; ++round) {
        // A copy with one more transition tends to differ late, or not at all.
        const Automaton second = sparseNfa(random, 7, 7);
        Automaton::Parts parts = second.parts();
        parts.transitions.push_back({pick(random, 7), symbolAt(pick(random, 4)), pick(random, 7)});
        const Automaton first = round % 5 == 0 ? sparseNfa(random, 7, 7) : Automaton(parts);
        const Relation relation = round % 2 == 0 ? Relation::Equivalent : Relation::Included;
        const std::optional<Word> found = counterexampleUpToCongruence(first, second, relation, budget, meter);
        const auto expected = std::ranges::find_if(words, [&](const std::string& word) {
            return refutes(relation, matches(first, word), matches(second, word));
        });
        if (expected != words.end()) {
            ASSERT_EQ(first.alphabet().spell(found.value_or(Word(9, symbolAt(0)))), *expected);
        }
        // Between DFAs, compare() visits every pair.
        ASSERT_EQ(
            found,
            compare(determinize(first, budget).dfa, determinize(second, budget).dfa, relation, budget).counterexample);
    }
}

TEST(Compare, DecidesNfasWhoseDfasAreOutOfReach) {

    const auto nfa = [](const std::string& expression) {
        Budget budget;
        return automatonOf(readText(expression, {.format = Format::Regex}).document, budget).automaton;
    };
    Budget budget({.maxStates = 100'000});
    EXPECT_TRUE(compare(nfa("(a+b)*a(a+b)^40"), nfa("(a*b*)*a(b+a)^40"), Relation::Equivalent, budget).holds());
    EXPECT_TRUE(compare(nfa("(a+b)*ab(a+b)^40"), nfa("(a+b)*a(a+b)^41"), Relation::Included, budget).holds());
    EXPECT_EQ(compare(nfa("(a+b)*a(a+b)^99"), nfa("(a+b)*a(a+b)^100"), Relation::Equivalent, budget).counterexample,
              Word(100, symbolAt(0)));
    const Comparison result = compare(nfa("(a+b)*b(a+b)^39a"), nfa("(a+b)*b(a+b)^40"), Relation::Equivalent, budget);
    EXPECT_EQ(result.alphabet.spell(result.counterexample.value_or(Word())), 'b' + std::string(39, 'a') + 'b');
    EXPECT_FALSE(result.acceptedByFirst);
}

TEST(RecognizerProperty, AgreesWithTheDefinitionHoweverSmallItsTable) {
    Random random(5);
    Budget budget;
    const std::vector<std::string> words = allWords("abcx", 4);
    for (int round = 0; round < 60; ++round) {
        const Automaton automaton =
            round % 3 == 0 ? randomDfa(random, 6, 3, 80) : sparseNfa(random, round % 3 == 1 ? 70 : 600, 9);
        Recognizer recognizer(automaton, budget, round % 2 == 0 ? 1 : 1000);
        for (const std::string& word : words) {
            const bool expected = matches(automaton, word);
            ASSERT_EQ(recognizer.accepts(parseWord(word, automaton.alphabet()).symbols), expected) << word;
            const bool declines = word.empty() || (word.size() <= 2 && word.find('x') != std::string::npos);
            ASSERT_EQ(recognizer.acceptsSpelled(word), declines ? std::nullopt : std::optional(expected)) << word;
            if (word == "xx") {
                recognizer.expectForeign("x");
            }
        }
    }
}

TEST(Recognizer, ReadsOnlyTheUsualSpellingOfLongAndAccentedSymbols) {
    Budget budget;
    Recognizer spaced(automatonFrom("δ coin push\n→*p q -\nq - p").automaton, budget);
    EXPECT_EQ(spaced.acceptsSpelled("coin push"), true);
    EXPECT_EQ(spaced.acceptsSpelled("coin coin"), false);
    for (const char* text : {"coinpush", "coin  push", "coin push ", " coin", "λ", "kick"}) {
        EXPECT_EQ(spaced.acceptsSpelled(text), std::nullopt) << text;
    }
    Recognizer joined(automatonFrom("δ ñ a\n→*p q -\nq - p").automaton, budget);
    EXPECT_EQ(joined.acceptsSpelled("ñaña"), true);
    EXPECT_EQ(joined.acceptsSpelled("añ"), false);
    EXPECT_EQ(joined.acceptsSpelled("ñ a"), std::nullopt);
}

} // namespace quintuple::test
