// AT&T text, the exchange format of foma, HFST and OpenFst: a line for each transition and each accepting state.
#pragma once

#include "core/automaton/state_names.h"
#include "core/base/budget.h"
#include <functional>
#include <string>
#include <string_view>

namespace quintuple {

/// Whether the first lines of `text` are AT&T text, and not a table over digits. With the `.att` extension as a hint,
/// a number at the start is enough.
[[nodiscard]] bool looksLikeAtt(std::string_view text, bool hinted);

/// One pass over the text. States are named and ordered by their numbers, and symbols by their first use.
/// Weights are dropped with a warning. Throws InputError with the place for a transducer or a damaged line.
[[nodiscard]] NamedAutomaton readAtt(std::string_view text, Warnings& warnings, Budget& budget);

/// Hands the text to `sink` piece by piece. The initial state is number 0, which is where foma starts; several are
/// joined under a new one by λ-moves.
void writeAtt(const Automaton& automaton, const std::function<void(std::string_view)>& sink, Warnings& warnings,
              Budget& budget);

/// A symbol as one field: `@0@` for the empty word, and escapes such as `@_SPACE_@` for what would be misread.
[[nodiscard]] std::string spellAttSymbol(std::string_view name);

/// The opposite. The empty word is "".
[[nodiscard]] std::string parseAttSymbol(std::string_view field);

} // namespace quintuple
