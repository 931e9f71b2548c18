#include "app/common/files.h"
#include "app/practice/practice_page.h"
#include "app/practice/sheet_table.h"
#include "app/worked/figure_view.h"
#include "app/worked/worked_page.h"
#include "tests/support/window_test.h"

#include <QLineEdit>
#include <QSpinBox>

namespace quintuple::test {
namespace {

class PracticeTest : public WindowTest {
protected:
    [[nodiscard]] SheetTable& sheet() const { return find<SheetTable>(); }
    [[nodiscard]] std::string remark() const { return find<Remark>().text().toStdString(); }
    [[nodiscard]] QString shown(int row, int column) const {
        return sheet().model()->index(row, column).data().toString();
    }

    void answer(const QString& text, Remark::Kind expected = Remark::Kind::Right) {
        const std::string question = textOf("question");
        type(text + '\n');
        EXPECT_EQ(find<Remark>().kind(), expected) << question << ' ' << text.toStdString() << ": " << remark();
    }

    void revealAll() {
        while (!remark().starts_with("Finished")) {
            clickButton("Reveal");
        }
    }
};

TEST_F(PracticeTest, ASubsetTableIsCompletedWithAMistakeOnTheWay) {
    open("ends-in-01.txt");
    press("Ctrl+Shift+D");
    clickButton("Do It Yourself");
    answer("q0");
    EXPECT_TRUE(sheet().isRowHidden(1));

    answer("q0", Remark::Kind::Wrong);
    EXPECT_THAT(remark(), HasSubstr("q₁ is missing"));
    answer("q1 q0");
    EXPECT_FALSE(sheet().isRowHidden(1));
    answer("{q0}");
    clickButton("No");

    answer("q9", Remark::Kind::Caution);
    press("Ctrl+A");
    for (const char* text : {"0 1", "q0,q2", "no", "q0q1", "q0", "yes"}) {
        answer(text);
    }
    EXPECT_THAT(remark(), ::testing::StartsWith("Finished"));
    EXPECT_THAT(textOf("score"), HasSubstr("Mistakes: 1 · Hints: 0"));
}

TEST_F(PracticeTest, APairTableIsCompletedInAnyOrderWithAMistakeOnTheWay) {
    // The words that end in a: p and r are equivalent, and q alone accepts.
    writeFile(scratch("twin.txt"), "  a b\n>p q r\n*q q p\nr q p\n");
    open(scratch("twin.txt"));
    choose("Fill In a Table for This Document/Pair table");
    click(cell(sheet(), 1, 1));
    EXPECT_THAT(textOf("question"), ::testing::AllOf(HasSubstr("p"), HasSubstr("r")));
    answer("x1", Remark::Kind::Wrong);
    answer("=");
    answer("x0");
    answer("0");
    EXPECT_THAT(remark(), ::testing::StartsWith("Finished"));
    EXPECT_EQ(shown(0, 1), "×₀");
}

TEST_F(PracticeTest, StatesAreClickedIntoTheAnswerAndHintsComeInStages) {
    open("abc.txt");
    choose("Fill In a Table for This Document/λ-closures");
    std::set<std::string> hints;
    for (int asked = 0; asked < 2; ++asked) {
        clickButton("Hint");
        hints.insert(remark());
    }
    EXPECT_EQ(hints.size(), 2U);

    const FigureView& figure = find<FigureView>();
    for (const State state : {0, 1, 1, 2, 1}) {
        click(at(figure, figure.toWidget(figure.frame().scene.states[state].shape.centre)));
    }
    EXPECT_EQ(find<QLineEdit>("answer").text(), "q0, q2, q1");
    answer("");
}

TEST_F(PracticeTest, EveryDrillGivesAProblemThatCanBeFinishedAndShownSolved) {
    for (const Drill drill : kDrills) {
        choose("Fill In a Table for a New Problem/" + preferences().say(titleOf(drill)));
        find<QSpinBox>().setValue(7);
        settle();
        revealAll();
        EXPECT_THAT(textOf("score"), HasSubstr("Mistakes: 0"));
        clickButton("Another One");
        EXPECT_NE(find<QSpinBox>().value(), 7);
        EXPECT_THAT(textOf("score"), ::testing::StartsWith("Filled: 0"));
        clickButton("Show the Solution");
        EXPECT_NE(dynamic_cast<WorkedPage*>(&page()), nullptr);
    }
}

TEST_F(PracticeTest, AnAutomatonWithoutInitialStateOpensNoSheet) {
    press("Ctrl+N");
    choose("Fill In a Table for This Document/Subset construction");
    EXPECT_EQ(window().pages().size(), 1);
    EXPECT_THAT(window().banner().text().toStdString(), HasSubstr("initial state"));
}

} // namespace
} // namespace quintuple::test
