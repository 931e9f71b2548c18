#include "app/common/files.h"
#include "app/practice/exercise_bar.h"
#include "app/practice/grade_page.h"
#include "app/shell/operand_box.h"
#include "app/worked/worked_page.h"
#include "tests/support/window_test.h"

#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QGuiApplication>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>
#include <QTreeWidget>

namespace quintuple::test {
namespace {

class ExerciseTest : public WindowTest {
protected:
    [[nodiscard]] std::string findings() const {
        std::string all;
        for (const Remark* remark : page().findChildren<Remark*>()) {
            all += remark->isVisible() ? remark->text().toStdString() + '\n' : "";
        }
        return all;
    }

    void pasteTable(const QString& table) {
        QGuiApplication::clipboard()->setText(table);
        press("Ctrl+T");
        press("Ctrl+V");
    }

    static void confirm(QWidget& dialog) {
        for (QAbstractButton* button : dialog.findChild<QDialogButtonBox*>()->buttons()) {
            if (dialog.findChild<QDialogButtonBox*>()->buttonRole(button) == QDialogButtonBox::AcceptRole) {
                button->click();
            }
        }
    }
};

TEST_F(ExerciseTest, AShippedExerciseIsDoneWrongThenRightAndRemembered) {
    clickButton("Exercises");
    EXPECT_THAT(textOf("solvedCount"), ::testing::StartsWith("Solved: 0 of"));
    clickButton("Starts with a");
    press("F9");
    EXPECT_THAT(findings(), HasSubstr("initial state"));

    pasteTable("\ta\tb\n>p\tq\tp\n*q\tq\t\n");
    clickButton("Check");
    EXPECT_THAT(findings(), ::testing::AllOf(HasSubstr("It rejects ab,"), HasSubstr("It accepts ba,")));
    clickButton("Run ba");
    EXPECT_EQ(find<QLineEdit>("word").text(), "ba");

    pasteTable("\ta\tb\n>p\t{q,r}\t\n*q\tq\tq\nr\t\t\n");
    press("F9");
    EXPECT_THAT(findings(), HasSubstr("The language is right"));

    pasteTable("\ta\tb\n>p\tq\t\n*q\tq\tq\n");
    press("F9");
    EXPECT_THAT(findings(), ::testing::StartsWith("Correct"));
    clickButton("Next Exercise");
    EXPECT_EQ(page().title(), "Length two");
    clickTab("Exercises");
    EXPECT_THAT(textOf("solvedCount"), ::testing::StartsWith("Solved: 1 of"));
}

TEST_F(ExerciseTest, AnAnswerIsSavedApartFromItsExerciseAndFindsItAgain) {
    const std::string exercise = dataBytes("versions/1-exercise.quintuple");
    writeFile(scratch("task.quintuple"), exercise);
    open(scratch("task.quintuple"));
    EXPECT_EQ(content().automaton.stateCount(), 2);
    answerFileDialog(scratch("mine.quintuple"));
    press("Ctrl+S");
    EXPECT_EQ(readFile(scratch("task.quintuple")), exercise);
    EXPECT_THAT(readFile(scratch("mine.quintuple")), ::testing::Not(HasSubstr("(a+b)*b")));

    press("Ctrl+W");
    open(scratch("mine.quintuple"));
    EXPECT_THAT(textOf("statement"), HasSubstr("words that end in b"));
}

TEST_F(ExerciseTest, ATeacherMakesOneFromAnOpenDocumentAndTriesIt) {
    open("even-a.txt");
    onDialog([this](QWidget& dialog) {
        dialog.findChild<QPlainTextEdit*>()->setPlainText("Write an <b>expression</b> for an even number of a.");
        dialog.findChild<QComboBox*>("answerKind")->setCurrentText("An expression");
        answerFileDialog(scratch("even.quintuple"));
        confirm(dialog);
    });
    choose("Make an Exercise…");
    clickButton("Try It");
    EXPECT_EQ(find<QLabel>("statement").textFormat(), Qt::PlainText);
    type("(b+ab*a)*");
    press("F9");
    EXPECT_THAT(findings(), ::testing::StartsWith("Correct"));
}

TEST_F(ExerciseTest, AFolderIsGradedAndAWrongFileOpensOnItsCounterexample) {
    QDir(scratch("")).mkpath("class/late");
    for (const char* name : {"a-nfa.txt", "c-too-many.txt", "e-damaged.jff"}) {
        writeFile(scratch("class/") + name, dataBytes(std::string("homework/") + name));
    }
    writeFile(scratch("class/late/copy.txt"), dataBytes("homework/c-too-many.txt"));
    open("homework-key.regex");
    onDialog([this](QWidget& dialog) {
        dialog.findChild<QLineEdit*>("folder")->setText(scratch("class"));
        confirm(dialog);
    });
    choose("Grade a Folder…");

    auto& rows = find<QTreeWidget>();
    ASSERT_EQ(rows.topLevelItemCount(), 3);
    EXPECT_EQ(rows.topLevelItem(0)->text(0), "Wrong in the same way, group 1 (2)");
    EXPECT_EQ(rows.topLevelItem(1)->child(0)->text(0), "e-damaged.jff");
    EXPECT_EQ(rows.topLevelItem(2)->child(0)->text(3), "100.0%");
    EXPECT_THAT(textOf("reasons"), HasSubstr("It accepts 010,"));

    answerFileDialog(scratch("grades.html"));
    find<QToolButton>("exportReport").menu()->actions().at(1)->trigger();
    settle();
    EXPECT_THAT(readFile(scratch("grades.html")), ::testing::AllOf(HasSubstr("<svg"), HasSubstr("late/copy.txt")));

    doubleClick(at(*rows.viewport(), rows.visualItemRect(rows.topLevelItem(0)->child(1)).center()));
    ASSERT_NE(dynamic_cast<WorkedPage*>(&page()), nullptr);
    EXPECT_THAT(textOf("sentence"), HasSubstr("010"));
}

} // namespace
} // namespace quintuple::test
