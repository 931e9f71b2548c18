// All the computations of an automaton on a word, as a tree of configurations: a state and how much has been
// read. A configuration that comes up again is a leaf that merges into its first occurrence, so the tree has
// at most one node for each move at each position, and a λ-cycle ends.
#pragma once

#include "core/simulation/run.h"

#include <cstddef>
#include <limits>
#include <vector>

namespace quintuple {

struct ComputationTree {
    static constexpr std::size_t kNoNode = std::numeric_limits<std::size_t>::max();

    enum class Fate {
        Continues, ///< It has children, or the tree was cut short here.
        Accepted,  ///< The word is read, in an accepting state.
        Rejected,  ///< The word is read, in another state, with no λ-move left.
        Aborted,   ///< No move applies before the word is read.
        Merged,    ///< The same configuration as an earlier node.
    };

    struct Node {
        State state = 0;
        std::size_t position = 0;
        std::size_t parent = kNoNode;
        /// What was read on the way from the parent.
        Symbol symbol = kEpsilon;
        Fate fate = Fate::Continues;
        bool onAcceptingPath = false;
    };

    /// By position, and parents before children.
    std::vector<Node> nodes;
    /// Whether the word goes on past the last position that the tree shows.
    bool truncated = false;
};

/// Stops after the first position that brings the tree to `maxNodes`. If the word is accepted, one accepting
/// path is marked, as far as the tree goes.
[[nodiscard]] ComputationTree computationTree(const Run& run, std::size_t maxNodes);

} // namespace quintuple
