#pragma once

#include "core/automaton/automaton.h"
#include <string>
#include <vector>

namespace quintuple::test {

/// A random complete DFA over a and b of 2n accessible states, equivalent in pairs and numbered at random.
[[nodiscard]] Automaton doubledDfa(State n);

/// The random model of Tabakov and Vardi at its hardest density, 1.25 transitions a state and symbol.
[[nodiscard]] Automaton tabakovVardiNfa(State n, unsigned seed);

/// A sparse partial DFA over a large alphabet.
[[nodiscard]] Automaton trieOf(const std::vector<std::string>& words);

/// Finds any of `count` patterns at the end of a string of bytes, as a scanner does. Each place of a pattern takes one
/// of 32 ranges of the 256 symbols.
[[nodiscard]] Automaton patternUnion(State count);

} // namespace quintuple::test
