#include "core/constructions/canonical.h"
#include "tests/support/automata.h"
#include "tests/support/oracle.h"

#include <gmock/gmock.h>

namespace quintuple::test {

TEST(CanonicalDfa, NumbersStatesBreadthFirstOverTheSortedAlphabet) {
    Budget budget;
    const Automaton source = automatonFrom("δ b a\n*z - -\n→x y -\ny - z").automaton;
    EXPECT_EQ(describe(canonicalDfa(source, true, budget)), "Σ a b | →q0 q1 *q2 | q0-b-q1 q1-a-q2");
    EXPECT_EQ(describe(canonicalDfa(source, false, budget)),
              "Σ a b | →q0 q1 q2 *q3 | q0-a-q1 q0-b-q2 q1-a-q1 q1-b-q1 q2-a-q3 q2-b-q1 q3-a-q1 q3-b-q1");
}

TEST(CanonicalDfa, IsEqualJustForEqualLanguages) {
    Random random(55);
    Budget budget;
    // Two automata of two states have DFAs of at most four, which a word of at most six tells apart.
    std::map<std::string, std::string> byLanguage;
    std::set<std::string> forms;
    for (int round = 0; round < 300; ++round) {
        const Automaton source =
            randomAutomaton(random, 2).automaton.over(Alphabet(std::vector<std::string>{"b", "a"}));
        std::string language;
        for (const std::string& word : allWords("ab", 6)) {
            language += matches(source, word) ? '1' : '0';
        }
        const NamedAutomaton partial = canonicalDfa(source, true, budget);
        const std::string form = describe(partial) + describe(canonicalDfa(source, false, budget));
        ASSERT_EQ(disagreement(
                      partial.automaton, [&](const std::string& word) { return matches(source, word); }, "ab"),
                  "");
        ASSERT_EQ(byLanguage.try_emplace(language, form).first->second, form);
        forms.insert(form);
    }
    EXPECT_EQ(forms.size(), byLanguage.size());
    EXPECT_GT(forms.size(), 10);
}

} // namespace quintuple::test
