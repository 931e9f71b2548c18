// Grammars as text: a rule a line, as `S -> aSb | λ` or `<list> ::= <item> | <item>,<list>`.
#pragma once

#include "core/base/token.h"
#include "core/grammar/grammar.h"

#include <string_view>

namespace quintuple {

/// The terminals are the text's and `declared`. Throws InputError with the place of a fault.
[[nodiscard]] Grammar parseGrammar(std::string_view text, std::span<const std::string> declared, Warnings& warnings);

/// As far as the text can be read.
[[nodiscard]] std::vector<Token> grammarTokens(std::string_view text);

/// Whether the first line, and most others, have the shape of a rule.
[[nodiscard]] bool looksLikeGrammar(std::string_view text);

enum class GrammarStyle {
    /// Capitals and arrows. A long name gets a free capital, and a comment says which.
    Arrows,
    Bnf,
};

/// Text that parseGrammar() reads back as the same rules, in the same order.
[[nodiscard]] std::string printGrammar(const Grammar& grammar, GrammarStyle style, Notation notation = {});

} // namespace quintuple
