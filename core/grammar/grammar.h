#pragma once

#include "core/automaton/alphabet.h"
#include "core/base/notation.h"

#include <string>
#include <vector>

namespace quintuple {

/// A terminal or a nonterminal. Being characters lets forms be searched, cut and hashed as strings.
using GrammarItem = char32_t;

/// A sentential form, or a side of a rule.
using Form = std::u32string;

inline constexpr GrammarItem kFirstNonterminal = 0x4000'0000;

[[nodiscard]] constexpr bool isTerminal(GrammarItem item) {
    return item < kFirstNonterminal;
}
[[nodiscard]] constexpr GrammarItem terminalOf(Symbol symbol) {
    return static_cast<GrammarItem>(symbol);
}
[[nodiscard]] constexpr GrammarItem nonterminalAt(std::size_t index) {
    return kFirstNonterminal + static_cast<GrammarItem>(index);
}
[[nodiscard]] constexpr std::size_t nonterminalIndex(GrammarItem item) {
    return item - kFirstNonterminal;
}

/// The start symbol is the first nonterminal.
inline constexpr GrammarItem kStartSymbol = kFirstNonterminal;

struct Rule {
    Form left;
    Form right;
    /// In the text that it was read from, or 0.
    std::size_t line = 0;
};

/// A grammar of any Chomsky type. A reader knows a rule by its place in `rules` plus one.
struct Grammar {
    /// Sorted by code point, if it was parsed.
    Alphabet terminals;
    /// As they are written: `S`, `A'`, `<digit>`.
    std::vector<std::string> nonterminals;
    std::vector<Rule> rules;

    [[nodiscard]] const std::string& nameOf(GrammarItem item) const {
        return isTerminal(item) ? terminals.name(symbolAt(item)) : nonterminals[nonterminalIndex(item)];
    }

    [[nodiscard]] bool isContextFree() const;

    /// The names in a row, with spaces if some terminal is long; "" for the empty form.
    [[nodiscard]] std::string spell(const Form& form) const;

    /// To look at: with subscripts, and the notation's sign for the empty form.
    [[nodiscard]] std::string display(const Form& form, Notation notation = {}) const;
    [[nodiscard]] std::string display(const Rule& rule, Notation notation = {}) const;
};

[[nodiscard]] Form formOf(std::span<const Symbol> word);

/// For a form of terminals.
[[nodiscard]] Word wordOf(const Form& form);

[[nodiscard]] bool isWord(const Form& form);

} // namespace quintuple
