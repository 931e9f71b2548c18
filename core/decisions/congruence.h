#pragma once

#include "core/decisions/comparison.h"
#include <functional>

namespace quintuple {

/// Told of the work that was done, in units of about one state looked at. It may throw to end the search.
using WorkMeter = std::function<void(std::size_t work)>;

/// The counterexample of Comparison for two automata over one alphabet, by bisimulation up to congruence (Bonchi and
/// Pous): a pair of subsets is skipped if it follows by unions from pairs that are being explored anyway. That can
/// leave a few dozen pairs of 2ⁿ, but costs time quadratic in the pairs that are kept.
[[nodiscard]] std::optional<Word> counterexampleUpToCongruence(const Automaton& first, const Automaton& second,
                                                               Relation relation, Budget& budget,
                                                               const WorkMeter& meter);

} // namespace quintuple
