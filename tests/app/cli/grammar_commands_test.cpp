#include "tests/support/cli_test.h"

namespace quintuple::test {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::StartsWith;

TEST(Cli, AnExpressionOrARegularGrammarStandsForALanguage) {
    EXPECT_THAT(cli({"info", "re:a*b", "--json"}).out, StartsWith(R"({"states": 6,)"));
    EXPECT_EQ(cli({"equivalent", "@grammars/right-linear.grammar", "re:a(bb)*c"}).status, 0);
    EXPECT_EQ(cli({"run", "re:a+b", "aab", "--plus", "repeat"}).status, 0);
    EXPECT_EQ(cli({"run", "re:a+b", "aab"}).status, 1);
    EXPECT_EQ(cli({"run", "re:~a", "b", "--alphabet", "b"}).status, 0);
}

TEST(Cli, AFaultInAnExpressionOrGrammarHasItsPlace) {
    EXPECT_THAT(cli({"info", "re:a(b"}).err, StartsWith("<expression>:1:2: "));
    const CliResult notRegular = cli({"minimize", "@grammars/anbn.grammar"});
    EXPECT_EQ(notRegular.status, 2);
    EXPECT_THAT(notRegular.err, HasSubstr("S → aSb"));
    const CliResult deep = cli({"info", "@bad/too-deep.regex"});
    EXPECT_EQ(deep.status, 3);
    EXPECT_THAT(deep.err, HasSubstr("1000"));
}

TEST(Cli, ConvertGoesAmongAutomataExpressionsAndGrammars) {
    const std::string table = "δ a b\n→p p q\n*q - -";
    EXPECT_EQ(cli({"convert", "-", "--to", "regex"}, table).out, "a*b\n");
    EXPECT_EQ(cli({"convert", "-", "--to", "regex", "--order", "q,p"}, table).out, "a*b\n");
    EXPECT_THAT(cli({"convert", "-", "--to", "regex", "--order", "z"}, table).err, HasSubstr("no state named “z”"));
    EXPECT_THAT(cli({"convert", "-", "--to", "regex", "--order", "q", "--steps", "text"}, table).out,
                HasSubstr("The next state to take out is q."));
    EXPECT_EQ(cli({"convert", "-", "--to", "grammar"}, table).out, "S -> aS | bA\nA -> λ\n");
    EXPECT_EQ(cli({"convert", "-", "--to", "grammar", "--linear", "left"}, table).out, "S -> Ab\nA -> Aa | λ\n");
    EXPECT_EQ(cli({"convert", "@grammars/anbn.grammar", "--notation", "bnf"}).out, "<S> ::= ab | a<S>b\n");
}

TEST(Cli, ConvertTakesItsGrammarOptionsTogetherAndAlone) {
    const std::string table = "δ a b\n→p p q\n*q - -";
    EXPECT_EQ(cli({"convert", "-", "--linear", "left", "--notation", "bnf"}, table).out,
              "<S> ::= <A>b\n<A> ::= <A>a | λ\n");
    EXPECT_EQ(cli({"convert", "-", "--order", "q"}, table).out, "a*b\n");
    EXPECT_EQ(cli({"convert", "-", "--order", "q", "--to", "grammar"}, table).status, 2);
    EXPECT_EQ(cli({"convert", "-", "--linear", "left", "--to", "csv"}, table).status, 2);
}

TEST(Cli, ConvertKeepsTheKindOfADocumentOnRequest) {
    EXPECT_THAT(cli({"convert", "re:a*", "--to", "json"}).out, HasSubstr(R"("kind": "finite-automaton")"));
    EXPECT_THAT(cli({"convert", "re:a*", "--to", "json", "--keep-kind"}).out, HasSubstr(R"("expression": "a*")"));
    EXPECT_THAT(cli({"convert", "re:a*", "--to", "jff"}).out, HasSubstr("<type>fa</type>"));
    EXPECT_THAT(cli({"convert", "re:a*", "--to", "jff", "--keep-kind"}).out, HasSubstr("<expression>a*</expression>"));
}

TEST(Cli, AGrammarThatHasNoAutomatonStaysAGrammarWhereTheFormatAllows) {
    EXPECT_THAT(cli({"convert", "@grammars/anbn.grammar", "--to", "json"}).out, HasSubstr(R"("kind": "grammar")"));
    EXPECT_THAT(cli({"convert", "@grammars/anbn.grammar", "--to", "jff"}).out, HasSubstr("<right>aSb</right>"));
    EXPECT_EQ(cli({"convert", "@grammars/anbn.grammar", "--to", "csv"}).status, 2);
}

TEST(Cli, SimplifyFollowsTheNotation) {
    EXPECT_EQ(cli({"simplify", "re:b+aa*b"}).out, "a*b\n");
    EXPECT_EQ(cli({"simplify", "re:(a*+b*)*", "--union", "bar"}).out, "(a|b)*\n");
    EXPECT_EQ(cli({"simplify", "@abc.txt"}).status, 2);
}

TEST(Cli, ClassifyNamesTheRulesInTheWay) {
    EXPECT_THAT(cli({"classify", "@grammars/anbn.grammar"}).out,
                StartsWith("Type 2: context-free.\nRule 2, S → aSb, bars type 3"));
    EXPECT_THAT(cli({"classify", "@grammars/swap.grammar", "--json"}).out, StartsWith(R"({"type": 1,)"));
    EXPECT_THAT(cli({"classify", "@grammars/swap.grammar", "--json", "--convention", "strict"}).out,
                StartsWith(R"({"type": 0, "rules": [{"number": 3, "line": 2, "rule": "Ba → aB")"));
}

TEST(Cli, DeriveAnswersYesNoOrUndecided) {
    EXPECT_EQ(cli({"derive", "@grammars/anbn.grammar", "aabb", "--json"}).out,
              R"({"derivable": true, "forms": ["S", "aSb", "aabb"], "rules": [2, 1]})"
              "\n");
    EXPECT_THAT(cli({"derive", "-", "ab", "--rightmost"}, "S -> AB\nA -> a\nB -> b").out,
                HasSubstr("⇒ Ab\t3. B → b\n"));
    EXPECT_EQ(cli({"derive", "@grammars/anbn.grammar", "aab"}).status, 1);
    EXPECT_EQ(cli({"derive", "-", "b"}, "S -> aS\nbA -> b").status, 3);
    EXPECT_EQ(cli({"derive", "@grammars/anbn.grammar", "ab", "--leftmost", "--rightmost"}).status, 2);
}

TEST(Cli, AmbiguousGivesTheShortestWitness) {
    EXPECT_EQ(cli({"ambiguous", "-", "--json"}, "S -> SS | a").out, R"({"ambiguous": true, "word": "aaa"})"
                                                                    "\n");
    EXPECT_THAT(cli({"ambiguous", "-"}, "S -> SS | a").out, AllOf(HasSubstr("⇒ SSS"), HasSubstr("⇒ aS\t")));
    EXPECT_EQ(cli({"ambiguous", "-", "--max-length", "2"}, "S -> SS | a").status, 1);
    EXPECT_EQ(cli({"ambiguous", "re:a*a*", "--json"}).out, R"({"ambiguous": true, "word": "a"})"
                                                           "\n");
    EXPECT_EQ(cli({"ambiguous", "@grammars/swap.grammar"}).status, 2);
}

TEST(Cli, WordsListsAGrammarOfAnyType) {
    EXPECT_EQ(cli({"words", "@grammars/anbn.grammar", "--limit", "2"}).out, "ab\naabb\n");
    EXPECT_EQ(cli({"words", "@grammars/anbncn.grammar", "--max-length", "6"}).out, "abc\naabbcc\n");
}

} // namespace quintuple::test
