#include "app/panels/computation_view.h"
#include "app/panels/tape_view.h"
#include "app/panels/tests_panel.h"
#include "app/panels/transition_table.h"
#include "app/ui/step_controls.h"
#include "tests/support/window_test.h"

#include <QComboBox>

namespace quintuple::test {

class RunTest : public WindowTest {
protected:
    [[nodiscard]] const Highlight& lit() const { return editor().spotlight().current(); }

    void typeWord(const QString& word) {
        press("Ctrl+R");
        type(word);
    }
};

TEST_F(RunTest, StepsForwardAndBackLightingCanvasAndTable) {
    open("ends-in-01.txt");
    EXPECT_TRUE(lit().states.empty());
    typeWord("101");
    clickButton("Step forward");
    press("F8");
    EXPECT_THAT(lit().states, ElementsAre(0, 1));
    EXPECT_THAT(lit().transitions, ElementsAre(Transition{0, symbolAt(0), 0}, Transition{0, symbolAt(0), 1}));
    const QAbstractItemModel& table = *find<TransitionTable>().model();
    EXPECT_TRUE(table.index(0, 3).data(Qt::BackgroundRole).isValid());
    EXPECT_FALSE(table.index(0, 4).data(Qt::BackgroundRole).isValid());

    press("Up");
    EXPECT_THAT(lit().states, ElementsAre(0));
    click(at(find<TapeView>(), find<TapeView>().cellRect(2).center()));
    EXPECT_EQ(textOf("verdict"), "Accepted");
    EXPECT_EQ(textOf("reason"), "The word ends in {q₀, q₂}, and q₂ is accepting.");
    EXPECT_EQ(find<ComputationView>().tree().nodes.size(), 6);
    press("Esc");
    EXPECT_TRUE(lit().states.empty());
}

TEST_F(RunTest, TheClosureIsAPhaseOfItsOwn) {
    open("abc.txt");
    typeWord("b");
    EXPECT_THAT(lit().states, ElementsAre(0));
    press("Down");
    EXPECT_THAT(lit().states, ElementsAre(0, 1, 2));
    EXPECT_EQ(textOf("reason"), "λ-closure: without reading, it also reaches {q₁, q₂}.");
    choose("The Empty Word Is ε");
    EXPECT_EQ(textOf("reason"), "ε-closure: without reading, it also reaches {q₁, q₂}.");
    EXPECT_EQ(canvas().scene().find({0, 1})->label.text(), "ε");
}

TEST_F(RunTest, PlaysToTheEndAndStops) {
    open("odd-ones.txt");
    typeWord("110");
    find<StepControls>().findChild<QComboBox*>()->setCurrentIndex(4);
    press("F5");
    waitFor([this] { return !find<StepControls>().isPlaying(); });
    EXPECT_EQ(textOf("verdict"), "Rejected");
}

TEST_F(RunTest, TheVerdictFollowsAnEdit) {
    open("turnstile.txt");
    typeWord("validarempènyer\n");
    EXPECT_EQ(textOf("verdict"), "Rejected");
    doubleClick(body(0));
    EXPECT_EQ(textOf("verdict"), "Accepted");
}

TEST_F(RunTest, ADraftSaysWhatIsMissing) {
    open("saved/no-initial-state.jff");
    typeWord("a\n");
    EXPECT_THAT(textOf("reason"), HasSubstr("no initial state"));
}

TEST_F(RunTest, AHundredThousandSymbolsCanBeSteppedThrough) {
    open("ends-in-01.txt");
    editor().runWord(QString("01").repeated(50'000));
    settle();
    EXPECT_EQ(textOf("verdict"), "Accepted");
    press("Up");
    EXPECT_EQ(textOf("reason"), "Read 0, symbol 99999 of 100000.");
}

TEST_F(RunTest, ClickingAFindingLightsItsCause) {
    open("eight-states.txt");
    clickButton("Inaccessible: D");
    EXPECT_THAT(lit().states, ElementsAre(3));
    clickButton("Inaccessible: D");
    EXPECT_TRUE(lit().states.empty());
}

TEST_F(RunTest, TestWordsAreKeptInTheDocumentAndRecheckedOnEachEdit) {
    open("odd-ones.txt");
    press("Ctrl+Shift+R");
    type("1\n11");
    press("Shift+Return");
    type("0\n");
    EXPECT_THAT(content().tests, ElementsAre(TestWord{"1", true}, TestWord{"11", false}, TestWord{"0", true}));
    EXPECT_EQ(find<TestsPanel>().title(), "Tests 2/3");
    doubleClick(body(1));
    EXPECT_EQ(find<TestsPanel>().title(), "Tests 1/3");

    auto& list = find<QTableView>("tests");
    doubleClick(cell(list, 0, 1));
    EXPECT_FALSE(content().tests[0].accept);
    press("Delete");
    EXPECT_EQ(content().tests.size(), 2);
    doubleClick(cell(list, 0, 2));
    EXPECT_EQ(find<QLineEdit>("word").text(), "11");
}

TEST_F(RunTest, AWordHasOneTest) {
    open("odd-ones.txt");
    press("Ctrl+Shift+R");
    type("1\n\nλ\n1");
    clickButton("Should be rejected");
    clickButton("Should be rejected");
    EXPECT_THAT(content().tests, ElementsAre(TestWord{"1", false}, TestWord{"", false}));
}

TEST_F(RunTest, TestWordsArePastedALineEach) {
    open("odd-ones.txt");
    QApplication::clipboard()->setText("1\r\n11\treject\r\nreject\t0\r\n");
    press("Ctrl+Shift+R");
    press("Ctrl+V");
    EXPECT_THAT(content().tests, ElementsAre(TestWord{"1", true}, TestWord{"11", false}, TestWord{"0", false}));
}

} // namespace quintuple::test
