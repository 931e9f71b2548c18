#pragma once

// Syntax diagrams: each way along the track spells a word. Terminals are in rounded boxes, nonterminals in square ones.

#include "app/ui/picture.h"
#include "core/grammar/grammar.h"
#include "core/regex/regex.h"

namespace quintuple {

/// Empty if it is too large to draw.
[[nodiscard]] Picture railroadOf(const Regex& regex, Notation notation);
/// A diagram for each nonterminal of a context-free grammar, one below the other. Empty if it is too large to draw.
[[nodiscard]] Picture railroadOf(const Grammar& grammar, Notation notation);

} // namespace quintuple
