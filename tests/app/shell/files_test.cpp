#include "app/common/files.h"
#include "app/panels/tests_panel.h"
#include "app/shell/examples.h"
#include "app/shell/file_commands.h"
#include "tests/support/window_test.h"

#include <QDir>
#include <QDropEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QWindow>

namespace quintuple::test {

class FilesTest : public WindowTest {
protected:
    QString copyOf(const std::string& name, const QString& as) {
        writeFile(scratch(as), dataBytes(name));
        return scratch(as);
    }

    void answer(QMessageBox::StandardButton button) {
        onDialog([button](QWidget& dialog) { dynamic_cast<QMessageBox&>(dialog).button(button)->click(); });
    }
};

TEST_F(FilesTest, DroppedFilesOpenInTabsAndOnlyOnce) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(copyOf("abc.txt", "a&b.txt")),
                  QUrl::fromLocalFile(copyOf("saved/comma-label.jff", "c.jff"))});
    for (int i = 0; i < 2; ++i) {
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window().windowHandle(), &enter);
        QApplication::sendEvent(window().windowHandle(), &drop);
        settle();
    }
    ASSERT_EQ(window().pages().size(), 2);
    EXPECT_THAT(page().banner().text().toStdString(), HasSubstr("“0,1” was read as a choice"));
    clickTab("a&&b.txt");
    EXPECT_EQ(window().windowTitle(), "a&b.txt[*] — Quintuple");
    EXPECT_EQ(preferences().recentFiles(), (QStringList{scratch("c.jff"), scratch("a&b.txt")}));
}

TEST_F(FilesTest, TheOtherReadingsOfJflapLabelsAreOneClickAway) {
    open("saved/long-label.jff");
    EXPECT_EQ(content().automaton.stateCount(), 3);
    clickButton("Long Labels as Symbols");
    EXPECT_EQ(described(), "Σ if | →q0 *q1 | q0-if-q1");
    clickButton("Lists and Ranges");
    EXPECT_EQ(content().automaton.stateCount(), 3);
    EXPECT_EQ(window().pages().size(), 1);
}

TEST_F(FilesTest, ABadFileGetsItsLineAndCauseAndTouchesNothing) {
    open("abc.txt");
    const AutomatonDocument before = content();
    answerFileDialog(copyOf("bad/unknown-target.txt", "bad.txt"));
    press("Ctrl+O");
    EXPECT_EQ(window().banner().text(),
              "bad.txt was not opened. Line 3, column 5: There is no row for the state “q7”.");
    EXPECT_EQ(window().pages().size(), 1);
    EXPECT_EQ(content(), before);
}

TEST_F(FilesTest, ClosingAsksAboutUnsavedWork) {
    open(copyOf("versions/1-finite-automaton.quintuple", "t.quintuple"));
    doubleClick(body(0));
    answer(QMessageBox::Cancel);
    EXPECT_FALSE(window().close());
    answer(QMessageBox::Discard);
    choose("Close Tab");
    EXPECT_EQ(readFile(scratch("t.quintuple")), dataBytes("versions/1-finite-automaton.quintuple"));

    open(scratch("t.quintuple"));
    doubleClick(body(0));
    answer(QMessageBox::Save);
    choose("Close Tab");
    EXPECT_TRUE(window().pages().isEmpty());
    EXPECT_TRUE(automatonFrom(readFile(scratch("t.quintuple"))).automaton.isAccepting(0));
}

TEST_F(FilesTest, SaveTakesInWhatIsStillBeingTyped) {
    open(copyOf("versions/1-finite-automaton.quintuple", "t.quintuple"));
    click(body(1));
    type("open");
    press("Ctrl+S");
    EXPECT_EQ(automatonFrom(readFile(scratch("t.quintuple"))).names[1], "open");
}

TEST_F(FilesTest, SaveNeverOverwritesAFileOfAnotherFormat) {
    open(copyOf("saved/comma-label.jff", "c.jff"));
    doubleClick(body(0));
    answerFileDialog(scratch("c.quintuple"));
    press("Ctrl+S");
    EXPECT_EQ(readFile(scratch("c.jff")), dataBytes("saved/comma-label.jff"));
    EXPECT_EQ(page().title(), "c.quintuple");
}

TEST_F(FilesTest, AFailedSaveSaysSoAndLeavesTheDocumentUnsaved) {
    QDir().mkdir(scratch("gone"));
    open(copyOf("versions/1-finite-automaton.quintuple", "gone/t.quintuple"));
    doubleClick(body(0));
    QDir(scratch("gone")).removeRecursively();
    press("Ctrl+S");
    EXPECT_THAT(page().banner().text().toStdString(), HasSubstr("t.quintuple was not saved"));
    EXPECT_TRUE(window().isWindowModified());
}

TEST_F(FilesTest, ExportWritesACopyAndSaysWhatItLoses) {
    open("two-initial.txt");
    answerFileDialog(scratch("copy"));
    choose("JFLAP file…");
    EXPECT_EQ(automatonFrom(readFile(scratch("copy.jff"))).automaton.stateCount(), 5);
    EXPECT_THAT(window().banner().text().toStdString(), HasSubstr("JFLAP keeps one initial state"));
    EXPECT_EQ(page().title(), "two-initial.txt");
}

TEST_F(FilesTest, EveryExampleOpensAndPassesItsOwnTests) {
    for (const Example& example : Example::all()) {
        choose(example.title);
        const std::size_t count = baseOf(page().document()->content()).tests.size();
        EXPECT_EQ(page().findChild<TestsPanel*>()->title(), QString("Tests %1/%1").arg(count))
            << example.file.toStdString();
    }
}

TEST_F(FilesTest, AnAutomatonTooLargeToDrawStillRunsWords) {
    Random random(10);
    window().openDocument(AutomatonDocument({randomDfa(random, 20'000, 2, 100), StateNames::numbered(20'000)}),
                          "large");
    press("Ctrl+R");
    type("abba\n");
    EXPECT_THAT(textOf("reason"), HasSubstr("The word ends in"));
    EXPECT_TRUE(canvas().scene().states.empty());
}

TEST_F(FilesTest, TheThemeIsAppliedAndRemembered) {
    open("abc.txt");
    choose("Dark");
    EXPECT_LT(canvas().grab().toImage().pixelColor(3, 3).lightness(), 80);
    preferences().store().sync();
    EXPECT_EQ(Preferences(scratch("settings.ini")).theme(), Theme::Dark);
    choose("Light");
    EXPECT_GT(canvas().grab().toImage().pixelColor(3, 3).lightness(), 180);
}

TEST_F(FilesTest, NoTwoMenuItemsShareAShortcutOrAMnemonic) {
    QSet<QKeySequence> shortcuts;
    for (const QMenu* menu : window().menuBar()->findChildren<QMenu*>()) {
        QSet<QKeySequence> mnemonics;
        for (const QAction* item : menu->actions()) {
            const QKeySequence mnemonic = QKeySequence::mnemonic(item->text());
            EXPECT_TRUE(mnemonic.isEmpty() || !mnemonics.contains(mnemonic)) << item->text().toStdString();
            mnemonics << mnemonic;
            for (const QKeySequence& shortcut : item->shortcuts()) {
                EXPECT_FALSE(shortcuts.contains(shortcut)) << item->text().toStdString();
                shortcuts << shortcut;
            }
        }
    }
    EXPECT_GT(shortcuts.size(), 20);
}

} // namespace quintuple::test
