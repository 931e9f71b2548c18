#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/document/conversion.h"
#include "tests/support/expressions.h"
#include "tests/support/grammars.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::ContainsRegex;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::ResultOf;
using ::testing::StartsWith;

namespace {

std::string jflapExpression(const std::string& text) {
    return "<structure><type>re</type>\n<expression>" + text + "</expression></structure>";
}

std::string jflapGrammar(const PlainGrammar& rules) {
    std::string text = "<structure><type>grammar</type>";
    for (const auto& [left, right] : rules) {
        text += "\n<production><left>" + left + "</left><right>" + right + "</right></production>";
    }
    return text + "</structure>";
}

std::string textInJflap(const std::string& file, const ReadOptions& options = {}) {
    return textOf(readText(file, options).document)->text;
}

WriteResult asJflapFile(const Document& document) {
    Budget budget;
    return writeDocument(document, {Format::Jflap}, budget);
}

auto saysOnly(const std::string& part) {
    return ElementsAre(ResultOf(Wording(), HasSubstr(part)));
}

} // namespace

TEST(JflapExpression, HasOnlyJflapsOperators) {
    EXPECT_EQ(textInJflap(dataBytes("saved/expression.jff")), "(a+λ)b*");
    EXPECT_EQ(textInJflap(jflapExpression("1.5+ø")), R"(1\.5+∅)");
    EXPECT_EQ(textInJflap(jflapExpression("a|b")), R"(a\|b)");
    EXPECT_THAT(readText(jflapExpression("a|b")).warnings, saysOnly("“|” was read as a symbol"));
}

TEST(JflapExpression, DropsSpacesUnlessReadLiterally) {
    EXPECT_EQ(textInJflap(jflapExpression("a + b")), "a+b");
    EXPECT_THAT(readText(jflapExpression("a + b")).warnings, saysOnly("Spaces"));
    EXPECT_EQ(textInJflap(jflapExpression("a b"), {.jflapLabels = JflapLabels::Literal}), "a\" \"b");
}

TEST(JflapExpression, AFaultIsRefusedOrKeptForTheEditor) {
    EXPECT_THAT(errorReading(jflapExpression("ab+")),
                StartsWith("2:1: In the expression ab+, at character 3: “+” needs"));
    EXPECT_EQ(textInJflap(jflapExpression("ab+"), {.keepsFaultyText = true}), "ab+");
}

TEST(JflapExpression, IsWrittenWithoutWhatJflapLacks) {
    const auto spelled = [](const std::string& text) { return asJflapFile(ExpressionDocument(text)).text; };
    EXPECT_THAT(spelled("a?[0-2]⁺"), HasSubstr("<expression>(a+!)(0+1+2)(0+1+2)*</expression>"));
    EXPECT_THAT(spelled("λa{2,3}|∅"), HasSubstr("<expression>aa(a+!)</expression>"));
    for (const char* text : {"∅", "\"if\"*", "a\\+"}) {
        EXPECT_THAT(spelled(text), HasSubstr("<type>fa</type>")) << text;
        EXPECT_THAT(Wording()(asJflapFile(ExpressionDocument(text)).warnings.at(0)), HasSubstr("holds its automaton"));
    }
    EXPECT_THROW(std::ignore = spelled("(a{9999}){9999}"), LimitReached);
}

TEST(RoundTripProperty, JflapKeepsAnExpressionsLanguage) {
    Random random(56);
    Budget budget;
    for (int round = 0; round < 400; ++round) {
        const Formula formula = randomFormula(random, "aabbL0S*?P2R~||...&", 1 + pick(random, 7));
        ExpressionDocument source(formula.text());
        source.alphabet = {"a", "b"};
        const std::string file = asJflapFile(source).text;
        const Document back = readText(file, {.jflapLabels = JflapLabels::Literal}).document;
        ASSERT_EQ(disagreementWith(formula, automatonOf(back, budget).automaton), "") << formula.text() << '\n' << file;
        // JFLAP refuses an expression in which `!` is concatenated.
        ASSERT_THAT(replaceAll(file, "<!", ""), Not(ContainsRegex("[ab)*!]!|![ab(]"))) << formula.text();
    }
}

TEST(JflapGrammar, HasCapitalsForVariablesAndNothingElse) {
    EXPECT_EQ(textInJflap(dataBytes("saved/grammar.jff")), "S -> abS | λ\n");
    EXPECT_EQ(textInJflap(jflapGrammar({{"E", "&lt;T1"}, {"", ""}, {"T1", "1T"}})), "E -> \"<\"T1\nT\"1\" -> 1T\n");
}

TEST(JflapGrammar, ReadsWhatItsAuthorMeantAndSaysSo) {
    EXPECT_EQ(textInJflap(jflapGrammar({{"S", "a S"}, {"S", "λ"}})), "S -> aS | λ\n");
    EXPECT_THAT(readText(jflapGrammar({{"S", "λ"}})).warnings, saysOnly("typed λ"));
    EXPECT_THAT(readText(jflapGrammar({{"S", "a|b"}})).warnings, saysOnly("“|” was read as a symbol"));
}

TEST(JflapGrammar, NamesThePlaceAndCauseOfAFault) {
    EXPECT_THAT(errorReading(jflapGrammar({{"S", "a"}, {"a", "b"}})),
                StartsWith("3:1: The left side “a” has no variable"));
    EXPECT_THAT(errorReading(jflapGrammar({{"AB", "a"}})), StartsWith("2:1: The first rule’s left side"));
    EXPECT_THAT(errorReading(jflapGrammar({})), HasSubstr("has no rules"));
}

TEST(JflapGrammar, IsWrittenWithOneCapitalForEachNonterminal) {
    const WriteResult written = asJflapFile(GrammarDocument("<list> ::= <line><list> | λ\n<line> ::= x"));
    EXPECT_EQ(textInJflap(written.text), "L -> AL | λ\nA -> x\n");
    EXPECT_THAT(written.warnings, saysOnly("<list> = L, <line> = A"));
}

TEST(JflapGrammar, ACapitalTerminalGivesAnAutomatonOrAnError) {
    EXPECT_THAT(asJflapFile(GrammarDocument("S -> \"X\"S | λ")).text, HasSubstr("<read>X</read>"));
    EXPECT_THROW(std::ignore = asJflapFile(GrammarDocument("S -> \"X\"Sb | λ")), InputError);
}

TEST(RoundTripProperty, JflapKeepsAGrammarsRules) {
    Random random(57);
    for (int round = 0; round < 200; ++round) {
        const PlainGrammar rules = round % 2 == 0 ? randomContextFree(random) : randomUnrestricted(random, true);
        const Grammar back = grammarFrom(textInJflap(asJflapFile(GrammarDocument(textOfRules(rules))).text));
        PlainGrammar spelled;
        for (const Rule& rule : back.rules) {
            spelled.emplace_back(back.spell(rule.left), back.spell(rule.right));
        }
        ASSERT_EQ(spelled, rules);
    }
}

TEST(Jflap8, ReadsAGrammarByItsDeclaredSymbols) {
    EXPECT_EQ(textInJflap(R"(<structure mode="Custom mode" type="grammar">
        <structure type="terminal_alph"><symbol>if</symbol><symbol>i</symbol><symbol>X</symbol></structure>
        <structure type="start_var"><value>[stmt]</value></structure>
        <structure type="variable_alph"><symbol>c</symbol><symbol>[stmt]</symbol></structure>
        <structure type="production_set"><production><rhs/><lhs>c</lhs></production>
          <production><rhs>if ciX[stmt]</rhs><lhs>[stmt]</lhs></production></structure></structure>)"),
              "<stmt> ::= \"if\" <c> i \"X\" <stmt>\n<c> ::= λ\n");
}

TEST(Jflap8, ReadsAnExpression) {
    EXPECT_EQ(textInJflap(R"(<structure type="regex"><structure type="exp"><exp>(a+λ)*ab</exp></structure>
        <structure type="input_alph"><symbol>a</symbol><symbol>ab</symbol></structure></structure>)"),
              "(a+λ)*\"ab\"");
}

TEST(Jflap8, ReadsLongSymbolsThatItsAlphabetDeclares) {
    EXPECT_EQ(describe(automatonFrom(R"(<structure type="fsa">
        <structure type="input_alph"><symbol>go</symbol></structure>
        <structure type="state_set"><state><name>p</name><id>0</id></state></structure>
        <structure type="transition_set"><fsa_trans><input>go</input><from><id>0</id></from><to><id>0</id></to></fsa_trans></structure>
        </structure>)")
                           .named()),
              "Σ go | p | p-go-p");
}

} // namespace quintuple::test
