#include "tests/support/cli_test.h"

namespace quintuple::test {

using ::testing::HasSubstr;
using ::testing::StartsWith;

namespace {

std::string wordsOf(const QStringList& command) {
    return cli({"words", "-", "--limit", "3", "--json"}, cli(command).out).out;
}

} // namespace

TEST(Cli, EachConstructionHasItsCommand) {
    const QString xy = "@finite-partial.txt"; // {xy, xyzy}
    const std::string same = "[\"xy\", \"xyzy\"]\n";
    for (const char* command : {"determinize", "minimize", "remove-epsilon", "trim", "complete"}) {
        EXPECT_EQ(wordsOf({command, xy}), same) << command;
    }
    EXPECT_EQ(wordsOf({"complement", xy}), "[\"\", \"x\", \"y\"]\n");
    EXPECT_EQ(wordsOf({"reverse", xy}), "[\"yx\", \"yzyx\"]\n");
    EXPECT_EQ(wordsOf({"star", xy}), "[\"\", \"xy\", \"xyxy\"]\n");
    EXPECT_EQ(wordsOf({"plus", xy}), "[\"xy\", \"xyxy\", \"xyzy\"]\n");
    EXPECT_EQ(wordsOf({"power", xy, "0"}), "[\"\"]\n");
    EXPECT_EQ(wordsOf({"union", xy, "@only-a.txt"}), "[\"a\", \"aa\", \"xy\"]\n");
    EXPECT_EQ(wordsOf({"union", xy, "@only-a.txt", "--method", "lambda"}), "[\"a\", \"aa\", \"xy\"]\n");
    EXPECT_EQ(wordsOf({"intersect", xy, "@only-a.txt"}), "[]\n");
    EXPECT_EQ(wordsOf({"difference", xy, "@only-a.txt"}), same);
    EXPECT_EQ(wordsOf({"concat", xy, "@only-a.txt"}), "[\"xya\", \"xyaa\", \"xyaaa\"]\n");
}

TEST(Cli, OptionsReachTheConstruction) {
    EXPECT_EQ(cli({"determinize", "@late-lambda.txt", "--partial", "--names", "letters"}).out, "δ   a\n→A  B\n*B  ∅\n");
    EXPECT_THAT(cli({"remove-epsilon", "@late-lambda.txt", "--method", "forward"}).out, HasSubstr("*q"));
    EXPECT_THAT(cli({"minimize", "@eight-states.txt", "--keep-inaccessible"}).out, HasSubstr("{D,F}"));
    EXPECT_EQ(cli({"closure", "@late-lambda.txt"}).out, "p\t{p}\nq\t{q,r}\nr\t{q,r}\n");
    EXPECT_EQ(cli({"remove-epsilon", "@abc.txt", "--method", "backward"}).status, 2);
    EXPECT_EQ(cli({"power", "@abc.txt", "-1"}).status, 2);
}

TEST(Cli, StepsComeInFiveFormats) {
    for (const auto& [format, start] : {std::pair("text", "Minimization\n===="),
                                        {"markdown", "# Minimization"},
                                        {"latex", "\\documentclass"},
                                        {"html", "<!DOCTYPE"},
                                        {"json", "{\n  \"title\""}}) {
        EXPECT_THAT(cli({"minimize", "@eight-states.txt", "--steps", format}).out, StartsWith(start));
    }
}

TEST(Cli, TooManyStepsGiveTheResultAndAWarning) {
    const CliResult result = cli({"power", "@abc.txt", "200", "--steps", "text"});
    EXPECT_EQ(automatonFrom(result.out).automaton.stateCount(), 600);
    EXPECT_THAT(result.err, HasSubstr("too large to show"));
    EXPECT_EQ(result.status, 0);
}

TEST(Cli, ComparisonsAnswerInTheirExitStatus) {
    const CliResult differ = cli({"equivalent", "@even-a.txt", "@even-b.txt", "--json"});
    EXPECT_EQ(differ.out, "{\"holds\": false, \"counterexample\": \"a\", \"accepted_by\": 2}\n");
    EXPECT_EQ(differ.status, 1);
    EXPECT_EQ(cli({"included", "@ends-in-01.txt", "@contains-01.txt"}).status, 0);
    EXPECT_EQ(cli({"included", "@contains-01.txt", "@ends-in-01.txt", "--steps", "text"}).status, 1);
}

TEST(Cli, WordsAndCount) {
    EXPECT_EQ(cli({"words", "@turnstile.txt", "--rejected", "--max-length", "2"}).out,
              "λ\nempènyer\nempènyer empènyer\nvalidar empènyer\n");
    const CliResult endless = cli({"words", "@abc.txt"});
    EXPECT_EQ(std::ranges::count(endless.out, '\n'), 100);
    EXPECT_THAT(endless.err, HasSubstr("--limit"));
    EXPECT_EQ(cli({"count", "@abc.txt", "10"}).out, "66\n");
}

} // namespace quintuple::test
