#pragma once

#include "app/ui/picture.h"
#include "core/base/wording.h"
#include "core/worked/solution.h"

namespace quintuple {

/// The table as it stands after `step`, ruled as in a book. Its LaTeX form is that of the finished table.
[[nodiscard]] Picture tablePicture(const Table& table, const Wording& wording, StepIndex step = kNever - 1);

/// The transition table. Empty if it has too many cells for a picture.
[[nodiscard]] Picture tablePicture(const NamedAutomaton& source, const Wording& wording);

} // namespace quintuple
