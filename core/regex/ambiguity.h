#pragma once

#include "core/base/budget.h"
#include "core/grammar/grammar.h"
#include "core/regex/regex.h"

#include <optional>

namespace quintuple {

/// The first word that the expression matches in two ways, if there is any of any length. Quadratic in the size of
/// Thompson's automaton. Throws InputError for a complement or an intersection, which have no parses.
[[nodiscard]] std::optional<Word> ambiguousWord(const Regex& regex, Budget& budget);

/// A context-free grammar whose trees are the expression's parses. Its nonterminals are named for the subexpressions.
[[nodiscard]] Grammar parseGrammarOf(const Regex& regex, Notation notation, Budget& budget);

} // namespace quintuple
