#include "app/common/files.h"
#include "app/panels/neighbourhood_view.h"
#include "app/shell/file_commands.h"
#include "tests/support/window_test.h"

namespace quintuple::test {
namespace {

class LargeAutomatonTest : public WindowTest {
protected:
    static constexpr State kCount = kMostDrawnStates + 1000;

    /// Each state leads on a to the next, and the last to the first.
    void openRing(StateNames names) {
        Automaton::Parts parts{.stateCount = kCount, .initial = {0}, .accepting = {0}};
        for (State state = 0; state < kCount; ++state) {
            parts.transitions.push_back({state, parts.alphabet.add("a"), (state + 1) % kCount});
        }
        window().openDocument(AutomatonDocument({Automaton(parts), std::move(names)}), "ring");
        settle();
    }

    [[nodiscard]] const std::vector<State>& shown() const { return find<NeighbourhoodView>().shownStates(); }
};

TEST_F(LargeAutomatonTest, TheNeighbourhoodFollowsSearchClicksAndRuns) {
    openRing(StateNames::numbered(kCount));
    EXPECT_THAT(shown(), ElementsAre(0, 1, kCount - 1));
    press("Ctrl+F");
    type("q432");
    EXPECT_THAT(shown(), ElementsAre(432, 433, 431));
    press("Return");
    EXPECT_THAT(selection().states, ElementsAre(4320));

    const auto& view = find<NeighbourhoodView>();
    click(at(view, view.toWidget(view.scene().states[2].shape.centre)));
    EXPECT_THAT(shown(), ElementsAre(4319, 4320, 4318));
    press("Ctrl+R");
    type("aaa\n");
    EXPECT_EQ(shown().front(), 3);
}

TEST_F(LargeAutomatonTest, NamesTooLongForAFileAreRefusedAndCanBeReplaced) {
    openRing(StateNames(kCount, [](State state) { return std::string(50'000, 'x') + std::to_string(state); }));
    page().document()->setFile(scratch("ring.quintuple"), true);
    EXPECT_FALSE(window().files().save(page()));
    EXPECT_FALSE(QFile::exists(scratch("ring.quintuple")));
    window().activateWindow();
    settle();
    clickButton("Number the States");
    EXPECT_THAT(readFile(scratch("ring.quintuple")), HasSubstr("q5999"));
    EXPECT_FALSE(page().document()->isModified());
}

} // namespace
} // namespace quintuple::test
