// The `.quintuple` document: the one format that holds everything.
#pragma once

#include "core/base/budget.h"
#include "core/document/document.h"

#include <string>
#include <string_view>

namespace quintuple {

inline constexpr int kDocumentVersion = 1;

/// Throws InputError with the place of the fault, and for a version later than kDocumentVersion.
[[nodiscard]] Document readJson(std::string_view text, Warnings& warnings, Budget& budget);

/// The same document always gives the same bytes, with a line for each state and transition.
[[nodiscard]] std::string writeJson(const Document& document);

} // namespace quintuple
