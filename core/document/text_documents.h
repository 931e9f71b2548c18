// Expressions and grammars are kept as the user wrote them, comments and spacing too, and need not parse to be saved.
#pragma once

#include "core/base/message.h"
#include "core/document/automaton_document.h"
#include "core/grammar/grammar.h"
#include "core/regex/regex.h"

namespace quintuple {

struct TextDocument : DocumentBase {
    std::string text;
    /// Symbols of the alphabet beside those in the text.
    std::vector<std::string> alphabet;

    bool operator==(const TextDocument&) const = default;
};

struct ExpressionDocument : TextDocument {
    PlusReading plus = PlusReading::Auto;

    ExpressionDocument() = default;
    explicit ExpressionDocument(std::string expression) { text = std::move(expression); }

    /// Throws as parseRegex() does.
    [[nodiscard]] Regex parse(Warnings* warnings = nullptr) const;

    bool operator==(const ExpressionDocument&) const = default;
};

struct GrammarDocument : TextDocument {
    GrammarDocument() = default;
    explicit GrammarDocument(std::string rules) { text = std::move(rules); }

    /// Throws as parseGrammar() does.
    [[nodiscard]] Grammar parse(Warnings* warnings = nullptr) const;

    bool operator==(const GrammarDocument&) const = default;
};

/// These keep the whole alphabet, also the symbols that the text does not use.
[[nodiscard]] ExpressionDocument documentOf(const Regex& regex, Notation notation);
[[nodiscard]] GrammarDocument documentOf(const Grammar& grammar, Notation notation);

} // namespace quintuple
