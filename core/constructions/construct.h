// Each construction as a user asks for it: on named automata of any kind, with the preparation that it needs.
#pragma once

#include "core/automaton/state_names.h"
#include "core/base/budget.h"
#include "core/constructions/product.h"
#include "core/constructions/remove_epsilon.h"

namespace quintuple {

enum class Construction {
    Determinize,
    Minimize,
    RemoveEpsilon,
    Complete,
    Trim,
    Complement,
    Reverse,
    Star,
    Plus,
    Power,
    Intersect,
    Union,
    Difference,
    UnionByEpsilon,
    Concatenate,
};

[[nodiscard]] constexpr std::size_t operandCount(Construction construction) {
    return construction >= Construction::Intersect && construction <= Construction::Concatenate ? 2 : 1;
}

struct ConstructionOptions {
    /// Determinize, Minimize, Intersect: leave the dead state out.
    bool partial = false;
    /// Name subsets A, B, C, wherever the subset construction is used.
    bool letterNames = false;
    /// Determinize.
    bool allSubsets = false;
    /// Minimize.
    bool keepInaccessible = false;
    /// RemoveEpsilon.
    EpsilonMethod epsilonMethod = EpsilonMethod::Closure;
    /// Power.
    std::size_t exponent = 2;
};

/// The result alone, by the fast algorithms. Two operands are taken over the union of their alphabets.
/// Throws InputError if an operand has no initial state, and LimitReached when `budget` runs out.
[[nodiscard]] NamedAutomaton construct(Construction construction, std::span<const NamedAutomaton> operands,
                                       const ConstructionOptions& options, Budget& budget);

/// The rule of Intersect, Union or Difference.
[[nodiscard]] ProductRule ruleOf(Construction construction);

} // namespace quintuple
