#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/grammar/earley.h"
#include "core/grammar/language.h"
#include "core/grammar/progress.h"
#include "tests/support/grammars.h"
#include "tests/support/oracle.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::ElementsAre;
using ::testing::StartsWith;

namespace {

using Derivability = DeriveResult::Verdict;

DeriveResult deriveLetters(const Grammar& grammar, const std::string& word,
                           DerivationOrder order = DerivationOrder::Leftmost) {
    Budget budget;
    return derive(grammar, wordIn(grammar.terminals, word), order, budget);
}

/// What comes of the steps, as plain text. With an `order`, each must rewrite the nonterminal at that end.
std::string replayed(const PlainGrammar& rules, const Derivation& derivation,
                     std::optional<DerivationOrder> order = {}) {
    std::string form = "S";
    for (const auto& [rule, position] : derivation) {
        const auto& [left, right] = rules.at(rule);
        const std::size_t end =
            order == DerivationOrder::Leftmost ? form.find_first_of("SAB") : form.find_last_of("SAB");
        if (form.compare(position, left.size(), left) != 0 || (order && position != end)) {
            return "a wrong step from " + form;
        }
        form.replace(position, left.size(), right);
    }
    return form;
}

std::string formsInARow(const Grammar& grammar, const Derivation& derivation) {
    Budget budget;
    std::vector<std::string> forms;
    std::ranges::transform(formsOf(grammar, derivation, budget), std::back_inserter(forms),
                           [&](const Form& form) { return grammar.spell(form); });
    return join(forms, " ");
}

std::vector<std::string> spelledWords(const Grammar& grammar, const GrammarWords& found) {
    std::vector<std::string> words;
    std::ranges::transform(found.words, std::back_inserter(words),
                           [&](const Word& word) { return grammar.terminals.spell(word); });
    return words;
}

/// The words over a and b of up to `length` that are in `language`, or those that are not.
template <class Language>
std::vector<std::string> shortWordsBy(const Language& language, bool inside, std::size_t length) {
    std::vector<std::string> words = allWords("ab", length);
    std::erase_if(words, [&](const std::string& word) { return language.contains(word) != inside; });
    return words;
}

} // namespace

TEST(Derivation, GoesLeftmostOrRightmost) {
    const Grammar grammar = grammarFrom(dataBytes("grammars/two-orders.grammar"));
    EXPECT_EQ(formsInARow(grammar, deriveLetters(grammar, "aabbaa").derivation), "S aAS aSbAS aabAS aabbaS aabbaa");
    EXPECT_EQ(formsInARow(grammar, deriveLetters(grammar, "aabbaa", DerivationOrder::Rightmost).derivation),
              "S aAS aAa aSbAa aSbbaa aabbaa");
}

TEST(Derivation, RejectsAForeignSymbol) {
    EXPECT_EQ(deriveLetters(grammarFrom("S -> aS | λ"), "az").verdict, Derivability::NotDerivable);
}

TEST(Derivation, ParsesAThousandSymbolsWithoutRecursing) {
    EXPECT_EQ(deriveLetters(grammarFrom("S -> Sa | λ"), std::string(1000, 'a')).derivation.size(), 1001);
    EXPECT_EQ(
        deriveLetters(grammarFrom("S -> aSb | λ"), std::string(500, 'a') + std::string(500, 'b')).derivation.size(),
        501);
}

TEST(Derivation, FollowsALongChainOfUnitRules) {
    constexpr std::size_t kLinks = 3000;
    std::string text;
    for (std::size_t link = 0; link < kLinks; ++link) {
        text += "<n" + std::to_string(link) + "> ::= <n" + std::to_string(link + 1) + ">\n";
    }
    EXPECT_EQ(deriveLetters(grammarFrom(text + "<n" + std::to_string(kLinks) + "> ::= a"), "a").derivation.size(),
              kLinks + 1);
}

TEST(Derivation, StopsAtTheLimitWhenATreeIsExponential) {
    std::string text;
    for (int level = 0; level < 60; ++level) {
        const std::string next = "<n" + std::to_string(level + 1) + '>';
        text += "<n" + std::to_string(level) + "> ::= " + next + next + '\n';
    }
    Budget budget({.maxMemory = 1 << 20});
    EXPECT_THROW(std::ignore = derive(grammarFrom(text + "<n60> ::= λ"), {}, DerivationOrder::Leftmost, budget),
                 LimitReached);
}

TEST(GrammarProperty, TheParserFindsEveryTreeThatTheDefinitionCounts) {
    Random random(47);
    Budget budget;
    std::size_t ambiguous = 0;
    for (int round = 0; round < 400; ++round) {
        const PlainGrammar rules = randomContextFree(random);
        const Grammar grammar = grammarFrom(textOfRules(rules));
        SCOPED_TRACE(textOfRules(rules));
        std::map<std::string, int> counts = treeCounts(rules, 4);
        for (const std::string& word : allWords("ab", 4)) {
            const std::vector<DerivationTree> trees = parseTrees(grammar, wordIn(grammar.terminals, word), 2, budget);
            ASSERT_EQ(trees.size(), counts[word]) << word;
            std::vector<Derivation> leftmost;
            for (const DerivationTree& tree : trees) {
                leftmost.push_back(derivationOf(grammar, tree, DerivationOrder::Leftmost));
                const Derivation rightmost = derivationOf(grammar, tree, DerivationOrder::Rightmost);
                ASSERT_EQ(replayed(rules, leftmost.back(), DerivationOrder::Leftmost), word);
                ASSERT_EQ(replayed(rules, rightmost, DerivationOrder::Rightmost), word);
                ASSERT_EQ(derivationOf(grammar, treeOf(grammar, rightmost), DerivationOrder::Leftmost),
                          leftmost.back());
            }
            ASSERT_TRUE(leftmost.size() < 2 || leftmost[0] != leftmost[1]) << word;
            ambiguous += trees.size() / 2;
        }
    }
    EXPECT_GT(ambiguous, 100);
}

TEST(GrammarProperty, TheParserAgreesWithBruteForceDerivation) {
    Random random(48);
    for (int round = 0; round < 300; ++round) {
        PlainGrammar rules = randomContextFree(random);
        std::erase_if(rules, [](const PlainRule& rule) { return rule.second.empty(); }); // so that forms never shrink
        if (rules.empty() || rules[0].first != "S") {
            continue;
        }
        const Grammar grammar = grammarFrom(textOfRules(rules));
        const std::set<std::string> words = rewrittenWords(rules, 5);
        for (const std::string& word : allWords("ab", 5)) {
            ASSERT_EQ(deriveLetters(grammar, word).verdict == Derivability::Derived, words.contains(word))
                << textOfRules(rules) << word;
        }
    }
}

TEST(GrammarProperty, ListsAndAmbiguityFollowTheTreeCounts) {
    Random random(49);
    Budget budget;
    for (int round = 0; round < 400; ++round) {
        const PlainGrammar rules = randomContextFree(random);
        const Grammar grammar = grammarFrom(textOfRules(rules));
        SCOPED_TRACE(textOfRules(rules));
        const std::map<std::string, int> counts = treeCounts(rules, 4);
        std::vector<std::string> words = shortWordsBy(counts, true, 4);
        ASSERT_EQ(spelledWords(grammar, wordsOf(grammar, {.maxLength = 4}, budget)), words);
        ASSERT_EQ(spelledWords(grammar, wordsOutside(grammar, {.maxLength = 2}, budget)),
                  shortWordsBy(counts, false, 2));

        const auto first = std::ranges::find_if(words, [&](const std::string& word) { return counts.at(word) > 1; });
        const std::optional<Word> found = ambiguousWord(grammar, 4, budget);
        ASSERT_EQ(found ? grammar.terminals.spell(*found) : "none", first == words.end() ? "none" : *first);

        words.resize(std::min<std::size_t>(words.size(), 3));
        ASSERT_EQ(spelledWords(grammar, wordsOf(grammar, {.limit = 3, .maxLength = 4}, budget)), words);
    }
}

TEST(GrammarWords, AFiniteLanguageNeedsNoBound) {
    Budget budget;
    const Grammar grammar = grammarFrom("S -> AAAA | λ | B\nA -> aa\nB -> aB");
    EXPECT_THAT(spelledWords(grammar, wordsOf(grammar, {}, budget)), ElementsAre("", "aaaaaaaa"));
}

TEST(GrammarProperty, TheSearchOfANonContractingGrammarIsComplete) {
    Random random(50);
    Budget budget;
    for (int round = 0; round < 200; ++round) {
        const PlainGrammar rules = randomUnrestricted(random, false);
        const Grammar grammar = grammarFrom(textOfRules(rules));
        SCOPED_TRACE(textOfRules(rules));
        const std::set<std::string> words = rewrittenWords(rules, 4);
        for (const std::string& word : allWords("ab", 4)) {
            const DeriveResult result = deriveLetters(grammar, word);
            ASSERT_EQ(result.verdict, words.contains(word) ? Derivability::Derived : Derivability::NotDerivable)
                << word;
            ASSERT_TRUE(!words.contains(word) || replayed(rules, result.derivation) == word) << word;
        }
        ASSERT_EQ(spelledWords(grammar, wordsOf(grammar, {.maxLength = 4}, budget)), shortWordsBy(words, true, 4));
    }
}

TEST(GrammarProperty, TheSearchOfAnUnrestrictedGrammarFindsWhatRewritingFinds) {
    Random random(51);
    std::size_t derived = 0;
    for (int round = 0; round < 150; ++round) {
        const PlainGrammar rules = randomUnrestricted(random, true);
        const Grammar grammar = grammarFrom(textOfRules(rules));
        for (const std::string& word : rewrittenWords(rules, 5)) {
            ASSERT_EQ(replayed(rules, deriveLetters(grammar, word).derivation), word) << textOfRules(rules);
            ++derived;
        }
    }
    EXPECT_GT(derived, 200);
}

TEST(Derivation, SaysUndecidedWhenNeitherSearchEnds) {
    // Forms grow without end from S, and back from the word too.
    const DeriveResult result = deriveLetters(grammarFrom("S -> aS\nbA -> b"), "b");
    EXPECT_EQ(result.verdict, Derivability::Undecided);
    EXPECT_THAT(Wording()(explain(result)), StartsWith("Undecided"));
}

TEST(DerivationByHand, OffersEveryRuleAtEveryPlace) {
    const Grammar grammar = grammarFrom("S -> SaS | b\naS -> Sa");
    EXPECT_THAT(
        applicationsIn(grammar, grammar.rules[0].right),
        ElementsAre(Application{0, 0}, Application{1, 0}, Application{2, 1}, Application{0, 2}, Application{1, 2}));
}

TEST(DerivationByHand, KnowsWhenAFormHasGoneAstray) {
    Budget budget;
    const auto leads = [&](const std::string& text, std::size_t rule, const std::string& word) {
        const Grammar grammar = grammarFrom(text);
        return canLeadTo(grammar, grammar.rules[rule].right, wordIn(grammar.terminals, word), budget);
    };
    EXPECT_EQ(leads("S -> aSb | bSa | λ", 0, "abab"), Derivability::Derived);
    EXPECT_EQ(leads("S -> aSb | bSa | λ", 1, "abab"), Derivability::NotDerivable);
    EXPECT_EQ(leads("S -> aSb | bSa | λ", 2, ""), Derivability::Derived);
    EXPECT_EQ(leads(dataBytes("grammars/swap.grammar"), 0, "aabbcc"), Derivability::NotDerivable);
    EXPECT_EQ(leads(dataBytes("grammars/swap.grammar"), 1, "aabbcc"), Derivability::Derived);
    // The λ-rule of the start symbol must not turn a complete search into a bounded one.
    EXPECT_EQ(leads("S -> A | λ\nA -> aA | bA | B\naB -> aa", 0, "abb"), Derivability::NotDerivable);
}

TEST(DerivationByHand, CountsStepsInTheSingularAndPlural) {
    const Grammar grammar = grammarFrom("S -> aS | b");
    EXPECT_EQ(Wording()(explain(deriveLetters(grammar, "b"))), "The word derives in one step.");
    EXPECT_EQ(Wording()(explain(deriveLetters(grammar, "aab"))), "The word derives in 3 steps.");
}

} // namespace quintuple::test
