// Listing and counting the words of a language. Each function throws InputError if there is no initial state.
#pragma once

#include "core/automaton/automaton.h"
#include "core/base/budget.h"

#include <functional>
#include <limits>
#include <string>
#include <vector>

namespace quintuple {

struct WordRange {
    std::size_t limit = std::numeric_limits<std::size_t>::max();
    std::size_t maxLength = std::numeric_limits<std::size_t>::max();
};

/// Calls `visit` for the accepted words in `range` while it returns true: shortest first, then by code point. It needs
/// no DFA and never tries a prefix in vain. For an infinite language, `range` must have a bound.
void forEachWord(const Automaton& automaton, WordRange range, Budget& budget,
                 const std::function<bool(const Word&)>& visit);

[[nodiscard]] std::vector<Word> firstWords(const Automaton& automaton, WordRange range, Budget& budget);

/// A DFA for the words that `automaton` rejects. Exponential at worst.
[[nodiscard]] Automaton rejecting(const Automaton& automaton, Budget& budget);

/// The exact number of accepted words of each length from `shortest` to `longest`, in decimal.
/// An NFA is determinized first, since a word may have many paths.
[[nodiscard]] std::vector<std::string> countWords(const Automaton& automaton, std::size_t shortest, std::size_t longest,
                                                  Budget& budget);

} // namespace quintuple
