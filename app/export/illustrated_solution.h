#pragma once

#include "app/ui/picture.h"
#include "core/base/budget.h"
#include "core/base/wording.h"
#include "core/worked/solution.h"

class QPagedPaintDevice;

namespace quintuple {

// A whole worked solution with its diagrams. Each of these lays out the figures that are not yet, so keep them off the
// window's thread.

[[nodiscard]] std::string solutionAsLatex(WorkedSolution solution, const Wording& wording, Budget& budget);
/// One page that needs no other file and no script, with buttons to step through.
[[nodiscard]] std::string solutionAsHtml(WorkedSolution solution, const Wording& wording, Budget& budget);
[[nodiscard]] std::string solutionAsPdf(WorkedSolution solution, const Wording& wording, Budget& budget);
/// Throws Error if the device cannot be written.
void paintSolution(WorkedSolution solution, const Wording& wording, QPagedPaintDevice& device, Budget& budget);

} // namespace quintuple
