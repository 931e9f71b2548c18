#include "app/common/files.h"
#include "tests/support/cli_test.h"

#include <QCoreApplication>
#include <QProcess>
#include <QTemporaryDir>
#include <QTranslator>

namespace quintuple::test {

using ::testing::EndsWith;
using ::testing::HasSubstr;

TEST(Cli, InfoGivesEveryKey) {
    EXPECT_EQ(
        cli({"info", "@eight-states.txt", "--json"}).out,
        R"({"states": 8, "transitions": 16, "alphabet": ["0", "1"], "deterministic": true, "complete": true, "epsilon": false, )"
        R"("minimal": false, "empty": false, "finite": false, "inaccessible": ["D"], "dead": [], "shortest": "01"})"
        "\n");
    EXPECT_THAT(cli({"info", "@abc.txt", "--empty-word", "epsilon"}).out, EndsWith("dead:\nshortest: ε\n"));
    EXPECT_THAT(cli({"info", "@odd-ones.txt", "--alphabet", "x,y"}).out,
                HasSubstr("alphabet: 0, 1, x, y\ndeterministic: yes\ncomplete: no"));
}

TEST(Cli, ADraftConvertsButHasNoLanguage) {
    EXPECT_EQ(cli({"convert", "@saved/no-initial-state.jff", "--to", "json"}).status, 0);
    EXPECT_THAT(cli({"info", "@saved/no-initial-state.jff", "--json"}).out, HasSubstr(R"("empty": null)"));
    const CliResult run = cli({"run", "@saved/no-initial-state.jff", "a"});
    EXPECT_EQ(run.status, 2);
    EXPECT_THAT(run.err, HasSubstr("no initial state"));
}

TEST(Cli, RunPrintsALineForEachWord) {
    const CliResult result = cli({"run", "@ends-in-01.txt", "001", "", "0z1"});
    EXPECT_EQ(result.out, "accept\t001\nreject\tλ\nreject\t0z1\n");
    EXPECT_THAT(result.err, HasSubstr("warning: “z” is not in the alphabet"));
    EXPECT_EQ(result.status, 1);
    EXPECT_EQ(cli({"run", "@turnstile.txt", "empènyervalidar"}).out, "accept\tempènyer validar\n");
}

TEST(Cli, RunTakesWordsThatLookLikeOptions) {
    EXPECT_EQ(cli({"run", "@decimal.txt", "-5.6", "--", "--json"}).out, "accept\t-5.6\nreject\t--json\n");
}

TEST(Cli, RunReadsAFileOfWords) {
    EXPECT_EQ(cli({"run", "@abc.txt", "--words", "-"}, "\xEF\xBB\xBF"
                                                       "ab\r\n\r\nba\r\n")
                  .out,
              "accept\tab\naccept\tλ\nreject\tba\n");
}

TEST(Cli, RunTraces) {
    EXPECT_EQ(cli({"run", "@abc.txt", "ca", "--trace", "--json"}).out,
              "[\n  "
              R"({"word": "ca", "accepted": false, "trace": [["q0", "q1", "q2"], ["q2"], []]})"
              "\n]\n");
    EXPECT_EQ(cli({"run", "@odd-ones.txt", "1", "--trace"}).out, "accept\t1\n  →\t{q0}\n  1\t{q1}\n");
}

TEST(Cli, ConvertPipesAndWritesByExtension) {
    const QTemporaryDir folder;
    EXPECT_EQ(
        cli({"convert", "-", "-o", folder.filePath("x.TSV")}, cli({"convert", "@odd-ones.txt", "--to", "jff"}).out)
            .status,
        0);
    EXPECT_EQ(readFile(folder.filePath("x.TSV")), "δ\t0\t1\n→q0\tq0\tq1\n*q1\tq1\tq0\n");
}

TEST(Cli, ErrorsNameFileLineAndColumn) {
    const CliResult result = cli({"info", "@bad/unknown-target.txt"});
    EXPECT_EQ(result.err, dataPath("bad/unknown-target.txt") + ":3:5: There is no row for the state “q7”.\n");
    EXPECT_EQ(result.status, 2);
}

TEST(Cli, BadUsageExitsWithTwoAndPrintsNoResult) {
    for (const QStringList& arguments : std::vector<QStringList>{{},
                                                                 {"frob"},
                                                                 {"info"},
                                                                 {"info", "@abc.txt", "--frob"},
                                                                 {"info", "@missing"},
                                                                 {"info", "@saved"},
                                                                 {"run", "@abc.txt"},
                                                                 {"convert", "@abc.txt", "--to", "pdf"},
                                                                 {"convert", "@abc.txt", "-o", "x.unknown"},
                                                                 {"convert", "@abc.txt", "-o", "@missing/x.txt"},
                                                                 {"info", "@abc.txt", "--max-states", "-1"}}) {
        const CliResult result = cli(arguments);
        EXPECT_EQ(result.status, 2) << arguments.join(' ').toStdString();
        EXPECT_EQ(result.out, "");
        EXPECT_NE(result.err, "");
    }
}

TEST(Cli, ALimitExitsWithThreeAndNamesItsFlag) {
    const CliResult result = cli({"info", "@eight-states.txt", "--max-states", "7"});
    EXPECT_EQ(result.status, 3);
    EXPECT_THAT(result.err, HasSubstr("limit of 7 states. Raise it with --max-states."));
}

TEST(Cli, CoreMessagesGoThroughQtsTranslators) {
    struct Shouting : QTranslator {
        QString translate(const char* context, const char* text, const char* /*comment*/,
                          int /*count*/) const override {
            return QString(context) == "Message" ? QString(text).toUpper() : QString();
        }
        [[nodiscard]] bool isEmpty() const override { return false; }
    } translator;
    QCoreApplication::installTranslator(&translator);
    EXPECT_THAT(cli({"info", "@bad/unknown-target.txt"}).err, HasSubstr("THERE IS NO ROW FOR THE STATE “q7”."));
}

TEST(Cli, TheProgramItselfNeedsNoDisplayOrLocale) {
    QProcess process;
    QProcessEnvironment environment;
    environment.insert("LC_ALL", "C");
    process.setProcessEnvironment(environment);
    process.start(QCoreApplication::applicationDirPath() + "/quintuple-cli", {"run", "-", "empènyer"});
    process.write(QByteArray::fromStdString(dataBytes("turnstile.txt")));
    process.closeWriteChannel();
    ASSERT_TRUE(process.waitForFinished());
    EXPECT_EQ(process.readAllStandardOutput().toStdString(), "reject\tempènyer\n");
    EXPECT_EQ(process.readAllStandardError().toStdString(), "");
    EXPECT_EQ(process.exitCode(), 1);
}

} // namespace quintuple::test
