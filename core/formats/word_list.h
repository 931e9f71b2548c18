// Finite languages as text: a word a line, or a set such as {a, ab, λ}.
#pragma once

#include "core/automaton/state_names.h"
#include "core/base/budget.h"
#include "core/base/notation.h"

#include <string>
#include <string_view>

namespace quintuple {

/// The tree of the words' prefixes, a DFA. Each character is a symbol; but if some word has a space in it, spaces part
/// the symbols of all. A symbol in quotes is one symbol. `λ` and `ε` are the empty word, and blank lines are skipped.
/// A text that is one set in braces is read as that.
[[nodiscard]] NamedAutomaton readWordList(std::string_view text, Warnings& warnings, Budget& budget);

/// The same for words between commas, with or without braces round them. `∅` is the empty set.
[[nodiscard]] NamedAutomaton readWordSet(std::string_view text, Budget& budget);

/// Whether a whole text is one such set, with its braces.
[[nodiscard]] bool isWordSet(std::string_view text);

/// Throws InputError if the language is infinite.
[[nodiscard]] std::string writeWordList(const Automaton& automaton, Notation notation, Budget& budget);

} // namespace quintuple
