#pragma once

#include "core/base/budget.h"
#include "core/document/automaton_document.h"
#include <string_view>

namespace quintuple {

/// Whether a JSON text is a project of Automatarium's and no document of ours.
[[nodiscard]] bool looksLikeAutomatarium(std::string_view json);

/// Reads a project with its positions, labels and comments. There the label `ab` means a or b, and `!a` anything but
/// a. Throws InputError for a damaged file, and for a machine that is not a finite automaton, which it names.
[[nodiscard]] AutomatonDocument readAutomatarium(std::string_view text, Warnings& warnings, Budget& budget);

} // namespace quintuple
