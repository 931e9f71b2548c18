#pragma once

#include "core/base/budget.h"
#include "core/document/document.h"
#include "core/formats/jflap_labels.h"

#include <string>
#include <string_view>

namespace quintuple {

/// Reads a file of JFLAP 4 to 8: an automaton with its positions, bends and notes, an expression or a grammar. Throws
/// InputError for a damaged file, and for any other kind of machine, which it names. Entities are never expanded or
/// fetched. With `keepsFaultyText`, an expression is returned even if it does not parse.
[[nodiscard]] Document readJflap(std::string_view text, JflapLabels labels, bool keepsFaultyText, Warnings& warnings,
                                 Budget& budget);

/// A file that JFLAP 7 opens with the same language. An expression or a regular grammar that JFLAP cannot spell
/// becomes its automaton, with a warning; any other such grammar throws InputError.
[[nodiscard]] std::string writeJflap(const Document& document, Warnings& warnings, Budget& budget);

} // namespace quintuple
