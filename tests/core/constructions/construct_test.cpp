#include "core/base/error.h"
#include "core/constructions/construct.h"
#include "core/constructions/minimize.h"
#include "tests/support/automata.h"
#include "tests/support/oracle.h"

#include <gmock/gmock.h>

#include <map>
#include <set>

namespace quintuple::test {

using ::testing::ElementsAre;
using enum Construction;

namespace {

using Language = std::function<bool(const std::string&)>;

NamedAutomaton made(Construction construction, const std::vector<NamedAutomaton>& operands,
                    const ConstructionOptions& options = {}) {
    Budget budget;
    return construct(construction, operands, options, budget);
}

NamedAutomaton madeFrom(Construction construction, const std::string& file, const ConstructionOptions& options = {}) {
    return made(construction, {automatonIn(file).named()}, options);
}

Language languageOf(const NamedAutomaton& source) {
    return [automaton = source.automaton](const std::string& word) { return matches(automaton, word); };
}

Language concatenated(const Language& first, const Language& second) {
    return [=](const std::string& word) {
        for (std::size_t cut = 0; cut <= word.size(); ++cut) {
            if (first(word.substr(0, cut)) && second(word.substr(cut))) {
                return true;
            }
        }
        return false;
    };
}

bool isInStar(const Language& language, const std::string& word) {
    for (std::size_t cut = 1; cut <= word.size(); ++cut) {
        if (language(word.substr(0, cut)) && isInStar(language, word.substr(cut))) {
            return true;
        }
    }
    return word.empty();
}

/// Moore's refinement on the accessible part, with a missing move as a state of its own.
std::size_t nerodeIndex(const Automaton& dfa) {
    std::vector<State> reached{dfa.initialStates().front()};
    for (std::size_t i = 0; i < reached.size(); ++i) {
        for (const Symbol symbol : dfa.alphabet().symbols()) {
            if (const State next = dfa.next(reached[i], symbol); std::ranges::find(reached, next) == reached.end()) {
                reached.push_back(next);
            }
        }
    }
    std::map<State, std::size_t> classOf;
    for (std::size_t count = 0;;) {
        std::map<std::vector<std::size_t>, std::size_t> numbers;
        std::map<State, std::size_t> refined;
        for (const State state : reached) {
            std::vector<std::size_t> signature{state != kNoState && dfa.isAccepting(state) ? 1U : 0U};
            for (const Symbol symbol : dfa.alphabet().symbols()) {
                signature.push_back(classOf[dfa.next(state, symbol)]);
            }
            refined[state] = numbers.emplace(signature, numbers.size()).first->second;
        }
        if (std::exchange(count, numbers.size()) == numbers.size()) {
            return count;
        }
        classOf = refined;
    }
}

} // namespace

TEST(Determinize, GivesTheTextbookDfa) {
    EXPECT_EQ(describe(madeFrom(Determinize, "ends-in-01.txt")),
              "Σ 0 1 | →{q0} {q0,q1} *{q0,q2} | {q0}-0-{q0,q1} {q0}-1-{q0} {q0,q1}-0-{q0,q1} {q0,q1}-1-{q0,q2} "
              "{q0,q2}-0-{q0,q1} {q0,q2}-1-{q0}");
    EXPECT_THAT(madeFrom(Determinize, "ends-in-01.txt", {.allSubsets = true}).names.all(),
                ElementsAre("∅", "{q0}", "{q1}", "{q2}", "{q0,q1}", "{q0,q2}", "{q1,q2}", "{q0,q1,q2}"));
    EXPECT_THAT(madeFrom(Determinize, "abc.txt", {.letterNames = true}).names.all(), ElementsAre("A", "B", "C", "D"));
    EXPECT_THAT(madeFrom(Determinize, "abc.txt", {.partial = true}).names.all(),
                ElementsAre("{q0,q1,q2}", "{q1,q2}", "{q2}"));
}

TEST(Minimize, GivesTheTextbookQuotient) {
    EXPECT_THAT(madeFrom(Minimize, "eight-states.txt").names.all(), ElementsAre("{A,E}", "{B,H}", "{C}", "{F}", "{G}"));
    EXPECT_THAT(madeFrom(Minimize, "eight-states.txt", {.keepInaccessible = true}).names.all(),
                ElementsAre("{A,E}", "{B,H}", "{C}", "{D,F}", "{G}"));
}

TEST(Minimize, TellsAMissingMoveFromAMoveToALiveState) {
    // u and w look alike if missing moves are ignored, and merging them would make the language infinite.
    EXPECT_THAT(madeFrom(Minimize, "finite-partial.txt").names.all(),
                ElementsAre("{s}", "{t}", "{u}", "{v}", "{w}", "∅"));
}

TEST(Minimize, MergesAMissingMoveWithAMoveToADeadState) {
    const NamedAutomaton source = automatonFrom("δ a b\n→s p q\n*p d -\n*q - -\nd d -").named();
    EXPECT_THAT(made(Minimize, {source}).names.all(), ElementsAre("{s}", "{p,q}", "{d,∅}"));
    EXPECT_EQ(describe(made(Minimize, {source}, {.partial = true})), "Σ a b | →{s} *{p,q} | {s}-a-{p,q} {s}-b-{p,q}");
}

TEST(Minimize, KeepsTheInitialStateOfTheEmptyLanguage) {
    const NamedAutomaton source = automatonFrom("δ a\n→p q\nq p").named();
    EXPECT_EQ(describe(made(Minimize, {source}, {.partial = true})), "Σ a | →{p,q} |");
    EXPECT_EQ(describe(made(Trim, {source})), "Σ a | →p |");
}

TEST(RemoveEpsilon, FollowsEachMethodsDefinition) {
    EXPECT_EQ(
        describe(madeFrom(RemoveEpsilon, "abc.txt")),
        "Σ a b c | →*q0 q1 *q2 | q0-a-q0 q0-a-q1 q0-a-q2 q0-b-q1 q0-b-q2 q0-c-q2 q1-b-q1 q1-b-q2 q1-c-q2 q2-c-q2");
    EXPECT_EQ(describe(madeFrom(RemoveEpsilon, "abc.txt", {.epsilonMethod = EpsilonMethod::Forward})),
              "Σ a b c | →*q0 *q1 *q2 | q0-a-q0 q0-b-q1 q0-c-q2 q1-b-q1 q1-c-q2 q2-c-q2");
}

TEST(Product, ListsItsPairsInTheOperandsOrder) {
    EXPECT_THAT(made(Intersect, {automatonIn("even-a.txt").named(), automatonIn("even-b.txt").named()}).names.all(),
                ElementsAre("(e,E)", "(e,O)", "(o,E)", "(o,O)"));
}

TEST(Construct, NeedsAnInitialStateAndRespectsItsBudget) {
    EXPECT_THROW(madeFrom(Star, "saved/no-initial-state.jff"), InputError);
    EXPECT_THROW(madeFrom(Power, "abc.txt", {.exponent = std::numeric_limits<std::size_t>::max()}), LimitReached);
    Random random(1);
    EXPECT_THROW(made(Determinize, {{randomDfa(random, 70, 2, 100), StateNames::numbered(70)}}, {.allSubsets = true}),
                 LimitReached);
}

TEST(ConstructProperty, EachResultHasTheLanguageOfItsDefinition) {
    Random random(11);
    for (int round = 0; round < 80; ++round) {
        const NamedAutomaton first = randomAutomaton(random, 4);
        const NamedAutomaton second = randomAutomaton(random, 4);
        const Language a = languageOf(first);
        const Language b = languageOf(second);
        const Language star = [&](const std::string& word) { return isInStar(a, word); };
        const Language either = [&](const std::string& word) { return a(word) || b(word); };
        const ConstructionOptions options{.partial = round % 2 == 0,
                                          .allSubsets = round % 3 == 0,
                                          .keepInaccessible = round % 5 == 0,
                                          .epsilonMethod = static_cast<EpsilonMethod>(round / 2 % 2),
                                          .exponent = round % 4 == 0 ? 0U : 3U};
        const std::map<Construction, Language> definitions{
            {Determinize, a},
            {Minimize, a},
            {RemoveEpsilon, a},
            {Complete, a},
            {Trim, a},
            {Complement,
             [&](const std::string& word) {
                 return !a(word) && word.find_first_not_of(lettersOf(first.automaton)) == std::string::npos;
             }},
            {Reverse,
             [&](const std::string& word) {
                 return a({word.rbegin(), word.rend()});
             }},
            {Star, star},
            {Plus, concatenated(a, star)},
            {Power, options.exponent == 0 ? Language(&std::string::empty) : concatenated(a, concatenated(a, a))},
            {Intersect, [&](const std::string& word) { return a(word) && b(word); }},
            {Union, either},
            {UnionByEpsilon, either},
            {Difference, [&](const std::string& word) { return a(word) && !b(word); }},
            {Concatenate, concatenated(a, b)}};
        for (const auto& [construction, language] : definitions) {
            const NamedAutomaton result =
                made(construction, operandCount(construction) == 1 ? std::vector{first} : std::vector{first, second},
                     options);
            ASSERT_EQ(disagreement(result.automaton, language), "") << static_cast<int>(construction) << '\n'
                                                                    << describe(first) << '\n'
                                                                    << describe(second);
            ASSERT_FALSE(result.automaton.initialStates().empty());
        }
        ASSERT_TRUE(made(Determinize, {first}, options).automaton.isDeterministic());
        ASSERT_FALSE(made(RemoveEpsilon, {first}, options).automaton.hasEpsilonMoves());
        for (const Construction construction : {Determinize, Minimize, Complete, Complement}) {
            ASSERT_TRUE(made(construction, {first}).automaton.isComplete());
        }
    }
}

TEST(ConstructProperty, MinimalDfasHaveAStateForEachNerodeClass) {
    Random random(12);
    Budget budget;
    for (int round = 0; round < 400; ++round) {
        const Automaton dfa = randomDfa(random, 1 + pick(random, 60), 1 + pick(random, 3), 55 + pick(random, 60));
        ASSERT_EQ(minimize(dfa, budget).dfa.stateCount(), nerodeIndex(dfa))
            << describe({dfa, StateNames::numbered(dfa.stateCount())});
    }
}

TEST(ConstructProperty, NewNamesNeverCollide) {
    Random random(13);
    std::vector<std::string> pool{"a", "b",  "a,b", "{a,b}", "{a",    "b}",    "∅",       "∅'",  "{∅}",
                                  "s", "s'", "a'",  "(a,b)", "a),(b", "\"a\"", "\"a,b\"", "a\\", ","};
    for (int round = 0; round < 500; ++round) {
        std::vector<NamedAutomaton> operands{randomAutomaton(random), randomAutomaton(random)};
        for (NamedAutomaton& operand : operands) {
            for (std::size_t i = 0; i < operand.names.size(); ++i) {
                std::swap(pool[i], pool[i + pick(random, pool.size() - i)]);
            }
            operand.names = StateNames({pool.begin(), pool.begin() + operand.names.size()});
        }
        for (int index = 0; index <= static_cast<int>(Concatenate); ++index) {
            const auto construction = static_cast<Construction>(index);
            const NamedAutomaton result =
                made(construction, {operands.begin(), operands.begin() + static_cast<int>(operandCount(construction))},
                     {.allSubsets = true});
            const std::vector<std::string> names = result.names.all();
            ASSERT_EQ(std::set(names.begin(), names.end()).size(), result.automaton.stateCount()) << describe(result);
        }
    }
}

} // namespace quintuple::test
