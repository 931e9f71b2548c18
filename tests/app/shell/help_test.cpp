#include "app/shell/manual_window.h"
#include "tests/support/window_test.h"

#include <QAbstractButton>
#include <QAction>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QSpinBox>
#include <QTest>
#include <QTextBrowser>

namespace quintuple::test {
namespace {

using HelpTest = WindowTest;

TEST_F(HelpTest, ACommandIsFoundByAFewLetters) {
    choose("Eight states");
    onDialog([](QWidget& dialog) {
        QTest::keyClicks(dialog.findChild<QLineEdit*>(), "minimal");
        QTest::keyClick(dialog.findChild<QLineEdit*>(), Qt::Key_Return);
    });
    press("Ctrl+K");
    EXPECT_EQ(page().title(), "Minimization");
}

TEST_F(HelpTest, TheManualHasEveryPageOfTheDocs) {
    press("F1");
    auto* contents = find<ManualWindow>().findChild<QListWidget*>();
    ASSERT_EQ(contents->count(), QDir(QUINTUPLE_SOURCE_DIR "/docs").entryList({"*.md"}).size());
    for (int row = 0; row < contents->count(); ++row) {
        contents->setCurrentRow(row);
        EXPECT_GT(find<ManualWindow>().findChild<QTextBrowser*>()->toPlainText().size(), 500) << row;
    }
}

TEST_F(HelpTest, NoTwoItemsShareAShortcut) {
    std::set<QKeySequence> seen;
    for (const QAction* action : window().findChildren<QAction*>()) {
        for (const QKeySequence& key : action->shortcuts()) {
            EXPECT_TRUE(seen.insert(key).second) << key.toString().toStdString();
        }
    }
    EXPECT_GT(seen.size(), 40U);
}

TEST_F(HelpTest, EveryControlHasANameAndEveryPageFitsASmallScreen) {
    for (const char* item :
         {"Ends in 01", "To the Minimal DFA", "Ends in abb", "Sums and products", "Word and Language Calculator",
          "Exercises", "Fill In a Table for a New Problem/Partitions"}) {
        choose(item);
        EXPECT_TRUE(QSize(1340, 700).expandedTo(window().minimumSizeHint()) == QSize(1340, 700)) << item;
        for (const QWidget* widget : page().findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            const bool isPart = qobject_cast<QAbstractSpinBox*>(widget->parent()) != nullptr;
            const bool isControl = button != nullptr || widget->inherits("QLineEdit") ||
                                   widget->inherits("QComboBox") || widget->inherits("QTableView") ||
                                   widget->inherits("QSpinBox");
            if (widget->isVisible() && isControl && !isPart) {
                EXPECT_NE(widget->accessibleName() + (button == nullptr ? QString() : button->text()), "")
                    << item << ": " << widget->metaObject()->className();
            }
        }
    }
}

TEST_F(HelpTest, ADiagramIsDrawnByKeyboardAlone) {
    press("Ctrl+N");
    press("Ctrl+Shift+N", 3);
    press("Ctrl+Shift+A");
    press("Shift+PgUp", 2);
    press("Ctrl+J");
    type("a\n");
    press("Escape");
    press("PgDown", 4);
    type("b\n");
    EXPECT_EQ(described(), "Σ b | →q0 q1 *q2 | q2-b-q0");
}

TEST_F(HelpTest, PresentationModeEnlargesTheTypeAndGoesBack) {
    choose("Ends in 01");
    const int before = page().fontMetrics().height();
    press("Shift+F5");
    EXPECT_GT(page().fontMetrics().height(), before * 1.25);
    press("Shift+F5");
    EXPECT_EQ(page().fontMetrics().height(), before);
}

} // namespace
} // namespace quintuple::test
