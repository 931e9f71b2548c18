#include "core/grading/judge.h"

#include "core/base/error.h"
#include "core/constructions/canonical.h"
#include "core/decisions/comparison.h"
#include "core/document/conversion.h"
#include "core/grading/agreement.h"
#include <algorithm>
#include <array>

namespace quintuple {
namespace {

/// Runs work that the verdict does not depend on, and gives it up long before `budget` would.
void ifAffordable(Budget& budget, const std::function<void(Budget&)>& work) {
    constexpr std::size_t kMostStates = 100'000;
    Limits limits = budget.limits();
    limits.maxStates = std::min(limits.maxStates, kMostStates);
    Budget smaller(limits, {}, [&](std::size_t) { budget.tick(kMostStates); });
    try {
        work(smaller);
    } catch (const LimitReached&) {
        return; // the grade does without
    }
}

/// By the names of the symbols, so that one that is declared and never used makes no difference.
std::string fingerprintOf(const Automaton& canonical) {
    std::string text;
    for (State state = 0; state < canonical.stateCount(); ++state) {
        text += canonical.isAccepting(state) ? '+' : '-';
        for (const Move& move : canonical.moves(state)) {
            const std::string& name = canonical.alphabet().name(move.symbol);
            text.append(std::to_string(name.size()))
                .append(":")
                .append(name)
                .append(std::to_string(move.target))
                .append(",");
        }
    }
    return text;
}

} // namespace

std::string_view nameOf(Verdict verdict) {
    constexpr std::array<std::string_view, 5> kNames{"correct", "wrong", "unmet", "invalid", "limit"};
    return kNames.at(static_cast<std::size_t>(verdict));
}

Message titleOf(Verdict verdict) {
    switch (verdict) {
    case Verdict::Correct: return Message::tr("Correct");
    case Verdict::Wrong: return Message::tr("Wrong");
    case Verdict::Unmet: return Message::tr("Unmet");
    case Verdict::Invalid: return Message::tr("Invalid");
    case Verdict::Limit: break;
    }
    return Message::tr("Too large");
}

Message Counterexample::sentence(Notation notation) const {
    return (acceptedByAnswer ? Message::tr("It accepts %1, which it should reject.")
                             : Message::tr("It rejects %1, which it should accept."))
        .arg(display(notation));
}

Judge::Judge(const Document& reference, const Requirements& requirements, Budget& budget, std::size_t agreementLength)
    : source_(asDocument(languageOf(reference))), reference_(automatonOf(reference, budget)),
      language_(reference_.automaton), agreementLength_(agreementLength) {
    language_.requireInitialState();
    if (const auto* exercise = std::get_if<ExerciseDocument>(&reference)) {
        requirements_ = exercise->requirements;
    }
    for (const std::string& name : namesOf(requirements)) {
        addRequirement(requirements_, name);
    }
    ifAffordable(budget, [this](Budget& smaller) { language_ = canonicalDfa(language_, true, smaller).automaton; });
}

AutomatonDocument Judge::automatonFor(const Document& answer, Budget& budget) const {
    if (std::holds_alternative<ExerciseDocument>(answer)) {
        throw InputError(Message::tr("This is an exercise, not an answer to one."));
    }
    Document widened = answer;
    extendAlphabet(widened, reference_.automaton.alphabet().names());
    return automatonOf(widened, budget);
}

Grade Judge::grade(const Document& answer, Budget& budget) const {
    Grade grade;
    try {
        examine(answer, grade, budget);
    } catch (const InputError& error) {
        return {.verdict = Verdict::Invalid, .problem = error.message(), .states = grade.states};
    } catch (const LimitReached& error) {
        return {.verdict = Verdict::Limit, .problem = error.message(), .states = grade.states};
    }
    return grade;
}

void Judge::examine(const Document& answer, Grade& grade, Budget& budget) const {
    const AutomatonDocument given = automatonFor(answer, budget);
    if (textOf(answer) == nullptr) {
        grade.states = given.automaton.stateCount();
    }
    const Comparison comparison = compare(given.automaton, language_, Relation::Equivalent, budget);
    grade.unmet = unmetRequirements(answer, given.named(), requirements_, budget);
    if (const std::optional<Word>& word = comparison.counterexample) {
        grade.verdict = Verdict::Wrong;
        grade.counterexamples.push_back({comparison.alphabet.spell(*word), comparison.acceptedByFirst});
        measureMistake(given.automaton, grade, budget);
    } else {
        grade.verdict = grade.unmet.empty() ? Verdict::Correct : Verdict::Unmet;
        grade.agreement = 1;
    }
}

void Judge::measureMistake(const Automaton& answer, Grade& grade, Budget& budget) const {
    ifAffordable(budget, [&](Budget& smaller) {
        const bool acceptsTooMuch = grade.counterexamples.front().acceptedByAnswer;
        const Comparison otherWay = compare(acceptsTooMuch ? language_ : answer, acceptsTooMuch ? answer : language_,
                                            Relation::Included, smaller);
        if (const std::optional<Word>& word = otherWay.counterexample) {
            grade.counterexamples.push_back({otherWay.alphabet.spell(*word), !acceptsTooMuch});
        }
    });
    ifAffordable(budget, [&](Budget& smaller) {
        const Automaton dfa = canonicalDfa(answer, true, smaller).automaton;
        grade.fingerprint = fingerprintOf(dfa);
        if (language_.isDeterministic()) {
            grade.agreement = agreement(language_, dfa, agreementLength_, smaller);
        }
    });
}

Message whyUnsolvable(const ExerciseDocument& exercise, Budget& budget) {
    const Automaton reference = automatonOf(exercise, budget).automaton;
    reference.requireInitialState();
    const Requirements& wanted = exercise.requirements;
    if (!wanted.has(Requirement::FewStates) || !(wanted.has(Requirement::Dfa) || wanted.has(Requirement::Minimal))) {
        return {};
    }
    const State least = canonicalDfa(reference, !wanted.has(Requirement::Complete), budget).automaton.stateCount();
    return least > wanted.mostStates
               ? Message::tr("No answer can be right: such a DFA needs at least %1 states.").arg(least)
               : Message();
}

Document firstAnswerTo(const ExerciseDocument& exercise, const Alphabet& alphabet) {
    Document answer;
    if (exercise.start) {
        answer = asDocument(*exercise.start);
    } else if (exercise.requirements.has(Requirement::Expression)) {
        answer = ExpressionDocument();
    } else if (exercise.requirements.has(Requirement::RegularGrammar)) {
        answer = GrammarDocument();
    }
    extendAlphabet(answer, alphabet.names());
    if (!exercise.tests.empty()) {
        baseOf(answer).tests = exercise.tests;
    }
    return answer;
}

} // namespace quintuple
