#include "core/automaton/subset_table.h"

#include <algorithm>

namespace quintuple {

namespace {

std::uint32_t hashOf(std::span<const State> subset) {
    constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
    std::uint64_t hash = subset.size();
    for (const State state : subset) {
        hash = (hash ^ (hash >> 29U) ^ state) * kGoldenRatio + 1;
    }
    return static_cast<std::uint32_t>(hash >> 32U);
}

} // namespace

State SubsetTable::add(std::span<const State> subset) {
    members_.insert(members_.end(), subset.begin(), subset.end());
    ends_.push_back(members_.size());
    return size() - 1;
}

std::size_t SubsetTable::bytes() const {
    return members_.capacity() * sizeof(State) + ends_.capacity() * sizeof(std::size_t);
}

std::pair<State, bool> SubsetIndex::intern(std::span<const State> subset) {
    if (std::size_t{table_.size()} * 2 >= slots_.size()) {
        grow();
    }
    const std::uint32_t hash = hashOf(subset);
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
        Slot& slot = slots_[at];
        if (slot.index == kNoState) {
            slot = {hash, table_.add(subset)};
            return {slot.index, true};
        }
        if (slot.hash == hash && std::ranges::equal(table_[slot.index], subset)) {
            return {slot.index, false};
        }
    }
}

void SubsetIndex::grow() {
    std::vector<Slot> larger(std::max<std::size_t>(16, slots_.size() * 2));
    const std::size_t mask = larger.size() - 1;
    for (const Slot& slot : slots_) {
        if (slot.index != kNoState) {
            std::size_t at = slot.hash & mask;
            while (larger[at].index != kNoState) {
                at = (at + 1) & mask;
            }
            larger[at] = slot;
        }
    }
    slots_ = std::move(larger);
}

} // namespace quintuple
