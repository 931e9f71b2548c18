#include "core/automaton/neighbourhood.h"
#include "tests/support/automata.h"

#include <gmock/gmock.h>

namespace quintuple::test {
namespace {

TEST(Neighbourhood, KeepsTheMovesOfTheCentreAndCountsWhatItLeavesOut) {
    // 2 has a loop, leads to 0, and is led to by all the others.
    const Automaton star = automatonFrom("δ a\n*0 2\n→1 {2,3}\n2 {0,2}\n3 2\n4 2\n5 2\n").automaton;
    const Neighbourhood found = neighbourhoodOf(star, 2, 2);
    EXPECT_THAT(found.states, ::testing::ElementsAre(2, 0, 1, 3));
    EXPECT_EQ(found.successors, 1U);
    EXPECT_EQ(found.omitted, 2U);
    const Symbol a = symbolAt(0);
    EXPECT_EQ(found.automaton.transitions(),
              (std::vector<Transition>{{0, a, 0}, {0, a, 1}, {1, a, 0}, {2, a, 0}, {3, a, 0}}));
    EXPECT_EQ(found.automaton.initialStates(), StateSet{2});
    EXPECT_EQ(found.automaton.acceptingStates(), StateSet{1});
}

} // namespace
} // namespace quintuple::test
