#include "core/decisions/properties.h"

#include "core/automaton/reachability.h"
#include "core/constructions/minimize.h"

#include <algorithm>

namespace quintuple {

namespace {

/// The states in the order in which a depth-first search leaves them.
std::vector<State> finishingOrder(const Automaton& automaton) {
    std::vector<State> order;
    std::vector<bool> seen(automaton.stateCount());
    std::vector<std::pair<State, std::size_t>> path; // a state, and how many of its moves were tried
    for (State root = 0; root < automaton.stateCount(); ++root) {
        if (!seen[root]) {
            seen[root] = true;
            path.emplace_back(root, 0);
        }
        while (!path.empty()) {
            auto& [state, tried] = path.back();
            if (tried == automaton.moves(state).size()) {
                order.push_back(state);
                path.pop_back();
            } else if (const State target = automaton.moves(state)[tried++].target; !seen[target]) {
                seen[target] = true;
                path.emplace_back(target, 0);
            }
        }
    }
    return order;
}

/// For each state, one member of its strongly connected component, by Kosaraju's two searches.
std::vector<State> components(const Automaton& automaton) {
    const Automaton backward = reversed(automaton);
    std::vector<State> component(automaton.stateCount(), kNoState);
    std::vector<State> roots = finishingOrder(automaton);
    std::ranges::reverse(roots);
    for (const State root : roots) {
        std::vector<State> pending{root};
        while (!pending.empty()) {
            const State state = pending.back();
            pending.pop_back();
            if (component[state] == kNoState) {
                component[state] = root;
                for (const Move& move : backward.moves(state)) {
                    pending.push_back(move.target);
                }
            }
        }
    }
    return component;
}

} // namespace

bool isEmpty(const Automaton& automaton) {
    automaton.requireInitialState();
    return !automaton.anyAccepting(statesWhere(accessible(automaton)));
}

bool isFinite(const Automaton& automaton) {
    automaton.requireInitialState();
    // Infinite exactly when some cycle of useful states reads a symbol.
    const Automaton trimmed = restricted(automaton, statesWhere(useful(automaton)));
    const std::vector<State> component = components(trimmed);
    return std::ranges::none_of(trimmed.transitions(), [&](const Transition& t) {
        return t.symbol != kEpsilon && component[t.source] == component[t.target];
    });
}

bool isMinimal(const Automaton& automaton, Budget& budget) {
    automaton.requireInitialState();
    return automaton.isDeterministic() &&
           minimize(automaton, budget, {.partial = !automaton.isComplete()}).dfa.stateCount() == automaton.stateCount();
}

} // namespace quintuple
