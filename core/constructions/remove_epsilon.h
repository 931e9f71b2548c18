#pragma once

#include "core/automaton/automaton.h"
#include "core/base/budget.h"

namespace quintuple {

enum class EpsilonMethod {
    /// δ′(q,a) = Cl(δ(Cl(q),a)). An initial state becomes accepting if its closure meets F.
    Closure,
    /// δ′(q,a) = δ(Cl(q),a). Every state whose closure meets F becomes accepting.
    Forward,
};

/// The same states and language without λ-moves. The result may have n² moves for each symbol.
[[nodiscard]] Automaton removeEpsilon(const Automaton& automaton, EpsilonMethod method, Budget& budget);

} // namespace quintuple
