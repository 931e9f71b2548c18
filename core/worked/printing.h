#pragma once

#include "core/base/wording.h"
#include "core/worked/solution.h"

#include <functional>
#include <string>

namespace quintuple {

enum class StepsFormat { Text, Markdown, Latex, Html, Json };

/// The whole solution: for each stage its finished tables, then its steps. LaTeX and HTML are complete documents,
/// or with `fragment` just the part to paste into one.
[[nodiscard]] std::string printSolution(const WorkedSolution& solution, StepsFormat format, const Wording& wording,
                                        bool fragment = false);

/// What a caller that can draw adds to a complete document, in that document's format.
struct Figures {
    /// For the preamble or the head.
    std::string preamble;
    /// To stand before the stage's tables.
    std::function<std::string(const Stage&)> ofStage;
};

[[nodiscard]] std::string printSolution(const WorkedSolution& solution, StepsFormat format, const Wording& wording,
                                        const Figures& figures);

/// One finished table, to paste into a document. JSON is not offered.
[[nodiscard]] std::string printTable(const Table& table, StepsFormat format, const Wording& wording);

} // namespace quintuple
