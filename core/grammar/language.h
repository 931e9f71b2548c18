#pragma once

#include "core/decisions/words.h"
#include "core/grammar/grammar.h"

#include <optional>

namespace quintuple {

struct GrammarWords {
    /// Shortest first, then in the order of the terminals.
    std::vector<Word> words;
    /// False if a search of an unrestricted grammar may have missed some.
    bool complete = true;
};

/// The words in `range`, which must have a bound unless the language is finite.
[[nodiscard]] GrammarWords wordsOf(const Grammar& grammar, WordRange range, Budget& budget);

/// The words in `range` that do not derive, by trying each. It must have a greatest length.
[[nodiscard]] GrammarWords wordsOutside(const Grammar& grammar, WordRange range, Budget& budget);

/// The first word of at most `maxLength` symbols that has two trees. Throws InputError, naming a rule, if the
/// grammar is not context-free.
[[nodiscard]] std::optional<Word> ambiguousWord(const Grammar& grammar, std::size_t maxLength, Budget& budget);

/// The error for a grammar that is below `type`: it names the first rule in the way, with its line.
[[noreturn]] void failOnType(const Grammar& grammar, int type);

} // namespace quintuple
