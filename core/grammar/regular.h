// Between grammars that are regular in form and automata.
#pragma once

#include "core/automaton/state_names.h"
#include "core/base/budget.h"
#include "core/grammar/grammar.h"

namespace quintuple {

struct GrammarAutomaton {
    /// A state for each nonterminal, then one that accepts or starts, then those inside long rules.
    NamedAutomaton named;
    bool leftLinear = false;
    /// The path of transitions that each rule became.
    std::vector<std::vector<Transition>> paths;
};

/// Throws InputError, naming a rule, unless the grammar is right-linear or left-linear.
[[nodiscard]] GrammarAutomaton automatonOf(const Grammar& grammar, Budget& budget);

struct AutomatonGrammar {
    Grammar grammar;
    /// The nonterminal of each state; 0 for a useless state, which has none.
    Form nonterminalOf;
    /// For each rule, the transition that it stands for. One that only says that a state is initial or accepting has
    /// that state as its source, and kNoState as its target.
    std::vector<Transition> origins;
};

/// A right-linear grammar, or a left-linear one, with a nonterminal for each useful state. Throws InputError if there
/// is no initial state.
[[nodiscard]] AutomatonGrammar grammarOf(const Automaton& automaton, bool leftLinear);

} // namespace quintuple
