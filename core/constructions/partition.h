#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace quintuple {

/// A partition of the numbers 0 to n - 1 that can only get finer. Each block is a run of one array, with its marked
/// members at the front, so marking costs O(1) and a split costs the size of the smaller half.
class RefinablePartition {
public:
    using Index = std::uint32_t;

    explicit RefinablePartition(Index size) : members_(size), entries_(size) {
        std::iota(members_.begin(), members_.end(), 0);
        for (Index element = 0; element < size; ++element) {
            entries_[element].place = element;
        }
        if (size > 0) {
            blocks_.push_back({0, 0, size});
        }
    }

    [[nodiscard]] Index blockCount() const { return static_cast<Index>(blocks_.size()); }
    [[nodiscard]] Index blockOf(Index element) const { return entries_[element].block; }
    [[nodiscard]] std::span<const Index> members(Index block) const {
        return {members_.data() + blocks_[block].begin, members_.data() + blocks_[block].end};
    }

    void mark(Index element) {
        Entry& entry = entries_[element];
        Block& block = blocks_[entry.block];
        if (entry.place < block.unmarked) {
            return;
        }
        if (block.unmarked == block.begin) {
            touched_.push_back(entry.block);
        }
        const Index displaced = members_[block.unmarked];
        members_[entry.place] = displaced;
        entries_[displaced].place = entry.place;
        members_[block.unmarked] = element;
        entry.place = block.unmarked++;
    }

    /// Parts the marked members of each block from the others. The smaller part gets a new number, after all others.
    void split() {
        for (const Index index : touched_) {
            const Block block = blocks_[index];
            if (block.unmarked == block.end) {
                blocks_[index].unmarked = block.begin;
                continue;
            }
            const Block marked{block.begin, block.begin, block.unmarked};
            const Block rest{block.unmarked, block.unmarked, block.end};
            const bool markedIsSmaller = marked.end - marked.begin <= rest.end - rest.begin;
            blocks_[index] = markedIsSmaller ? rest : marked;
            blocks_.push_back(markedIsSmaller ? marked : rest);
            for (const Index element : members(blockCount() - 1)) {
                entries_[element].block = blockCount() - 1;
            }
        }
        touched_.clear();
    }

private:
    struct Entry {
        Index block = 0;
        Index place = 0;
    };
    struct Block {
        Index begin;
        Index unmarked;
        Index end;
    };

    std::vector<Index> members_;
    std::vector<Entry> entries_;
    std::vector<Block> blocks_;
    std::vector<Index> touched_;
};

} // namespace quintuple
