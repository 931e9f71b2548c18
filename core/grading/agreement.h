#pragma once

#include "core/automaton/automaton.h"
#include "core/base/budget.h"

namespace quintuple {

/// Of all the words over the alphabet of `reference` with at most `length` symbols, the share on which two DFAs agree.
/// It is 1 only if they agree on every one. Words are counted by pairs of states, never listed.
[[nodiscard]] double agreement(const Automaton& reference, const Automaton& answer, std::size_t length, Budget& budget);

} // namespace quintuple
