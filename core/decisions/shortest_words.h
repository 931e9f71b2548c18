#pragma once

#include "core/automaton/automaton.h"

#include <optional>
#include <vector>

namespace quintuple {

/// For each state, the shortest word that leads to it, and of those the least by code point.
class ShortestWords {
public:
    /// O(m log m), for any automaton. Throws InputError if it has no initial state.
    explicit ShortestWords(const Automaton& automaton);

    /// Nothing if the state is inaccessible.
    [[nodiscard]] std::optional<Word> to(State state) const;

    /// The first accepted word, if there is any.
    [[nodiscard]] std::optional<Word> accepted() const {
        return firstAccepting_ == kNoState ? std::nullopt : to(firstAccepting_);
    }

private:
    /// A word, as an earlier word and one more symbol. Words are numbered in order, the empty one first.
    struct Extension {
        State prefix;
        Symbol symbol;
    };

    std::vector<Extension> words_;
    std::vector<State> wordOf_;
    State firstAccepting_ = kNoState;
};

} // namespace quintuple
