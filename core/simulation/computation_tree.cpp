#include "core/simulation/computation_tree.h"

#include "core/automaton/reachability.h"
#include "core/automaton/stepper.h"

#include <algorithm>
#include <unordered_set>

namespace quintuple {

namespace {

using Fate = ComputationTree::Fate;

class TreeBuilder {
public:
    explicit TreeBuilder(const Run& run) : run_(run) {}

    ComputationTree build(std::size_t maxNodes) && {
        for (const State state : run_.entered(0)) {
            add(state, ComputationTree::kNoNode, kEpsilon);
        }
        std::size_t first = 0;
        while (true) {
            // The list grows as it is walked: λ-moves stay at this position.
            for (std::size_t node = first; node < tree_.nodes.size(); ++node) {
                expand(node, kEpsilon);
            }
            const std::size_t end = tree_.nodes.size();
            decideFates(first, end);
            if (position_ == run_.lastAlive() || end >= maxNodes) {
                break;
            }
            const Symbol symbol = run_.word()[position_++];
            seen_.clear();
            for (std::size_t node = first; node < end; ++node) {
                expand(node, symbol);
            }
            first = end;
        }
        tree_.truncated = position_ < run_.lastAlive();
        if (run_.accepted()) {
            markAcceptingPath(first);
        }
        return std::move(tree_);
    }

private:
    void add(State state, std::size_t parent, Symbol symbol) {
        const bool isNew = seen_.insert(state).second;
        tree_.nodes.push_back({state, position_, parent, symbol, isNew ? Fate::Continues : Fate::Merged});
    }

    void expand(std::size_t node, Symbol symbol) {
        if (tree_.nodes[node].fate != Fate::Merged) {
            for (const Move& move : run_.automaton().moves(tree_.nodes[node].state, symbol)) {
                add(move.target, node, symbol);
            }
        }
    }

    void decideFates(std::size_t first, std::size_t end) {
        const Automaton& automaton = run_.automaton();
        const bool atEnd = position_ == run_.word().size();
        for (std::size_t i = first; i < end; ++i) {
            ComputationTree::Node& node = tree_.nodes[i];
            if (node.fate == Fate::Merged) {
                continue;
            }
            const bool canSlide = !automaton.moves(node.state, kEpsilon).empty();
            if (atEnd && automaton.isAccepting(node.state)) {
                node.fate = Fate::Accepted;
            } else if (atEnd && !canSlide) {
                node.fate = Fate::Rejected;
            } else if (!canSlide && automaton.moves(node.state, run_.word()[position_]).empty()) {
                node.fate = Fate::Aborted;
            }
        }
    }

    /// The states from which the rest of the word is accepted.
    [[nodiscard]] StateSet winningStates() const {
        if (!tree_.truncated) {
            return run_.automaton().acceptingStates();
        }
        Stepper backward(reversed(run_.automaton()));
        StateSet states = backward.start();
        for (std::size_t position = run_.word().size(); position > position_; --position) {
            const StateSet before = backward.step(states, run_.word()[position - 1]);
            states.clear();
            std::ranges::set_intersection(before, run_.active(position - 1), std::back_inserter(states));
        }
        return states;
    }

    void markAcceptingPath(std::size_t firstOfLastPosition) {
        const StateSet winning = winningStates();
        std::size_t node = firstOfLastPosition;
        while (!std::ranges::binary_search(winning, tree_.nodes[node].state)) {
            ++node;
        }
        for (; node != ComputationTree::kNoNode; node = tree_.nodes[node].parent) {
            tree_.nodes[node].onAcceptingPath = true;
        }
    }

    const Run& run_;
    ComputationTree tree_;
    std::size_t position_ = 0;
    std::unordered_set<State> seen_; // at this position
};

} // namespace

ComputationTree computationTree(const Run& run, std::size_t maxNodes) {
    return TreeBuilder(run).build(maxNodes);
}

} // namespace quintuple
