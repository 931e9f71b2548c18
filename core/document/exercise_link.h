#pragma once

#include "core/document/automaton_document.h"

#include <string_view>

namespace quintuple {

// An answer remembers its exercise, under the key "exercise": the id of a shipped one, or the name of a file without
// its folder. It never holds the reference.

/// Empty if there is none.
[[nodiscard]] std::string linkedExercise(const DocumentBase& answer);

/// An empty `name` removes the link.
void linkToExercise(DocumentBase& answer, std::string_view name);

} // namespace quintuple
