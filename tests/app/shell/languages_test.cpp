#include "app/common/files.h"
#include "app/common/strings.h"
#include "tests/support/cli_test.h"
#include "tests/support/window_test.h"

#include <QDialogButtonBox>
#include <QFile>
#include <QMenu>
#include <QMenuBar>
#include <QPushButton>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace quintuple::test {
namespace {

QStringList placesIn(const QString& text) {
    QStringList places;
    for (const QRegularExpressionMatch& match : QRegularExpression("%L?([1-9])").globalMatch(text)) {
        places << match.captured(1);
    }
    places.removeDuplicates();
    places.sort();
    return places;
}

void expectDistinctMnemonics(const QList<QAction*>& items) {
    std::set<QKeySequence> seen;
    for (const QAction* item : items) {
        const QKeySequence key = QKeySequence::mnemonic(item->text());
        EXPECT_TRUE(key.isEmpty() || seen.insert(key).second) << item->text().toStdString();
        if (item->menu() != nullptr) {
            expectDistinctMnemonics(item->menu()->actions());
        }
    }
}

class LanguageTest : public ::testing::TestWithParam<const char*> {
protected:
    void SetUp() override { installTranslations(GetParam()); }
    void TearDown() override {
        installTranslations("en");
        QLocale::setDefault(locale_);
    }

private:
    QLocale locale_;
};

TEST_P(LanguageTest, EveryTranslationHasThePlacesOfItsSource) {
    QXmlStreamReader xml(QByteArray::fromStdString(
        readFile(QString(QUINTUPLE_SOURCE_DIR "/translations/quintuple_%1.ts").arg(GetParam()))));
    QString source;
    int count = 0;
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"source") {
            source = xml.readElementText();
        } else if (xml.isStartElement() && xml.name() == u"translation") {
            EXPECT_EQ(placesIn(xml.readElementText()), placesIn(source)) << source.toStdString();
            ++count;
        }
    }
    EXPECT_GT(count, 1000);
}

TEST_P(LanguageTest, TheWindowAndQtsDialogsAreTranslatedAndFitASmallScreen) {
    WindowDriver driver;
    EXPECT_NE(driver.window().menuBar()->actions().first()->text(), "&File");
    EXPECT_NE(QDialogButtonBox(QDialogButtonBox::Cancel).button(QDialogButtonBox::Cancel)->text().remove('&'),
              "Cancel");
    expectDistinctMnemonics(driver.window().menuBar()->actions());
    driver.open("decimal.txt");
    for (const char* key : {"Ctrl+M", "Ctrl+Shift+E", "Ctrl+Shift+G", "Ctrl+Shift+K", "Ctrl+Shift+L"}) {
        driver.press(key);
        EXPECT_LE(driver.window().minimumSizeHint().width(), 1340) << key;
    }
}

TEST_P(LanguageTest, MessagesChangeButNeverKeysVerdictsOrFiles) {
    const std::vector<QStringList> commands{
        {"info", "@decimal.txt", "--json"},
        {"run", "@even-a.txt", "aa", "a"},
        {"convert", QUINTUPLE_SOURCE_DIR "/resources/examples/decimal.quintuple", "--to", "json"},
        {"convert", QUINTUPLE_SOURCE_DIR "/resources/examples/decimal.quintuple", "--to", "jff"}};
    QLocale::setDefault(QLocale(GetParam())); // with a decimal comma
    std::vector<std::string> outputs;
    std::ranges::transform(commands, std::back_inserter(outputs),
                           [](const QStringList& each) { return cli(each).out; });
    const std::string complaint = cli({"info", "re:(a"}).err;

    TearDown();
    EXPECT_NE(cli({"info", "re:(a"}).err, complaint);
    for (std::size_t index = 0; index < commands.size(); ++index) {
        EXPECT_NE(outputs[index], "");
        EXPECT_EQ(cli(commands[index]).out, outputs[index]);
    }
}

INSTANTIATE_TEST_SUITE_P(, LanguageTest, ::testing::Values("es", "ca"),
                         [](const auto& test) { return std::string(test.param); });

TEST(EnglishMenus, HaveDistinctMnemonics) {
    expectDistinctMnemonics(WindowDriver().window().menuBar()->actions());
}

} // namespace
} // namespace quintuple::test
