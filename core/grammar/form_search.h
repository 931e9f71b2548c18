// Breadth-first searches of sentential forms, for grammars that are not context-free.
#pragma once

#include "core/grammar/derivation.h"

namespace quintuple {

/// Searches from the start symbol and back from the word at once. If no rule shortens a form, it is complete, and
/// the budget alone can stop it. Otherwise it allows ever longer forms, up to a fixed number of them.
[[nodiscard]] DeriveResult searchDerivation(const Grammar& grammar, const Word& word, Budget& budget);

struct FoundWords {
    /// Shortest first, then by the order of the terminals.
    std::vector<Form> words;
    /// Whether no word up to the length is missing.
    bool complete = true;
    /// Whether no longer word is missing either.
    bool exhausted = false;
};

[[nodiscard]] FoundWords searchWords(const Grammar& grammar, std::size_t maxLength, Budget& budget);

} // namespace quintuple
