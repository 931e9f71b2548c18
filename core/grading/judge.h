#pragma once

#include "core/base/notation.h"
#include "core/grading/requirements.h"

namespace quintuple {

enum class Verdict {
    Correct,
    /// Another language.
    Wrong,
    /// The right language, short of a requirement.
    Unmet,
    /// Damaged, or without a language.
    Invalid,
    Limit,
};

/// As spelled in reports for programs: `correct`, `wrong` and so on.
[[nodiscard]] std::string_view nameOf(Verdict verdict);
[[nodiscard]] Message titleOf(Verdict verdict);

/// A word on which an answer is wrong.
struct Counterexample {
    /// "" for the empty word.
    std::string word;
    bool acceptedByAnswer = false;

    [[nodiscard]] std::string display(Notation notation) const { return word.empty() ? notation.emptyWord() : word; }
    /// "Accepts 010, which it should reject."
    [[nodiscard]] Message sentence(Notation notation) const;
};

struct Grade {
    Verdict verdict = Verdict::Invalid;
    /// For Wrong: the shortest of all, then the shortest that is wrong the other way round, if there is one.
    std::vector<Counterexample> counterexamples;
    std::vector<UnmetRequirement> unmet;
    /// For Invalid and Limit.
    Message problem;
    /// Of an answer that is an automaton.
    std::optional<State> states;
    /// From 0 to 1. Not known for a wrong answer with a huge DFA.
    std::optional<double> agreement;
    /// For Wrong: equal for two answers just if they have the same language. Empty if the DFA is huge.
    std::string fingerprint;
};

inline constexpr std::size_t kDefaultAgreementLength = 8;
inline constexpr std::size_t kLongestAgreementLength = 100;

/// Holds answers against one reference, by exact equivalence. Any number of threads may share one.
class Judge {
public:
    /// An exercise brings its own requirements, to which `requirements` are added.
    /// Throws InputError if the reference has no language, or if the requirements contradict each other.
    Judge(const Document& reference, const Requirements& requirements, Budget& budget,
          std::size_t agreementLength = kDefaultAgreementLength);

    /// What is wrong with the answer is in the grade, and only Cancelled is thrown.
    [[nodiscard]] Grade grade(const Document& answer, Budget& budget) const;

    /// The answer over the reference's symbols and its own, which is also what Σ and a complement in it mean.
    [[nodiscard]] AutomatonDocument automatonFor(const Document& answer, Budget& budget) const;

    [[nodiscard]] const AutomatonDocument& reference() const { return reference_; }
    /// The reference as it was written.
    [[nodiscard]] const Document& source() const { return source_; }
    [[nodiscard]] const Requirements& requirements() const { return requirements_; }
    [[nodiscard]] std::size_t agreementLength() const { return agreementLength_; }

private:
    void examine(const Document& answer, Grade& grade, Budget& budget) const;
    void measureMistake(const Automaton& answer, Grade& grade, Budget& budget) const;

    Document source_;
    AutomatonDocument reference_;
    /// The reference's minimal DFA, or if that is huge, its own automaton.
    Automaton language_;
    Requirements requirements_;
    std::size_t agreementLength_;
};

/// What a student begins an exercise with: its start, or else an empty document of the kind that it asks for, over the
/// reference's alphabet.
[[nodiscard]] Document firstAnswerTo(const ExerciseDocument& exercise, const Alphabet& alphabet);

/// Empty unless it asks for a DFA with fewer states than its language needs. Throws InputError for a faulty reference.
[[nodiscard]] Message whyUnsolvable(const ExerciseDocument& exercise, Budget& budget);

} // namespace quintuple
