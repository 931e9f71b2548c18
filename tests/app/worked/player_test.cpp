#include "tests/support/player_test.h"
#include "app/common/files.h"
#include "app/shell/solution_commands.h"
#include "app/ui/formula_label.h"

#include <QComboBox>
#include <QDialog>
#include <QInputDialog>
#include <QPushButton>
#include <QTest>

namespace quintuple::test {

TEST_F(PlayerTest, StepsThroughTheSubsetConstructionOfDecimalNumbers) {
    open("decimal.txt");
    choose("To a DFA by Subsets");
    EXPECT_EQ(sentence(), "The DFA starts in {q₀, q₁}: the initial states and all that λ-moves reach from them.");
    EXPECT_THAT(rowsOf(1), ElementsAre("→|{q₀, q₁}||||pending"));
    EXPECT_EQ(figure(1).frame().emphasis.hidden.size(), 6);
    const QPoint firstPlace = stateIn(1, 0);

    clickButton("Step forward");
    press("Right");
    EXPECT_THAT(rowsOf(1),
                ElementsAre("→|{q₀, q₁}|{q₁}|{q₁, q₄}||pending", "|{q₁}||||pending", "|{q₁, q₄}||||pending"));
    EXPECT_EQ(find<FormulaLabel>().text(),
              "δ′({q₀, q₁}, [0,…,9]) = Cl(δ(q₀, [0,…,9]) ∪ δ(q₁, [0,…,9])) = Cl({q₁, q₄}) = {q₁, q₄}");
    EXPECT_THAT(figure(0).frame().emphasis.highlight.states, ElementsAre(1, 4));

    clickButton("A row at a time");
    press("F8", 2);
    EXPECT_EQ(rowsOf(1).at(1), "|{q₁}|∅|{q₁, q₄}|{q₂}|done");
    press("Left");
    EXPECT_EQ(rowsOf(1).at(1), "|{q₁}||||pending");
    press("End");
    EXPECT_EQ(rowsOf(1).size(), 7);
    EXPECT_EQ(rowsOf(1).at(5), "∗|{q₂, q₃, q₅}|∅|{q₃, q₅}|∅|done");
    EXPECT_EQ(stateIn(1, 0), firstPlace);

    const Point shown = toPoint(figure(1).frame().scene.states[3].shape.centre);
    clickButton("Open Result");
    EXPECT_EQ(page().title(), "decimal, DFA");
    EXPECT_EQ(content().automaton.stateCount(), 7);
    EXPECT_EQ(content().drawing.position(3), shown);
    clickTab("decimal.txt");
    EXPECT_EQ(described(), describe(automatonIn("decimal.txt").named()));
}

TEST_F(PlayerTest, TheSwitchesReworkTheSolutionAndSetTheNotation) {
    open("abc.txt");
    choose("To a DFA by Subsets");
    press("End");
    clickButton("Dead state");
    clickButton("Rename A, B, C");
    EXPECT_THAT(rowsOf(1),
                ElementsAre("→∗|A = {q₀, q₁, q₂}|A|B|C|done", "∗|B = {q₁, q₂}|–|B|C|done", "∗|C = {q₂}|–|–|C|done"));
    EXPECT_FALSE(preferences().notation().showDeadState);
    clickButton("All subsets");
    EXPECT_EQ(rowsOf(1).size(), 7);
}

TEST_F(PlayerTest, StepsThroughTheMinimizationOfEightStates) {
    open("eight-states.txt");
    press("Ctrl+M");
    press("Right", 5);
    EXPECT_THAT(sentence(), HasSubstr("no word reaches D"));
    EXPECT_THAT(figure(0).frame().emphasis.dimmed, ElementsAre(3));

    while (rowsOf(1).empty() || !rowsOf(1).back().starts_with("Q/E₃")) {
        press("Right");
    }
    EXPECT_THAT(rowsOf(1), ElementsAre("Q/E₀ = { {A, B, E, F, G, H}, {C} }", "Q/E₁ = { {A, E, G}, {B, H}, {C}, {F} }",
                                       "Q/E₂ = { {A, E}, {B, H}, {C}, {F}, {G} }", "Q/E₃ = Q/E₂"));
    EXPECT_EQ(rowsOf(2).at(4), "G|×₂|×₁|×₀|×₂|×₁|");
    EXPECT_THAT(figure(0).frame().emphasis.groups, ElementsAre(0, 1, 2, 0, 3, 4, 1));

    click(cell(table(2), 4, 1));
    EXPECT_EQ(sentence(), "The shortest word that tells them apart is 01: it is accepted from A and rejected from G.");
    EXPECT_EQ(figure(0).frame().emphasis.highlight.transitions.size(), 4);
    clickButton("Run 01 from Both");
    press("End");
    EXPECT_THAT(rowsOf(0), ElementsAre("λ|A|G", "0|B|G", "01|C|E"));
    EXPECT_EQ(figure(0).frame().emphasis.highlight.tone, Tone::Accepted);

    clickTab("Minimization");
    clickButton("Open Result");
    EXPECT_THAT(content().names.all(), ElementsAre("{A,E}", "{B,H}", "{C}", "{F}", "{G}"));
}

TEST_F(PlayerTest, HoveringLinksTablesAndDiagrams) {
    open("ends-in-01.txt");
    choose("To a DFA by Subsets");
    press("End");
    hover(cell(table(1), 2, 1));
    EXPECT_THAT(figure(0).frame().emphasis.pointed, ElementsAre(0, 2));
    EXPECT_THAT(figure(1).frame().emphasis.pointed, ElementsAre(2));
    hover(stateIn(0, 1));
    EXPECT_THAT(figure(1).frame().emphasis.pointed, ElementsAre(1));
    EXPECT_TRUE(table(1).model()->index(1, 1).data(Qt::BackgroundRole).isValid());
    EXPECT_FALSE(table(1).model()->index(2, 1).data(Qt::BackgroundRole).isValid());
}

TEST_F(PlayerTest, EveryConstructionOfTheConvertMenuPlaysToItsEnd) {
    open("lambda-fork.txt");
    for (const char* item :
         {"λ-Closures", "Remove λ-Moves: Closure Before and After", "Remove λ-Moves: Closure Before Only", "Complete",
          "Trim", "Complement", "Reverse", "Star", "Plus", "Power…"}) {
        if (QString(item).endsWith(u'…')) {
            onDialog([](QWidget& dialog) { dynamic_cast<QInputDialog&>(dialog).accept(); });
        }
        choose(item);
        playThrough();
        choose("Close Tab");
    }
}

TEST_F(PlayerTest, OperandsComeFromTabsOrFilesAndMayDifferInAlphabet) {
    open("odd-ones.txt");
    open("only-a.txt");
    for (const char* item :
         {"Intersection…", "Union…", "Difference…", "Union by λ-Moves…", "Concatenation…", "Test Inclusion…"}) {
        onDialog([](QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); });
        choose(item);
        playThrough();
        choose("Close Tab");
    }
    onDialog([this](QWidget& dialog) {
        answerFileDialog(QString::fromStdString(dataPath("even-a.txt")));
        dialog.findChildren<QPushButton*>().at(1)->click();
        settle();
        dynamic_cast<QDialog&>(dialog).accept();
    });
    choose("Test Equivalence…");
    press("End");
    EXPECT_EQ(sentence(), "They are not equivalent: the second accepts λ and the first rejects it.");
}

TEST_F(PlayerTest, ASolutionIsCopiedAndExported) {
    open("eight-states.txt");
    press("Ctrl+M");
    clickTab("2.");
    click(cell(table(2), 0, 0), {}, Qt::RightButton);
    choose("Copy Table as LaTeX");
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(), HasSubstr("$G$ & ${\\times} _{2}$"));
    press("Ctrl+C");
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(), HasSubstr("Q/E₃ = Q/E₂"));
    answerFileDialog(scratch("homework"));
    choose("Worked solution as HTML…");
    EXPECT_THAT(readFile(scratch("homework.html")), HasSubstr("<td>Q/E₃ = Q/E₂</td>"));
}

TEST_F(PlayerTest, AtOnceOpensJustTheResult) {
    open("eight-states.txt");
    choose("At Once, Without Steps/To the Minimal DFA");
    EXPECT_EQ(page().title(), "eight-states, minimal");
    EXPECT_EQ(canvas().scene().states.size(), 5);
}

TEST_F(PlayerTest, TooLargeToShowGivesTheResultWithANote) {
    window().openDocument(AutomatonDocument({nthFromLast(13), StateNames::numbered(14)}), "large");
    choose("To a DFA by Subsets");
    EXPECT_EQ(page().banner().text(), "This is too large to show step by step. The result has 8192 states.");
    EXPECT_EQ(content().automaton.stateCount(), 8192);
}

TEST_F(PlayerTest, LongWorkShowsProgressAndIsCancelled) {
    std::atomic<bool> stopped = false;
    window().solutions().start({.work = [&stopped](const Recipe::Choices&, Budget& budget) -> WorkedSolution {
        const std::shared_ptr<void> onLeaving(nullptr, [&](void*) { stopped = true; });
        budget.checkStates(1234);
        while (true) {
            budget.tick();
        }
    }});
    waitFor([this] { return window().banner().text() == "Working: 1,234 states so far…"; });
    QApplication::processEvents();
    clickButton("Cancel");
    waitFor([&] { return stopped.load(); });
    EXPECT_TRUE(window().pages().isEmpty());
}

TEST_F(PlayerTest, ADraftSaysWhatItLacks) {
    open("saved/no-initial-state.jff");
    press("Ctrl+M");
    EXPECT_THAT(window().banner().text().toStdString(),
                HasSubstr("no-initial-state: The automaton has no initial state"));
}

TEST_F(PlayerTest, TheWordsPanelFollowsEditsAndItsWordsRun) {
    open("finite-partial.txt");
    clickTab("Words");
    EXPECT_THAT(textOf("words"), ::testing::AllOf(HasSubstr("The language is finite"), HasSubstr("This DFA is minimal"),
                                                  HasSubstr(">xyzy</a>")));
    drag(rim(0, -90), rim(0, -90) + QPoint(3, -20));
    type("z\n");
    EXPECT_THAT(textOf("words"), HasSubstr("The language is infinite"));
    EXPECT_THAT(textOf("counts"), HasSubstr("0,&nbsp; 0,&nbsp; 1,&nbsp; 1,&nbsp; 2,"));
    emit find<QLabel>("words").linkActivated("1");
    settle();
    EXPECT_EQ(find<QLineEdit>("word").text(), "zxy");
    EXPECT_EQ(textOf("verdict"), "Accepted");
}

} // namespace quintuple::test
