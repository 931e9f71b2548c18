#include "core/base/error.h"
#include "core/document/edits.h"
#include "tests/support/automata.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::ElementsAre;
using Names = std::vector<std::string>;

TEST(Edits, NewStatesContinueTheDocumentsSeries) {
    EXPECT_EQ(edits::nextStateName(AutomatonDocument()), "q0");
    EXPECT_EQ(edits::nextStateName(automatonIn("eight-states.txt")), "I");
    EXPECT_EQ(edits::nextStateName(automatonIn("turnstile.txt")), "2");
    EXPECT_EQ(edits::nextStateName(automatonFrom("δ a\ns1 -\ns3 -")), "s2");
}

TEST(Edits, ASymbolTypedByMistakeLeavesWithItsLabelButADeclaredOneStays) {
    AutomatonDocument document = automatonFrom("δ b c\n→p q -\nq - -");
    edits::setEdgeSymbols(document, {0, 1}, Names{"x"});
    EXPECT_EQ(describe(document.named()), "Σ b c x | →p q | p-x-q");
    edits::setEdgeSymbols(document, {0, 1}, Names{"a", ""});
    EXPECT_EQ(describe(document.named()), "Σ a b c | →p q | p-a-q p--q");
}

TEST(Edits, RemovingAStateKeepsWhatBelongsToTheOthers) {
    AutomatonDocument document = automatonIn("abc.txt");
    document.drawing.place(2, {7, 8});
    document.drawing.edges[{0, 1}].bend = 5;
    document.drawing.edges[{1, 2}].bend = 9;
    document.unknownInStates[2] = {{"key", "1"}};
    edits::remove(document, {.states = {0}, .edges = {{1, 1}}});
    EXPECT_EQ(describe(document.named()), "Σ a b c | q1 *q2 | q1--q2 q2-c-q2");
    EXPECT_EQ(document.drawing.position(1), (Point{7, 8}));
    ASSERT_EQ(document.drawing.edges.size(), 1);
    EXPECT_EQ((document.drawing.edges[{0, 1}].bend), 9);
    EXPECT_TRUE(document.unknownInStates.contains(1));
}

TEST(Edits, ARefusedNameChangesNothing) {
    AutomatonDocument document = automatonIn("abc.txt");
    const AutomatonDocument before = document;
    EXPECT_THROW(edits::renameState(document, 0, "q1"), InputError);
    EXPECT_THROW(edits::renameState(document, 0, ""), InputError);
    EXPECT_THROW(edits::replaceSymbols(document, Names{"a"}, Names{"b"}), InputError);
    EXPECT_THROW(edits::replaceSymbols(document, Names{"a"}, Names{""}), InputError);
    EXPECT_EQ(document, before);
}

TEST(Edits, ARelabelledColumnKeepsItsPlaceAndMoves) {
    AutomatonDocument document = automatonIn("even-a.txt");
    edits::replaceSymbols(document, Names{"a"}, Names{"x", "y"});
    EXPECT_EQ(describe(document.named()), "Σ x y b | →*e o | e-x-o e-y-o e-b-e o-x-e o-y-e o-b-o");
}

TEST(Edits, APastedPieceGetsFreeNamesAndNoSecondInitialState) {
    AutomatonDocument document = automatonIn("ends-in-01.txt");
    const Selection added = edits::insert(document, edits::extract(automatonIn("abc.txt"), {.states = {0, 1}}), {});
    EXPECT_THAT(added.states, ElementsAre(3, 4));
    EXPECT_EQ(describe(document.named()),
              "Σ 0 1 a b | →q0 q1 *q2 q3 q4 | q0-0-q0 q0-0-q1 q0-1-q0 q1-1-q2 q3-a-q3 q3--q4 q4-b-q4");
}

TEST(Edits, ARouteLastsWhileBothItsEndsMoveTogether) {
    AutomatonDocument document = automatonIn("versions/1-finite-automaton.quintuple");
    edits::move(document, {.states = {0, 1}}, {5, 5});
    EXPECT_TRUE(document.drawing.edges.contains({1, 0}));
    edits::move(document, {.states = {0}}, {5, 5});
    EXPECT_FALSE(document.drawing.edges.contains({1, 0}));
    EXPECT_EQ((document.drawing.edges[{0, 1}].bend), 35);
}

} // namespace quintuple::test
