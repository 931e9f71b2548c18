#pragma once

#include "core/automaton/automaton.h"
#include "core/base/budget.h"

#include <utility>
#include <vector>

namespace quintuple {

/// Which pairs accept.
enum class ProductRule { Both, Either, FirstOnly };

[[nodiscard]] constexpr bool accepts(ProductRule rule, bool first, bool second) {
    return rule == ProductRule::Either ? first || second : first && second == (rule == ProductRule::Both);
}

/// Two automata run side by side, and the pair that each state stands for.
struct Product {
    Automaton automaton;
    /// The reachable pairs, sorted.
    std::vector<std::pair<State, State>> pairs;
};

/// The operands must have the same alphabet and no λ-moves. For ProductRule::Both they may be partial or
/// nondeterministic; for the other rules the result is the union or the difference only if they are complete DFAs.
[[nodiscard]] Product product(const Automaton& first, const Automaton& second, ProductRule rule, Budget& budget);

} // namespace quintuple
