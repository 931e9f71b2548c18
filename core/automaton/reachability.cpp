#include "core/automaton/reachability.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace quintuple {

namespace {

using StateFlags = Buffer<std::uint8_t>;

std::vector<bool> asBits(const StateFlags& flags) {
    const auto isClear = [](std::uint8_t flag) { return flag == 0; };
    return std::ranges::none_of(flags, isClear) ? std::vector<bool>(flags.size(), true)
                                                : std::vector<bool>(flags.begin(), flags.end());
}

/// Flags the states with a flagged target, in sweeps over those that are left. Most automata need few sweeps, and are
/// spared their reversal. False if it gave up.
bool sweepBackwards(const Automaton& automaton, StateFlags& live) {
    constexpr std::size_t kMostWorkEach = 8;
    Buffer<State> open;
    open.resize(automaton.stateCount());
    std::iota(std::reverse_iterator(open.end()), std::reverse_iterator(open.begin()), 0);
    const std::size_t mostWork = kMostWorkEach * (automaton.stateCount() + automaton.transitionCount());
    for (std::size_t work = 0; work <= mostWork;) {
        std::size_t kept = 0;
        for (const State state : open) {
            std::uint8_t flag = live[state];
            for (const Move& move : automaton.moves(state)) {
                flag |= live[move.target];
            }
            work += automaton.moves(state).size() + 1;
            live[state] = flag;
            open[kept] = state;
            kept += 1 - flag;
        }
        if (kept == open.size()) {
            return true;
        }
        open.resize(kept);
    }
    return false;
}

} // namespace

std::vector<bool> accessible(const Automaton& automaton) {
    // A cursor takes the states in order, which is how their moves lie in memory. Only those that are reached behind
    // it are queued, and the queue is read ahead.
    constexpr std::size_t kAhead = 8;
    const Automaton::Rows& rows = automaton.rows();
    StateFlags reached(automaton.stateCount(), 0);
    for (const State state : automaton.initialStates()) {
        reached[state] = 1;
    }
    Buffer<State> queue;
    queue.resize(reached.size() + 1);
    std::size_t end = 0;
    State cursor = 0;
    const auto follow = [&](State state) {
        for (const Move& move : automaton.moves(state)) {
            queue[end] = move.target;
            end += (1U - reached[move.target]) & static_cast<unsigned>(move.target < cursor);
            reached[move.target] = 1;
        }
    };
    for (; cursor < reached.size(); ++cursor) {
        if (reached[cursor] != 0) {
            follow(cursor);
        }
    }
    for (std::size_t next = 0; next < end; ++next) {
        if (next + 2 * kAhead < end) {
            prefetch(&rows.firstMove[queue[next + 2 * kAhead]]);
            prefetch(rows.moves.data() + rows.firstMove[queue[next + kAhead]]);
        }
        follow(queue[next]);
    }
    return asBits(reached);
}

std::vector<bool> coaccessible(const Automaton& automaton) {
    StateFlags live = automaton.rows().accepting;
    return sweepBackwards(automaton, live) ? asBits(live) : accessible(reversed(automaton));
}

std::vector<bool> useful(const Automaton& automaton) {
    std::vector<bool> flags = accessible(automaton);
    const std::vector<bool> live = coaccessible(automaton);
    for (std::size_t state = 0; state < flags.size(); ++state) {
        flags[state] = flags[state] && live[state];
    }
    return flags;
}

StateSet statesWhere(const std::vector<bool>& flags, bool value) {
    StateSet states;
    for (State state = 0; state < flags.size(); ++state) {
        if (flags[state] == value) {
            states.push_back(state);
        }
    }
    return states;
}

Automaton reversed(const Automaton& automaton) {
    const State count = automaton.stateCount();
    Automaton::Rows rows{automaton.alphabet(), automaton.acceptingStates()};
    rows.accepting.assign(count, 0);
    for (const State state : automaton.initialStates()) {
        rows.accepting[state] = 1;
    }
    // A counting sort. Each state's cursor starts where its moves begin, and so stops where they end.
    rows.firstMove.assign(std::size_t{count} + 2, 0);
    for (const Move& move : automaton.rows().moves) {
        ++rows.firstMove[move.target + 2];
    }
    std::partial_sum(rows.firstMove.begin(), rows.firstMove.end(), rows.firstMove.begin());
    rows.moves.resize(automaton.transitionCount());
    for (State state = 0; state < count; ++state) {
        for (const Move& move : automaton.moves(state)) {
            rows.moves[rows.firstMove[move.target + 1]++] = {move.symbol, state};
        }
    }
    rows.firstMove.resize(std::size_t{count} + 1);
    return Automaton::fromRows(std::move(rows));
}

Automaton restricted(const Automaton& automaton, const StateSet& kept) {
    if (kept.size() == automaton.stateCount()) {
        return automaton;
    }
    Buffer<State> renumbered(automaton.stateCount(), kNoState);
    for (State index = 0; index < kept.size(); ++index) {
        renumbered[kept[index]] = index;
    }
    Automaton::Rows rows{automaton.alphabet()};
    for (const State state : automaton.initialStates()) {
        if (renumbered[state] != kNoState) {
            rows.initial.push_back(renumbered[state]);
        }
    }
    for (const State state : kept) {
        for (const Move& move : automaton.moves(state)) {
            if (renumbered[move.target] != kNoState) {
                rows.moves.add({move.symbol, renumbered[move.target]});
            }
        }
        rows.endState(automaton.isAccepting(state));
    }
    return Automaton::fromRows(std::move(rows));
}

} // namespace quintuple
