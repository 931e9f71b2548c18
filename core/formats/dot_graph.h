#pragma once

#include "core/base/budget.h"
#include "core/formats/dot_text.h"
#include <array>
#include <deque>
#include <string_view>
#include <vector>

namespace quintuple {

/// The attributes that bear on an automaton.
enum class DotAttribute { Label, Shape, Style, Peripheries, Position, Direction, Alphabet };

/// A graph with its defaults, subgraphs and lists of nodes resolved.
struct DotGraph {
    struct Element {
        /// Null if it is not set.
        [[nodiscard]] const DotToken* operator[](DotAttribute attribute) const {
            return values.at(static_cast<std::size_t>(attribute));
        }

        std::array<const DotToken*, 7> values{};
    };

    struct Node : Element {
        const DotToken* name = nullptr;
    };

    struct Arrow : Element {
        std::size_t tail = 0;
        std::size_t head = 0;
    };

    /// Throws InputError with the place of a fault, also for an undirected graph, and LimitReached.
    DotGraph(std::string_view text, Budget& budget);
    DotGraph(const DotGraph&) = delete;
    DotGraph& operator=(const DotGraph&) = delete;
    ~DotGraph() = default;

    /// Each different name and value, as it first appears. The elements point to these.
    std::deque<DotToken> names;
    Element attributes;
    /// Both in the order of the text.
    std::vector<Node> nodes;
    std::vector<Arrow> arrows;
};

} // namespace quintuple
