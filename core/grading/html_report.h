#pragma once

#include "core/grading/report.h"

namespace quintuple {

/// One page that needs no other file: the table, then each mistake once, with its diagram and all who made it.
[[nodiscard]] std::string printHtmlReport(const Report& report, const Wording& wording, const DiagramMaker& diagrams);

} // namespace quintuple
