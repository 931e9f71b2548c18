#include "core/automaton/neighbourhood.h"

#include <gmock/gmock.h>

namespace quintuple::test {
namespace {

TEST(Neighbourhood, KeepsTheMovesOfTheCentreAndCountsWhatItLeavesOut) {
    // 2 has a loop, leads to 0, and is led to by all the others.
    const Automaton star(
        {.stateCount = 6,
         .alphabet = Alphabet({"a"}),
         .transitions = {{2, 0, 2}, {2, 0, 0}, {0, 0, 2}, {1, 0, 2}, {3, 0, 2}, {4, 0, 2}, {5, 0, 2}, {1, 0, 3}},
         .initial = {1},
         .accepting = {0}});
    const Neighbourhood found = neighbourhoodOf(star, 2, 2);
    EXPECT_THAT(found.states, ::testing::ElementsAre(2, 0, 1, 3));
    EXPECT_EQ(found.successors, 1U);
    EXPECT_EQ(found.omitted, 2U);
    EXPECT_EQ(found.automaton.transitions(),
              (std::vector<Transition>{{0, 0, 0}, {0, 0, 1}, {1, 0, 0}, {2, 0, 0}, {3, 0, 0}}));
    EXPECT_EQ(found.automaton.initialStates(), StateSet{2});
    EXPECT_EQ(found.automaton.acceptingStates(), StateSet{1});
}

} // namespace
} // namespace quintuple::test
