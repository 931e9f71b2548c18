#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/json.h"
#include "core/grading/report.h"
#include "tests/support/automata.h"
#include "tests/support/oracle.h"
#include "tests/support/scratch_folder.h"
#include <gmock/gmock.h>

namespace quintuple::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

Judge judgeOf(const Document& reference, const std::vector<std::string>& required = {}, std::size_t length = 4) {
    Requirements requirements;
    for (const std::string& name : required) {
        addRequirement(requirements, name);
    }
    Budget budget;
    return {reference, requirements, budget, length};
}

Grade gradeOf(const Judge& judge, const Document& answer, Limits limits = {}) {
    Budget budget(limits);
    return judge.grade(answer, budget);
}

std::string reasonsOf(const std::string& reference, const std::vector<std::string>& required,
                      const std::string& answer) {
    return join(
        reasonsFor(gradeOf(judgeOf(ExpressionDocument(reference), required), readText(answer).document), Wording()),
        " ");
}

Report reportOn(const ScratchFolder& folder, const Judge& judge, Limits limits = {}) {
    return {"key", judge,
            gradeFiles(judge, findSubmissions(std::array{folder.path()}), {.limits = limits, .root = folder.path()})};
}

std::vector<std::string> outlineOf(const Report& report) {
    std::vector<std::string> lines;
    for (const Submission& row : report.rows) {
        lines.push_back(row.name + ' ' + std::string(nameOf(row.grade.verdict)) + ' ' + std::to_string(row.group));
    }
    return lines;
}

TEST(Judge, GivesTheShortestWordOfEachSort) {
    EXPECT_EQ(reasonsOf("(0|1)*01", {}, "(0|1)*10"),
              "It rejects 01, which it should accept. It accepts 10, which it should reject.");
    EXPECT_EQ(reasonsOf("aa*", {}, "a*"), "It accepts λ, which it should reject.");
    EXPECT_EQ(reasonsOf("a*", {}, "(a|c)*"), "It accepts c, which it should reject.");
}

TEST(Judge, ReadsAnAnswerOverTheAlphabetOfTheTask) {
    EXPECT_EQ(reasonsOf("(a|b)*a", {}, "Σ*a"), "");
    EXPECT_EQ(reasonsOf("a*|b∅", {"complete"}, "δ a\n→*p p\n"), "It is not complete: p has no move on b.");
}

TEST(Judge, NamesWhatKeepsARequirementUnmet) {
    EXPECT_EQ(reasonsOf("a*", {"dfa"}, "δ a\n→*p p,q\nq -\n"), "It is not a DFA: p has 2 moves on a.");
    EXPECT_EQ(reasonsOf("a*", {"minimal"}, "δ a\n→*p q\n*q p\n"), "It is not minimal: no word tells p and q apart.");
    EXPECT_EQ(reasonsOf("a*", {"minimal"}, "δ a\n→*p p\nq p\n"), "It is not minimal: no word leads to q.");
    EXPECT_THAT(reasonsOf("λ|a∅", {"minimal"}, "δ a\n→*p q\nq -\n"), HasSubstr("q is dead"));
    EXPECT_EQ(reasonsOf("a*", {"states=1"}, "δ a\n→*p q\n*q p\n"), "It has 2 states, and the limit is 1.");
    EXPECT_EQ(reasonsOf("a*", {"dfa", "minimal"}, "a*"), "It is not an automaton.");
    EXPECT_EQ(reasonsOf("a*", {"expression"}, "S -> aS | λ"), "It is not a regular expression.");
    EXPECT_EQ(reasonsOf("a*", {"grammar"}, "S -> aS | λ"), "");
    EXPECT_THROW(judgeOf(ExpressionDocument("a"), {"dfa", "expression"}), InputError);
    EXPECT_THROW(judgeOf(ExpressionDocument("a"), {"states=none"}), InputError);
}

TEST(Judge, AgreesWithTheOracleOnRandomAnswers) {
    Random random(6);
    for (int trial = 0; trial < 300; ++trial) {
        const NamedAutomaton reference = randomAutomaton(random, 3);
        const NamedAutomaton answer = randomAutomaton(random, 3);
        const Grade grade =
            gradeOf(judgeOf(AutomatonDocument(reference), {"dfa", "complete", "minimal"}), AutomatonDocument(answer));
        const auto differs = [&](const std::string& word) {
            return matches(reference.automaton, word) != matches(answer.automaton, word);
        };
        const std::vector<std::string> own = allWords(lettersOf(reference.automaton), 4);
        ASSERT_NEAR(grade.agreement.value_or(-1),
                    1 - static_cast<double>(std::ranges::count_if(own, differs)) / static_cast<double>(own.size()),
                    1e-9);
        const std::vector<std::string> words = allWords("abc", 4);
        if (const auto first = std::ranges::find_if(words, differs); first != words.end()) {
            ASSERT_EQ(grade.verdict, Verdict::Wrong);
            ASSERT_EQ(grade.counterexamples.front().word, *first);
        }
        for (const Counterexample& example : grade.counterexamples) {
            ASSERT_TRUE(differs(example.word));
            ASSERT_EQ(matches(answer.automaton, example.word), example.acceptedByAnswer);
        }
    }
}

TEST(Judge, StillJudgesAWrongAnswerWhoseDfaIsHuge) {
    const Automaton huge = nthFromLast(30);
    const Grade grade = gradeOf(judgeOf(ExpressionDocument("a")), AutomatonDocument({huge, StateNames::numbered(31)}),
                                {.maxStates = 500});
    EXPECT_EQ(grade.verdict, Verdict::Wrong);
    EXPECT_EQ(grade.agreement, std::nullopt);
}

TEST(Judge, NearAgreementIsNotRoundedToFull) {
    const Grade grade = gradeOf(judgeOf(ExpressionDocument("(a|b)*"), {}, 100), ExpressionDocument("(a|b)(a|b)*"));
    EXPECT_EQ(percentOf(grade.agreement.value_or(0)), 99.9);
}

TEST(ExerciseFile, Version1IsReadAndWrittenBackUnchanged) {
    const std::string bytes = dataBytes("versions/1-exercise.quintuple");
    const Document document = readText(bytes).document;
    const auto& exercise = std::get<ExerciseDocument>(document);
    EXPECT_THAT(namesOf(exercise.requirements), ElementsAre("dfa", "complete", "states=2"));
    EXPECT_EQ(std::get<ExpressionDocument>(exercise.reference).text, "(a+b)*b");
    EXPECT_EQ(describe(std::get<AutomatonDocument>(firstAnswerTo(exercise, {})).named()), "Σ a b | →p *q | p-b-q");
    EXPECT_EQ(writeJson(document), bytes);
    EXPECT_THAT(errorReading(replaceAll(bytes, "\"complete\"", "\"neat\"")), ::testing::StartsWith("7:"));
    EXPECT_THAT(errorReading(replaceAll(bytes, "regular-expression", "exercise")), HasSubstr("another exercise"));
}

TEST(Exercise, TooFewStatesMakeItUnsolvable) {
    const auto isSolvable = [](const std::vector<std::string>& names) {
        ExerciseDocument exercise;
        exercise.reference = ExpressionDocument("a(a|b)*"); // two states, and a dead one
        for (const std::string& name : names) {
            addRequirement(exercise.requirements, name);
        }
        Budget budget;
        return whyUnsolvable(exercise, budget).empty();
    };
    EXPECT_FALSE(isSolvable({"dfa", "states=1"}));
    EXPECT_TRUE(isSolvable({"dfa", "states=2"}));
    EXPECT_FALSE(isSolvable({"dfa", "complete", "states=2"}));
    EXPECT_TRUE(isSolvable({"dfa", "complete", "states=3"}));
}

TEST(GradingFolder, ABadFileCostsOnlyItsRow) {
    const ScratchFolder folder;
    folder.write("a/right.regex", "(a|b)*b");
    folder.write("a/.hidden", "a");
    folder.write("__MACOSX/a/right.regex", "a");
    folder.write("b/cut.jff", "<structure><type>fa");
    folder.write("b/empty.txt", "");
    // It first goes wrong after 2 · 3 · 5 · 7 · 11 symbols, each of which leads to a new subset.
    folder.write("c/explodes.regex", "((Σ{2})*Σ|(Σ{3})*Σ{1,2}|(Σ{5})*Σ{1,4}|(Σ{7})*Σ{1,6}|(Σ{11})*Σ{1,10}|λ)b");
    folder.write("d/task.quintuple", dataBytes("versions/1-exercise.quintuple"));
    folder.write("e\xFF.regex", "a");
    std::filesystem::create_directory_symlink(folder.path(), folder.path() / "a/loop");
    std::filesystem::create_symlink("nowhere", folder.path() / "f.jff");
    EXPECT_THAT(outlineOf(reportOn(folder, judgeOf(ExpressionDocument("(a|b)*b")), {.maxStates = 1000})),
                ElementsAre("a/right.regex correct 0", "b/cut.jff invalid 0", "b/empty.txt invalid 0",
                            "c/explodes.regex limit 0", "d/task.quintuple invalid 0", "e\uFFFD.regex wrong 0",
                            "f.jff invalid 0"));
}

TEST(GradingFolder, GroupsByLanguageWhateverTheForm) {
    const ScratchFolder folder;
    folder.write("1.regex", "b");
    folder.write("2.regex", "a*");
    folder.write("3.txt", "δ z a\n→*p - q\n*q - p\n");
    folder.write("4.grammar", "S -> aS | λ");
    folder.write("5.regex", "b|b");
    folder.write("6.regex", "bb");
    EXPECT_THAT(outlineOf(reportOn(folder, judgeOf(ExpressionDocument("ab")))),
                ElementsAre("1.regex wrong 2", "2.regex wrong 1", "3.txt wrong 1", "4.grammar wrong 1",
                            "5.regex wrong 2", "6.regex wrong 0"));
}

TEST(GradingFolder, StopsWhenProgressThrows) {
    const ScratchFolder folder;
    folder.write("endless.regex", "(a|b)*b|(a|b)*a(a|b){40}b");
    EXPECT_THROW(std::ignore =
                     gradeFiles(judgeOf(ExpressionDocument("(a|b)*b")), findSubmissions(std::array{folder.path()}),
                                {.limits = {.maxStates = 1'000'000'000},
                                 .progress = [](std::size_t, std::size_t) { throw Cancelled(); }}),
                 Cancelled);
}

TEST(GradingReport, UsersTextStaysText) {
    const ScratchFolder folder;
    folder.write("=1+1,<b>.regex", "010");
    folder.write("table.txt", "δ 0\n→*<i> <i>\n");
    const Report report = reportOn(folder, judgeOf(ExpressionDocument("∅")));
    EXPECT_THAT(printReport(report, ReportFormat::Csv, Wording()),
                HasSubstr("\r\n\"'=1+1,<b>.regex\",wrong,'010,submission,"));
    const std::string html = printReport(report, ReportFormat::Html, Wording());
    EXPECT_THAT(html, HasSubstr("=1+1,&lt;b&gt;.regex"));
    EXPECT_THAT(html, Not(HasSubstr("<b>")));
    EXPECT_THAT(html, Not(HasSubstr("<i>")));
}

TEST(GradingReport, DrawsEachMistakeOnce) {
    const ScratchFolder folder;
    folder.write("1.txt", "δ a\n→*p p\n");
    folder.write("2.txt", "δ a\n→*p q\n*q p\n");
    folder.write("3.txt", "δ a\n→p q\n*q -\n");
    const std::string html = printReport(reportOn(folder, judgeOf(ExpressionDocument("a"))), ReportFormat::Html,
                                         Wording(), [](std::span<const AutomatonDocument> automata) {
                                             EXPECT_EQ(automata.size(), 1);
                                             return std::vector<std::string>{"<?xml version='1.0'?><svg>drawn</svg>"};
                                         });
    EXPECT_THAT(html, HasSubstr("Group 1: 2 files with the same wrong language"));
    EXPECT_THAT(html, HasSubstr("<div><svg>drawn</svg>"));
}

} // namespace
} // namespace quintuple::test
