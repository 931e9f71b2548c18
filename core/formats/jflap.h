#pragma once

#include "core/base/budget.h"
#include "core/document/document.h"
#include "core/formats/jflap_labels.h"

#include <string>
#include <string_view>

namespace quintuple {

/// Reads a file of JFLAP 4 to 8, with its positions, bends and notes. Throws InputError for a damaged file, and for
/// a kind of machine that is not a finite automaton, which it names. Entities are never expanded or fetched.
[[nodiscard]] Document readJflap(std::string_view text, JflapLabels labels, Warnings& warnings, Budget& budget);

/// A file that JFLAP 7 opens with the same language.
[[nodiscard]] std::string writeJflap(const AutomatonDocument& document, Warnings& warnings);

} // namespace quintuple
