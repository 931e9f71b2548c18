#pragma once

#include <cstdint>

namespace quintuple {

/// Spreads each bit of `value` over the whole result. One to one, and the same on every platform.
[[nodiscard]] constexpr std::uint64_t scrambled(std::uint64_t value) {
    constexpr std::uint64_t kOddMultiplier = 0xD6E8FEB86659FD93;
    value = (value ^ (value >> 32U)) * kOddMultiplier;
    value = (value ^ (value >> 32U)) * kOddMultiplier;
    return value ^ (value >> 32U);
}

} // namespace quintuple
