#pragma once

#include "core/automaton/alphabet.h"

#include <string>
#include <string_view>
#include <vector>

namespace quintuple {

/// A word as someone typed it, which may stray outside the alphabet.
struct TypedWord {
    /// A foreign symbol is numbered after the alphabet's own, so that no state has a move on it.
    Word symbols;
    /// The foreign symbols, in the order of their numbers.
    std::vector<std::string> foreign;

    /// `alphabet` with the foreign symbols added, to spell this word with.
    [[nodiscard]] Alphabet spelling(Alphabet alphabet) const;
};

/// Splits `text` into symbols. Nothing, `λ` and `ε` are the empty word, unless the alphabet has such a symbol.
/// Spaces separate symbols, and may be left out where the text splits in one way only.
/// Throws InputError, showing two readings, where it splits in several.
[[nodiscard]] TypedWord parseWord(std::string_view text, const Alphabet& alphabet);

} // namespace quintuple
