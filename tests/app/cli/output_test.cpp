#include "app/common/files.h"
#include "tests/support/cli_test.h"
#include <QCoreApplication>
#include <QDir>
#include <QProcess>
#include <QTemporaryDir>

namespace quintuple::test {

using ::testing::HasSubstr;
using ::testing::Not;

TEST(CliOutput, AFailedCommandLeavesTheOldFileWhole) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("old.words");
    writeFile(path, "old");
    EXPECT_EQ(cli({"convert", "@bad/long-row.txt", "-o", path}).status, 2);
    EXPECT_EQ(cli({"convert", "re:a*", "-o", path}).status, 2);
    EXPECT_EQ(cli({"determinize", "re:a{50}", "--max-states", "20", "-o", path}).status, 3);
    EXPECT_EQ(readFile(path), "old");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"old.words"});
}

#ifdef Q_OS_UNIX
TEST(CliOutput, AFullDiskLeavesTheOldFileWhole) {
    for (const FormatInfo& info : allFormats()) {
        if (!info.writable) {
            continue;
        }
        const QTemporaryDir folder;
        const QString path = folder.filePath("old");
        writeFile(path, "old");
        // A limit on the size of files fails a write as a full disk does.
        QProcess process;
        process.start("sh",
                      {"-c", R"(trap "" XFSZ; ulimit -f 1; exec "$@")", "sh",
                       QCoreApplication::applicationDirPath() + "/quintuple-cli", "convert", "re:" + QString(1500, 'a'),
                       "--to", QString::fromUtf8(info.name.data(), std::ssize(info.name)), "-o", path});
        ASSERT_TRUE(process.waitForFinished(120'000));
        EXPECT_EQ(process.exitCode(), 2) << info.name;
        EXPECT_THAT(process.readAllStandardError().toStdString(), HasSubstr("old: The file cannot be written"))
            << info.name;
        EXPECT_EQ(readFile(path), "old") << info.name;
        EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"old"}) << info.name;
    }
}
#endif

TEST(CliOutput, AFormatThatIsOnlyReadIsNotOfferedOrWritten) {
    const QTemporaryDir folder;
    const CliResult result = cli({"convert", "@abc.txt", "-o", folder.filePath("x.ao")});
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.err, HasSubstr("does not write it"));
    EXPECT_FALSE(QFile::exists(folder.filePath("x.ao")));
    EXPECT_THAT(cli({"convert", "@abc.txt", "--to", "?"}).err, Not(HasSubstr("automatarium")));
    EXPECT_THAT(cli({"convert", "@abc.txt", "--from", "?"}).err, HasSubstr("automatarium"));
}

} // namespace quintuple::test
