#pragma once

#include "core/base/buffer.h"

#include <cstdint>
#include <span>
#include <vector>

namespace quintuple {

/// A partition of the numbers 0 to n - 1 that can only get finer. Each block is a run of one array, with its marked
/// members at the front, so marking costs O(1) and a split costs the size of the smaller half.
class RefinablePartition {
public:
    using Index = std::uint32_t;

    /// Starts with `count` blocks, none of them empty, and each number in the block that `blockOf` gives it.
    RefinablePartition(std::span<const Index> blockOf, Index count) : blocks_(count, {0, 0, 0}) {
        for (const Index block : blockOf) {
            ++blocks_[block].end;
        }
        Index begin = 0;
        for (Block& block : blocks_) {
            begin += std::exchange(block, {begin, begin, begin}).end;
        }
        members_.resize(blockOf.size());
        for (Index element = 0; element < blockOf.size(); ++element) {
            const Index place = blocks_[blockOf[element]].end++;
            members_[place] = element;
            entries_.add({blockOf[element], place});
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
            blocks_.add(markedIsSmaller ? marked : rest);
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

    Buffer<Index> members_;
    Buffer<Entry> entries_;
    Buffer<Block> blocks_;
    std::vector<Index> touched_;
};

} // namespace quintuple
