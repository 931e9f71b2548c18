#pragma once

#include "core/automaton/automaton.h"
#include <array>
#include <cstdint>
#include <span>

namespace quintuple {

/// A set of states, one bit each.
template <std::size_t Words>
using StateBits = std::array<std::uint64_t, Words>;

[[nodiscard]] StateSet statesIn(std::span<const std::uint64_t> bits);

/// δ and the λ-closure on bit sets, for an NFA of a few hundred states. For each eight states and each of their 256
/// subsets, a table has the closed successors on every symbol, so a step costs one look-up for each byte of the set.
class BitStepper {
public:
    /// Whether the automaton has few enough states, and its table would stay in the processor's caches.
    [[nodiscard]] static bool suits(const Automaton& nfa);

    explicit BitStepper(const Automaton& nfa);

    /// Calls `action.operator()<Words>()` with the width of this automaton's sets, so that loops over them unroll.
    template <class Action>
    [[nodiscard]] auto withWidth(Action action) const {
        switch (words_) {
        case 1: return action.template operator()<1>();
        case 2: return action.template operator()<2>();
        case 3: return action.template operator()<3>();
        case 4: return action.template operator()<4>();
        default: return action.template operator()<kMostWords>();
        }
    }

    /// The closure of the initial states.
    template <std::size_t Words>
    [[nodiscard]] StateBits<Words> start() const {
        StateBits<Words> bits;
        std::copy_n(start_.begin(), Words, bits.begin());
        return bits;
    }

    template <std::size_t Words>
    [[nodiscard]] StateBits<Words> step(const StateBits<Words>& from, std::size_t symbol) const {
        StateBits<Words> to{};
        const std::uint64_t* entries = table_.data() + symbol * bytes_ * kEntries * Words;
        for (std::size_t word = 0; word < Words && word * 8 < bytes_; ++word) {
            std::uint64_t bits = from[word];
            for (std::size_t left = std::min<std::size_t>(8, bytes_ - word * 8); left > 0; --left) {
                const std::uint64_t* entry = entries + bits % kEntries * Words;
#pragma GCC unroll 8
                for (std::size_t i = 0; i < Words; ++i) {
                    to[i] |= entry[i];
                }
                bits /= kEntries;
                entries += kEntries * Words;
            }
        }
        return to;
    }

    template <std::size_t Words>
    [[nodiscard]] bool anyAccepting(const StateBits<Words>& states) const {
        std::uint64_t common = 0;
        for (std::size_t word = 0; word < Words; ++word) {
            common |= states[word] & accepting_[word];
        }
        return common != 0;
    }

private:
    static constexpr std::size_t kMostWords = 8;
    static constexpr std::size_t kEntries = 256;

    [[nodiscard]] static std::size_t wordsFor(State stateCount);

    std::size_t words_;
    std::size_t bytes_;
    StateBits<kMostWords> start_{};
    StateBits<kMostWords> accepting_{};
    Buffer<std::uint64_t> table_; // by symbol, then by byte of the set, then by that byte's value
};

} // namespace quintuple
