// Symbols that the NFA treats alike are followed once. Subsets are bit sets if the NFA is small enough for a
// BitStepper, and sorted lists otherwise. Either way the successors of a batch of subsets are made first and looked up
// afterwards: the hash table is far larger than the cache, and so the waits for it overlap.
#include "core/constructions/determinize.h"

#include "core/automaton/bit_stepper.h"
#include "core/automaton/stepper.h"
#include "core/automaton/symbol_classes.h"
#include "core/base/hashing.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace quintuple {

namespace {

/// Steps to the next subset of the same size in lexicographic order, if there is one.
bool nextCombination(StateSet& subset, State stateCount) {
    for (std::size_t i = subset.size(); i-- > 0;) {
        if (subset[i] + (subset.size() - i) < stateCount) {
            std::iota(subset.begin() + static_cast<std::ptrdiff_t>(i), subset.end(), subset[i] + 1);
            return true;
        }
    }
    return false;
}

void addAllSubsets(SubsetIndex& index, State stateCount, bool partial, Budget& budget) {
    budget.checkStates(stateCount < 63 ? (std::size_t{1} << stateCount) - (partial ? 1 : 0)
                                       : std::numeric_limits<std::size_t>::max());
    for (State size = partial ? 1 : 0; size <= stateCount; ++size) {
        StateSet subset(size);
        std::iota(subset.begin(), subset.end(), 0);
        do {
            index.intern(subset);
            budget.tick();
            budget.checkMemory(index.bytes());
        } while (nextCombination(subset, stateCount));
    }
}

/// How many successors are made before they are looked up.
constexpr std::size_t kSuccessorBatch = 128;

class ListConstruction {
public:
    ListConstruction(const Automaton& nfa, DeterminizeOptions options, Budget& budget)
        : nfa_(nfa), options_(options), budget_(budget), rows_{nfa.alphabet()}, targets_(nfa.alphabet().size()),
          marks_((nfa.stateCount() + 63) / 64) {}

    Determinized run() && {
        if (options_.allSubsets) {
            addAllSubsets(index_, nfa_.stateCount(), options_.partial, budget_);
        }
        rows_.initial = {index_.intern(Stepper(nfa_).start()).first};
        for (State current = 0; current < index_.table().size();) {
            for (; current < index_.table().size() && pending_.size() < kSuccessorBatch; ++current) {
                addRow(index_.table()[current]);
            }
            numberPending();
            budget_.checkStates(index_.table().size());
            budget_.checkMemory(index_.bytes() + rows_.bytes());
        }
        const auto subsets = std::make_shared<const SubsetTable>(std::move(index_).release());
        return {Automaton::fromRows(std::move(rows_)),
                [subsets](State state) { return StateSet((*subsets)[state].begin(), (*subsets)[state].end()); }};
    }

private:
    /// A successor whose move has no target yet. Its members run from the previous one's end to its own.
    struct Pending {
        std::size_t end;
        std::uint32_t hash;
    };

    /// One pass over the members' moves fills the whole row.
    void addRow(std::span<const State> subset) {
        used_.clear();
        for (const State state : subset) {
            for (const Move& move : nfa_.moves(state)) {
                if (move.symbol == kEpsilon) {
                    break;
                }
                Buffer<State>& targets = targets_[indexOf(move.symbol)];
                if (targets.empty()) {
                    used_.push_back(move.symbol);
                }
                targets.add(move.target);
            }
        }
        const bool takesAll = !options_.partial || used_.size() == targets_.size();
        if (!takesAll) {
            std::ranges::sort(used_);
        }
        for (const Symbol symbol : takesAll ? nfa_.alphabet().symbols() : used_) {
            Buffer<State>& targets = targets_[indexOf(symbol)];
            const std::size_t begin = members_.size();
            addClosureOf(targets);
            pending_.push_back({members_.size(), index_.prepare(std::span(members_).subspan(begin))});
            rows_.moves.add({symbol, kNoState});
            budget_.tick(targets.size() + members_.size() - begin + 1);
            budget_.checkMemory(members_.bytes());
            targets.clear();
        }
        rows_.endState(nfa_.anyAccepting(subset));
        budget_.tick(subset.size() + 1);
    }

    /// Appends to members_, sorted and without repeats.
    void addClosureOf(std::span<const State> states) {
        const std::size_t begin = members_.size();
        const auto visit = [&](State state) {
            if (const std::uint64_t bit = std::uint64_t{1} << (state % 64); (marks_[state / 64] & bit) == 0) {
                marks_[state / 64] |= bit;
                members_.add(state);
            }
        };
        std::ranges::for_each(states, visit);
        for (std::size_t i = begin; nfa_.hasEpsilonMoves() && i < members_.size(); ++i) {
            const std::span<const Move> moves = nfa_.moves(members_[i]);
            for (auto move = moves.rbegin(); move != moves.rend() && move->symbol == kEpsilon; ++move) {
                visit(move->target);
            }
        }
        const std::span<State> found = std::span(members_).subspan(begin);
        const bool isSorted = std::ranges::is_sorted(found);
        if (isSorted || found.size() * 16 < marks_.size()) {
            if (!isSorted) {
                std::ranges::sort(found);
            }
            std::ranges::for_each(found, [&](State state) { marks_[state / 64] = 0; });
            return;
        }
        // A dense set is quicker to read off its marks than to sort.
        State* out = found.data();
        for (std::size_t word = 0; word < marks_.size(); ++word) {
            for (std::uint64_t rest = std::exchange(marks_[word], 0); rest != 0; rest &= rest - 1) {
                *out++ = static_cast<State>(word * 64 + std::countr_zero(rest));
            }
        }
    }

    void numberPending() {
        Move* move = rows_.moves.end() - pending_.size();
        std::size_t begin = 0;
        for (const auto& [end, hash] : pending_) {
            (move++)->target = index_.intern(std::span(members_).subspan(begin, end - begin), hash).first;
            begin = end;
        }
        pending_.clear();
        members_.clear();
    }

    const Automaton& nfa_;
    DeterminizeOptions options_;
    Budget& budget_;
    Automaton::Rows rows_;
    SubsetIndex index_;
    std::vector<Buffer<State>> targets_; // by symbol; all empty between rows
    std::vector<Symbol> used_;
    std::vector<std::uint64_t> marks_; // all clear between closures
    Buffer<State> members_;
    std::vector<Pending> pending_;
};

template <std::size_t Words>
class BitConstruction {
public:
    BitConstruction(const BitStepper& stepper, const Alphabet& alphabet, bool partial, Budget& budget)
        : stepper_(stepper), partial_(partial), budget_(budget), rows_{alphabet, {0}} {}

    Determinized run() && {
        const Bits start = stepper_.start<Words>();
        makeRoomFor(1);
        numberOf({start, hashOf(start)});
        for (State current = 0; current < subsets_.size();) {
            const State first = current;
            for (; current < subsets_.size() && pending_.size() < kSuccessorBatch; ++current) {
                addRow(subsets_[current]);
            }
            budget_.tick(pending_.size() + current - first);
            numberPending();
            budget_.checkStates(subsets_.size());
            budget_.checkMemory(subsets_.bytes() + slots_.bytes() + rows_.bytes());
        }
        return {Automaton::fromRows(std::move(rows_)),
                [subsets = std::make_shared<const Buffer<Bits>>(std::move(subsets_))](State state) {
                    return statesIn((*subsets)[state]);
                }};
    }

private:
    using Bits = StateBits<Words>;

    struct Pending {
        Bits subset;
        std::uint32_t hash;
    };
    struct Slot {
        std::uint32_t hash;
        State number;
    };

    static std::uint32_t hashOf(const Bits& subset) {
        std::uint64_t hash = 0;
        for (const std::uint64_t word : subset) {
            hash = scrambled(hash + word);
        }
        return static_cast<std::uint32_t>(hash);
    }

    /// Without the call to memcmp that == makes.
    static bool isSame(const Bits& one, const Bits& other) {
        std::uint64_t difference = 0;
        for (std::size_t word = 0; word < Words; ++word) {
            difference |= one[word] ^ other[word];
        }
        return difference == 0;
    }

    /// By the hash's high bits, so that a growing table is read and written in order.
    [[nodiscard]] std::size_t homeOf(std::uint32_t hash) const { return std::uint64_t{hash} * slots_.size() >> 32U; }

    void addRow(const Bits& subset) {
        const std::size_t symbolCount = rows_.alphabet.size();
        for (std::size_t symbol = 0; symbol < symbolCount; ++symbol) {
            const Bits next = stepper_.step(subset, symbol);
            if (!partial_ || !isSame(next, {})) {
                const std::uint32_t hash = hashOf(next);
                prefetch(&slots_[homeOf(hash)]);
                pending_.add({next, hash});
                rows_.moves.add({symbolAt(symbol), kNoState});
            }
        }
        rows_.endState(stepper_.anyAccepting(subset));
    }

    void numberPending() {
        makeRoomFor(subsets_.size() + pending_.size());
        for (const Pending& successor : pending_) {
            const Slot slot = slots_[homeOf(successor.hash)];
            prefetch(subsets_.data() + (slot.hash == successor.hash && slot.number != kNoState ? slot.number : 0));
        }
        Move* move = rows_.moves.end() - pending_.size();
        for (const Pending& successor : pending_) {
            (move++)->target = numberOf(successor);
        }
        pending_.clear();
    }

    State numberOf(const Pending& successor) {
        for (std::size_t at = homeOf(successor.hash);; at = (at + 1) & (slots_.size() - 1)) {
            Slot& slot = slots_[at];
            if (slot.number == kNoState) {
                slot = {successor.hash, static_cast<State>(subsets_.size())};
                subsets_.add(successor.subset);
                return slot.number;
            }
            if (slot.hash == successor.hash && isSame(subsets_[slot.number], successor.subset)) {
                return slot.number;
            }
        }
    }

    void makeRoomFor(std::size_t count) {
        if (count * 8 <= slots_.size() * 5) {
            return;
        }
        const Buffer<Slot> old = std::exchange(slots_, Buffer<Slot>(std::bit_ceil(count * 2), {0, kNoState}));
        for (const Slot& slot : old) {
            if (slot.number != kNoState) {
                std::size_t at = homeOf(slot.hash);
                while (slots_[at].number != kNoState) {
                    at = (at + 1) & (slots_.size() - 1);
                }
                slots_[at] = slot;
            }
        }
    }

    const BitStepper& stepper_;
    bool partial_;
    Budget& budget_;
    Automaton::Rows rows_;
    Buffer<Bits> subsets_;
    Buffer<Slot> slots_; // open addressing; a power of two
    Buffer<Pending> pending_;
};

Determinized constructSubsets(const Automaton& nfa, DeterminizeOptions options, Budget& budget) {
    if (options.allSubsets || !BitStepper::suits(nfa)) {
        return ListConstruction(nfa, options, budget).run();
    }
    const BitStepper stepper(nfa);
    return stepper.withWidth([&]<std::size_t Words>() {
        return BitConstruction<Words>(stepper, nfa.alphabet(), options.partial, budget).run();
    });
}

} // namespace

Determinized determinize(const Automaton& nfa, Budget& budget, DeterminizeOptions options) {
    nfa.requireInitialState();
    const SymbolClasses classes(nfa);
    Determinized result = constructSubsets(classes.merged(), options, budget);
    result.dfa = classes.expanded(result.dfa, budget);
    return result;
}

} // namespace quintuple
