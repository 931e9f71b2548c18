// The transition table as text: a header of symbols, then a row for each state.
#pragma once

#include "core/base/budget.h"
#include "core/base/notation.h"
#include "core/document/automaton_document.h"
#include "core/formats/grid.h"

#include <string>
#include <string_view>

namespace quintuple {

/// Finds the separator, the title and the header by itself. `text` comes from decodeText().
/// Throws InputError with the place of the first fault.
[[nodiscard]] AutomatonDocument readTable(std::string_view text, Warnings& warnings, Budget& budget);

struct TableStyle {
    Separator separator = Separator::Spaces;
    /// RACSO's form: no corner cell, the initial state first, and `+` after an accepting row.
    bool racso = false;
    Notation notation;
};

[[nodiscard]] std::string writeTable(const NamedAutomaton& source, TableStyle style, Warnings& warnings);

/// Whether a header cell names the column of states, as `δ` and `Estado` do.
[[nodiscard]] bool isCornerWord(std::string_view cell);

} // namespace quintuple
