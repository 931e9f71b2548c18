#include "app/canvas/canvas_commands.h"
#include "app/canvas/state_palette.h"
#include "tests/support/window_test.h"

#include <QNativeGestureEvent>
#include <QTest>
#include <QToolButton>

namespace quintuple::test {

class CanvasTest : public WindowTest {
protected:
    /// Opens q0 →0 q1 →1 q2, in a row 140 apart, with a loop on q0.
    void openExample() { click(centreOf(find<QToolButton>("ends-in-01"))); }

    [[nodiscard]] QPoint stencil(int index) const {
        return centreOf(*find<StatePalette>().findChildren<QToolButton*>().at(index));
    }
    [[nodiscard]] Point placeOf(State state) const { return content().drawing.position(state).value_or(Point{}); }
};

TEST_F(CanvasTest, DrawRunUndoRedoSaveAndReopen) {
    const std::string drawn = "Σ 0 1 | →q0 q1 *q2 | q0-0-q0 q0-0-q1 q0-1-q0 q1-1-q2";
    clickButton("New Automaton");
    doubleClick(at(canvas(), {150, 200}));
    drag(rim(0), at(canvas(), {330, 200}));
    type("0\n");
    drag(stencil(0), at(canvas(), {510, 200}));
    drag(rim(1), body(2));
    type("1\n");
    drag(rim(0, -90), rim(0, -90) + QPoint(4, -20));
    type("0,1\n");
    doubleClick(body(2));
    ASSERT_EQ(described(), drawn);
    EXPECT_TRUE(window().isWindowModified());

    click(centreOf(find<QLineEdit>("word")));
    type("10101\n");
    EXPECT_EQ(textOf("verdict"), "Accepted");

    const AutomatonDocument before = content();
    click(at(canvas(), {30, 30}));
    press("Ctrl+Z", 6);
    EXPECT_EQ(content(), AutomatonDocument());
    EXPECT_FALSE(window().isWindowModified());
    press("Ctrl+Shift+Z", 6);
    EXPECT_EQ(content(), before);

    answerFileDialog(scratch("mine"));
    press("Ctrl+S");
    EXPECT_EQ(window().windowTitle(), "mine.quintuple[*] — Quintuple");
    EXPECT_FALSE(window().isWindowModified());
    choose("Close Tab");
    clickButton("mine.quintuple");
    EXPECT_EQ(described(), drawn);
    EXPECT_EQ(content().drawing, before.drawing);
}

TEST_F(CanvasTest, EscapeLeavesAnEdgeAsItWasAndMakesNoNewOne) {
    openExample();
    const AutomatonDocument before = content();
    doubleClick(labelOf({0, 1}));
    type("xyz");
    press("Esc");
    drag(rim(2), rim(2) + QPoint(60, 120));
    EXPECT_EQ(canvas().scene().states.size(), 4);
    type("a");
    press("Esc");
    EXPECT_EQ(content(), before);
    EXPECT_EQ(canvas().scene().states.size(), 3);
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(CanvasTest, ClickingAwayFromAnEmptyLabelDrawsNothing) {
    openExample();
    drag(rim(2), rim(2) + QPoint(60, 120));
    click(at(canvas(), {20, 20}));
    EXPECT_EQ(undoSteps(), 0);
    drag(rim(2, 90), body(0));
    type("ab");
    EXPECT_THAT(textOf("hint"), HasSubstr("“ab” is one long symbol"));
}

TEST_F(CanvasTest, AnEmptyLabelIsLambdaAndARangeIsSpreadOut) {
    openExample();
    drag(rim(2, 90), body(0));
    type("\n");
    click(labelOf({1, 2}));
    type("a-c\n");
    EXPECT_THAT(described(), HasSubstr("q1-a-q2 q1-b-q2 q1-c-q2 q2--q0"));
}

TEST_F(CanvasTest, DrawingAnEdgeAgainAddsToItsSymbols) {
    openExample();
    drag(rim(1, 60), body(2));
    type("0\n");
    EXPECT_THAT(described(), HasSubstr("q1-0-q2 q1-1-q2"));
}

TEST_F(CanvasTest, ARefusedEntryStaysOpenWithItsReason) {
    openExample();
    click(body(1));
    type("q2\n");
    EXPECT_EQ(textOf("problem"), "There is already a state named “q2”.");
    press("Backspace", 2);
    type("<b>è\n");
    EXPECT_EQ(content().names[1], "<b>è");
}

TEST_F(CanvasTest, ADragIsOneStepAndSnapsToGuides) {
    openExample();
    drag(body(2), onCanvas({143, 120}));
    EXPECT_EQ(placeOf(2).x, 140);
    EXPECT_NEAR(placeOf(2).y, 120, 1);
    EXPECT_EQ(undoSteps(), 1);
    drag(body(2), onCanvas({300, 100}), [this] { press("Esc"); });
    EXPECT_EQ(placeOf(2).x, 140);
    EXPECT_EQ(undoSteps(), 1);
}

TEST_F(CanvasTest, EdgesBendAndLoopsAndStartArrowsTurn) {
    openExample();
    drag(middleOf({0, 1}), middleOf({0, 1}) + QPoint(0, -50));
    EXPECT_NEAR(content().drawing.edges.at({0, 1}).bend.value_or(0), 50 / canvas().zoom(), 2);
    drag(middleOf({0, 0}), body(0) + QPoint(2, 80));
    EXPECT_EQ(content().drawing.edges.at({0, 0}).angle, 90);
    drag(onCanvas({-48, 0}), body(0) + QPoint(-60, -62));
    EXPECT_EQ(content().drawing.startAngles.at(0), -135);
    EXPECT_EQ(undoSteps(), 3);

    click(middleOf({0, 1}), {}, Qt::RightButton);
    choose("Reset Shape");
    EXPECT_FALSE(content().drawing.edges.contains({0, 1}));
}

TEST_F(CanvasTest, ABandSelectsAndKeysMoveAndDelete) {
    openExample();
    drag(onCanvas({105, 60}), onCanvas({330, -60}));
    EXPECT_THAT(selection().states, ElementsAre(1, 2));
    press("Down", 3);
    EXPECT_EQ(placeOf(2), (Point{280, 12}));
    EXPECT_EQ(undoSteps(), 1);
    click(body(1), Qt::ShiftModifier);
    press("Backspace");
    EXPECT_EQ(described(), "Σ 0 1 | →q0 q1 | q0-0-q0 q0-0-q1 q0-1-q0");
}

TEST_F(CanvasTest, CopiesAndPastesAcrossTabs) {
    openExample();
    const std::string original = described();
    press("Ctrl+A");
    choose("Copy");
    press("Ctrl+N");
    press("Ctrl+V");
    EXPECT_EQ(described(), original);
    press("Ctrl+V");
    EXPECT_THAT(described(), HasSubstr("| →q0 q1 *q2 q3 q4 *q5 |"));
    EXPECT_GT(placeOf(3).y - placeOf(0).y, 2 * kStateRadius);
}

TEST_F(CanvasTest, PastingProseSaysSoAndChangesNothing) {
    openExample();
    QApplication::clipboard()->setText("Hello there.");
    press("Ctrl+V");
    EXPECT_THAT(page().banner().text().toStdString(), HasSubstr("no automaton"));
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(CanvasTest, AStencilDroppedOnAStateMarksItAndTheMenuUnmarksIt) {
    openExample();
    drag(stencil(2), body(1));
    EXPECT_THAT(content().automaton.initialStates(), ElementsAre(0, 1));
    click(body(0), {}, Qt::RightButton);
    choose("Initial");
    EXPECT_THAT(content().automaton.initialStates(), ElementsAre(1));
}

TEST_F(CanvasTest, NotesAreTypedMovedAndEmptiedAway) {
    openExample();
    drag(stencil(3), onCanvas({0, 80}));
    type("guess");
    press("Shift+Return");
    type("here\n");
    ASSERT_EQ(content().drawing.notes.size(), 1);
    EXPECT_EQ(content().drawing.notes[0].text, "guess\nhere");
    drag(onCanvas({15, 95}), onCanvas({115, 95}));
    EXPECT_NEAR(content().drawing.notes[0].position.x, 100, 2);
    press("F2");
    press("Ctrl+A");
    press("Delete");
    type("\n");
    EXPECT_TRUE(content().drawing.notes.empty());
}

TEST_F(CanvasTest, ZoomsAboutThePointerPansAndFits) {
    openExample();
    const QPoint fitted = body(2);
    const double zoom = canvas().zoom();
    wheel(fitted, 3, Qt::ControlModifier);
    EXPECT_GT(canvas().zoom(), zoom * 1.4);
    EXPECT_LE((body(2) - fitted).manhattanLength(), 2);

    QTest::keyPress(window().windowHandle(), Qt::Key_Space);
    drag(fitted, fitted + QPoint(-90, 40));
    QTest::keyRelease(window().windowHandle(), Qt::Key_Space);
    EXPECT_LE((body(2) - fitted - QPoint(-90, 40)).manhattanLength(), 2);
    EXPECT_EQ(undoSteps(), 0);

    press("Ctrl+0");
    EXPECT_EQ(body(2), fitted);
}

TEST_F(CanvasTest, APinchZooms) {
    openExample();
    const double zoom = canvas().zoom();
    QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(), 2, {50, 50}, {}, {}, 0.5,
                              {});
    QApplication::sendEvent(&canvas(), &pinch);
    EXPECT_DOUBLE_EQ(canvas().zoom(), zoom * 1.5);
}

} // namespace quintuple::test
