#include "core/practice/catalogue.h"

#include "core/base/text.h"
#include "core/formats/formats.h"
#include "core/formats/symbol_list.h"
#include "core/grading/requirements.h"

namespace quintuple {

Message titleOf(Difficulty difficulty) {
    switch (difficulty) {
    case Difficulty::FirstSteps: return Message::tr("First steps");
    case Difficulty::Easy: return Message::tr("Easy");
    case Difficulty::Medium: return Message::tr("Medium");
    case Difficulty::Hard: break;
    }
    return Message::tr("Hard");
}

ExerciseDocument ShippedExercise::document(const Wording& wording) const {
    ExerciseDocument exercise;
    exercise.title = wording(title);
    exercise.statement = wording(statement);
    ExpressionDocument expression{std::string(reference)};
    expression.alphabet = parseSymbolList(alphabet);
    exercise.reference = std::move(expression);
    for (const std::string_view name : split(requirements, ',')) {
        addRequirement(exercise.requirements, name);
    }
    if (!start.empty()) {
        Budget budget;
        exercise.start = languageOf(readDocument(start, {.format = Format::Table}, budget).document);
    }
    return exercise;
}

std::span<const ShippedExercise> shippedExercises() {
    using enum Difficulty;
    static const std::vector<ShippedExercise> kExercises{
        {"just-ab", FirstSteps, Message::tr("One word"),
         Message::tr("Draw an automaton that accepts the word ab and no other."), "a,b", "ab", "automaton"},
        {"everything", FirstSteps, Message::tr("Every word"),
         Message::tr("Draw a DFA with one state that accepts every word, the empty one too."), "a,b", "(a|b)*",
         "dfa,states=1"},
        {"nothing", FirstSteps, Message::tr("The empty language"),
         Message::tr("Draw a complete DFA that accepts no word at all."), "a,b", "∅", "dfa,complete"},
        {"only-empty-word", FirstSteps, Message::tr("Only the empty word"),
         Message::tr("Draw a complete DFA for {λ}: it accepts the empty word and nothing else."), "a,b", "λ",
         "dfa,complete"},
        {"starts-with-a", FirstSteps, Message::tr("Starts with a"),
         Message::tr("Draw a DFA for the words whose first symbol is a."), "a,b", "a(a|b)*", "dfa"},
        {"length-two", FirstSteps, Message::tr("Length two"),
         Message::tr("Draw a DFA for the words of exactly two symbols."), "a,b", "(a|b)(a|b)", "dfa"},
        {"at-most-three", FirstSteps, Message::tr("At most three symbols"),
         Message::tr("Draw a complete DFA for the words of three symbols or fewer."), "a,b", "(a|b){0,3}",
         "dfa,complete"},
        {"ends-in-1", FirstSteps, Message::tr("Ends in 1"),
         Message::tr("Draw a DFA for the words whose last symbol is 1."), "0,1", "(0|1)*1", "dfa"},
        {"even-length", FirstSteps, Message::tr("Even length"),
         Message::tr("Draw a DFA for the words of even length. Zero is even."), "a,b", "((a|b)(a|b))*", "dfa"},
        {"odd-ones", Easy, Message::tr("An odd number of 1s"),
         Message::tr("Draw a DFA for the words with an odd number of 1s."), "0,1", "0*1(0|10*1)*", "dfa"},
        {"two-as", Easy, Message::tr("At least two a’s"),
         Message::tr("Draw a DFA for the words in which a occurs twice or more, together or not."), "a,b",
         "b*ab*a(a|b)*", "dfa"},
        {"two-to-four", Easy, Message::tr("Two to four symbols"),
         Message::tr("Draw a DFA for the words of two, three or four symbols."), "0,1", "(0|1){2,4}", "dfa"},
        {"ends-in-ab", Easy, Message::tr("Ends in ab"),
         Message::tr("Draw a complete DFA for the words that end in ab."), "a,b", "(a|b)*ab", "dfa,complete"},
        {"has-aba", Easy, Message::tr("Contains aba"),
         Message::tr("Draw an automaton, deterministic or not, for the words that have aba somewhere in them."), "a,b",
         "(a|b)*aba(a|b)*", "automaton"},
        {"no-11", Easy, Message::tr("Never 11"),
         Message::tr("Draw a DFA for the words that never have two 1s in a row."), "0,1", "(0|10)*(1|λ)", "dfa"},
        {"repair-even-as", Easy, Message::tr("Repair: even a’s"),
         Message::tr("This DFA is meant to accept the words with an even number of a’s. One move is wrong. Mend it."),
         "a,b", "(b|ab*a)*", "dfa,complete", "δ a b\n→*even odd even\nodd even even\n"},
        {"sorted", Easy, Message::tr("In alphabetical order"),
         Message::tr("Draw an automaton with at most three states for any number of a’s, then of b’s, then of c’s."),
         "a,b,c", "a*b*c*", "states=3"},
        {"expression-one-b", Easy, Message::tr("Expression: exactly one b"),
         Message::tr("Write a regular expression for the words with exactly one b."), "a,b", "a*ba*", "expression"},
        {"grammar-ends-in-b", Easy, Message::tr("Grammar: ends in b"),
         Message::tr("Write a regular grammar for the words whose last symbol is b."), "a,b", "(a|b)*b", "grammar"},
        {"even-even", Medium, Message::tr("Even a’s and even b’s"),
         Message::tr("Draw the minimal DFA for the words in which a and b each occur an even number of times."), "a,b",
         "(b|ab*a)*&(a|ba*b)*", "dfa,minimal"},
        {"same-ends", Medium, Message::tr("Same at both ends"),
         Message::tr("Draw a DFA for the words whose first and last symbols are the same. A word of one symbol counts, "
                     "and the empty word does not."),
         "a,b", "a|b|a(a|b)*a|b(a|b)*b", "dfa"},
        {"has-0110", Medium, Message::tr("Contains 0110"),
         Message::tr("Draw a complete DFA for the words that have 0110 somewhere in them."), "0,1", "(0|1)*0110(0|1)*",
         "dfa,complete"},
        {"no-aab", Medium, Message::tr("Never aab"),
         Message::tr("Draw a complete DFA for the words that do not have aab anywhere in them."), "a,b", "(b|ab)*a*",
         "dfa,complete"},
        {"multiples-of-4", Medium, Message::tr("Binary multiples of 4"),
         Message::tr("Draw a DFA for the binary numerals of the multiples of 4. Leading zeros are allowed, and the "
                     "empty word is no numeral."),
         "0,1", "0|(0|1)*00", "dfa"},
        {"multiples-of-3", Medium, Message::tr("Binary multiples of 3"),
         Message::tr("Draw a DFA for the binary numerals of the multiples of 3. Leading zeros are allowed, and the "
                     "empty word counts as zero."),
         "0,1", "(0|1(01*0)*1)*", "dfa"},
        {"third-from-end-nfa", Medium, Message::tr("Third from the end"),
         Message::tr("Draw an NFA with at most four states for the words whose third symbol from the end is a."), "a,b",
         "(a|b)*a(a|b)(a|b)", "states=4"},
        {"second-from-end", Medium, Message::tr("Second from the end"),
         Message::tr("Draw a DFA for the words whose second symbol from the end is 1."), "0,1", "(0|1)*1(0|1)", "dfa"},
        {"repair-ends-in-010", Medium, Message::tr("Repair: ends in 010"),
         Message::tr("This DFA is meant to accept the words that end in 010, but it forgets too much. Mend it."), "0,1",
         "(0|1)*010", "dfa,complete", "δ 0 1\n→q0 q1 q0\nq1 q1 q2\nq2 q3 q0\n*q3 q1 q0\n"},
        {"integers", Medium, Message::tr("Whole numbers"),
         Message::tr("Draw a DFA for the whole numbers in decimal: 0, or digits that do not start with 0. Any but 0 "
                     "may have a minus sign in front. On a transition, 0-9 stands for all ten digits."),
         "-,0-9", "0|(\\-|λ)[1-9][0-9]*", "dfa"},
        {"expression-alternating", Medium, Message::tr("Expression: alternating"),
         Message::tr("Write a regular expression for the words in which no symbol comes twice in a row."), "a,b",
         "(b|λ)(ab)*(a|λ)", "expression"},
        {"grammar-odd-as", Medium, Message::tr("Grammar: odd a’s"),
         Message::tr("Write a regular grammar for the words with an odd number of a’s."), "a,b", "b*a(b|ab*a)*",
         "grammar"},
        {"shrink", Hard, Message::tr("Make it minimal"),
         Message::tr(
             "This DFA accepts the words with at least two 1s, with more states than it needs. Make it minimal."),
         "0,1", "0*10*1(0|1)*", "dfa,minimal", "δ 0 1\n→A B C\nB A D\nC D E\nD C F\n*E F E\n*F E F\n"},
        {"decimals", Hard, Message::tr("Decimal numbers"),
         Message::tr("Draw a DFA for an optional sign, + or -, and then digits with exactly one point among them. "
                     "There must be a digit on at least one side of the point."),
         "+,-,.,0-9", "(\\+|\\-|λ)([0-9][0-9]*\\.[0-9]*|\\.[0-9][0-9]*)", "dfa"},
        {"ab-equals-ba", Hard, Message::tr("As many ab as ba"),
         Message::tr("Draw a DFA for the words in which ab occurs exactly as often as ba. In aba each occurs once."),
         "a,b", "λ|a|b|a(a|b)*a|b(a|b)*b", "dfa"},
        {"00-not-11", Hard, Message::tr("With 00, without 11"),
         Message::tr("Draw the minimal DFA for the words that have 00 in them and do not have 11."), "0,1",
         "(0|1)*00(0|1)*&(0|10)*(1|λ)", "dfa,minimal"},
        {"symbol-missing", Hard, Message::tr("A symbol is missing"),
         Message::tr("Draw an NFA with at most four states for the words that lack at least one of a, b and c."),
         "a,b,c", "(a|b)*|(a|c)*|(b|c)*", "states=4"},
        {"multiples-of-5", Hard, Message::tr("Binary multiples of 5"),
         Message::tr("Draw the minimal DFA for the binary numerals of the multiples of 5. Leading zeros are allowed, "
                     "and the empty word counts as zero."),
         "0,1", "(0|1(10)*(0|11)(01*0(1|0(10)*(0|11)))*1)*", "dfa,minimal"},
        {"third-from-end-dfa", Hard, Message::tr("Third from the end, as a DFA"),
         Message::tr("Draw the minimal DFA for the words whose third symbol from the end is a."), "a,b",
         "(a|b)*a(a|b)(a|b)", "dfa,minimal"},
        {"expression-no-101", Hard, Message::tr("Expression: never 101"),
         Message::tr("Write a regular expression for the words that do not have 101 anywhere in them."), "0,1",
         "0*(1|000*)*0*", "expression"},
    };
    return kExercises;
}

} // namespace quintuple
