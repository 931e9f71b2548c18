#pragma once

#include "core/automaton/automaton.h"

#include <span>
#include <utility>
#include <vector>

namespace quintuple {

/// Sets of states, numbered in the order in which they were added and stored end to end.
class SubsetTable {
public:
    State add(std::span<const State> subset);

    /// For each number below `count`, the states that `groupOf` gives that number. kNoState is in no group.
    [[nodiscard]] static SubsetTable groups(std::span<const State> groupOf, State count);

    [[nodiscard]] State size() const { return static_cast<State>(ends_.size() - 1); }
    [[nodiscard]] std::span<const State> operator[](State index) const {
        return {members_.data() + ends_[index], members_.data() + ends_[index + 1]};
    }
    [[nodiscard]] std::size_t bytes() const;

private:
    Buffer<State> members_;
    Buffer<std::size_t> ends_ = Buffer<std::size_t>(1, 0);
};

/// Gives each distinct sequence of states one number in a SubsetTable.
class SubsetIndex {
public:
    /// The subset's number, and whether it is new. Spans from the table do not outlive this call.
    std::pair<State, bool> intern(std::span<const State> subset) { return intern(subset, hashOf(subset)); }

    /// The same in two halves, so that the waits for memory of many look-ups can overlap.
    [[nodiscard]] std::uint32_t prepare(std::span<const State> subset) const;
    std::pair<State, bool> intern(std::span<const State> subset, std::uint32_t hash);

    [[nodiscard]] const SubsetTable& table() const { return table_; }
    [[nodiscard]] SubsetTable release() && { return std::move(table_); }
    [[nodiscard]] std::size_t bytes() const { return table_.bytes() + slots_.size() * sizeof(Slot); }

private:
    struct Slot {
        std::uint32_t hash;
        State index;
    };

    [[nodiscard]] static std::uint32_t hashOf(std::span<const State> subset);
    void grow();

    SubsetTable table_;
    Buffer<Slot> slots_ = Buffer<Slot>(16, {0, kNoState}); // open addressing; a power of two, at most half full
};

} // namespace quintuple
