#pragma once

#include "core/automaton/automaton.h"
#include "core/base/budget.h"
#include "core/regex/regex.h"

namespace quintuple {

/// The part of a λ-NFA for one subexpression: the states from `start` to `accept`.
struct ThompsonPiece {
    Regex::Index node = 0;
    /// Of a union or concatenation, which is joined two at a time: how many of its operands the piece has.
    std::size_t operands = 0;
    State start = 0;
    State accept = 0;
};

/// Thompson's λ-NFA, its parts joined by λ-moves and its states numbered from left to right. A complement or an
/// intersection is a DFA between two new states. If `pieces` is given, it receives them, inner ones first.
/// Throws LimitReached before building anything if repeats would make the result too large.
[[nodiscard]] Automaton thompson(const Regex& regex, Budget& budget, std::vector<ThompsonPiece>* pieces = nullptr);

} // namespace quintuple
