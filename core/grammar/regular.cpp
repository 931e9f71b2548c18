#include "core/grammar/regular.h"

#include "core/automaton/reachability.h"
#include "core/grammar/classification.h"
#include "core/grammar/language.h"

#include <algorithm>

namespace quintuple {

GrammarAutomaton automatonOf(const Grammar& grammar, Budget& budget) {
    const Classification classification = classify(grammar, Convention::Modern);
    if (classification.type != 3) {
        failOnType(grammar, 3);
    }
    GrammarAutomaton result{.leftLinear = classification.leftLinear};
    std::vector<std::string> names;
    for (const std::string& name : grammar.nonterminals) {
        names.push_back(name.starts_with('<') ? name.substr(1, name.size() - 2) : name);
    }
    Automaton::Parts parts{names.size(), grammar.terminals};
    const State outer = parts.addState();
    names.emplace_back(result.leftLinear ? "s" : "f");
    parts.initial = {result.leftLinear ? outer : 0};
    parts.accepting = {result.leftLinear ? 0 : outer};

    for (const Rule& rule : grammar.rules) {
        // A → wB reads w from A to B, and A → Bw reads w from B to A.
        Form word = rule.right;
        const auto inner = std::ranges::find_if_not(word, isTerminal);
        const State other = inner == word.end() ? outer : static_cast<State>(nonterminalIndex(*inner));
        std::erase_if(word, [](GrammarItem item) { return !isTerminal(item); });
        const auto own = static_cast<State>(nonterminalIndex(rule.left[0]));
        State from = result.leftLinear ? other : own;
        std::vector<Transition>& path = result.paths.emplace_back();
        for (std::size_t i = 0; i + 1 < word.size(); ++i) {
            names.push_back('q' + std::to_string(parts.stateCount - outer));
            from = path.emplace_back(Transition{from, symbolAt(word[i]), parts.addState()}).target;
        }
        path.push_back({from, word.empty() ? kEpsilon : symbolAt(word.back()), result.leftLinear ? own : other});
        parts.transitions.insert(parts.transitions.end(), path.begin(), path.end());
        budget.tick(path.size());
        budget.checkStates(parts.stateCount);
    }
    makeDistinct(names);
    result.named = {Automaton(std::move(parts)), StateNames(std::move(names))};
    return result;
}

AutomatonGrammar grammarOf(const Automaton& automaton, bool leftLinear) {
    automaton.requireInitialState();
    // A left-linear grammar is the mirror of the right-linear grammar of the reversed automaton.
    const Automaton source = leftLinear ? reversed(automaton) : automaton;
    const std::vector<bool> isUseful = useful(source);
    StateSet starts = source.initialStates();
    std::erase_if(starts, [&](State state) { return !isUseful[state]; });
    StateSet order = statesWhere(isUseful);
    std::ranges::stable_partition(order, [&](State state) { return starts == StateSet{state}; });

    AutomatonGrammar result{{automaton.alphabet()}, Form(automaton.stateCount(), 0)};
    Grammar& grammar = result.grammar;
    const std::string_view capitals = "SABCDEFGHIJKLMNOPQRTUVWXYZ";
    const std::size_t count = order.size() + (starts.size() == 1 ? 0 : 1);
    for (std::size_t i = 0; i < count; ++i) {
        grammar.nonterminals.push_back(i == 0 || count <= capitals.size() ? std::string(1, capitals[i])
                                                                          : 'A' + std::to_string(i));
    }
    for (std::size_t i = 0; i < order.size(); ++i) {
        result.nonterminalOf[order[i]] = nonterminalAt(i + count - order.size());
    }

    const auto add = [&](GrammarItem left, Form right, Transition origin) {
        if (leftLinear) {
            std::ranges::reverse(right);
            origin = origin.target == kNoState ? origin : Transition{origin.target, origin.symbol, origin.source};
        }
        grammar.rules.push_back({{left}, std::move(right)});
        result.origins.push_back(origin);
    };
    if (starts.empty()) { // the text of a grammar cannot do without a rule
        add(kStartSymbol, {kStartSymbol}, {automaton.initialStates().front(), kEpsilon, kNoState});
    }
    for (const State state : starts.size() > 1 ? starts : StateSet()) {
        add(kStartSymbol, {result.nonterminalOf[state]}, {state, kEpsilon, kNoState});
    }
    for (const State state : order) {
        for (const Move& move : source.moves(state)) {
            if (isUseful[move.target]) {
                add(result.nonterminalOf[state],
                    (move.symbol == kEpsilon ? Form() : Form{terminalOf(move.symbol)}) +
                        result.nonterminalOf[move.target],
                    {state, move.symbol, move.target});
            }
        }
        if (source.isAccepting(state)) {
            add(result.nonterminalOf[state], {}, {state, kEpsilon, kNoState});
        }
    }
    return result;
}

} // namespace quintuple
