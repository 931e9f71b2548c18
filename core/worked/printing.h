#pragma once

#include "core/base/wording.h"
#include "core/worked/solution.h"

#include <string>

namespace quintuple {

enum class StepsFormat { Text, Markdown, Latex, Html, Json };

/// The whole solution: for each stage its finished tables, then its steps. LaTeX and HTML are complete documents,
/// or with `fragment` just the part to paste into one.
[[nodiscard]] std::string printSolution(const WorkedSolution& solution, StepsFormat format, const Wording& wording,
                                        bool fragment = false);

/// One finished table, to paste into a document. JSON is not offered.
[[nodiscard]] std::string printTable(const Table& table, StepsFormat format, const Wording& wording);

} // namespace quintuple
