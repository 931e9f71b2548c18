#include "core/automaton/reachability.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"
#include "core/constructions/minimize.h"
#include "core/practice/answers.h"
#include "core/practice/generator.h"
#include "core/practice/practice.h"
#include "tests/support/automata.h"
#include "tests/support/oracle.h"
#include "tests/support/solutions.h"
#include <gmock/gmock.h>

namespace quintuple::test {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using FeedbackKind = Practice::Feedback::Kind;

Practice practiceOf(const Problem& problem, Notation notation = {}) {
    Budget budget;
    return {problem, notation, budget};
}

/// "right", or else what the student is told.
std::string reply(Practice& practice, std::size_t row, std::size_t column, const std::string& text) {
    const std::size_t blank = practice.blankAt(row, column).value_or(kNever);
    if (blank == kNever || !practice.canFill(blank)) {
        return "closed";
    }
    const Practice::Feedback feedback = practice.answer(blank, text);
    return feedback.kind == FeedbackKind::Right ? "right" : Wording()(feedback.step.sentence);
}

AutomatonDocument slidingNfa() {
    return automatonFrom("δ a b λ\n→q0 q1 q0 -\nq1 - - q2\nq2 - q0 q3\n*q3 - - -\n");
}

TEST(PracticeAnswers, SetsInAnySpelling) {
    const StateNames names = StateNames::numbered(12);
    for (const char* text :
         {"{q0,q1}", "q1, q0", "q0 q1", "q0q1", "Q0;Q1", "{q₀, q₁}", "0 1", "[q_0, q_1]", "{q0,q1", "q0 q1 q0"}) {
        EXPECT_EQ(readStateSet(text, names), (StateSet{0, 1})) << text;
    }
    EXPECT_EQ(readStateSet("q1q10", names), (StateSet{1, 10}));
    for (const char* text : {"∅", "{}", "-", "Ø"}) {
        EXPECT_EQ(readStateSet(text, names), StateSet()) << text;
    }
    EXPECT_THROW(std::ignore = readStateSet("q0 p", names), InputError);
    EXPECT_EQ(readStateSet("a", StateNames({"A", "a"})), StateSet{1});
}

TEST(PracticeAnswers, ClassesAndPairsInAnySpelling) {
    const StateNames names({"A", "B", "C", "∅"});
    for (const char* text :
         {"{ {A, C}, {B}, {∅} }", "{A C}{B}{-}", "a c | b | -", "AC B -", "CA, B, ∅", "A,C B -", "(A,C) (B) (∅)"}) {
        EXPECT_THAT(readClasses(text, names), ElementsAre(StateSet{0, 2}, StateSet{1}, StateSet{3})) << text;
    }
    for (const char* text : {"(B,q1)", "b 1", "Bq1", "(B, q₁)"}) {
        EXPECT_EQ(readStatePair(text, names, StateNames::numbered(2)), std::pair(1U, 1U)) << text;
    }
    for (const char* text : {"q1 B", "B", "B q1 q0"}) {
        EXPECT_THROW(std::ignore = readStatePair(text, names, StateNames::numbered(2)), InputError) << text;
    }
}

TEST(Practice, NamesTheSlipInAClosure) {
    Practice practice = practiceOf({Drill::Closures, {slidingNfa()}});
    EXPECT_EQ(reply(practice, 1, 1, "q1 q2"), "q₃ is missing: q₂ reaches it by λ.");
    EXPECT_THAT(reply(practice, 1, 1, "q2 q3"), HasSubstr("q₁ is missing"));
    EXPECT_EQ(reply(practice, 0, 1, "q0 q1"), "q₁ does not belong: q₀ has to read a to get there.");
    EXPECT_EQ(reply(practice, 3, 1, "q2 q3"), "q₂ does not belong: that arrow goes from q₂ to q₃, not the other way.");
    EXPECT_EQ(reply(practice, 1, 1, "q1 q7"), "There is no state named “q7”.");
    EXPECT_EQ(practice.score().mistakes, 4);
    EXPECT_EQ(reply(practice, 1, 1, "q3 q2 q1"), "right");
}

TEST(Practice, RemovalFollowsTheChosenMethod) {
    Practice closure = practiceOf({Drill::RemoveEpsilon, {slidingNfa()}});
    EXPECT_EQ(reply(closure, 0, 2, "q1"), "q₂ is missing: q₁ reaches it by λ.");
    EXPECT_EQ(reply(closure, 1, 4, "no"), "right");
    Practice forward = practiceOf(
        {.drill = Drill::RemoveEpsilon, .operands = {slidingNfa()}, .epsilonMethod = EpsilonMethod::Forward});
    EXPECT_EQ(reply(forward, 0, 2, "q1 q2"), "q₂ does not belong: this method takes no λ-move after the symbol.");
    EXPECT_THAT(reply(forward, 1, 4, "no"), HasSubstr("has the accepting state q₃"));
}

TEST(Practice, SubsetsAppearInTheOrderThatTheyAreFound) {
    Practice practice = practiceOf({Drill::Subsets, {automatonFrom("δ a b\n→p p,q q\n*q - -\n")}});
    EXPECT_EQ(reply(practice, 0, 3, "q"), "closed");
    EXPECT_FALSE(practice.figure(1).shows(0, 0));
    EXPECT_EQ(reply(practice, 0, 1, "p"), "right");
    EXPECT_EQ(reply(practice, 0, 3, "p q"), "p does not belong: p goes to it on a, not on b.");
    EXPECT_EQ(reply(practice, 0, 3, "q"), "right");
    EXPECT_THAT(practice.rows(), ElementsAre(0, 2));
    EXPECT_TRUE(practice.figure(1).shows(2, 0));
    EXPECT_FALSE(practice.figure(1).shows(1, 0));
    EXPECT_FALSE(practice.figure(1).showsAccepting(2, 0));
    EXPECT_EQ(reply(practice, 2, 4, "y"), "right");
    EXPECT_TRUE(practice.figure(1).showsAccepting(2, 0));
}

TEST(Practice, PartitionsAndPairsOfTheEightStates) {
    Practice partitions = practiceOf({Drill::Partitions, {automatonIn("eight-states.txt")}});
    EXPECT_THAT(reply(partitions, 0, 1, "ABEFG C"), HasSubstr("H is missing"));
    EXPECT_EQ(reply(partitions, 0, 1, "C | A B E F G H"), "right");
    EXPECT_THAT(reply(partitions, 1, 1, "="), HasSubstr("A and B split in round 1"));
    EXPECT_THAT(reply(partitions, 1, 1, "AE G BH C F"), HasSubstr("Round 1 keeps A and G together"));
    EXPECT_EQ(reply(partitions, 1, 1, "Q/E1 = {A,E,G} {B,H} {C} {F}"), "right");
    EXPECT_EQ(reply(partitions, 2, 1, "AE G BH C F"), "right");
    EXPECT_EQ(reply(partitions, 3, 1, "="), "right");
    EXPECT_TRUE(partitions.isFinished());

    Practice pairs = practiceOf({Drill::PairTable, {automatonIn("eight-states.txt")}});
    EXPECT_THAT(reply(pairs, 4, 1, "="), HasSubstr("tells them apart is 01"));
    EXPECT_THAT(reply(pairs, 4, 1, "1"), HasSubstr("Round 1 keeps A and G together"));
    EXPECT_THAT(reply(pairs, 4, 1, "3"), HasSubstr("A and G split in round 2"));
    EXPECT_EQ(reply(pairs, 4, 1, "x2"), "right");
    EXPECT_THAT(reply(pairs, 2, 1, "x"), HasSubstr("No word tells A and E apart"));
}

TEST(Practice, AProductSaysWhichSideIsWrong) {
    Practice practice =
        practiceOf({.drill = Drill::Product,
                    .operands = {automatonFrom("δ a\n→*p q\nq p\n"), automatonFrom("δ a\n→r s\n*s s\n")},
                    .product = Construction::Union});
    EXPECT_EQ(reply(practice, 0, 1, "p r"), "right");
    EXPECT_EQ(reply(practice, 0, 2, "q r"), "In the second automaton, r goes to s on a, not to r.");
    EXPECT_EQ(reply(practice, 0, 3, "no"),
              "A pair accepts if either of its states does. Here p accepts and r does not accept.");
}

TEST(Practice, HintsComeInStagesAndACellCanBeRevealed) {
    Practice practice = practiceOf({Drill::Run, {slidingNfa()}, {symbolAt(0)}});
    practice.reveal(0);
    EXPECT_EQ(practice.hint(1).step.formula, "");
    EXPECT_EQ(practice.hint(1).step.formula, "δ(q₀, a) = {q₁}");
    EXPECT_EQ(Wording()(practice.reveal(1).step.sentence),
              "Reading a leads from {q₀} to {q₁}, whose closure is {q₁, q₂, q₃}.");
    EXPECT_EQ(reply(practice, 2, 1, "yes"), "right");
    EXPECT_EQ(practice.score().hints, 2);
    EXPECT_EQ(practice.score().revealed, 2);
}

/// Fills the blanks in a random order with what the table shows, after trying another set where one is asked for.
void fillAtRandom(const Problem& problem, Notation notation, Random& random) {
    Practice practice = practiceOf(problem, notation);
    const Sheet& sheet = practice.sheet();
    while (!practice.isFinished()) {
        const std::size_t index = practice.next(pick(random, sheet.blanks.size())).value_or(kNever);
        ASSERT_NE(index, kNever);
        const Blank& blank = sheet.blanks[index];
        const Cell& cell = sheet.table.rows[blank.row].cells[blank.column];
        const std::string shown = Wording()(cell.text);
        if (blank.takesStates && problem.drill <= Drill::RemoveEpsilon) {
            const State state = pick(random, problem.operands[0].names.size());
            const bool isRight = cell.states.size() == 1 && cell.states.front().state == state;
            ASSERT_EQ(blank.slipIn(problem.operands[0].names[state]).has_value(), !isRight);
        }
        ASSERT_FALSE(practice.hint(index).step.sentence.empty());
        ASSERT_EQ(practice.answer(index, shown).kind, FeedbackKind::Right) << shown;
    }
    ASSERT_EQ(practice.rows().size(), sheet.table.rows.size());
    const Figure last = practice.figure(sheet.stage.figures.size() - 1);
    for (const Transition& transition : last.document.automaton.transitions()) {
        ASSERT_TRUE(last.shows(transition, 0));
    }
}

TEST(Practice, AnyAutomatonCanBeWorkedInAnyOrder) {
    Random random(66);
    for (int trial = 0; trial < 420; ++trial) {
        Problem problem{kDrills.at(trial % kDrills.size()), {AutomatonDocument(randomAutomaton(random, 4))}};
        const Automaton automaton = problem.operands[0].automaton;
        if (problem.drill == Drill::Product) {
            problem.operands.emplace_back(randomAutomaton(random, 3));
        }
        for (int length = 0; length < 3 && !automaton.alphabet().empty(); ++length) {
            problem.word.push_back(symbolAt(pick(random, automaton.alphabet().size())));
        }
        Budget budget;
        const WorkedSolution solution = solve(problem, {}, budget);
        ASSERT_EQ(faultIn(solution), "");
        if (problem.drill == Drill::Run) {
            ASSERT_EQ(solution.holds, matches(automaton, automaton.alphabet().spell(problem.word)));
        }
        if (problem.drill == Drill::PairTable && solution.stages.back().figures[0].document.names.size() == 1) {
            EXPECT_THROW(practiceOf(problem), InputError);
        } else {
            ASSERT_NO_FATAL_FAILURE(fillAtRandom(problem, {.showDeadState = trial % 2 == 0}, random)) << trial;
        }
    }
}

TEST(GeneratedProblems, AreWorthDoingAndRepeatable) {
    Random random(1);
    Budget budget;
    for (std::uint32_t seed = 1; seed <= 30; ++seed) {
        const auto size = static_cast<ProblemSize>(seed % 3);
        for (const Drill drill : kDrills) {
            const Problem problem = generateProblem(drill, size, seed);
            ASSERT_EQ(problem.operands, generateProblem(drill, size, seed).operands);
            ASSERT_THAT(statesWhere(accessible(problem.operands[0].automaton), false), ::testing::IsEmpty());
            ASSERT_NO_FATAL_FAILURE(fillAtRandom(problem, {}, random));
        }
        const Problem subsets = generateProblem(Drill::Subsets, size, seed);
        const std::size_t rows = practiceOf(subsets).sheet().table.rows.size();
        EXPECT_GT(rows, subsets.operands[0].names.size());
        EXPECT_LE(rows, 7);
        const Automaton dfa = generateProblem(Drill::PairTable, size, seed).operands[0].automaton;
        EXPECT_LT(minimize(dfa, budget).dfa.stateCount(), dfa.stateCount());
    }
    EXPECT_NE(generateProblem(Drill::Subsets, ProblemSize::Medium, 1).operands,
              generateProblem(Drill::Subsets, ProblemSize::Medium, 2).operands);
}

} // namespace
} // namespace quintuple::test
