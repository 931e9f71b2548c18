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

    [[nodiscard]] State size() const { return static_cast<State>(ends_.size() - 1); }
    [[nodiscard]] std::span<const State> operator[](State index) const {
        return {members_.data() + ends_[index], members_.data() + ends_[index + 1]};
    }
    [[nodiscard]] std::size_t bytes() const;

private:
    std::vector<State> members_;
    std::vector<std::size_t> ends_{0};
};

/// Gives each distinct sequence of states one number in a SubsetTable.
class SubsetIndex {
public:
    /// The subset's number, and whether it is new. Spans from the table do not outlive this call.
    std::pair<State, bool> intern(std::span<const State> subset);

    [[nodiscard]] const SubsetTable& table() const { return table_; }
    [[nodiscard]] SubsetTable release() && { return std::move(table_); }
    [[nodiscard]] std::size_t bytes() const { return table_.bytes() + slots_.size() * sizeof(Slot); }

private:
    struct Slot {
        std::uint32_t hash = 0;
        State index = kNoState;
    };

    void grow();

    SubsetTable table_;
    std::vector<Slot> slots_; // open addressing; a power of two, at most half full
};

} // namespace quintuple
