#include "core/decisions/comparison.h"

#include "core/automaton/stepper.h"
#include "core/automaton/subset_table.h"
#include "core/decisions/congruence.h"
#include <algorithm>
#include <array>
#include <exception>

namespace quintuple {
namespace {

/// Visits every reachable pair of subsets, in the order of their words. It can be left and taken up again.
class PairSearch {
public:
    PairSearch(const Automaton& first, const Automaton& second, Relation relation, Budget& budget)
        : left_(first), right_(second), symbols_(first.alphabet().sortedSymbols()), relation_(relation),
          budget_(budget) {
        visit(left_.start(), right_.start(), {kEpsilon, kNoState});
    }

    /// Goes on until the work in all has come to `work`. True once the answer is known.
    bool advanceTo(std::size_t work) {
        for (; !refuted_ && next_ < arrivals_.size() && work_ < work; ++next_) {
            for (auto symbol = symbols_.begin(); !refuted_ && symbol != symbols_.end(); ++symbol) {
                const std::span<const State> members = pairs_.table()[next_];
                visit(left_.step(subsets_.table()[members[0]], *symbol),
                      right_.step(subsets_.table()[members[1]], *symbol), {*symbol, next_});
            }
        }
        return refuted_ || next_ == arrivals_.size();
    }

    [[nodiscard]] std::optional<Word> counterexample() const {
        if (!refuted_) {
            return std::nullopt;
        }
        Word word;
        for (Move arrival = arrivals_.back(); arrival.target != kNoState; arrival = arrivals_[arrival.target]) {
            word.push_back(arrival.symbol);
        }
        return Word(word.rbegin(), word.rend());
    }

private:
    void visit(const StateSet& one, const StateSet& other, Move arrival) {
        work_ += one.size() + other.size() + 8;
        budget_.tick(one.size() + other.size() + 1);
        if (one.empty() && (other.empty() || relation_ == Relation::Included)) {
            return;
        }
        if (!pairs_.intern(std::array{subsets_.intern(one).first, subsets_.intern(other).first}).second) {
            return;
        }
        arrivals_.push_back(arrival);
        budget_.checkStates(arrivals_.size());
        budget_.checkMemory(subsets_.bytes() + pairs_.bytes() + arrivals_.capacity() * sizeof(Move));
        refuted_ = refutes(relation_, left_.automaton().anyAccepting(one), right_.automaton().anyAccepting(other));
    }

    Stepper left_;
    Stepper right_;
    std::vector<Symbol> symbols_;
    Relation relation_;
    Budget& budget_;
    SubsetIndex subsets_; // of both automata: a number means a list of states, whichever they belong to
    SubsetIndex pairs_;
    std::vector<Move> arrivals_; // for each pair, the symbol and the pair that it was first reached from
    State next_ = 0;
    std::size_t work_ = 0;
    bool refuted_ = false;
};

/// Ends the search up to congruence from within its meter.
struct PairSearchFinished : std::exception {};

/// Neither search wins everywhere: skipping pairs is exponentially faster where unions explain them, and quadratically
/// slower where they do not. So they take turns, by work and not by the clock, which keeps the outcome repeatable.
std::optional<Word> counterexampleOf(const Automaton& first, const Automaton& second, Relation relation,
                                     Budget& budget) {
    constexpr std::size_t kHeadStart = 4096;
    constexpr std::size_t kCostOfPairWork =
        8; // in units of the other search, which makes the turns about equal in time
    PairSearch pairs(first, second, relation, budget);
    const bool hasUnions = !first.isDeterministic() || !second.isDeterministic();
    if (pairs.advanceTo(hasUnions ? kHeadStart : std::numeric_limits<std::size_t>::max())) {
        return pairs.counterexample();
    }
    std::size_t spent = 0;
    const WorkMeter meter = [&](std::size_t work) {
        budget.tick(work);
        spent += work;
        if (pairs.advanceTo(spent / kCostOfPairWork)) {
            throw PairSearchFinished();
        }
    };
    try {
        return counterexampleUpToCongruence(first, second, relation, budget, meter);
    } catch (const PairSearchFinished&) {
        return pairs.counterexample();
    }
}

} // namespace

Comparison compare(const Automaton& first, const Automaton& second, Relation relation, Budget& budget) {
    first.requireInitialState();
    second.requireInitialState();
    Comparison result{first.alphabet().united(second.alphabet())};
    const Automaton left = first.over(result.alphabet);
    result.counterexample = counterexampleOf(left, second.over(result.alphabet), relation, budget);
    result.acceptedByFirst = result.counterexample && Stepper(left).accepts(*result.counterexample);
    return result;
}

} // namespace quintuple
