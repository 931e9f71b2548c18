#pragma once

#include "core/automaton/automaton.h"
#include "core/base/budget.h"
#include <vector>

namespace quintuple {

/// The symbols of an automaton, grouped where their columns in its table are equal. An algorithm that takes one
/// symbol of each class does the work of `[a-z]` once and not 26 times.
class SymbolClasses {
public:
    /// Linear in the number of transitions.
    explicit SymbolClasses(const Automaton& automaton);

    /// The automaton over the first symbol of each class. Their order is kept, and with it the order in which a
    /// breadth-first search finds states.
    [[nodiscard]] const Automaton& merged() const { return merged_; }

    /// The symbol of merged() that stands for `symbol`.
    [[nodiscard]] Symbol classOf(Symbol symbol) const { return classOf_[indexOf(symbol)]; }

    /// An automaton over the alphabet of merged(), with each move repeated for all the symbols of its class.
    [[nodiscard]] Automaton expanded(const Automaton& automaton, Budget& budget) const;

private:
    Alphabet alphabet_;
    std::vector<Symbol> classOf_;
    Automaton merged_;
};

} // namespace quintuple
