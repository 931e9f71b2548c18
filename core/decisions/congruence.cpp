#include "core/decisions/congruence.h"

#include "core/automaton/reachability.h"
#include "core/automaton/stepper.h"
#include "core/automaton/subset_table.h"
#include <algorithm>
#include <array>
#include <numeric>

namespace quintuple {
namespace {

/// Assumptions that the words of one set of states are words of another, and what follows from them by unions.
/// They are Horn rules: whatever covers the premise also covers the conclusion.
class Inclusions {
public:
    Inclusions(State stateCount, const WorkMeter& meter) : covered_(stateCount), meter_(meter) {}

    void assume(std::span<const State> part, std::span<const State> whole) {
        rules_.add(whole);
        rules_.add(part);
    }

    [[nodiscard]] bool imply(std::span<const State> part, std::span<const State> whole) {
        std::vector<State> open(rules_.size() / 2);
        std::iota(open.rbegin(), open.rend(), 0);
        cover(whole);
        bool grew = true;
        while (grew && !covers(part)) {
            const std::size_t before = marked_.size();
            std::erase_if(open, [&](State rule) { return covers(rules_[2 * rule]) && cover(rules_[2 * rule + 1]); });
            grew = marked_.size() > before;
        }
        const bool result = covers(part);
        std::ranges::for_each(marked_, [&](State state) { covered_[state] = 0; });
        marked_.clear();
        meter_(std::exchange(work_, 0));
        return result;
    }

    void clear() { rules_ = {}; }
    [[nodiscard]] std::size_t bytes() const { return rules_.bytes(); }

private:
    bool covers(std::span<const State> states) {
        const auto missing =
            std::find_if(states.rbegin(), states.rend(), [&](State state) { return covered_[state] == 0; });
        work_ += static_cast<std::size_t>(missing - states.rbegin()) + 1;
        return missing == states.rend();
    }

    bool cover(std::span<const State> states) {
        work_ += states.size();
        for (const State state : states) {
            if (std::exchange(covered_[state], 1) == 0) {
                marked_.push_back(state);
            }
        }
        return true;
    }

    SubsetTable rules_; // a premise, then its conclusion
    std::vector<std::uint8_t> covered_;
    std::vector<State> marked_;
    const WorkMeter& meter_;
    std::size_t work_ = 0;
};

/// Both automata as one, without initial states. The second's states come after the first's.
Automaton sideBySide(const Automaton& first, const Automaton& second) {
    Automaton::Rows rows = first.rows();
    rows.initial.clear();
    for (State state = 0; state < second.stateCount(); ++state) {
        for (const Move& move : second.moves(state)) {
            rows.moves.add({move.symbol, move.target + first.stateCount()});
        }
        rows.endState(second.isAccepting(state));
    }
    return Automaton::fromRows(std::move(rows));
}

class CongruenceSearch {
public:
    CongruenceSearch(const Automaton& first, const Automaton& second, Relation relation, Budget& budget,
                     const WorkMeter& meter)
        : stepper_(sideBySide(first, second)), matters_(coaccessible(stepper_.automaton())),
          symbols_(first.alphabet().sortedSymbols()), relation_(relation), budget_(budget), meter_(meter),
          known_(stepper_.automaton().stateCount(), meter) {
        // A state with only λ-moves adds no word to a closed set, and would hide that one set is a union of others.
        const Automaton& both = stepper_.automaton();
        for (State state = 0; state < both.stateCount(); ++state) {
            const bool reads = !both.moves(state).empty() && both.moves(state).front().symbol != kEpsilon;
            matters_[state] = matters_[state] && (reads || both.isAccepting(state));
        }
        StateSet others = second.initialStates();
        std::ranges::for_each(others, [&](State& state) { state += first.stateCount(); });
        start_ = {closed(first.initialStates()), closed(others)};
    }

    /// Skipping pairs keeps the length of the shortest counterexample, but not which one is found. So each symbol of
    /// that one is then lowered in turn, as far as a counterexample of the same length remains.
    std::optional<Word> leastCounterexample() {
        std::optional<Word> word = shortestFrom(start_, 0, std::numeric_limits<std::size_t>::max());
        Pair pair = start_;
        for (std::size_t at = 0; word && at < word->size(); ++at) {
            const std::span<Symbol> ending = std::span(*word).subspan(at + 1);
            for (auto symbol = symbols_.begin(); *symbol != (*word)[at]; ++symbol) {
                const Pair lowered = after(pair, *symbol);
                if (const std::optional<Word> rest = isRefutedBy(lowered, ending)
                                                         ? Word(ending.begin(), ending.end())
                                                         : shortestFrom(lowered, at + 1, ending.size())) {
                    (*word)[at] = *symbol;
                    std::ranges::copy(*rest, ending.begin());
                    break;
                }
            }
            pair = after(pair, (*word)[at]);
        }
        return word;
    }

private:
    struct Pair {
        StateSet left;
        StateSet right;
        /// The last symbol of the word that leads here, and the kept pair that it is read from.
        Move arrival{kEpsilon, kNoState};
    };

    StateSet closed(StateSet states) {
        states = stepper_.closure(std::move(states));
        meter_(states.size() * 4 + 8);
        std::erase_if(states, [&](State state) { return !matters_[state]; });
        return states;
    }

    Pair after(const Pair& pair, Symbol symbol) {
        return {closed(stepper_.move(pair.left, symbol)), closed(stepper_.move(pair.right, symbol))};
    }

    [[nodiscard]] bool isRefutation(const Pair& pair) const {
        return refutes(relation_, stepper_.automaton().anyAccepting(pair.left),
                       stepper_.automaton().anyAccepting(pair.right));
    }

    bool isRefutedBy(Pair pair, std::span<const Symbol> word) {
        for (const Symbol symbol : word) {
            pair = after(pair, symbol);
        }
        return isRefutation(pair);
    }

    bool follows(const Pair& pair) {
        return known_.imply(pair.left, pair.right) &&
               (relation_ != Relation::Equivalent || known_.imply(pair.right, pair.left));
    }

    void assume(const Pair& pair) {
        known_.assume(pair.left, pair.right);
        if (relation_ == Relation::Equivalent) {
            known_.assume(pair.right, pair.left);
        }
    }

    /// Level by level. A word that refutes a skipped pair refutes a kept one of the same level or an earlier one.
    /// `start` lies `depth` symbols into the word. The pairs that the first search kept nearer to the word's beginning
    /// hold for all the symbols that are left, or that search would have found a shorter word.
    std::optional<Word> shortestFrom(const Pair& start, std::size_t depth, std::size_t longest) {
        known_.clear();
        std::size_t recalled = 0;
        std::vector<Move> arrivals;
        std::vector<Pair> level{start};
        for (std::size_t length = 0; !level.empty() && length <= longest; ++length) {
            const auto refuted = std::ranges::find_if(level, [&](const Pair& pair) { return isRefutation(pair); });
            if (refuted != level.end()) {
                Word word;
                for (Move arrival = refuted->arrival; arrival.target != kNoState; arrival = arrivals[arrival.target]) {
                    word.push_back(arrival.symbol);
                }
                return Word(word.rbegin(), word.rend());
            }
            // Small pairs first, since the large ones may be their unions.
            std::ranges::stable_sort(level, {}, [](const Pair& pair) { return pair.left.size() + pair.right.size(); });
            for (; depth > 0 && recalled < std::min(depth + length, firstKept_.size()); ++recalled) {
                std::ranges::for_each(firstKept_[recalled], [this](const Pair& pair) { assume(pair); });
            }
            std::vector<Pair> next = length < longest ? nextLevel(level, arrivals) : std::vector<Pair>();
            if (depth == 0) {
                firstKept_.push_back(std::move(level));
            }
            level = std::move(next);
        }
        return std::nullopt;
    }

    /// Leaves in `level` the pairs that do not follow from earlier ones.
    std::vector<Pair> nextLevel(std::vector<Pair>& level, std::vector<Move>& arrivals) {
        std::vector<Pair> next;
        std::size_t bytes = 0;
        for (Pair& pair : std::exchange(level, {})) {
            if (follows(pair)) {
                continue;
            }
            assume(pair);
            for (const Symbol symbol : symbols_) {
                Pair& successor = next.emplace_back(after(pair, symbol));
                successor.arrival = {symbol, static_cast<State>(arrivals.size())};
                bytes += sizeof(Pair) + (successor.left.size() + successor.right.size()) * sizeof(State);
            }
            arrivals.push_back(pair.arrival);
            budget_.checkStates(arrivals.size());
            budget_.checkMemory(2 * known_.bytes() + bytes);
            level.push_back(std::move(pair));
        }
        return next;
    }

    Stepper stepper_;
    std::vector<bool> matters_;
    std::vector<Symbol> symbols_;
    Relation relation_;
    Budget& budget_;
    const WorkMeter& meter_;
    Inclusions known_;
    Pair start_;
    std::vector<std::vector<Pair>> firstKept_; // by level
};

} // namespace

std::optional<Word> counterexampleUpToCongruence(const Automaton& first, const Automaton& second, Relation relation,
                                                 Budget& budget, const WorkMeter& meter) {
    return CongruenceSearch(first, second, relation, budget, meter).leastCounterexample();
}

} // namespace quintuple
