#include "core/base/text.h"
#include "core/constructions/canonical.h"
#include "core/document/conversion.h"
#include "core/grading/judge.h"
#include "core/practice/catalogue.h"
#include "tests/support/automata.h"
#include "tests/support/oracle.h"
#include <gmock/gmock.h>

namespace quintuple::test {
namespace {

using Text = const std::string&;
using Predicate = std::function<bool(Text)>;

std::size_t occurrences(Text word, Text part) {
    std::size_t count = 0;
    for (std::size_t at = word.find(part); at != std::string::npos; at = word.find(part, at + 1)) {
        ++count;
    }
    return count;
}

bool isDigits(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

bool isWholeNumeral(Text word) {
    const std::string digits = word.substr(word.starts_with('-') ? 1 : 0);
    return !digits.empty() && isDigits(digits) && std::to_string(std::stoi(word)) == word;
}

bool isDecimalNumeral(Text word) {
    const std::string body = word.substr(word.starts_with('-') || word.starts_with('+') ? 1 : 0);
    return body.size() > 1 && occurrences(body, ".") == 1 && isDigits(replaceAll(body, ".", ""));
}

Predicate multipleOf(int divisor) {
    return [divisor](Text w) { return std::stoi('0' + w, nullptr, 2) % divisor == 0; };
}
Predicate fromEnd(std::size_t n, char symbol) {
    return [n, symbol](Text w) { return w.size() >= n && w[w.size() - n] == symbol; };
}
Predicate endingIn(Text end) {
    return [end](Text w) { return w.ends_with(end); };
}
Predicate lengthWithin(std::size_t least, std::size_t most) {
    return [=](Text w) { return w.size() >= least && w.size() <= most; };
}
Predicate having(Text part, std::size_t least = 1) {
    return [=](Text w) { return occurrences(w, part) >= least; };
}
Predicate lacking(Text part) {
    return std::not_fn(having(part));
}
Predicate parity(Text part, std::size_t rest) {
    return [=](Text w) { return occurrences(w, part) % 2 == rest; };
}
Predicate both(const Predicate& one, const Predicate& other) {
    return [=](Text w) { return one(w) && other(w); };
}

/// Each statement, read as a definition.
std::map<std::string_view, Predicate> statedLanguages() {
    return {{"just-ab", [](Text w) { return w == "ab"; }},
            {"everything", [](Text) { return true; }},
            {"nothing", [](Text) { return false; }},
            {"only-empty-word", lengthWithin(0, 0)},
            {"starts-with-a", [](Text w) { return w.starts_with('a'); }},
            {"length-two", lengthWithin(2, 2)},
            {"at-most-three", lengthWithin(0, 3)},
            {"ends-in-1", endingIn("1")},
            {"even-length", [](Text w) { return w.size() % 2 == 0; }},
            {"odd-ones", parity("1", 1)},
            {"two-as", having("a", 2)},
            {"two-to-four", lengthWithin(2, 4)},
            {"ends-in-ab", endingIn("ab")},
            {"has-aba", having("aba")},
            {"no-11", lacking("11")},
            {"repair-even-as", parity("a", 0)},
            {"sorted", [](Text w) { return std::ranges::is_sorted(w); }},
            {"expression-one-b", [](Text w) { return occurrences(w, "b") == 1; }},
            {"grammar-ends-in-b", endingIn("b")},
            {"even-even", both(parity("a", 0), parity("b", 0))},
            {"same-ends", [](Text w) { return !w.empty() && w.front() == w.back(); }},
            {"has-0110", having("0110")},
            {"no-aab", lacking("aab")},
            {"multiples-of-4", both(multipleOf(4), lengthWithin(1, 99))},
            {"multiples-of-3", multipleOf(3)},
            {"third-from-end-nfa", fromEnd(3, 'a')},
            {"second-from-end", fromEnd(2, '1')},
            {"repair-ends-in-010", endingIn("010")},
            {"integers", isWholeNumeral},
            {"expression-alternating", both(lacking("aa"), lacking("bb"))},
            {"grammar-odd-as", parity("a", 1)},
            {"shrink", having("1", 2)},
            {"decimals", isDecimalNumeral},
            {"ab-equals-ba", [](Text w) { return occurrences(w, "ab") == occurrences(w, "ba"); }},
            {"00-not-11", both(having("00"), lacking("11"))},
            {"symbol-missing", std::not_fn(both(having("a"), both(having("b"), having("c"))))},
            {"multiples-of-5", multipleOf(5)},
            {"third-from-end-dfa", fromEnd(3, 'a')},
            {"expression-no-101", lacking("101")}};
}

TEST(ShippedExercises, EachReferenceIsTheStatedLanguage) {
    const auto stated = statedLanguages();
    ASSERT_EQ(shippedExercises().size(), stated.size());
    for (const ShippedExercise& shipped : shippedExercises()) {
        Budget budget;
        const Automaton reference =
            canonicalDfa(automatonOf(shipped.document(Wording()), budget).automaton, false, budget).automaton;
        const std::string letters = lettersOf(reference);
        if (letters.size() <= 3) {
            EXPECT_EQ(disagreement(reference, stated.at(shipped.id), letters, letters.size() == 2 ? 10 : 6), "")
                << shipped.id;
        } else {
            EXPECT_EQ(disagreement(reference, stated.at(shipped.id), letters, 3), "") << shipped.id;
            EXPECT_EQ(disagreement(reference, stated.at(shipped.id), "+-.07", 5), "") << shipped.id;
        }
    }
}

TEST(ShippedExercises, EachCanBeSolvedAndNoneStartsSolved) {
    const std::map<std::string_view, std::string> smallNfas{
        {"sorted", "δ a b c\n→*p p q r\n*q - q r\n*r - - r\n"},
        {"third-from-end-nfa", "δ a b\n→p p,q p\nq r r\nr s s\n*s - -\n"},
        {"symbol-missing", "δ a b c λ\n→s - - - p,q,r\n*p p p - -\n*q q - q -\n*r - r r -\n"}};
    for (const ShippedExercise& shipped : shippedExercises()) {
        Budget budget;
        const ExerciseDocument exercise = shipped.document(Wording());
        const Judge judge(exercise, {}, budget);
        Document answer = AutomatonDocument(canonicalDfa(judge.reference().automaton, false, budget));
        if (smallNfas.contains(shipped.id)) {
            answer = automatonFrom(smallNfas.at(shipped.id));
        } else if (exercise.requirements.has(Requirement::Expression)) {
            answer = expressionOf(answer, {}, budget);
        } else if (exercise.requirements.has(Requirement::RegularGrammar)) {
            answer = grammarOf(answer, {}, budget);
        }
        EXPECT_EQ(judge.grade(answer, budget).verdict, Verdict::Correct) << shipped.id;
        EXPECT_NE(judge.grade(firstAnswerTo(exercise, judge.reference().automaton.alphabet()), budget).verdict,
                  Verdict::Correct)
            << shipped.id;
    }
}

} // namespace
} // namespace quintuple::test
