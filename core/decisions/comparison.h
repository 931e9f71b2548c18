#pragma once

#include "core/automaton/automaton.h"
#include "core/base/budget.h"

#include <optional>

namespace quintuple {

enum class Relation {
    Equivalent,
    /// Every word of the first is a word of the second.
    Included,
};

struct Comparison {
    /// The union of the two alphabets.
    Alphabet alphabet;
    /// The shortest word against the relation, and of those the least by code point. Nothing if the relation holds.
    std::optional<Word> counterexample;
    bool acceptedByFirst = false;

    [[nodiscard]] bool holds() const { return !counterexample; }
};

/// Whether a word that the two treat so shows that the relation fails.
[[nodiscard]] constexpr bool refutes(Relation relation, bool firstAccepts, bool secondAccepts) {
    return firstAccepts != secondAccepts && (firstAccepts || relation == Relation::Equivalent);
}

/// Explores pairs of subsets breadth first, and stops at the first counterexample, so neither automaton is
/// determinized further than the answer needs. Where that takes long, a search up to congruence runs in turns with it,
/// and the first to finish gives the answer, which is the same. Throws InputError if one has no initial state.
[[nodiscard]] Comparison compare(const Automaton& first, const Automaton& second, Relation relation, Budget& budget);

} // namespace quintuple
