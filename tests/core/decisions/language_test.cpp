#include "core/constructions/construct.h"
#include "core/decisions/comparison.h"
#include "core/decisions/language_summary.h"
#include "core/decisions/words.h"
#include "tests/support/automata.h"
#include "tests/support/oracle.h"

#include <gmock/gmock.h>

namespace quintuple::test {

namespace {

std::vector<std::string> spelledAll(const Automaton& automaton, const std::vector<Word>& words) {
    std::vector<std::string> texts;
    std::ranges::transform(words, std::back_inserter(texts),
                           [&](const Word& word) { return automaton.alphabet().spell(word); });
    return texts;
}

} // namespace

TEST(Count, IsExactBeyondSixtyFourBits) {
    Budget budget;
    EXPECT_EQ(countWords(automatonIn("odd-ones.txt").automaton, 100, 100, budget).front(),
              "633825300114114700748351602688"); // 2^99
    EXPECT_EQ(
        countWords(automatonIn("finite-partial.txt").automaton, 1'000'000'000'000, 1'000'000'000'000, budget).front(),
        "0");
}

TEST(Words, OfAHugeDfaAreListedWithoutBuildingIt) {
    Budget budget({.maxStates = 100});
    EXPECT_THAT(spelledAll(nthFromLast(40), firstWords(nthFromLast(40), {.limit = 2}, budget)),
                ::testing::ElementsAre(std::string(40, 'a'), std::string(39, 'a') + 'b'));
    EXPECT_FALSE(summarize(nthFromLast(40), 2, 2, budget).exact.has_value());
}

TEST(Compare, StopsAtTheFirstCounterexample) {
    Budget budget({.maxStates = 100});
    const Comparison comparison = compare(nthFromLast(40), nthFromLast(3), Relation::Equivalent, budget);
    EXPECT_EQ(comparison.alphabet.spell(comparison.counterexample.value_or(Word())), "aaa");
    EXPECT_FALSE(comparison.acceptedByFirst);
}

TEST(Summary, KnowsAUniversalLanguageWhateverItsAutomaton) {
    Budget budget;
    const LanguageSummary summary = summarize(automatonFrom("δ a b\n→*p {p,q} q\n*q p p").automaton, 3, 2, budget);
    ASSERT_TRUE(summary.exact.has_value());
    EXPECT_TRUE(summary.exact->universal);
    EXPECT_EQ(summary.exact->minimalStates, 1);
    EXPECT_THAT(summary.exact->counts, ::testing::ElementsAre("1", "2", "4"));
}

TEST(WordsProperty, ListsAndCountsAgreeWithTryingEveryWord) {
    Random random(14);
    Budget budget;
    for (int round = 0; round < 250; ++round) {
        const NamedAutomaton source = randomAutomaton(random);
        const Automaton& automaton = source.automaton;
        std::vector<std::string> accepted;
        std::vector<std::string> rejected;
        std::vector<int> counts(5);
        for (const std::string& word : allWords(lettersOf(automaton), 4)) {
            (matches(automaton, word) ? accepted : rejected).push_back(word);
            counts[word.size()] += matches(automaton, word) ? 1 : 0;
        }
        ASSERT_EQ(spelledAll(automaton, firstWords(automaton, {.maxLength = 4}, budget)), accepted) << describe(source);
        ASSERT_EQ(spelledAll(automaton, firstWords(rejecting(automaton, budget), {.maxLength = 4}, budget)), rejected)
            << describe(source);
        const std::vector<std::string> counted = countWords(automaton, 0, 4, budget);
        for (std::size_t length = 0; length <= 4; ++length) {
            ASSERT_EQ(counted.at(length), std::to_string(counts[length])) << describe(source);
        }
    }
}

TEST(CompareProperty, FindsTheFirstWordAgainstTheRelation) {
    Random random(15);
    Budget budget;
    const std::vector<std::string> words = allWords("abc", 4);
    for (int round = 0; round < 400; ++round) {
        const NamedAutomaton first = randomAutomaton(random, 4);
        const NamedAutomaton second =
            round % 4 == 0 ? construct(Construction::Minimize, {&first, 1}, {}, budget) : randomAutomaton(random, 4);
        for (const Relation relation : {Relation::Equivalent, Relation::Included}) {
            const auto isAgainst = [&](const std::string& word) {
                const bool inFirst = matches(first.automaton, word);
                return inFirst != matches(second.automaton, word) && (inFirst || relation == Relation::Equivalent);
            };
            const Comparison comparison = compare(first.automaton, second.automaton, relation, budget);
            const std::string found =
                comparison.holds() ? "none" : comparison.alphabet.spell(*comparison.counterexample);
            if (const auto expected = std::ranges::find_if(words, isAgainst); expected != words.end()) {
                ASSERT_EQ(found, *expected) << describe(first) << '\n' << describe(second);
                ASSERT_EQ(comparison.acceptedByFirst, matches(first.automaton, found));
            } else {
                ASSERT_TRUE(comparison.holds() || isAgainst(found));
            }
        }
    }
}

} // namespace quintuple::test
