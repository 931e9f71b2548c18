// Hopcroft's refinement, in a form that needs no complete DFA. Dead states are set aside first, so that a missing
// move and a move to a dead state are the same thing. Then each block in turn splits the others by its incoming
// moves, a symbol at a time. Both first blocks take a turn, since with missing moves one does not imply the other;
// after that only the smaller half of each split does, so a transition is looked at O(log n) times.
#include "core/constructions/minimize.h"

#include "core/automaton/reachability.h"
#include "core/constructions/partition.h"

#include <stdexcept>

namespace quintuple {

namespace {

/// Groups the equivalent states of a DFA that has no dead states.
RefinablePartition equivalenceOf(const Automaton& dfa, Budget& budget) {
    const Automaton incoming = reversed(dfa);
    RefinablePartition partition(dfa.stateCount());
    for (const State state : incoming.initialStates()) {
        partition.mark(state);
    }
    partition.split();

    std::vector<std::vector<State>> sources(dfa.alphabet().size());
    std::vector<Symbol> used;
    for (State block = 0; block < partition.blockCount(); ++block) {
        for (const State state : partition.members(block)) {
            for (const Move& move : incoming.moves(state)) {
                if (sources[indexOf(move.symbol)].empty()) {
                    used.push_back(move.symbol);
                }
                sources[indexOf(move.symbol)].push_back(move.target);
            }
            budget.tick();
        }
        for (const Symbol symbol : used) {
            for (const State source : sources[indexOf(symbol)]) {
                partition.mark(source);
                budget.tick();
            }
            partition.split();
            sources[indexOf(symbol)].clear();
        }
        used.clear();
    }
    return partition;
}

class Quotient {
public:
    Quotient(const Automaton& dfa, MinimizeOptions options, Budget& budget)
        : dfa_(dfa), options_(options), classOf_(dfa.stateCount() + 1, kNoState) {
        const std::vector<bool> kept =
            options.keepInaccessible ? std::vector<bool>(dfa.stateCount(), true) : accessible(dfa);
        live_ = coaccessible(dfa);
        bool lacksMoves = false;
        for (State state = 0; state < dfa.stateCount(); ++state) {
            live_[state] = live_[state] && kept[state];
            lacksMoves = lacksMoves || (kept[state] && dfa.moves(state).size() < dfa.alphabet().size());
        }
        const RefinablePartition partition = equivalenceOf(restricted(dfa, statesWhere(live_)), budget);

        const bool keepsDead = !options.partial || !live_[dfa.initialStates().front()];
        std::vector<State> classOfBlock(partition.blockCount(), kNoState);
        State liveIndex = 0;
        for (State state = 0; state < dfa.stateCount(); ++state) {
            if (live_[state]) {
                assign(state, classOfBlock[partition.blockOf(liveIndex++)]);
            } else if (kept[state] && keepsDead) {
                assign(state, deadClass_);
            }
        }
        if (lacksMoves && keepsDead) {
            assign(dfa.stateCount(), deadClass_);
        }
    }

    [[nodiscard]] Automaton automaton(Budget& budget) const {
        Automaton::Parts parts{firstMembers_.size(), dfa_.alphabet(), {}, {classOf_[dfa_.initialStates().front()]}};
        budget.checkStates(parts.stateCount);
        if (!options_.partial) {
            budget.checkMemory(parts.stateCount * parts.alphabet.size() * sizeof(Transition));
        }
        for (State index = 0; index < firstMembers_.size(); ++index) {
            const State member = index == deadClass_ ? kNoState : firstMembers_[index];
            if (member != kNoState && dfa_.isAccepting(member)) {
                parts.accepting.push_back(index);
            }
            addMoves(parts, index, member);
            budget.tick();
        }
        return Automaton(std::move(parts));
    }

    [[nodiscard]] SubsetTable classes() const {
        std::vector<State> ends(firstMembers_.size() + 1);
        for (const State index : classOf_) {
            if (index != kNoState) {
                ++ends[index + 1];
            }
        }
        std::partial_sum(ends.begin(), ends.end(), ends.begin());
        std::vector<State> members(ends.back());
        for (State state = 0; state < classOf_.size(); ++state) {
            if (classOf_[state] != kNoState) {
                members[ends[classOf_[state]]++] = state;
            }
        }
        SubsetTable table;
        for (State index = 0, begin = 0; index < firstMembers_.size(); begin = ends[index++]) {
            table.add(std::span(members).subspan(begin, ends[index] - begin));
        }
        return table;
    }

private:
    /// Puts `state` in the class `index`, which is numbered now if this is its first member.
    void assign(State state, State& index) {
        if (index == kNoState) {
            index = static_cast<State>(firstMembers_.size());
            firstMembers_.push_back(state);
        }
        classOf_[state] = index;
    }

    void addMoves(Automaton::Parts& parts, State index, State member) const {
        if (!options_.partial) {
            for (const Symbol symbol : dfa_.alphabet().symbols()) {
                const State target = dfa_.next(member, symbol);
                parts.transitions.push_back({index, symbol, target == kNoState ? deadClass_ : classOf_[target]});
            }
        } else if (member != kNoState) {
            for (const Move& move : dfa_.moves(member)) {
                if (live_[move.target]) {
                    parts.transitions.push_back({index, move.symbol, classOf_[move.target]});
                }
            }
        }
    }

    const Automaton& dfa_;
    MinimizeOptions options_;
    std::vector<bool> live_;
    std::vector<State> classOf_;
    std::vector<State> firstMembers_;
    State deadClass_ = kNoState;
};

} // namespace

Minimized minimize(const Automaton& dfa, Budget& budget, MinimizeOptions options) {
    dfa.requireInitialState();
    if (!dfa.isDeterministic()) {
        throw std::invalid_argument("minimize() needs a deterministic automaton");
    }
    const Quotient quotient(dfa, options, budget);
    return {quotient.automaton(budget), quotient.classes()};
}

} // namespace quintuple
