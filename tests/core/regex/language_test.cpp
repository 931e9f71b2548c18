#include "core/base/error.h"
#include "core/decisions/comparison.h"
#include "core/grammar/earley.h"
#include "core/regex/algebra.h"
#include "core/regex/ambiguity.h"
#include "core/regex/elimination.h"
#include "core/regex/printer.h"
#include "core/regex/thompson.h"
#include "tests/support/expressions.h"
#include "tests/support/grammars.h"
#include "tests/support/oracle.h"

#include <gmock/gmock.h>

namespace quintuple::test {
namespace {

constexpr std::string_view kEverySign = "abL0S*?P2R~|.&";

std::string shortened(const std::string& text) {
    Budget budget;
    return printRegex(simplified(regexFrom(text), budget));
}

/// Through text, so that the printer and the parser are tried as well.
Automaton automatonOfPrinted(const Regex& regex, Notation notation = {}) {
    Budget budget;
    return thompson(regexFrom(printRegex(regex, notation)), budget);
}

} // namespace

TEST(Thompson, JoinsItsPartsByLambdaMoves) {
    Budget budget;
    const Automaton nfa = thompson(regexFrom("a*b"), budget);
    EXPECT_EQ(describe({nfa, StateNames::numbered(nfa.stateCount())}),
              "Σ a b | →q0 q1 q2 q3 q4 *q5 | q0--q1 q0--q3 q1-a-q2 q2--q1 q2--q3 q3--q4 q4-b-q5");
}

TEST(RegexProperty, EverySmallExpressionMatchesWhatItsDefinitionSays) {
    Budget budget;
    // Every sign in expressions of four, and the textbook's in those of six.
    for (const auto& [signs, size] : {std::pair(kEverySign, 4U), {"abL0*|.", 6U}}) {
        const std::vector<Formula> formulas = allFormulas(signs, size);
        ASSERT_GT(formulas.size(), 2000);
        for (const Formula& formula : formulas) {
            ASSERT_EQ(disagreementWith(formula, thompson(regexFrom(formula.text()), budget)), "") << formula.text();
        }
    }
}

TEST(RegexProperty, PrintingKeepsTheLanguageInEitherNotation) {
    Random random(41);
    for (int round = 0; round < 400; ++round) {
        const Formula formula = randomFormula(random, kEverySign, 8);
        const Notation notation{.epsilon = round % 2 == 0, .unionBar = round % 2 == 0};
        ASSERT_EQ(disagreementWith(formula, automatonOfPrinted(regexFrom(formula.text()), notation)), "")
            << formula.text();
    }
}

TEST(Simplification, ReadsLikeAPersons) {
    EXPECT_EQ(shortened("b+aa*b"), "a*b");
    EXPECT_EQ(shortened("λ+aa*"), "a*");
    EXPECT_EQ(shortened("(a*)*"), "a*");
    EXPECT_EQ(shortened("(λ+a)*"), "a*");
    EXPECT_EQ(shortened("(a*+b*)*"), "(a+b)*");
    EXPECT_EQ(shortened("a∅+λb+b"), "b");
    EXPECT_EQ(shortened("∅*"), "λ");
    EXPECT_EQ(shortened("λ|∅⁺"), "λ");
}

TEST(RegexProperty, SimplifyingKeepsTheLanguage) {
    Budget budget;
    Random random(42);
    std::vector<Formula> formulas = allFormulas("abL0*?P|.", 4);
    for (int round = 0; round < 2500; ++round) {
        // Few signs make the repeated parts that the laws look for.
        formulas.push_back(randomFormula(random, round % 5 == 0 ? kEverySign : "aaabL**?P||...", 5 + pick(random, 12)));
    }
    for (const Formula& formula : formulas) {
        const Regex regex = regexFrom(formula.text());
        const Regex shorter = simplified(regex, budget);
        ASSERT_TRUE(compare(thompson(regex, budget), automatonOfPrinted(shorter), Relation::Equivalent, budget).holds())
            << formula.text() << " became " << printRegex(shorter);
    }
}

TEST(RegexProperty, EliminationKeepsTheLanguageInAnyOrder) {
    Budget budget;
    Random random(43);
    for (int round = 0; round < 400; ++round) {
        const Automaton source = randomAutomaton(random).automaton;
        const auto accepts = [&](const std::string& word) { return matches(source, word); };
        ASSERT_EQ(disagreement(automatonOfPrinted(toRegex(source, budget)), accepts), "") << round;

        Elimination elimination(source, budget);
        while (!elimination.remaining().empty()) {
            elimination.eliminate(elimination.remaining().at(pick(random, elimination.remaining().size())));
        }
        const Regex regex = elimination.algebra().extract(elimination.label(elimination.start(), elimination.end()));
        ASSERT_EQ(disagreement(automatonOfPrinted(regex), accepts), "") << round;
    }
}

TEST(Elimination, ConvertsTheMultiplesOf17) {
    Automaton::Parts parts{.stateCount = 17, .initial = {0}, .accepting = {0}};
    for (State rest = 0; rest < 17; ++rest) {
        parts.transitions.push_back({rest, parts.alphabet.add("0"), rest * 2 % 17});
        parts.transitions.push_back({rest, parts.alphabet.add("1"), (rest * 2 + 1) % 17});
    }
    Budget budget;
    const auto isMultiple = [](const std::string& word) { return std::stoi('0' + word, nullptr, 2) % 17 == 0; };
    EXPECT_EQ(disagreement(automatonOfPrinted(toRegex(Automaton(parts), budget)), isMultiple, "01", 7), "");
}

TEST(Elimination, StopsAtTheLimitWhenTheExpressionExplodes) {
    Random random(44);
    Budget budget({.maxMemory = 1 << 20});
    EXPECT_THROW(std::ignore = toRegex(randomDfa(random, 300, 3, 100), budget), LimitReached);
}

TEST(RegexProperty, TheAmbiguousWordIsTheFirstWithTwoParses) {
    Budget budget;
    Random random(45);
    const std::vector<std::string> words = allWords("ab", 4);
    for (int round = 0; round < 600; ++round) {
        const Formula formula = randomFormula(random, "aabbL0S*?P2R||...", 1 + pick(random, 7));
        const Regex regex = regexFrom(formula.text());
        const auto first =
            std::ranges::find_if(words, [&](const std::string& word) { return formula.parses(word) > 1; });
        const std::optional<Word> found = ambiguousWord(regex, budget);
        ASSERT_EQ(found && found->size() <= 4 ? regex.alphabet.spell(*found) : "none",
                  first == words.end() ? "none" : *first)
            << formula.text();

        const Grammar grammar = parseGrammarOf(regex, {}, budget);
        const std::string& word = first == words.end() ? words[pick(random, words.size())] : *first;
        ASSERT_EQ(parseTrees(grammar, wordIn(grammar.terminals, word), 2, budget).size(), formula.parses(word))
            << formula.text() << " on " << word;
    }
}

TEST(RegexAmbiguity, IsNotDefinedForComplements) {
    Budget budget;
    EXPECT_THROW(std::ignore = ambiguousWord(regexFrom("a|~b"), budget), InputError);
}

} // namespace quintuple::test
