#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <type_traits>
#include <utility>

namespace quintuple {

/// Asks the system to back a large block with huge pages. On a table of many megabytes that is read at random,
/// page faults and address translation otherwise cost more than the algorithm does.
void preferHugePages(void* block, std::size_t bytes);

/// Starts to bring `address` into the cache, for a read that comes a little later.
inline void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
    __builtin_prefetch(address);
#endif
}

/// Untyped memory that grows without being copied, where the system can move pages.
class RawBlock {
public:
    RawBlock() = default;
    RawBlock(RawBlock&& other) noexcept { *this = std::move(other); }
    RawBlock& operator=(RawBlock&& other) noexcept {
        std::swap(data_, other.data_);
        std::swap(bytes_, other.bytes_);
        return *this;
    }
    ~RawBlock();

    /// Grows to at least `bytes`, and keeps the content. Throws std::bad_alloc.
    void grow(std::size_t bytes);

    [[nodiscard]] void* data() const { return data_; }
    [[nodiscard]] std::size_t bytes() const { return bytes_; }

private:
    void* data_ = nullptr;
    std::size_t bytes_ = 0;
};

/// A vector of plain values for tables that can be huge. Unlike std::vector, it never holds its old and its new
/// content at once, and does not clear what is about to be written.
template <class T>
class Buffer {
    static_assert(std::is_trivially_copyable_v<T>);

public:
    Buffer() = default;
    Buffer(std::size_t count, T value) { assign(count, value); }
    Buffer(const Buffer& other) { append(other); }
    Buffer(Buffer&& other) noexcept : block_(std::move(other.block_)), size_(std::exchange(other.size_, 0)) {}
    Buffer& operator=(Buffer other) noexcept {
        block_ = std::move(other.block_);
        size_ = other.size_;
        return *this;
    }
    ~Buffer() = default;

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::size_t bytes() const { return size_ * sizeof(T); }
    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] T* data() { return static_cast<T*>(block_.data()); }
    [[nodiscard]] const T* data() const { return static_cast<const T*>(block_.data()); }
    [[nodiscard]] T* begin() { return data(); }
    [[nodiscard]] T* end() { return data() + size_; }
    [[nodiscard]] const T* begin() const { return data(); }
    [[nodiscard]] const T* end() const { return data() + size_; }
    [[nodiscard]] T& operator[](std::size_t index) { return data()[index]; }
    [[nodiscard]] const T& operator[](std::size_t index) const { return data()[index]; }

    void reserve(std::size_t count) {
        if (count * sizeof(T) > block_.bytes()) [[unlikely]] {
            block_.grow(count * sizeof(T));
        }
    }

    /// New elements hold anything until they are written.
    void resize(std::size_t count) {
        reserve(count);
        size_ = count;
    }

    /// Adds `count` elements that are still to be written, and returns the first.
    T* extend(std::size_t count) {
        resize(size_ + count);
        return end() - count;
    }

    void add(T value) { *extend(1) = value; }
    /// `values` must lie outside this buffer.
    void append(std::span<const T> values) { std::ranges::copy(values, extend(values.size())); }
    void clear() { size_ = 0; }
    void assign(std::size_t count, T value) {
        resize(count);
        std::fill_n(data(), count, value);
    }

    bool operator==(const Buffer& other) const { return std::ranges::equal(*this, other); }

private:
    RawBlock block_;
    std::size_t size_ = 0;
};

} // namespace quintuple
