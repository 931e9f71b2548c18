#include "core/base/wording.h"
#include "core/decisions/findings.h"
#include "core/decisions/properties.h"
#include "core/decisions/shortest_words.h"
#include "tests/support/automata.h"
#include "tests/support/oracle.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::ElementsAre;

namespace {

std::vector<std::string> findingsIn(const std::string& file) {
    std::vector<std::string> lines;
    for (const Finding& finding : findings(automatonIn(file).named())) {
        lines.push_back(Wording()(finding.title) + (finding.cause.empty() ? "" : ": " + Wording()(finding.cause)));
    }
    return lines;
}

} // namespace

TEST(Findings, SayWhatItIsAndWhy) {
    EXPECT_THAT(findingsIn("eight-states.txt"),
                ElementsAre("DFA: no state has a choice of moves", "Complete", "Inaccessible: D"));
    EXPECT_THAT(findingsIn("ends-in-01.txt"),
                ElementsAre("NFA: q₀ has 2 moves on 0", "Incomplete: q₁ has no move on 0"));
    EXPECT_EQ(findingsIn("two-initial.txt").front(), "NFA: it has 2 initial states");
    EXPECT_EQ(findingsIn("abc.txt").front(), "λ-NFA: q₀ has a λ-move to q₁");
    EXPECT_EQ(findingsIn("only-a.txt").back(), "Dead: q₂");
    EXPECT_THAT(findingsIn("saved/no-initial-state.jff"), ::testing::Contains("No initial state"));
}

TEST(Minimal, HoldsForCompleteAndForPartialDfas) {
    Budget budget;
    EXPECT_TRUE(isMinimal(automatonIn("only-a.txt").automaton, budget));
    EXPECT_TRUE(isMinimal(automatonIn("finite-partial.txt").automaton, budget));
    EXPECT_FALSE(isMinimal(automatonIn("eight-states.txt").automaton, budget));
    EXPECT_FALSE(isMinimal(automatonIn("ends-in-01.txt").automaton, budget));
    EXPECT_FALSE(isMinimal(automatonFrom("δ a b\n→*p q -\nq q q").automaton, budget));
}

TEST(Finite, IgnoresCyclesOfLambdaMoves) {
    EXPECT_TRUE(isFinite(automatonIn("late-lambda.txt").automaton));
}

TEST(DecisionsProperty, AgreeWithThePumpingLemma) {
    // With n states: not empty iff some word shorter than n is accepted; infinite iff one of length n to 2n - 1 is.
    Random random(2);
    for (int round = 0; round < 300; ++round) {
        const NamedAutomaton source = randomAutomaton(random, 3);
        const Automaton& automaton = source.automaton;
        std::vector<std::string> accepted = allWords(lettersOf(automaton), 2 * automaton.stateCount() - 1);
        std::erase_if(accepted, [&](const std::string& word) { return !matches(automaton, word); });
        ASSERT_EQ(isEmpty(automaton), accepted.empty()) << describe(source);
        ASSERT_EQ(isFinite(automaton), accepted.empty() || accepted.back().size() < automaton.stateCount())
            << describe(source);
    }
}

TEST(DecisionsProperty, TheShortestWordToEachStateIsTheFirstInOrder) {
    Random random(3);
    for (int round = 0; round < 300; ++round) {
        const NamedAutomaton source = randomAutomaton(random);
        const ShortestWords shortest(source.automaton);
        const std::vector<std::string> words = allWords(lettersOf(source.automaton), 4);
        const auto firstAcceptedBy = [&](const Automaton& automaton) {
            const auto found =
                std::ranges::find_if(words, [&](const std::string& word) { return matches(automaton, word); });
            return found == words.end() ? "none" : *found;
        };
        const auto spelled = [&](const std::optional<Word>& word) {
            return word ? source.automaton.alphabet().spell(*word) : "none";
        };
        ASSERT_EQ(spelled(shortest.accepted()), firstAcceptedBy(source.automaton)) << describe(source);
        for (State state = 0; state < source.automaton.stateCount(); ++state) {
            Automaton::Parts parts = source.automaton.parts();
            parts.accepting = {state};
            ASSERT_EQ(spelled(shortest.to(state)), firstAcceptedBy(Automaton(parts))) << describe(source) << state;
        }
    }
}

} // namespace quintuple::test
