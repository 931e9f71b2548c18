#pragma once

#include "core/base/budget.h"
#include "core/document/document.h"

namespace quintuple {

/// The document as an automaton, which may be a draft. An expression gives Thompson's λ-NFA, and an exercise its
/// reference.
/// Throws InputError for text that does not parse, and for a grammar that is not regular in form.
[[nodiscard]] AutomatonDocument automatonOf(const Document& document, Budget& budget);

/// The document itself if it is of that kind, and otherwise one for its language, with the same tests.
[[nodiscard]] ExpressionDocument expressionOf(const Document& document, Notation notation, Budget& budget);
[[nodiscard]] GrammarDocument grammarOf(const Document& document, Notation notation, Budget& budget);

/// Declares more symbols.
void extendAlphabet(Document& document, std::span<const std::string> symbols);

/// `result` as a document. If it has the states of `source`, and perhaps one more, it is drawn as that is.
[[nodiscard]] AutomatonDocument drawnLike(const NamedAutomaton& result, const AutomatonDocument& source);

} // namespace quintuple
