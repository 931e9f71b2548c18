#include "app/common/files.h"
#include "app/shell/tab_keeper.h"
#include "tests/support/window_test.h"

#include <QDir>
#include <QDirIterator>
#include <QMessageBox>
#include <QPushButton>
#include <QTest>
#include <csignal>

namespace quintuple::test {
namespace {

bool someFileHas(const QString& folder, const std::string& text) {
    for (QDirIterator files(folder, {"*.json", "*.quintuple"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        QFile file(files.next());
        if (file.open(QIODevice::ReadOnly) && file.readAll().contains(text.c_str())) {
            return true;
        }
    }
    return false;
}

/// Edits two documents in a window of its own, and is killed once the journal has them.
[[noreturn]] void editUntilKilled(const QString& root) {
    WindowDriver driver;
    const TabKeeper keeper(driver.window(), root);
    driver.press("Ctrl+Shift+E");
    driver.type("(ab)*c");
    driver.open("even-a.txt");
    driver.click(driver.body(0));
    driver.type("renamed\n");
    WindowDriver::waitFor([&] { return someFileHas(root, "renamed"); });
    QTest::qWait(700); // for the index, which follows the contents
    std::raise(SIGKILL);
    std::abort();
}

using RecoveryTest = WindowTest;

TEST_F(RecoveryTest, WorkComesBackAfterAKill) {
    // The child runs this test afresh, and learns the folder from its environment.
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    const QString root = qEnvironmentVariable("QUINTUPLE_TEST_JOURNALS", scratch("tabs"));
    qputenv("QUINTUPLE_TEST_JOURNALS", root.toUtf8());
    EXPECT_EXIT(editUntilKilled(root), ::testing::KilledBySignal(SIGKILL), "");
    qunsetenv("QUINTUPLE_TEST_JOURNALS");

    TabKeeper keeper(window(), root);
    keeper.restore({});
    settle();
    clickButton("Recover");
    ASSERT_EQ(window().pages().size(), 2);
    EXPECT_EQ(quintuple::textOf(window().pages()[0]->document()->content())->text, "(ab)*c");
    EXPECT_EQ(content().names[0], "renamed");
    EXPECT_TRUE(page().document()->isModified());
    EXPECT_EQ(page().title(), "even-a.txt");
}

TEST_F(RecoveryTest, ARunningCopyKeepsItsOwnWork) {
    const TabKeeper keeper(window(), scratch("tabs"));
    press("Ctrl+Shift+E");
    type("mine");
    waitFor([this] { return someFileHas(scratch("tabs"), "mine"); });

    WindowDriver second;
    TabKeeper other(second.window(), scratch("tabs"));
    other.restore({});
    second.settle();
    EXPECT_THROW(second.clickButton("Recover"), std::runtime_error);
    EXPECT_TRUE(someFileHas(scratch("tabs"), "mine"));
}

TEST_F(RecoveryTest, TabsComeBackButDiscardedWorkDoesNot) {
    {
        WindowDriver earlier;
        const TabKeeper keeper(earlier.window(), scratch("tabs"));
        earlier.choose("Turnstile");
        earlier.open("abc.txt");
        earlier.press("Ctrl+Shift+E");
        earlier.type("abandoned");
        earlier.onDialog(
            [](QWidget& dialog) { dynamic_cast<QMessageBox&>(dialog).button(QMessageBox::Discard)->click(); });
        ASSERT_TRUE(earlier.window().close());
    }
    TabKeeper keeper(window(), scratch("tabs"));
    keeper.restore({});
    settle();
    ASSERT_EQ(window().pages().size(), 2);
    EXPECT_EQ(window().pages()[0]->title(), "Turnstile");
    EXPECT_EQ(window().pages()[1]->title(), "abc.txt");
    EXPECT_FALSE(someFileHas(scratch("tabs"), "abandoned"));
}

TEST_F(RecoveryTest, AJournalOfVersionOneIsRead) {
    QDir().mkpath(scratch("tabs/old"));
    for (const char* name : {"tabs.json", "draft.quintuple"}) {
        writeFile(scratch("tabs/old/") + name, dataBytes(std::string("journal-1/") + name));
    }
    TabKeeper keeper(window(), scratch("tabs"));
    keeper.restore({});
    settle();
    clickButton("Recover");
    EXPECT_EQ(page().title(), "Untitled");
    EXPECT_EQ(quintuple::textOf(page().document()->content())->text, "(ab)*c");
}

TEST_F(RecoveryTest, AFileChangedOnDiskIsFollowedUnlessThereIsUnsavedWork) {
    const auto source = [this] { return quintuple::textOf(page().document()->content())->text; };
    writeFile(scratch("e.regex"), "a");
    open(scratch("e.regex"));
    writeFile(scratch("e.regex"), "abb");
    waitFor([&] { return source() == "abb"; });
    EXPECT_FALSE(page().document()->isModified());

    press("End");
    type("c");
    writeFile(scratch("e.regex"), "bbbbbb");
    waitFor([this] { return page().banner().text().contains("unsaved changes"); });
    EXPECT_EQ(source(), "abbc");
    clickButton("Load That Version");
    EXPECT_EQ(source(), "bbbbbb");
}

} // namespace
} // namespace quintuple::test
