#pragma once

#include "core/automaton/alphabet.h"

#include <array>
#include <cstdint>
#include <limits>
#include <string_view>
#include <vector>

namespace quintuple {

/// A regular expression as a list of nodes, children before parents. A node may have several parents. Unions,
/// concatenations and intersections take any number of operands, so the depth is that of the nesting, which is
/// bounded by a small multiple of kMaxNesting: a recursive walk is safe.
struct Regex {
    using Index = std::uint32_t;
    static constexpr std::size_t kUnbounded = std::numeric_limits<std::size_t>::max();

    enum class Kind {
        Nothing,   ///< ∅
        EmptyWord, ///< λ
        Symbols,   ///< One symbol, or a class such as [a-z].
        AnySymbol, ///< Σ
        Union,
        Intersection,
        Concatenation,
        Complement,
        Star,
        Plus,
        Optional,
        Repeat,
    };

    struct Node {
        Kind kind = Kind::Nothing;
        std::vector<Index> children;
        std::vector<Symbol> symbols;
        /// For Repeat.
        std::size_t least = 0;
        std::size_t most = 0;

        auto operator<=>(const Node&) const = default;
    };

    Alphabet alphabet;
    std::vector<Node> nodes;
    Index root = 0;

    Index add(Node node) {
        nodes.push_back(std::move(node));
        return root = static_cast<Index>(nodes.size() - 1);
    }
};

/// What `+` means.
enum class PlusReading {
    /// One or more if the expression has `|` or `∪`. Otherwise union before an operand, and one or more elsewhere.
    Auto,
    Union,
    Repeat,
};

/// In files and on the command line, in the order of the enumeration.
inline constexpr std::array<std::string_view, 3> kPlusReadingNames{"auto", "union", "repeat"};

} // namespace quintuple
