// Lists of symbols, as typed on an edge, in a column header or after --alphabet. In every list "" is the empty word.
#pragma once

#include "core/automaton/alphabet.h"
#include "core/base/notation.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace quintuple {

/// Reads `a`, `a,b`, `0-9`, `0..9`, `0,1,...,9`, `[a-z0-9]`, `"a b"` and `λ` (or `ε`, `eps`, `lambda`, or nothing at
/// all). A comma by itself is a symbol. Repeats are dropped. Throws InputError for a range that makes no sense.
[[nodiscard]] std::vector<std::string> parseSymbolList(std::string_view text, bool spacesSeparate = true);

/// The symbols from `first` to `last`, if those are two characters of one sort or two numbers, in rising order.
[[nodiscard]] std::optional<std::vector<std::string>> symbolRange(std::string_view first, std::string_view last);

/// The characters of a class such as `[a-z_]`, if `text` is one.
[[nodiscard]] std::optional<std::vector<std::string>> characterClass(std::string_view text);

/// One symbol as parseSymbolList reads it back: in quotes where it has to be.
[[nodiscard]] std::string spellSymbol(std::string_view symbol, Notation notation = {});

/// A list to edit, which parseSymbolList reads back: `a,b,0-9`.
[[nodiscard]] std::string spellSymbolList(std::span<const std::string> symbols, Notation notation = {});

/// A list to look at: `a, b, 0,…,9`.
[[nodiscard]] std::string displaySymbolList(std::span<const std::string> symbols, Notation notation = {});

/// A word to look at, or the symbol for the empty word.
[[nodiscard]] std::string displayWord(const Alphabet& alphabet, std::span<const Symbol> word, Notation notation = {});

} // namespace quintuple
