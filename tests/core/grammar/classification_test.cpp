#include "core/base/wording.h"
#include "core/grammar/classification.h"
#include "tests/support/grammars.h"

#include <gmock/gmock.h>

namespace quintuple::test {
namespace {

/// The type, and after it the numbers of the rules that bar the next.
std::string typeAndObstacles(const std::string& text, Convention convention) {
    const Classification result = classify(grammarFrom(text), convention);
    std::string summary = std::to_string(result.type) + (result.leftLinear ? " left:" : ":");
    for (const Classification::Obstacle& obstacle : result.obstacles) {
        summary += ' ' + std::to_string(obstacle.rule + 1);
    }
    return summary;
}

} // namespace

TEST(Classification, FollowsEachConvention) {
    struct Case {
        const char* rules;
        const char* modern;
        const char* strict;
    };
    for (const auto& [rules, modern, strict] : std::vector<Case>{
             {"S -> aA | λ\nA -> aA | b", "3:", "3:"},
             {"S -> Sa | b", "3 left:", "3 left:"},
             {"S -> abS | a", "3:", "2: 1"},
             {"S -> aS | λ", "3:", "0: 2"},
             {"S -> aS | aA | b\nA -> Sb", "2: 4", "2: 4"},
             {"S -> aSb | ab", "2: 1", "2: 1 2"},
             {"S -> aAb\naAb -> aabb", "1: 2", "1: 2"},
             {"S -> AB\nAB -> BA\nA -> a", "1: 2", "0: 2"},
             {"S -> aAb | λ\naA -> aa", "1: 3", "1: 3"},
             {"S -> aAb\naAb -> ab", "0: 2", "0: 2"},
             {"S -> aA\naA -> ab\nA -> λ", "0: 3", "0: 3"},
         }) {
        EXPECT_EQ(typeAndObstacles(rules, Convention::Modern), modern) << rules;
        EXPECT_EQ(typeAndObstacles(rules, Convention::Strict), strict) << rules;
    }
}

TEST(Classification, FindsWhatIsReachedOnlyBesideAnUnproductiveSymbol) {
    const Grammar grammar = grammarFrom("S -> AB | a\nA -> b\nB -> bB\nC -> a");
    const UselessSymbols useless = uselessSymbols(grammar);
    EXPECT_EQ(grammar.spell(useless.unproductive), "B");
    EXPECT_EQ(grammar.spell(useless.unreachable), "AC");
}

} // namespace quintuple::test
