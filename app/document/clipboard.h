#pragma once

#include "core/base/notation.h"
#include "core/document/automaton_document.h"

class QMimeData;

namespace quintuple {

/// Puts `piece` on the clipboard whole for other tabs, and as a table for a spreadsheet.
void copyToClipboard(const AutomatonDocument& piece, Notation notation);

/// What copyToClipboard() put in `data`, or else its text.
[[nodiscard]] std::string documentBytesIn(const QMimeData& data);

/// What copyToClipboard() put there, or text in any format that is read. Throws Error if it is neither.
[[nodiscard]] AutomatonDocument automatonOnClipboard();

} // namespace quintuple
