// Automata for tests: from files, from table text, and at random.
#pragma once

#include "core/formats/formats.h"

#include <random>
#include <string>

namespace quintuple::test {

/// A path under tests/data.
[[nodiscard]] std::string dataPath(const std::string& name);
[[nodiscard]] std::string dataBytes(const std::string& name);

[[nodiscard]] ReadResult readText(const std::string& text, const ReadOptions& options = {});
[[nodiscard]] AutomatonDocument automatonFrom(const std::string& text, const ReadOptions& options = {});
[[nodiscard]] AutomatonDocument automatonIn(const std::string& name);

/// `line:column: message` of the error that reading gives, or "no error".
[[nodiscard]] std::string errorReading(const std::string& text, const ReadOptions& options = {});

/// All of an automaton on one line, whatever the order of its transitions: "Σ a b | →p *q | p-a-q q--p".
[[nodiscard]] std::string describe(const NamedAutomaton& source);

/// n + 1 states for "the n-th symbol from the end is a", whose DFA has 2^n.
[[nodiscard]] Automaton nthFromLast(State n);

using Random = std::mt19937;

/// From 0 to `count` - 1, and the same on every platform.
[[nodiscard]] unsigned pick(Random& random, std::size_t count);

/// Up to `mostStates` states over up to three symbols, declared out of order. Among the results are DFAs, partial and
/// complete; λ-cycles; several initial states; unused symbols; and the empty language.
[[nodiscard]] NamedAutomaton randomAutomaton(Random& random, unsigned mostStates = 5);

/// A DFA in which each move is present with the given chance in 100.
[[nodiscard]] Automaton randomDfa(Random& random, State states, unsigned symbols, unsigned density);

} // namespace quintuple::test
