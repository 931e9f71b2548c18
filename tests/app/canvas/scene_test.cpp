#include "tests/support/window_test.h"

namespace quintuple::test {

namespace {

Scene sceneOf(const std::string& table, std::initializer_list<Point> places) {
    AutomatonDocument document = automatonFrom(table);
    document.drawing.positions.assign(places.begin(), places.end());
    return Scene::of(document, {});
}

} // namespace

TEST(Scene, ALongNameWidensItsState) {
    const Scene scene = sceneOf("δ a\nq0 -\n{q0,q1,q2} -", {{0, 0}, {200, 0}});
    EXPECT_EQ(scene.states[0].name.text(), "q₀");
    EXPECT_EQ(scene.states[0].shape.stretch, 0);
    EXPECT_GT(scene.states[1].shape.rect().width(), scene.states[1].name.size().width() + 8);
}

TEST(Scene, ParallelEdgesShareALabelAndOppositeOnesCurveApart) {
    const Scene scene = sceneOf("δ a b\np q q\nq p -", {{0, 0}, {150, 0}});
    ASSERT_EQ(scene.edges.size(), 2);
    EXPECT_EQ(scene.edges[0].label.text(), "a, b");
    EXPECT_LT(scene.edges[0].arrow.line.at(0.5).y(), -10);
    EXPECT_GT(scene.edges[1].arrow.line.at(0.5).y(), 10);
    EXPECT_NEAR(scene.states[1].shape.distanceTo(scene.edges[0].arrow.tip), 1, 0.5);
}

TEST(Scene, AnEdgeBendsRoundAStateInItsWay) {
    const Scene scene = sceneOf("δ a\np r\nq -\nr -", {{0, 0}, {120, 0}, {240, 0}});
    EXPECT_GT(scene.edges[0].arrow.line.distanceTo({120, 0}), kStateRadius + 8);
}

TEST(Scene, ALoopTurnsToTheFreeSide) {
    EXPECT_LT(sceneOf("δ a b\np p q\nq - -", {{0, 0}, {0, 150}}).edges[0].labelCentre.y(), -kStateRadius);
    EXPECT_GT(sceneOf("δ a b\np p q\nq - -", {{0, 0}, {0, -150}}).edges[0].labelCentre.y(), kStateRadius);
}

TEST(Scene, StatesOnOneSpotStillGiveFiniteGeometry) {
    const Scene scene = sceneOf("δ a b\np p q\nq p q", {{5, 5}, {5, 5}});
    EXPECT_LT(scene.bounds.width() + scene.bounds.height(), 600);
}

TEST(SceneProperty, NoLabelSitsOnAnotherOrOnAState) {
    Random random(7);
    for (int round = 0; round < 200; ++round) {
        AutomatonDocument document(randomAutomaton(random, 6));
        for (State state = 0; state < document.automaton.stateCount(); ++state) {
            const State row = state / 3;
            document.drawing.place(state, {state % 3 * 170.0 + pick(random, 30), row * 170.0 + pick(random, 30)});
        }
        const Scene scene = Scene::of(document, {});
        for (const EdgeItem& item : scene.edges) {
            const auto covers = [&](const EdgeItem& other) {
                return &other != &item && other.labelRect().intersects(item.labelRect());
            };
            const auto under = [&](const StateItem& state) { return state.shape.distanceTo(item.labelCentre) < 5; };
            ASSERT_TRUE(std::ranges::none_of(scene.edges, covers) && std::ranges::none_of(scene.states, under))
                << describe(document.named());
        }
    }
}

} // namespace quintuple::test
