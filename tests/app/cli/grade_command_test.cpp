#include "app/common/files.h"
#include "tests/support/cli_test.h"
#include "tests/support/scratch_folder.h"
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace quintuple::test {
namespace {

using ::testing::HasSubstr;

TEST(GradeCommand, GivesARowForEachFileInOrder) {
    const CliResult result = cli({"grade", "@homework-key.regex", "@homework", "--require", "dfa,minimal", "--json"});
    EXPECT_EQ(result.status, 0);
    std::string outline;
    for (const nlohmann::json& row : nlohmann::json::parse(result.out)) {
        outline += row["verdict"].dump() + row["counterexample"].dump() + row["accepted_by"].dump() +
                   row["unmet"].dump() + '\n';
    }
    EXPECT_EQ(outline, R"("unmet"nullnull["dfa","minimal"]
"correct"nullnull[]
"wrong""010""submission"[]
"wrong""101""reference"["dfa"]
"invalid"nullnull[]
)");
}

TEST(GradeCommand, TakesAnExerciseAndLeavesItsOwnReportOut) {
    const ScratchFolder folder;
    folder.write("partial.txt", "δ a b\n→p p q\n*q p q\nr - -\n");
    const QString report = QString::fromStdString((folder.path() / "marks.csv").string());
    const QStringList arguments{"grade", "@versions/1-exercise.quintuple",
                                QString::fromStdString(folder.path().string()), "-o", report};
    EXPECT_EQ(cli(arguments).status, 0);
    const std::string first = readFile(report);
    EXPECT_THAT(first, HasSubstr("partial.txt,unmet,,,complete states=2,3,100,8,"));
    EXPECT_EQ(cli(arguments).status, 0);
    EXPECT_EQ(readFile(report), first);
}

TEST(GradeCommand, RefusesWhatItCannotGrade) {
    EXPECT_THAT(cli({"grade", "re:a", "@nowhere"}).err, HasSubstr("nowhere: There is no such file or folder."));
    EXPECT_THAT(cli({"grade", "re:a", "@homework", "--require", "neat"}).err, HasSubstr("“neat” is not a requirement"));
    EXPECT_THAT(cli({"grade", "re:a", "@homework", "-o", "marks.xls"}).err, HasSubstr("does not tell a format"));
    EXPECT_EQ(cli({"grade", "@saved/no-initial-state.jff", "@homework"}).status, 2);
}

} // namespace
} // namespace quintuple::test
