#include "core/base/error.h"
#include "core/base/wording.h"
#include "core/document/conversion.h"
#include "core/worked/conversions.h"
#include "core/worked/printing.h"
#include "tests/support/expressions.h"
#include "tests/support/grammars.h"
#include "tests/support/oracle.h"
#include "tests/support/solutions.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::StartsWith;

namespace {

WorkedSolution converted(Conversion conversion, const Document& source, const ConversionOptions& options = {}) {
    Budget budget;
    return solve(conversion, source, options, {}, budget);
}

Automaton languageOfResult(const WorkedSolution& solution) {
    Budget budget;
    return automatonOf(solution.result.value(), budget).automaton;
}

std::string textOfResult(const WorkedSolution& solution) {
    return textOf(solution.result.value())->text;
}

} // namespace

TEST(WorkedConversion, ThompsonGoesFromTheInsideOut) {
    EXPECT_THAT(sentencesOf(converted(Conversion::ToAutomaton, ExpressionDocument("a*b"))),
                ElementsAre("a is one step, from q₁ to q₂.", StartsWith("For a*, new states q₀ and q₃"),
                            "b is one step, from q₄ to q₅.", StartsWith("For a*b, a λ-move joins"),
                            EndsWith("q₀ is initial and q₅ is accepting.")));
}

TEST(WorkedConversion, EliminationFollowsTheOrderThatItIsGiven) {
    const AutomatonDocument source = automatonFrom("δ a b\n→*p q -\nq - p");
    const WorkedSolution solution = converted(Conversion::ToExpression, source, {.order = {1}});
    EXPECT_EQ(textOfResult(solution), "(ab)*");
    EXPECT_THAT(sentencesOf(solution), Contains("The next state to take out is q."));
    EXPECT_THAT(sentencesOf(converted(Conversion::ToExpression, source, {.order = {0}})),
                Contains("The next state to take out is p."));
}

TEST(WorkedConversion, SimplificationNamesItsLaws) {
    const WorkedSolution solution = converted(Conversion::Simplify, ExpressionDocument("(λ+aa*)b"));
    EXPECT_EQ(textOfResult(solution), "a*b");
    EXPECT_THAT(printSolution(solution, StepsFormat::Text, {}), HasSubstr("λ + rr* = r*"));
}

TEST(WorkedConversion, AnAutomatonGivesAGrammarOfEitherSide) {
    const AutomatonDocument source = automatonFrom("δ a b\n→p p q\n*q - -");
    EXPECT_EQ(textOfResult(converted(Conversion::ToRightLinear, source)), "S -> aS | bA\nA -> λ\n");
    EXPECT_EQ(textOfResult(converted(Conversion::ToLeftLinear, source)), "S -> Ab\nA -> Aa | λ\n");
}

TEST(WorkedConversion, AGrammarThatIsNotRegularIsRefusedWithItsRule) {
    try {
        std::ignore = converted(Conversion::ToAutomaton, GrammarDocument("S -> ab\nS -> aSb"));
        ADD_FAILURE();
    } catch (const InputError& error) {
        EXPECT_THAT(Wording().located("g", error.message()), AllOf(StartsWith("g:2:"), HasSubstr("S → aSb")));
    }
}

TEST(WorkedConversion, WhatIsTooLargeToShowStillHasItsResult) {
    const WorkedSolution solution = converted(Conversion::ToAutomaton, ExpressionDocument("a{500}"));
    EXPECT_THAT(solution.stages, IsEmpty());
    EXPECT_TRUE(matches(languageOfResult(solution), std::string(500, 'a')));
}

TEST(ConversionProperty, AnyTourOfAutomataExpressionsAndGrammarsKeepsTheLanguage) {
    Random random(52);
    for (int round = 0; round < 150; ++round) {
        const NamedAutomaton source = randomAutomaton(random, 4);
        Document document = AutomatonDocument(source);
        for (int leg = 0; leg < 3; ++leg) {
            const auto conversion =
                static_cast<Conversion>(textOf(document) != nullptr ? pick(random, 4) : 1 + pick(random, 3));
            const WorkedSolution solution = converted(conversion, document, {.withSteps = round % 2 == 0});
            ASSERT_EQ(solution.stages.empty() ? "" : faultIn(solution), "") << describe(source);
            const Automaton result = languageOfResult(solution);
            ASSERT_EQ(disagreement(result, [&](const std::string& word) { return matches(source.automaton, word); }),
                      "")
                << describe(source);
            ASSERT_EQ(lettersOf(result), lettersOf(source.automaton)) << describe(source);
            document = *solution.result;
        }
    }
}

TEST(ConversionProperty, TheStepsOfAnExpressionAreSound) {
    Random random(53);
    for (int round = 0; round < 150; ++round) {
        const Formula formula = randomFormula(random, "abL0S*?P2R~|.&", 1 + pick(random, 5));
        ExpressionDocument source(formula.text());
        source.alphabet = {"a", "b"};
        for (const Conversion conversion : {Conversion::ToAutomaton, Conversion::Simplify}) {
            const WorkedSolution solution = converted(conversion, source);
            ASSERT_EQ(faultIn(solution), "") << source.text;
            ASSERT_EQ(disagreementWith(formula, languageOfResult(solution)), "") << source.text;
        }
    }
}

TEST(ConversionProperty, ALinearGrammarsAutomatonAcceptsWhatItDerives) {
    Random random(54);
    for (int round = 0; round < 300; ++round) {
        PlainGrammar rules = randomContextFree(random);
        for (auto& [left, right] : rules) {
            const std::size_t at = right.find_first_of("SAB");
            right.resize(at == std::string::npos ? right.size() : at + 1);
            if (round % 2 == 0) {
                std::ranges::reverse(right);
            }
        }
        const std::set<std::string> words = rewrittenWords(rules, 5);
        const WorkedSolution solution = converted(Conversion::ToAutomaton, GrammarDocument(textOfRules(rules)));
        ASSERT_EQ(faultIn(solution), "") << textOfRules(rules);
        ASSERT_EQ(
            disagreement(languageOfResult(solution), [&](const std::string& word) { return words.contains(word); }), "")
            << textOfRules(rules);
    }
}

} // namespace quintuple::test
