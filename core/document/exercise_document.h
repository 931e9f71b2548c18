#pragma once

#include "core/document/automaton_document.h"
#include "core/document/text_documents.h"
#include <optional>
#include <set>
#include <variant>

namespace quintuple {

/// What an answer must be, beside having the right language.
enum class Requirement {
    /// A finite automaton of any sort.
    Automaton,
    Dfa,
    Complete,
    /// A DFA that no smaller one of its sort, complete or partial, can replace.
    Minimal,
    Expression,
    /// Right-linear or left-linear.
    RegularGrammar,
    /// No more states than Requirements::mostStates.
    FewStates,
};

struct Requirements {
    std::set<Requirement> all;
    /// For Requirement::FewStates.
    std::size_t mostStates = 0;

    [[nodiscard]] bool has(Requirement requirement) const { return all.contains(requirement); }

    bool operator==(const Requirements&) const = default;
};

/// A document that stands for a language by itself.
using LanguageDocument = std::variant<AutomatonDocument, ExpressionDocument, GrammarDocument>;

/// A task with its solution. Whoever has the file can read the reference.
struct ExerciseDocument : DocumentBase {
    /// Plain text.
    std::string statement;
    LanguageDocument reference;
    Requirements requirements;
    /// What the student begins with, to finish or to repair.
    std::optional<LanguageDocument> start;

    bool operator==(const ExerciseDocument&) const = default;
};

} // namespace quintuple
