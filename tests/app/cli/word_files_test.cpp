#include "app/common/files.h"
#include "core/base/error.h"
#include "tests/support/cli_test.h"
#include <QTemporaryDir>

namespace quintuple::test {

TEST(WordFiles, GiveTheLinesThatTheSameWordsGiveAsArguments) {
    const QStringList pieces{"0", "1", "01", "z", " ", "λ", "\"", "ñ", "coin", "push", "coin "};
    Random random(7);
    for (const char* automaton : {"@ends-in-01.txt", "@turnstile.txt", "re:(0+ñ+\\ )*1"}) {
        QStringList words;
        for (int count = 0; count < 400; ++count) {
            QString& word = words.emplace_back();
            for (unsigned length = pick(random, 4); length > 0; --length) {
                word += pieces[pick(random, pieces.size())];
            }
        }
        const CliResult expected = cli(QStringList{"run", automaton, "--"} + words);
        ASSERT_EQ(expected.status, 1) << expected.err;
        for (const char* lineEnd : {"\n", "\r\n"}) {
            const CliResult result =
                cli({"run", automaton, "--words", "-"}, (words.join(lineEnd) + lineEnd).toStdString());
            EXPECT_EQ(result.out, expected.out);
            EXPECT_EQ(std::ranges::count(result.err, '\n'), std::ranges::count(expected.err, '\n'));
        }
    }
}

TEST(WordFiles, AreReadToTheirLastByteWhenLarge) {
    const QTemporaryDir folder;
    std::string words;
    std::string expected;
    while (words.size() < std::size_t{2} << 20U) {
        words += "101\n110\n";
        expected += "accept\t101\nreject\t110\n";
    }
    words.back() = '1';
    expected.replace(expected.size() - 11, 11, "accept\t1101\n");
    writeFile(folder.filePath("words"), words);
    EXPECT_TRUE(cli({"run", "@ends-in-01.txt", "--words", folder.filePath("words")}).out == expected);
}

TEST(WrittenInPieces, AFileStaysAsItWasIfTheWritingStops) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("kept.att");
    writeFile(path, "0\n");
    const auto stopMidway = [](const ByteSink& sink) {
        sink(std::string(std::size_t{3} << 20U, '1'));
        throw Cancelled();
    };
    EXPECT_THROW(writeFileInPieces(path, stopMidway), Cancelled);
    EXPECT_EQ(readFile(path), "0\n");
}

} // namespace quintuple::test
