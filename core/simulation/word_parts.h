#pragma once

// Operations on single words. Each list is without repeats, shortest first and then in the order of the symbols.

#include "core/automaton/alphabet.h"

namespace quintuple {

[[nodiscard]] std::vector<Word> prefixesOf(const Word& word);
[[nodiscard]] std::vector<Word> suffixesOf(const Word& word);
/// The runs of neighbouring symbols, the empty one included. Cubic in the length.
[[nodiscard]] std::vector<Word> subwordsOf(const Word& word);
[[nodiscard]] Word repeated(const Word& word, std::size_t times);

} // namespace quintuple
