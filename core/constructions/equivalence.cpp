#include "core/constructions/equivalence.h"

#include "core/automaton/reachability.h"
#include "core/automaton/subset_table.h"
#include "core/base/hashing.h"
#include "core/constructions/partition.h"
#include <algorithm>
#include <array>
#include <cmath>

namespace quintuple {
namespace {

/// Numbers `count` groups in the order of their first members.
StateClasses inOrderOfMembers(Buffer<State> groupOf, std::size_t count) {
    StateClasses classes{std::move(groupOf)};
    Buffer<State> numberOf(count, kNoState);
    for (State state = 0; state < classes.classOf.size(); ++state) {
        State& number = numberOf[classes.classOf[state]];
        if (number == kNoState) {
            number = static_cast<State>(classes.firstMembers.size());
            classes.firstMembers.add(state);
        }
        classes.classOf[state] = number;
    }
    return classes;
}

/// Compares and hashes the rows of a DFA's table, with each target replaced by its class.
class RowSignatures {
public:
    explicit RowSignatures(const Automaton& dfa)
        : firstMove_(dfa.rows().firstMove.data()), moves_(dfa.rows().moves.data()),
          accepting_(dfa.rows().accepting.data()) {
        for (const Symbol symbol : dfa.alphabet().symbols()) {
            weights_.push_back(scrambled(indexOf(symbol) + 1) | 1U);
        }
    }

    [[nodiscard]] std::uint64_t hash(State state, const State* classOf) const {
        std::uint64_t sum = accepting_[state];
        for (std::uint32_t i = firstMove_[state]; i < firstMove_[state + 1]; ++i) {
            sum += weights_[indexOf(moves_[i].symbol)] * (std::uint64_t{classOf[moves_[i].target]} + 1);
        }
        return scrambled(sum);
    }

    [[nodiscard]] bool agree(State one, State other, const State* classOf) const {
        return accepting_[one] == accepting_[other] &&
               std::equal(moves_ + firstMove_[one], moves_ + firstMove_[one + 1], moves_ + firstMove_[other],
                          moves_ + firstMove_[other + 1], [&](Move left, Move right) {
                              return left.symbol == right.symbol && classOf[left.target] == classOf[right.target];
                          });
    }

private:
    const std::uint32_t* firstMove_;
    const Move* moves_;
    const std::uint8_t* accepting_;
    std::vector<std::uint64_t> weights_;
};

/// Open addressing from a row's hash to its class. The high half of the hash picks the place and the low half is kept.
class SignatureTable {
public:
    struct Slot {
        std::uint32_t tag;
        State number;
    };

    /// Empties the table, and makes room for `count` classes.
    void reset(std::size_t count) {
        constexpr std::size_t kRoomySlots = std::size_t{1} << 16U; // where space is cheap, it saves collisions
        slots_.assign(std::max(count + count / 2 + 1, std::min(count * 16, kRoomySlots)), {0, kNoState});
    }

    void prepare(std::uint64_t hash) const { prefetch(&slots_[homeOf(hash)]); }

    /// The class of this hash, or else a new slot whose number is kNoState.
    State& find(std::uint64_t hash) {
        const auto tag = static_cast<std::uint32_t>(hash);
        for (std::size_t at = homeOf(hash);; at = at + 1 == slots_.size() ? 0 : at + 1) {
            Slot& slot = slots_[at];
            if (slot.number == kNoState || slot.tag == tag) {
                slot.tag = tag;
                return slot.number;
            }
        }
    }

private:
    [[nodiscard]] std::size_t homeOf(std::uint64_t hash) const { return (hash >> 32U) * slots_.size() >> 32U; }

    Buffer<Slot> slots_;
};

/// Each state before its targets. Shorter than the list of states if there is a cycle.
Buffer<State> topologicalOrder(const Automaton& dfa) {
    Buffer<State> order;
    Buffer<State> waiting(dfa.stateCount(), 0);
    for (const Move& move : dfa.rows().moves) {
        ++waiting[move.target];
    }
    for (State state = 0; state < dfa.stateCount(); ++state) {
        if (waiting[state] == 0) {
            order.add(state);
        }
    }
    for (std::size_t next = 0; next < order.size(); ++next) {
        for (const Move& move : dfa.moves(order[next])) {
            if (--waiting[move.target] == 0) {
                order.add(move.target);
            }
        }
    }
    return order;
}

bool movesOnlyForward(const Automaton& dfa) {
    for (State state = 0; state < dfa.stateCount(); ++state) {
        if (std::ranges::any_of(dfa.moves(state), [&](Move move) { return move.target <= state; })) {
            return false;
        }
    }
    return true;
}

/// Moore's rounds on hashes of rows. Equal rows have equal hashes, so equivalent states are never parted; a collision
/// only leaves a class too coarse for a while, and isStable() compares the rows themselves.
class Rounds {
public:
    Rounds(const Automaton& dfa, StateClasses& classes, Budget& budget)
        : dfa_(dfa), signatures_(dfa), classes_(classes), budget_(budget) {
        classes_.classOf.assign(dfa.stateCount(), 0);
        classes_.firstMembers.assign(1, 0);
        next_.resize(dfa.stateCount());
    }

    /// Numbering the classes is the dear part of a round. So while their count multiplies, the rounds that it would
    /// take
    /// at that rate to part all states are made on the bare hashes, though never more than were made so far.
    void refine() {
        const auto before = static_cast<double>(classes_.firstMembers.size());
        const auto stateCount = static_cast<double>(dfa_.stateCount());
        const int bare =
            rounds_ < 2 || growth_ < 1.5
                ? 0
                : std::min(rounds_ + 1, static_cast<int>(std::ceil(std::log(stateCount / before) / std::log(growth_))));
        for (int round = 0; round < bare; ++round) {
            hashAll();
        }
        // A table for all states would be slow to clear and to search, so the first try is with a guess.
        for (double room = std::max(4096.0, 2 * before * std::pow(growth_, bare + 1));;) {
            const State done = numberAll(static_cast<std::size_t>(std::min(room, stateCount)));
            if (done == dfa_.stateCount()) {
                break;
            }
            room *= 2 * stateCount / done;
        }
        std::swap(next_, classes_.classOf);
        rounds_ += bare + 1;
        growth_ = std::pow(static_cast<double>(classes_.firstMembers.size()) / before, 1.0 / (bare + 1));
    }

    /// Whether the members of each class have the same row. It stops at the first that has not.
    [[nodiscard]] bool isStable() const {
        constexpr State kAhead = 16;
        const Automaton::Rows& rows = dfa_.rows();
        const State* const classOf = classes_.classOf.data();
        const auto firstLike = [&](State state) { return classes_.firstMembers[classOf[state]]; };
        if (classes_.firstMembers.size() == dfa_.stateCount()) {
            return true;
        }
        for (State state = 0; state < dfa_.stateCount(); ++state) {
            if (state + 2 * kAhead < dfa_.stateCount()) {
                prefetch(&rows.firstMove[firstLike(state + 2 * kAhead)]);
                prefetch(rows.moves.data() + rows.firstMove[firstLike(state + kAhead)]);
            }
            if (const State first = firstLike(state); first != state && !signatures_.agree(state, first, classOf)) {
                return false;
            }
            budget_.tick();
        }
        return true;
    }

private:
    static constexpr State kBatch = 128;

    void tickFor(State begin, State end) {
        budget_.tick(end - begin + dfa_.rows().firstMove[end] - dfa_.rows().firstMove[begin]);
    }

    void hashAll() {
        for (State begin = 0; begin < dfa_.stateCount(); begin += kBatch) {
            const State end = std::min(begin + kBatch, dfa_.stateCount());
            for (State state = begin; state < end; ++state) {
                next_[state] = static_cast<State>(signatures_.hash(state, classes_.classOf.data()));
            }
            tickFor(begin, end);
        }
        std::swap(next_, classes_.classOf);
    }

    /// Returns how many states were numbered, which is all of them unless there are more than `room` classes.
    State numberAll(std::size_t room) {
        table_.reset(room);
        Buffer<State>& firstMembers = classes_.firstMembers;
        firstMembers.clear();
        std::array<std::uint64_t, kBatch> hashes{};
        for (State begin = 0; begin < dfa_.stateCount(); begin += kBatch) {
            const State size = std::min(kBatch, dfa_.stateCount() - begin);
            for (State i = 0; i < size; ++i) {
                hashes[i] = signatures_.hash(begin + i, classes_.classOf.data());
                table_.prepare(hashes[i]);
            }
            for (State i = 0; i < size; ++i) {
                State& number = table_.find(hashes[i]);
                if (number == kNoState) {
                    if (firstMembers.size() == room) {
                        return begin + i;
                    }
                    number = static_cast<State>(firstMembers.size());
                    firstMembers.add(begin + i);
                }
                next_[begin + i] = number;
            }
            tickFor(begin, begin + size);
        }
        return dfa_.stateCount();
    }

    const Automaton& dfa_;
    RowSignatures signatures_;
    StateClasses& classes_;
    Budget& budget_;
    SignatureTable table_;
    Buffer<State> next_;
    int rounds_ = 0;
    double growth_ = 1; // of the count of classes, in each of the last rounds
};

/// For each class, whether it can split some class: one of two members moves into it on a symbol and the other does
/// not.
std::vector<bool> splittersAmong(const StateClasses& classes, const Automaton& dfa, Budget& budget) {
    std::vector<bool> splits(classes.firstMembers.size());
    const auto seen = [&](Move move) { return Move{move.symbol, classes.classOf[move.target]}; };
    for (State state = 0; state < dfa.stateCount(); ++state) {
        const State first = classes.firstMembers[classes.classOf[state]];
        std::span<const Move> own = dfa.moves(state);
        std::span<const Move> others = dfa.moves(first);
        budget.tick(own.size() + 1);
        while (first != state && (!own.empty() || !others.empty())) {
            if (!own.empty() && !others.empty() && seen(own.front()) == seen(others.front())) {
                own = own.subspan(1);
                others = others.subspan(1);
                continue;
            }
            std::span<const Move>& earlier =
                others.empty() || (!own.empty() && own.front().symbol <= others.front().symbol) ? own : others;
            splits[seen(earlier.front()).target] = true;
            earlier = earlier.subspan(1);
        }
    }
    return splits;
}

} // namespace

StateClasses equivalenceOf(const Automaton& dfa, Budget& budget) {
    if (std::optional<StateClasses> classes = acyclicEquivalence(dfa, budget)) {
        return std::move(*classes);
    }
    StateClasses classes;
    return refineInRounds(dfa, classes, budget) ? std::move(classes) : refineBySplitting(dfa, classes, budget);
}

std::optional<StateClasses> acyclicEquivalence(const Automaton& dfa, Budget& budget) {
    const State count = dfa.stateCount();
    const auto& firstMove = dfa.rows().firstMove;
    const bool isSorted = movesOnlyForward(dfa);
    if (!isSorted && std::adjacent_find(firstMove.begin(), firstMove.end()) == firstMove.end()) {
        return std::nullopt; // every state has a move
    }
    const Buffer<State> order = isSorted ? Buffer<State>() : topologicalOrder(dfa);
    if (!isSorted && order.size() < count) {
        return std::nullopt;
    }
    SubsetIndex rows;
    Buffer<State> row;
    Buffer<State> classOf(count, 0);
    for (State place = count; place-- > 0;) {
        const State state = isSorted ? place : order[place];
        row.resize(1 + 2 * dfa.moves(state).size());
        State* cell = row.data();
        *cell++ = dfa.rows().accepting[state];
        for (const Move& move : dfa.moves(state)) {
            *cell++ = static_cast<State>(move.symbol);
            *cell++ = classOf[move.target];
        }
        classOf[state] = rows.intern(row).first;
        budget.tick(row.size());
    }
    return inOrderOfMembers(std::move(classOf), rows.table().size());
}

bool refineInRounds(const Automaton& dfa, StateClasses& classes, Budget& budget) {
    if (dfa.stateCount() == 0) {
        return true;
    }
    // The count of classes can grow by a quarter only O(log n) times, and so many other rounds cost what splitting
    // does.
    constexpr int kMostSlowRounds = 5;
    Rounds rounds(dfa, classes, budget);
    for (int slowRounds = 0; slowRounds < kMostSlowRounds;) {
        const std::size_t before = classes.firstMembers.size();
        rounds.refine();
        if (rounds.isStable()) {
            return true;
        }
        slowRounds += classes.firstMembers.size() <= before + before / 4 ? 1 : 0;
    }
    return false;
}

// Each block in turn splits the others by its incoming moves, a symbol at a time. Of the first blocks, all that can
// split anything take a turn; after that only the smaller half of each split does, so a transition is looked at
// O(log n) times.
StateClasses refineBySplitting(const Automaton& dfa, const StateClasses& classes, Budget& budget) {
    const std::vector<bool> splits = splittersAmong(classes, dfa, budget);
    RefinablePartition partition(classes.classOf, static_cast<State>(splits.size()));
    for (State state = 0; state < dfa.stateCount(); ++state) {
        if (dfa.isAccepting(state) != dfa.isAccepting(classes.firstMembers[classes.classOf[state]])) {
            partition.mark(state);
        }
        budget.tick();
    }
    partition.split();
    const Automaton incoming = reversed(dfa);
    std::vector<std::vector<State>> sources(dfa.alphabet().size());
    std::vector<Symbol> used;
    for (State block = 0; block < partition.blockCount(); ++block) {
        if (block < splits.size() && !splits[block]) {
            continue;
        }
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
    Buffer<State> blockOf;
    for (State state = 0; state < dfa.stateCount(); ++state) {
        blockOf.add(partition.blockOf(state));
    }
    return inOrderOfMembers(std::move(blockOf), partition.blockCount());
}

} // namespace quintuple
