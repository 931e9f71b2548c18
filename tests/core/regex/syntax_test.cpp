#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/regex/algebra.h"
#include "core/regex/parser.h"
#include "core/regex/printer.h"
#include "core/regex/thompson.h"
#include "tests/support/expressions.h"
#include "tests/support/oracle.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::StartsWith;
using ::testing::UnorderedElementsAreArray;

namespace {

std::string explained(const std::string& text, PlusReading plus = PlusReading::Auto) {
    return explainRegex(regexFrom(text, plus));
}

std::string expressionError(const std::string& text) {
    return errorReading(text, {.format = Format::Regex});
}

std::string times(const std::string& text, std::size_t count) {
    return join(std::vector<std::string>(count, text), "");
}

} // namespace

TEST(RegexSyntax, BindsPostfixThenComplementConcatenationIntersectionAndUnion) {
    EXPECT_EQ(explained("a|b&~a*b"), "a ∪ (b ∩ (~a*·b))");
    EXPECT_EQ(explained("a . b · a ∩ b ∪ ε"), "((a·b·a) ∩ b) ∪ λ");
}

TEST(RegexSyntax, ReadsEverySpellingOfARepeat) {
    EXPECT_EQ(explained("a^+ a⁺ a^? a? a^* a^5 a¹² a{2,5} a^{3} a{2,}"), "a⁺·a⁺·a?·a?·a*·a{5}·a{12}·a{2,5}·a{3}·a{2,}");
}

TEST(RegexSyntax, ReadsLongEscapedAndGroupedSymbols) {
    EXPECT_THAT(regexFrom(R"("if" \* \λ [x-z_] “then”)").alphabet.names(),
                ElementsAre("*", "_", "a", "b", "if", "then", "x", "y", "z", "λ"));
    EXPECT_THAT(regexFrom("e\u0301").alphabet.names(), ElementsAre("a", "b", "é"));
}

TEST(RegexSyntax, ReadsPlusByItsCompany) {
    EXPECT_EQ(explained("a+b"), "a ∪ b");
    EXPECT_EQ(explained("(ab)+"), "(a·b)⁺");
    EXPECT_EQ(explained("a+b|a"), "(a⁺·b) ∪ a");
    EXPECT_EQ(explained("a+b", PlusReading::Repeat), "a⁺·b");
    EXPECT_EQ(explained("a+b|a", PlusReading::Union), "a ∪ b ∪ a");
}

TEST(RegexSyntax, ShowsItsReadingWhenPlusMeansBothThings) {
    EXPECT_THAT(readText("a+b", {.format = Format::Regex}).warnings, IsEmpty());
    const Warnings warnings = readText("(a+b)+", {.format = Format::Regex}).warnings;
    ASSERT_EQ(warnings.size(), 1);
    EXPECT_THAT(Wording()(warnings[0]), HasSubstr("(a ∪ b)⁺"));
    EXPECT_EQ(warnings[0].position(), (Position{1, 6}));
}

TEST(RegexSyntax, NamesThePlaceAndCauseOfAFault) {
    EXPECT_THAT(expressionError("λ(ab"), StartsWith("1:2: This “(” is never closed"));
    EXPECT_THAT(expressionError("a\nb)"), StartsWith("2:2: This “)” closes no"));
    EXPECT_THAT(expressionError("a||b"), StartsWith("1:2: “|” needs an expression after it"));
    EXPECT_THAT(expressionError("*a"), StartsWith("1:1: “*” needs an expression before it"));
    EXPECT_THAT(expressionError("a()"), StartsWith("1:3: There is nothing between"));
    EXPECT_THAT(expressionError("a{5,2}"), StartsWith("1:2: The least number of repeats, 5,"));
    EXPECT_THAT(expressionError("{a,b}"), StartsWith("1:1: Braces count repeats"));
    EXPECT_THAT(expressionError("[z-a]"), StartsWith("1:1: There is no range"));
    EXPECT_THAT(expressionError("a\"if"), StartsWith("1:2: This quotation mark is never closed"));
    EXPECT_THAT(expressionError("a\\"), StartsWith("1:2: A backslash"));
}

TEST(RegexSyntax, ColoursTheTextUpToAFault) {
    using Role = Token::Role;
    const std::vector<Token> tokens = regexTokens("(\"if\"|λ) [a");
    ASSERT_EQ(tokens.size(), 5);
    EXPECT_EQ(std::tuple(tokens[1].role, tokens[1].position.column, tokens[1].length),
              std::tuple(Role::Terminal, 2, 4));
    EXPECT_EQ(std::tuple(tokens[2].role, tokens[3].role, tokens[4].role),
              std::tuple(Role::Operator, Role::Constant, Role::Bracket));
    EXPECT_EQ(regexTokens("a*b").size(), 3);
}

TEST(RegexSyntax, PrintsNoBracketThatItCanDoWithout) {
    EXPECT_EQ(printRegex(regexFrom("((a)(b))|((a|b)*)")), "ab+(a+b)*");
    EXPECT_EQ(printRegex(regexFrom("(λ|a)(~a)*"), {.epsilon = true, .unionBar = true}), "(ε|a)(~a)*");
}

TEST(RegexSyntax, PrintsAnySymbolSoThatItReadsBack) {
    for (const char32_t character : toCodePoints(" \t\n!\"#$%&'()*+,-./0:<=>?@[\\]^_`{|}~\u00A0λεΣ∅∪∩·⁺²“”𝑎∣\u2009")) {
        const std::string symbol = toUtf8(character);
        for (const std::vector<std::string>& names : {std::vector{symbol}, {symbol + 'x'}, {symbol, "c", "d", "e"}}) {
            Budget budget;
            const Alphabet alphabet(names);
            Algebra algebra(alphabet, budget);
            const std::string text = printRegex(algebra.extract(algebra.oneOf(alphabet.symbols())));
            Warnings warnings;
            EXPECT_THAT(parseRegex(text, PlusReading::Auto, {}, warnings).alphabet.names(),
                        UnorderedElementsAreArray(names))
                << text;
        }
    }
}

TEST(RegexLimits, NestingToTheLimitWorksAllTheWayThrough) {
    Budget budget;
    const Regex regex = regexFrom(times("(a|b", kMaxNesting - 1) + times(")*", kMaxNesting - 1));
    EXPECT_TRUE(matches(thompson(regex, budget), "abba"));
    EXPECT_TRUE(matches(thompson(regexFrom(printRegex(simplified(regex, budget))), budget), "abba"));
}

TEST(RegexLimits, DeeperNestingIsRefusedWhateverNests) {
    constexpr std::size_t kDeep = 50'000;
    EXPECT_THROW(std::ignore = regexFrom(times("(", kDeep) + 'a' + times(")", kDeep)), LimitReached);
    EXPECT_THROW(std::ignore = regexFrom('a' + times("*", kDeep)), LimitReached);
    EXPECT_THROW(std::ignore = regexFrom(times("~", kDeep) + 'a'), LimitReached);
}

TEST(RegexLimits, LengthIsNotNesting) {
    Budget budget;
    EXPECT_EQ(thompson(regexFrom(times("a", 20'000)), budget).stateCount(), 40'000);
    EXPECT_TRUE(matches(thompson(regexFrom(times("a|", 500) + 'b'), budget), "b"));
}

TEST(RegexLimits, RepeatsAreRefusedBeforeTheyAreBuilt) {
    Budget budget({.maxMemory = 1 << 16});
    for (const char* text : {"((a{1000}){1000}){1000}", "a{99999999999999999999999}"}) {
        try {
            std::ignore = thompson(regexFrom(text), budget);
            ADD_FAILURE() << text;
        } catch (const LimitReached& error) {
            EXPECT_EQ(error.limit(), Limit::States) << text;
        }
    }
}

} // namespace quintuple::test
