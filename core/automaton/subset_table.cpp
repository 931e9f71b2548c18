#include "core/automaton/subset_table.h"

#include "core/base/hashing.h"
#include <algorithm>
#include <numeric>

namespace quintuple {

std::uint32_t SubsetIndex::hashOf(std::span<const State> subset) {
    constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
    // A sum of terms that do not wait for each other.
    std::uint64_t sum = 0;
    std::uint64_t place = 0;
    for (const State state : subset) {
        place += kGoldenRatio;
        const std::uint64_t term = (place ^ state) * kGoldenRatio;
        sum += term ^ (term >> 29U);
    }
    return static_cast<std::uint32_t>(scrambled(sum));
}

State SubsetTable::add(std::span<const State> subset) {
    members_.append(subset);
    ends_.add(members_.size());
    return size() - 1;
}

SubsetTable SubsetTable::groups(std::span<const State> groupOf, State count) {
    // A counting sort. Each group's cursor starts where it begins, and so stops where it ends.
    SubsetTable table;
    table.ends_.assign(std::size_t{count} + 2, 0);
    for (const State group : groupOf) {
        if (group != kNoState) {
            ++table.ends_[group + 2];
        }
    }
    std::partial_sum(table.ends_.begin(), table.ends_.end(), table.ends_.begin());
    table.members_.resize(table.ends_[count + 1]);
    for (State state = 0; state < groupOf.size(); ++state) {
        if (groupOf[state] != kNoState) {
            table.members_[table.ends_[groupOf[state] + 1]++] = state;
        }
    }
    table.ends_.resize(std::size_t{count} + 1);
    return table;
}

std::size_t SubsetTable::bytes() const {
    return members_.bytes() + ends_.bytes();
}

std::uint32_t SubsetIndex::prepare(std::span<const State> subset) const {
    const std::uint32_t hash = hashOf(subset);
    prefetch(&slots_[hash & (slots_.size() - 1)]);
    return hash;
}

std::pair<State, bool> SubsetIndex::intern(std::span<const State> subset, std::uint32_t hash) {
    if (std::size_t{table_.size()} * 2 >= slots_.size()) {
        grow();
    }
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
    Buffer<Slot> larger(slots_.size() * 2, {0, kNoState});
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
