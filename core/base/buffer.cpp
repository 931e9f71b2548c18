#include "core/base/buffer.h"

#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <new>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace quintuple {
namespace {

// The address sanitizer sees overruns only in memory from malloc().
#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__)

constexpr std::size_t kHugePage = std::size_t{2} << 20U;

std::size_t toNextHugePage(std::uintptr_t address) {
    return (kHugePage - address % kHugePage) % kHugePage;
}

bool isMapped(std::size_t bytes) {
    return bytes >= kHugePage / 2;
}

/// `bytes` of address space that start at a huge page.
void* mapAligned(std::size_t bytes) {
    void* mapped = mmap(nullptr, bytes + kHugePage, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) {
        throw std::bad_alloc();
    }
    const std::size_t before = toNextHugePage(reinterpret_cast<std::uintptr_t>(mapped));
    char* start = static_cast<char*>(mapped) + before;
    if (before > 0) {
        munmap(mapped, before);
    }
    munmap(start + bytes, kHugePage - before);
    preferHugePages(start, bytes);
    return start;
}

void releaseBlock(void* block, std::size_t bytes) {
    if (isMapped(bytes)) {
        munmap(block, bytes);
    } else {
        std::free(block);
    }
}

/// May round `bytes` up. Null if there is no room, and then the old block stands.
void* regrowBlock(void* old, std::size_t oldBytes, std::size_t& bytes) {
    if (!isMapped(bytes)) {
        return std::realloc(old, bytes);
    }
    bytes += toNextHugePage(bytes);
    void* block = mapAligned(bytes);
    if (isMapped(oldBytes)) {
        if (mremap(old, oldBytes, bytes, MREMAP_MAYMOVE | MREMAP_FIXED, block) != MAP_FAILED) {
            return block;
        }
        block = mapAligned(bytes); // a failed move may have unmapped its destination
    }
    if (old != nullptr) {
        std::memcpy(block, old, oldBytes);
        releaseBlock(old, oldBytes);
    }
    return block;
}

#else

void releaseBlock(void* block, std::size_t /*bytes*/) {
    std::free(block);
}

void* regrowBlock(void* old, std::size_t /*oldBytes*/, std::size_t& bytes) {
    return std::realloc(old, bytes);
}

#endif

} // namespace

void preferHugePages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__)
    if (bytes >= kHugePage) {
        const std::size_t before = toNextHugePage(reinterpret_cast<std::uintptr_t>(block));
        madvise(static_cast<char*>(block) + before, (bytes - before) / kHugePage * kHugePage, MADV_HUGEPAGE);
    }
#endif
}

RawBlock::~RawBlock() {
    releaseBlock(data_, bytes_);
}

void RawBlock::grow(std::size_t bytes) {
    constexpr std::size_t kLeastBytes = 64;
    bytes = std::max({bytes, bytes_ * 2, kLeastBytes});
    void* block = regrowBlock(data_, bytes_, bytes);
    if (block == nullptr) {
        throw std::bad_alloc();
    }
    data_ = block;
    bytes_ = bytes;
}

} // namespace quintuple
