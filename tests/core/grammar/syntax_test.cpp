#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/grammar/syntax.h"
#include "tests/support/grammars.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::HasSubstr;
using ::testing::StartsWith;

namespace {

/// The rules, with a space between items and terminals in quotes.
std::string itemsOfRules(const Grammar& grammar) {
    std::string text;
    const auto add = [&](const Form& form) {
        for (const GrammarItem item : form) {
            text += isTerminal(item) ? '\'' + grammar.nameOf(item) + "' " : grammar.nameOf(item) + ' ';
        }
    };
    for (const Rule& rule : grammar.rules) {
        add(rule.left);
        text += "> ";
        add(rule.right);
        text += ';';
    }
    return text;
}

std::string rulesIn(const std::string& text) {
    return itemsOfRules(grammarFrom(text));
}

std::string grammarError(const std::string& text) {
    return errorReading(text, {.format = Format::Grammar});
}

} // namespace

TEST(GrammarSyntax, ReadsEverySpellingOfOneGrammar) {
    for (const char* text :
         {"S -> aSb | λ", "S→aSb|ε", "S ::= a S b\n  | \"\"", "# comment\n\nS --> aSb\nS -> aSb | λ\n",
          "S\t->\taSb\u00A0| λ", "S -> \"a\"S“b” | epsilon"}) {
        EXPECT_EQ(rulesIn(text), "S > 'a' S 'b' ;S > ;") << text;
    }
}

TEST(GrammarSyntax, TakesDigitsAndPrimesIntoANameOnlyIfItHasRules) {
    EXPECT_EQ(rulesIn("S -> 0S1"), "S > '0' S '1' ;");
    EXPECT_EQ(rulesIn("S -> 0S1A'\nS₁ -> a\nA′ -> b"), "S > '0' S1 A' ;S1 > 'a' ;A' > 'b' ;");
}

TEST(GrammarSyntax, ReadsBnfWithRangesAndLongTerminals) {
    EXPECT_EQ(rulesIn("<a b> ::= \"if\" <n> E\n<n> ::= 1 | 2 | ... | 4"),
              "<a b> > 'if' <n> 'E' ;<n> > '1' ;<n> > '2' ;<n> > '3' ;<n> > '4' ;");
}

TEST(GrammarSyntax, ReadsALeftSideOfSeveralItems) {
    EXPECT_EQ(rulesIn("S -> aB\naB -> Ba"), "S > 'a' B ;'a' B > B 'a' ;");
}

TEST(GrammarSyntax, WarnsOfAnEmptyAlternative) {
    const Warnings warnings = readText("S -> a\nS -> b |").warnings;
    ASSERT_EQ(warnings.size(), 1);
    EXPECT_THAT(Wording().located("g", warnings[0]), StartsWith("g:2:8: This alternative was read as the empty word"));
}

TEST(GrammarSyntax, NamesThePlaceAndCauseOfAFault) {
    EXPECT_THAT(grammarError("S -> a\nA b"), StartsWith("2:1: This line has no arrow"));
    EXPECT_THAT(grammarError("S → a A → b"), StartsWith("1:9: This is a second arrow"));
    EXPECT_THAT(grammarError("S -> a\nab -> b"), StartsWith("2:1: The left side of a rule needs a nonterminal"));
    EXPECT_THAT(grammarError("Expr -> a"), StartsWith("1:1: The first rule’s left side is the start symbol"));
    EXPECT_THAT(grammarError("S -> \"if"), StartsWith("1:6: This quotation mark is never closed"));
    EXPECT_THAT(grammarError("S -> 9 | ... | 0"), StartsWith("1:8: There is no range"));
    EXPECT_THAT(grammarError("| a"), StartsWith("1:1: This line goes on with a rule"));
    EXPECT_THAT(grammarError("# nothing"), HasSubstr("There is no rule yet"));
}

TEST(GrammarSyntax, RefusesATextPastTheLimit) {
    EXPECT_THROW(std::ignore = grammarFrom("S -> " + std::string(kMaxSourceBytes, 'a')), LimitReached);
}

TEST(GrammarSyntax, ConvertsBetweenArrowsAndBnf) {
    EXPECT_EQ(printGrammar(grammarFrom("S -> aA | λ\nA -> b"), GrammarStyle::Bnf, {.epsilon = true}),
              "<S> ::= a<A> | ε\n<A> ::= b\n");
    EXPECT_EQ(printGrammar(grammarFrom("<number> ::= <digit><number>\n<digit> ::= 0 | ... | 9"), GrammarStyle::Arrows),
              "# N = <number>\n# D = <digit>\nN -> DN\nD -> 0 | 1 | ... | 9\n");
}

TEST(GrammarProperty, PrintedRulesReadBackWhateverTheirSymbols) {
    const std::vector<std::string> terminals{"a", "1",  "'", "′",      "₁", "A", "Λ", "λ",  "|",   "<",
                                             ">", "⟩",  "-", ":",      "=", ".", "…", "#",  "\"",  "\\",
                                             " ", "\n", "→", "\uF0AE", "𝑎", "∣", "?", "if", "eps", "->"};
    Random random(46);
    for (int round = 0; round < 3000; ++round) {
        const bool longNames = round % 2 == 0;
        Grammar grammar{{}, {"S", longNames ? "S1" : "A", round % 3 == 0 ? "<a b>" : "B"}};
        for (int count = 0; count < 3; ++count) {
            grammar.terminals.add(terminals[pick(random, terminals.size())]);
        }
        for (std::size_t left = 0; left < 4; ++left) {
            Rule rule{{nonterminalAt(left % 3)}};
            if (left == 3) {
                rule.left.insert(pick(random, 2), 1, terminalOf(symbolAt(0)));
            }
            // Nonterminals are numbered as they first appear, and the first rule shows them all.
            rule.right = left == 0 ? Form{nonterminalAt(1), nonterminalAt(2)} : Form();
            for (unsigned count = pick(random, 4); count > 0; --count) {
                rule.right +=
                    pick(random, 3) == 0 ? nonterminalAt(pick(random, 3)) : pick(random, grammar.terminals.size());
            }
            grammar.rules.push_back(rule);
        }
        for (const GrammarStyle style : {GrammarStyle::Arrows, GrammarStyle::Bnf}) {
            const std::string text = printGrammar(grammar, style);
            ASSERT_EQ(grammarError(text), "no error") << text;
            Grammar back = grammarFrom(text);
            ASSERT_EQ(back.nonterminals.size(), 3) << text;
            back.nonterminals = grammar.nonterminals;
            ASSERT_EQ(itemsOfRules(back), itemsOfRules(grammar)) << text;
        }
    }
}

} // namespace quintuple::test
