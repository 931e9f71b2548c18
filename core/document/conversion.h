#pragma once

#include "core/base/budget.h"
#include "core/document/document.h"

namespace quintuple {

/// The document as an automaton, which may be a draft. Throws InputError if it does not stand for one.
[[nodiscard]] AutomatonDocument automatonOf(const Document& document, Budget& budget);

/// `result` as a document. If it has the states of `source`, and perhaps one more, it is drawn as that is.
[[nodiscard]] AutomatonDocument drawnLike(const NamedAutomaton& result, const AutomatonDocument& source);

} // namespace quintuple
