#include "app/export/illustrated_solution.h"
#include "app/export/stage_pictures.h"
#include "app/export/tikz.h"
#include "core/formats/markup.h"
#include "core/worked/printing.h"

namespace quintuple {

std::string solutionAsLatex(WorkedSolution solution, const Wording& wording, Budget& budget) {
    layOutFigures(solution, wording.notation(), budget);
    const auto figuresOf = [&](const Stage& stage) {
        std::string latex;
        for (const Illustration& still : stillsOf(stage, wording)) {
            latex +=
                "\\subsubsection*{" + latexText(still.name.toStdString()) + "}\n" + shrunkToLine(still.picture.latex());
        }
        return latex;
    };
    return printSolution(solution, StepsFormat::Latex, wording, Figures{std::string(kTikzPackages), figuresOf});
}

} // namespace quintuple
