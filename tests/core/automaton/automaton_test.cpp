#include "core/automaton/reachability.h"
#include "core/automaton/stepper.h"
#include "tests/support/automata.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::ElementsAre;

TEST(Automaton, SortsItsMovesAndDropsRepeats) {
    Automaton::Parts parts{.stateCount = 2, .initial = {0, 0}};
    const Symbol a = parts.alphabet.add("a");
    parts.transitions = {{1, a, 0}, {0, kEpsilon, 1}, {0, a, 1}, {0, a, 0}, {0, a, 1}};
    EXPECT_EQ(describe({Automaton(parts), StateNames::numbered(2)}), "Σ a | →q0 q1 | q0-a-q0 q0-a-q1 q0--q1 q1-a-q0");
}

TEST(Automaton, RefusesPartsThatPointNowhere) {
    EXPECT_THROW(Automaton({.stateCount = 1, .initial = {1}}), std::out_of_range);
    EXPECT_THROW(Automaton({.stateCount = 1, .transitions = {{0, symbolAt(0), 0}}}), std::out_of_range);
}

TEST(Automaton, IsDeterministicOnlyWithoutAnyChoice) {
    EXPECT_TRUE(automatonIn("finite-partial.txt").automaton.isDeterministic());
    EXPECT_FALSE(automatonIn("finite-partial.txt").automaton.isComplete());
    EXPECT_TRUE(automatonIn("eight-states.txt").automaton.isComplete());
    for (const char* name : {"ends-in-01.txt", "two-initial.txt", "late-lambda.txt"}) {
        EXPECT_FALSE(automatonIn(name).automaton.isDeterministic()) << name;
    }
}

TEST(Reachability, FindsInaccessibleAndDeadStates) {
    EXPECT_THAT(statesWhere(accessible(automatonIn("eight-states.txt").automaton), false), ElementsAre(3));
    EXPECT_THAT(statesWhere(coaccessible(automatonIn("only-a.txt").automaton), false), ElementsAre(2));
}

TEST(Stepper, ClosesOverACycle) {
    Stepper stepper(automatonIn("lambda-cycle.txt").automaton);
    EXPECT_THAT(stepper.closure({1}), ElementsAre(0, 1, 2));
    EXPECT_THAT(stepper.closure({3}), ElementsAre(3));
}

TEST(StateNames, LettersGoOnAsInASpreadsheet) {
    EXPECT_THAT(StateNames::lettered(703).of(StateSet{0, 25, 26, 701, 702}), ElementsAre("A", "Z", "AA", "ZZ", "AAA"));
}

TEST(StateNames, RepeatsGetPrimesThatAreNotTaken) {
    std::vector<std::string> names{"q", "q", "q'", "q"};
    EXPECT_THAT(makeDistinct(names), ElementsAre(1, 3));
    EXPECT_THAT(names, ElementsAre("q", "q''", "q'", "q'''"));
}

} // namespace quintuple::test
