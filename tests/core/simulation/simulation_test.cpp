#include "core/automaton/stepper.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/simulation/computation_tree.h"
#include "core/simulation/narration.h"
#include "tests/support/automata.h"
#include "tests/support/oracle.h"

#include <gmock/gmock.h>

namespace quintuple::test {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using Fate = ComputationTree::Fate;

namespace {

Narration narrate(const NamedAutomaton& source, const std::string& word) {
    Budget budget;
    return {source, parseWord(word, source.automaton.alphabet()), {}, budget};
}

Narration narrate(const std::string& file, const std::string& word) {
    return narrate(automatonIn(file).named(), word);
}

std::vector<std::string> formulasOf(const Narration& narration) {
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < narration.frameCount(); ++i) {
        lines.push_back(narration.formula(narration.frame(i)));
    }
    return lines;
}

std::string symbolsOf(const std::string& text, const std::vector<std::string>& symbols) {
    const Alphabet alphabet(symbols);
    const TypedWord word = parseWord(text, alphabet);
    std::vector<std::string> names;
    for (const Symbol symbol : word.symbols) {
        names.push_back(word.spelling(alphabet).name(symbol));
    }
    return join(names, "|");
}

} // namespace

TEST(TypedWord, HasThreeSpellingsOfTheEmptyWord) {
    for (const char* text : {"", "λ", "ε", " λ "}) {
        EXPECT_EQ(symbolsOf(text, {"a"}), "");
    }
    EXPECT_EQ(symbolsOf("λ", {"λ"}), "λ");
}

TEST(TypedWord, IgnoresSpacesUnlessTheyAreSymbols) {
    EXPECT_EQ(symbolsOf(" a b", {"a", "b"}), "a|b");
    EXPECT_EQ(symbolsOf("a b", {"a", "b", " "}), "a| |b");
}

TEST(TypedWord, SplitsLongSymbolsWithOrWithoutSpaces) {
    EXPECT_EQ(symbolsOf("validar  empènyer", {"validar", "empènyer"}), "validar|empènyer");
    EXPECT_EQ(symbolsOf("validarempe\u0300nyer", {"validar", "empènyer"}), "validar|empènyer");
    EXPECT_EQ(symbolsOf("abc", {"a", "ab", "bc"}), "a|bc");
    EXPECT_EQ(symbolsOf("not digit digit", {"digit", "not digit"}), "not digit|digit");
    EXPECT_EQ(symbolsOf("ab a b", {"a", "b", "ab"}), "ab|a|b");
    EXPECT_EQ(symbolsOf("validar saltar", {"validar"}), "validar|saltar");
}

TEST(TypedWord, ShowsTwoReadingsOfAnAmbiguousWord) {
    EXPECT_THAT(
        [] {
            symbolsOf("aab", {"a", "b", "ab"});
        },
        ::testing::ThrowsMessage<InputError>(HasSubstr("“a a b” or as “a ab”")));
}

TEST(Narration, WritesTheExtendedFunctionOfADfa) {
    EXPECT_THAT(formulasOf(narrate("odd-ones.txt", "10")),
                ElementsAre("δ̂(q₀, λ) = q₀", "δ̂(q₀, 1) = δ(q₀, 1) = q₁", "δ̂(q₀, 10) = δ(q₁, 0) = q₁"));
}

TEST(Narration, GivesTheClosureAFrameOfItsOwn) {
    EXPECT_THAT(formulasOf(narrate("late-lambda.txt", "a")),
                ElementsAre("→ {p}", "δ̂(p, λ) = Cl({p}) = {p}", "δ({p}, a) = {q}", "δ̂(p, a) = Cl({q}) = {q, r}"));
}

TEST(Narration, SaysWhy) {
    const auto reason = [](const char* file, const char* word) { return Wording()(narrate(file, word).reason()); };
    EXPECT_EQ(reason("ends-in-01.txt", "01"), "The word ends in {q₀, q₂}, and q₂ is accepting.");
    EXPECT_EQ(reason("ends-in-01.txt", "10"), "The word ends in {q₀, q₁}, and none of these is accepting.");
    EXPECT_EQ(reason("ends-in-01.txt", "0z1"), "“z”, symbol 2 of the word, is not in the alphabet.");
    EXPECT_EQ(reason("abc.txt", "cab"), "q₂ has no move on a, symbol 2 of the word.");
}

TEST(Run, NeedsAnInitialState) {
    EXPECT_THROW(narrate("saved/no-initial-state.jff", "a"), InputError);
}

TEST(ComputationTree, MarksEachBranchOfTheTextbookRun) {
    const ComputationTree tree = computationTree(narrate("ends-in-01.txt", "00101").run(), 1000);
    std::vector<std::string> ends;
    std::string path;
    for (const ComputationTree::Node& node : tree.nodes) {
        const std::string name = 'q' + std::to_string(node.state);
        path += node.onAcceptingPath ? name : "";
        if (node.fate != Fate::Continues) {
            ends.push_back(name + '@' + std::to_string(node.position) + " ARXM"[static_cast<int>(node.fate)]);
        }
    }
    EXPECT_THAT(ends, ElementsAre("q1@1X", "q2@3X", "q0@5R", "q2@5A"));
    EXPECT_EQ(path, "q0q0q0q0q1q2");
}

TEST(ComputationTree, MergesEqualConfigurations) {
    // 2^200 computations, and a λ-cycle.
    const NamedAutomaton source = automatonFrom("δ a λ\n→p {p,q} q\n*q {p,q} p").named();
    const ComputationTree tree = computationTree(narrate(source, std::string(200, 'a')).run(), 100'000);
    EXPECT_FALSE(tree.truncated);
    EXPECT_EQ(tree.nodes.size(), 3 + 200 * 6);
}

TEST(ComputationTree, StillPicksAWinningBranchWhenCutShort) {
    const NamedAutomaton source = automatonFrom("δ a b\n→s {x,y} -\nx x -\ny y f\n*f - -").named();
    const ComputationTree tree = computationTree(narrate(source, std::string(50, 'a') + 'b').run(), 10);
    EXPECT_TRUE(tree.truncated);
    for (const ComputationTree::Node& node : tree.nodes) {
        EXPECT_EQ(node.onAcceptingPath, node.state != 1);
    }
}

TEST(SimulationProperty, RunStepperAndTreeAgreeWithTheDefinition) {
    Random random(1);
    for (int round = 0; round < 150; ++round) {
        const NamedAutomaton source = randomAutomaton(random);
        Stepper stepper(source.automaton);
        for (const std::string& word : allWords("abc", 3)) {
            const Narration narration = narrate(source, word);
            const bool expected = matches(source.automaton, word);
            ASSERT_EQ(narration.run().accepted(), expected) << describe(source) << word;
            ASSERT_EQ(stepper.accepts(narration.run().word()), expected) << describe(source) << word;
            const auto picked = [](const ComputationTree::Node& node) {
                return node.onAcceptingPath && node.fate == Fate::Accepted;
            };
            ASSERT_EQ(std::ranges::any_of(computationTree(narration.run(), 1000).nodes, picked), expected)
                << describe(source) << word;
        }
    }
}

} // namespace quintuple::test
