#pragma once

// Expressions and grammars as JFLAP spells them inside its XML.
#include "core/base/budget.h"
#include "core/document/text_documents.h"
#include "core/formats/jflap_labels.h"
#include <optional>
#include <string>
#include <vector>

namespace quintuple {

/// `text` cut into symbols: the longest of `declared` that fits at each place, or else one character.
[[nodiscard]] std::vector<std::string> jflapSymbols(std::string_view text, const Alphabet& declared);

/// The expression in our syntax, which may not parse. `declared` has JFLAP 8's alphabet.
[[nodiscard]] ExpressionDocument fromJflapExpression(std::string_view text, const Alphabet& declared,
                                                     JflapLabels reading, Warnings& warnings);

/// With only `+`, `*`, brackets and `!`. Nothing if JFLAP cannot say it: the language is empty, or some symbol is long
/// or means something there.
[[nodiscard]] std::optional<std::string> toJflapExpression(const Regex& regex, Budget& budget);

struct JflapGrammar {
    /// The left and right sides.
    std::vector<std::pair<std::string, std::string>> rules;
    /// JFLAP 8 declares these. Before it, capitals are the variables, and the first rule names the start.
    Alphabet variables;
    Alphabet terminals;
    std::string start;
};

/// Throws InputError for a rule without a variable on its left, with the rule's number as its line.
[[nodiscard]] GrammarDocument fromJflapGrammar(const JflapGrammar& source, JflapLabels reading, Warnings& warnings);

/// Each nonterminal becomes one capital. Throws InputError for a terminal that JFLAP would take for something else.
[[nodiscard]] JflapGrammar toJflapGrammar(const Grammar& grammar, Warnings& warnings);

} // namespace quintuple
