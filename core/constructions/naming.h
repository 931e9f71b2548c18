// Names for new states, made from the names of the states that they stand for. A name that could blur the list that
// it is put in, such as `a,b`, goes in quotes. So different states never get the same name, and nobody has to look at
// all the names to be sure of it.
#pragma once

#include "core/automaton/state_names.h"
#include "core/automaton/subset_table.h"
#include "core/constructions/determinize.h"

#include <utility>

namespace quintuple {

inline constexpr const char* kDeadStateName = "∅";

/// `{q0,q1}`, and `∅` for the empty subset.
[[nodiscard]] StateNames subsetNames(StateNames members, SubsetTable subsets);
[[nodiscard]] StateNames subsetNames(StateNames members, const Determinized& result);

/// `{A,E}`, and `∅` for the class of the dead state `∅` alone.
[[nodiscard]] StateNames classNames(StateNames members, SubsetTable classes);

/// `(p,q)`.
[[nodiscard]] StateNames pairNames(StateNames left, StateNames right, std::vector<std::pair<State, State>> pairs);

/// The names of `first` and then of `second`, which get primes if some name is in both.
[[nodiscard]] StateNames disjointNames(const StateNames& first, const StateNames& second);

/// `(q,1)`, `(q,2)` and so on: all the states once for each copy.
[[nodiscard]] StateNames copyNames(StateNames names, State copies);

} // namespace quintuple
