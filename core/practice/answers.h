#pragma once

#include "core/automaton/state_names.h"
#include <string_view>

namespace quintuple {

// Reading what a student types in a cell, in any sensible spelling: with or without braces and commas, in either case,
// `q0q1`, or just `0 1` where the states are q0 and q1. A state named ∅ can be typed as `-`.
// Each function throws InputError, saying what it could not read.

/// `{q0, q1}`. The empty set is `∅`, `{}` or `-`.
[[nodiscard]] StateSet readStateSet(std::string_view text, const StateNames& names);

/// `{A,E} {B}`, `A E | B` or `AE B`. The classes are as typed, so a state may be in none or in several.
[[nodiscard]] std::vector<StateSet> readClasses(std::string_view text, const StateNames& names);

/// `(p, q)`.
[[nodiscard]] std::pair<State, State> readStatePair(std::string_view text, const StateNames& first,
                                                    const StateNames& second);

[[nodiscard]] bool readYesOrNo(std::string_view text);

/// A cell of the pair table.
struct PairMark {
    bool apart = false;
    /// Not every course writes it.
    std::optional<std::size_t> round;
};

/// `2`, `x2` or `x`; or `=` for equivalent states.
[[nodiscard]] PairMark readPairMark(std::string_view text);

} // namespace quintuple
