// The definitions, followed as plainly as possible and sharing no code with the algorithms under test.
// Here a word is a string of one-character symbols.
#pragma once

#include "core/automaton/automaton.h"

#include <functional>
#include <string>
#include <vector>

namespace quintuple::test {

/// Searches the configurations for one that accepts.
[[nodiscard]] bool matches(const Automaton& automaton, const std::string& word);
[[nodiscard]] bool matchesFrom(const Automaton& automaton, const StateSet& start, const std::string& word);

/// Every word over `letters` of at most `length`, shortest first and then in the order of `letters`.
[[nodiscard]] std::vector<std::string> allWords(const std::string& letters, std::size_t length);

/// The automaton's symbols as one sorted string.
[[nodiscard]] std::string lettersOf(const Automaton& automaton);

/// "" if the automaton accepts just those short words over `letters` for which `wanted` holds; else names one.
[[nodiscard]] std::string disagreement(const Automaton& automaton,
                                       const std::function<bool(const std::string&)>& wanted,
                                       const std::string& letters = "abc", std::size_t length = 4);

} // namespace quintuple::test
