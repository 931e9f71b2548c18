#include "core/constructions/minimize.h"

#include "core/automaton/reachability.h"
#include "core/constructions/equivalence.h"
#include <algorithm>
#include <stdexcept>

namespace quintuple {
namespace {

/// Dead and inaccessible states are set aside, the others are grouped, and the dead ones come back as one class.
class Quotient {
public:
    Quotient(const Automaton& dfa, MinimizeOptions options, Budget& budget) : dfa_(dfa), options_(options) {
        const State count = dfa.stateCount();
        const std::vector<bool> kept = options.keepInaccessible ? std::vector<bool>(count, true) : accessible(dfa);
        budget.tick(count);
        const std::vector<bool> live = coaccessible(dfa);
        budget.tick(count);
        StateSet useful;
        useful.reserve(count);
        bool lacksMoves = false;
        for (State state = 0; state < count; ++state) {
            if (kept[state] && live[state]) {
                useful.push_back(state);
            }
            lacksMoves = lacksMoves || (kept[state] && dfa.moves(state).size() < dfa.alphabet().size());
        }
        const bool keepsDead = !options.partial || !live[dfa.initialStates().front()];
        StateClasses classes = equivalenceOf(restricted(dfa, useful), budget);

        // The dead class takes its place among the others by its first member.
        State firstDead = keepsDead ? 0 : count + 1;
        while (firstDead < count && (live[firstDead] || !kept[firstDead])) {
            ++firstDead;
        }
        firstMembers_ = std::move(classes.firstMembers);
        std::ranges::transform(firstMembers_, firstMembers_.begin(), [&](State index) { return useful[index]; });
        if (firstDead < count || (keepsDead && lacksMoves)) {
            deadClass_ = static_cast<State>(std::ranges::lower_bound(firstMembers_, firstDead) - firstMembers_.begin());
            firstMembers_.add(firstDead);
            std::rotate(firstMembers_.begin() + deadClass_, firstMembers_.end() - 1, firstMembers_.end());
        }
        classOf_.assign(std::size_t{count} + 1, kNoState);
        for (State state = firstDead; state < count; ++state) {
            classOf_[state] = kept[state] ? deadClass_ : kNoState;
        }
        for (std::size_t index = 0; index < useful.size(); ++index) {
            classOf_[useful[index]] = classes.classOf[index] + (classes.classOf[index] >= deadClass_ ? 1 : 0);
        }
        classOf_[count] = lacksMoves ? deadClass_ : kNoState;
    }

    [[nodiscard]] Automaton automaton(Budget& budget) const {
        budget.checkStates(firstMembers_.size());
        if (firstMembers_.size() == dfa_.stateCount() && deadClass_ == kNoState) {
            return dfa_;
        }
        if (!options_.partial) {
            budget.checkMemory(firstMembers_.size() * dfa_.alphabet().size() * sizeof(Move));
        }
        Automaton::Rows rows{dfa_.alphabet(), {classOf_[dfa_.initialStates().front()]}};
        for (State index = 0; index < firstMembers_.size(); ++index) {
            const bool isLive = index != deadClass_;
            addMoves(rows.moves, isLive ? dfa_.moves(firstMembers_[index]) : std::span<const Move>());
            rows.endState(isLive && dfa_.isAccepting(firstMembers_[index]));
            budget.tick();
        }
        return Automaton::fromRows(std::move(rows));
    }

    [[nodiscard]] SubsetTable classes() const {
        return SubsetTable::groups(classOf_, static_cast<State>(firstMembers_.size()));
    }

private:
    void addMoves(Buffer<Move>& row, std::span<const Move> moves) const {
        if (options_.partial) {
            for (const Move& move : moves) {
                if (classOf_[move.target] != kNoState && classOf_[move.target] != deadClass_) {
                    row.add({move.symbol, classOf_[move.target]});
                }
            }
            return;
        }
        const std::size_t begin = row.size();
        for (const Symbol symbol : dfa_.alphabet().symbols()) {
            row.add({symbol, deadClass_});
        }
        for (const Move& move : moves) {
            row[begin + indexOf(move.symbol)].target = classOf_[move.target];
        }
    }

    const Automaton& dfa_;
    MinimizeOptions options_;
    Buffer<State> classOf_; // kNoState for what is left out
    Buffer<State> firstMembers_;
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
