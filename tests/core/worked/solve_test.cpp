#include "core/formats/markup.h"
#include "core/worked/printing.h"
#include "core/worked/solve.h"
#include "tests/support/automata.h"
#include "tests/support/oracle.h"
#include "tests/support/solutions.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace quintuple::test {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

namespace {

WorkedSolution solved(Construction construction, const std::string& file, const ConstructionOptions& options = {},
                      Notation notation = {}) {
    Budget budget;
    return solve(construction, std::vector{automatonIn(file)}, options, notation, budget);
}

nlohmann::json jsonOf(const WorkedSolution& solution) {
    return nlohmann::json::parse(printSolution(solution, StepsFormat::Json, {}));
}

} // namespace

TEST(WorkedMinimization, HasTheTextbookRoundsPartitionsAndPairs) {
    const WorkedSolution solution = solved(Construction::Minimize, "eight-states.txt");
    const nlohmann::json json = jsonOf(solution);
    EXPECT_EQ(json["accessible"][1].dump(), R"(["A","B","F"])");
    EXPECT_EQ(
        json["partitions"].dump(),
        R"([[["A","B","E","F","G","H"],["C"]],[["A","E","G"],["B","H"],["C"],["F"]],[["A","E"],["B","H"],["C"],["F"],["G"]]])");
    EXPECT_EQ(json["pairs"].size(), 19);
    EXPECT_EQ(json["pairs"][3].dump(), R"({"p":"A","q":"G","round":2,"word":"01"})");
    EXPECT_EQ(printTable(solution.stages[1].tables[2], StepsFormat::Text, {}),
              "B  ×₁\nC  ×₀  ×₀\nE  ≡   ×₁  ×₀\nF  ×₁  ×₁  ×₀  ×₁\nG  ×₂  ×₁  ×₀  ×₂  ×₁\nH  ×₁  ≡   ×₀  ×₁  ×₁  ×₁\n  "
              " A   B   C   E   F   G\n\n");
    EXPECT_THAT(sentencesOf(solution),
                Contains("A and G split in round 2: on 0 they go to B and G, which were apart in Q/E₁."));
}

TEST(WorkedMinimization, PreparesItsInputInStagesOfTheirOwn) {
    EXPECT_EQ(stageTitlesOf(solved(Construction::Minimize, "finite-partial.txt")).front(), "Completion");
    EXPECT_THAT(stageTitlesOf(solved(Construction::Minimize, "abc.txt")),
                ElementsAre("Subset construction", "Accessible states", "Equivalent states", "Quotient automaton"));
}

TEST(WorkedSubsets, ShowTheUnionAndThenTheClosure) {
    const Stage stage = solved(Construction::Determinize, "decimal.txt").stages.at(0);
    const Step& step = stage.steps.at(9);
    EXPECT_EQ(step.formula, "δ′({q₁, q₄}, “.”) = Cl(δ(q₁, “.”) ∪ δ(q₄, “.”)) = Cl({q₂, q₃}) = {q₂, q₃, q₅}");
    EXPECT_THAT(step.reads, ElementsAre(CellRef{0, 1, 4}, CellRef{0, 4, 4}, CellRef{0, 3, 5}));
    EXPECT_EQ(stage.tables[1].rows.size(), 7);
}

TEST(WorkedClosures, HaveTheThreeMatrices) {
    Budget budget;
    const WorkedSolution solution = solveClosures(automatonIn("late-lambda.txt"), {}, budget);
    EXPECT_EQ(jsonOf(solution)["closures"].dump(), R"({"p":["p"],"q":["q","r"],"r":["q","r"]})");
    const auto matrix = [&](std::size_t index) {
        return printTable(solution.stages.at(1).tables.at(index), StepsFormat::Text, {});
    };
    EXPECT_EQ(matrix(0), "Λ  p  q  r\np  0  0  0\nq  0  0  1\nr  0  1  0\n\n");
    EXPECT_EQ(matrix(1), "Λ⁺  p  q  r\np   0  0  0\nq   0  1  1\nr   0  1  1\n\n");
    EXPECT_EQ(matrix(2), "Λ*  p  q  r\np   1  0  0\nq   0  1  1\nr   0  1  1\n\n");
    EXPECT_EQ(faultIn(solution), "");
}

TEST(WorkedComparison, EndsByRunningTheCounterexampleOnBoth) {
    Budget budget;
    const WorkedSolution solution =
        solve(Relation::Included, automatonIn("contains-01.txt"), automatonIn("ends-in-01.txt"), {}, budget);
    EXPECT_THAT(stageTitlesOf(solution), ElementsAre("Search", "Running 010"));
    EXPECT_EQ(solution.stages[1].steps.back().lights[0].verdict, true);
    EXPECT_EQ(solution.stages[1].steps.back().lights[1].verdict, false);
}

TEST(WorkedSolution, TooLargeToShowStillHasItsResult) {
    Budget budget;
    const WorkedSolution solution =
        solve(Construction::Minimize, std::vector{AutomatonDocument({nthFromLast(10), StateNames::numbered(11)})}, {},
              {}, budget);
    EXPECT_TRUE(solution.stages.empty());
    EXPECT_EQ(resultOf(solution).automaton.stateCount(), 1024);
}

TEST(WorkedSolution, FollowsTheNotationInEveryFormat) {
    const Notation notation{.epsilon = true};
    const WorkedSolution solution = solved(Construction::RemoveEpsilon, "abc.txt", {}, notation);
    for (const StepsFormat format : {StepsFormat::Text, StepsFormat::Markdown, StepsFormat::Html, StepsFormat::Json}) {
        EXPECT_THAT(printSolution(solution, format, Wording(notation)),
                    ::testing::AllOf(HasSubstr("ε-moves"), Not(HasSubstr("λ"))));
    }
    EXPECT_THAT(printSolution(solution, StepsFormat::Latex, Wording(notation)),
                ::testing::AllOf(HasSubstr("\\varepsilon"), Not(HasSubstr("\\lambda"))));
}

TEST(Printing, KeepsUsersTextAsText) {
    const WorkedSolution solution = solved(Construction::Minimize, "saved/odd-names.quintuple");
    EXPECT_THAT(printSolution(solution, StepsFormat::Html, {}),
                ::testing::AllOf(HasSubstr("&lt;b&gt;"), Not(HasSubstr("<b>"))));
    EXPECT_THAT(printSolution(solution, StepsFormat::Markdown, {}),
                ::testing::AllOf(HasSubstr("\\<b\\>"), Not(HasSubstr("<b>"))));
    EXPECT_EQ(latexText("50%_# a\\ q₁₀ è 😀"), "50\\%\\_\\# a\\textbackslash{} $q_{10}$ è \\texttt{<U+1f600>}");
    EXPECT_EQ(latexMath("Cl({q₀})∪a&"), "\\text{Cl}(\\{q_{0}\\})\\cup a\\text{\\&}");
}

TEST(WorkedProperty, TheTextbookAndTheFastAlgorithmsGiveTheSameAutomaton) {
    Random random(16);
    Budget budget;
    for (int round = 0; round < 400; ++round) {
        const std::vector<AutomatonDocument> both{AutomatonDocument(randomAutomaton(random)),
                                                  AutomatonDocument(randomAutomaton(random, 3))};
        const auto flip = [&] { return pick(random, 2) == 0; };
        const ConstructionOptions options{
            flip(), flip(), flip(), flip(), static_cast<EpsilonMethod>(pick(random, 2)), pick(random, 4)};
        for (int index = 0; index <= static_cast<int>(Construction::Concatenate); ++index) {
            const auto construction = static_cast<Construction>(index);
            const std::span<const AutomatonDocument> operands(both.data(), operandCount(construction));
            const WorkedSolution worked = solve(construction, operands, options, {}, budget);
            SCOPED_TRACE(std::to_string(index) + '\n' + describe(both[0].named()) + '\n' + describe(both[1].named()));
            ASSERT_EQ(describe(resultOf(worked).named()),
                      describe(resultOf(solveAtOnce(construction, operands, options, budget)).named()));
            ASSERT_EQ(faultIn(worked), "");
        }
        for (const Relation relation : {Relation::Equivalent, Relation::Included}) {
            const WorkedSolution worked = solve(relation, both[0], both[1], {}, budget);
            ASSERT_EQ(worked.facts, solveAtOnce(relation, both[0], both[1], {}, budget).facts);
            ASSERT_EQ(faultIn(worked), "");
        }
    }
}

TEST(WorkedProperty, EachPairsWordIsTheFirstThatTellsItApart) {
    Random random(17);
    Budget budget;
    int probes = 0;
    for (int round = 0; round < 80; ++round) {
        const Automaton dfa = randomDfa(random, 7, 2, 100);
        const Stage stage =
            solve(Construction::Minimize, std::vector{AutomatonDocument({dfa, StateNames::numbered(7)})},
                  {.keepInaccessible = true}, {}, budget)
                .stages.at(1);
        const std::vector<std::string> words = allWords("ab", 6);
        for (const Step& step : stage.steps) {
            if (const std::optional<Probe> probe = step.probe) {
                const auto tellsApart = [&](const std::string& word) {
                    return matchesFrom(dfa, {probe->first}, word) != matchesFrom(dfa, {probe->second}, word);
                };
                ASSERT_EQ(dfa.alphabet().spell(probe->word), *std::ranges::find_if(words, tellsApart));
                ++probes;
            }
        }
    }
    EXPECT_GT(probes, 500);
}

} // namespace quintuple::test
