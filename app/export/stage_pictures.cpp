#include "app/export/stage_pictures.h"

#include "app/canvas/figure_frame.h"
#include "app/common/strings.h"
#include "app/export/diagram_picture.h"

namespace quintuple {

void layOutFigures(WorkedSolution& solution, Notation notation, Budget& budget) {
    for (Stage& stage : solution.stages) {
        for (Figure& figure : stage.figures) {
            budget.tick(figure.document.automaton.transitionCount());
            if (figure.document.drawing.positions.empty()) {
                figure.document.drawing = laidOut(layoutSubjectOf(figure), {notation, figure.formulaLabels}).drawing;
            }
        }
    }
}

Picture framePicture(const Scene& whole, const Stage& stage, std::size_t figure, StepIndex step, Notation notation) {
    const std::vector<Light>& lights = stage.steps[step].lights;
    const auto light = std::ranges::find(lights, figure, &Light::figure);
    FigureFrame frame(whole, stage.figures[figure], step, light == lights.end() ? nullptr : &*light, notation);
    const QRectF bounds = grown(frame.scene.bounds, 6); // the same whether or not something is lit
    Picture picture = diagramPicture(std::move(frame.scene), std::move(frame.emphasis));
    picture.bounds = picture.isEmpty() ? QRectF() : bounds;
    return picture;
}

std::vector<Illustration> stillsOf(const Stage& stage, const Wording& wording) {
    std::vector<Illustration> stills;
    for (std::size_t figure = 0; figure < stage.figures.size(); ++figure) {
        const Scene whole = sceneOf(stage.figures[figure], wording.notation());
        for (StepIndex step = 0; step < stage.steps.size() && !whole.states.empty(); ++step) {
            const bool isLast = step + 1 == stage.steps.size();
            if (isLast || stage.steps[step].offer) {
                stills.push_back({toQt(wording(isLast ? stage.figures[figure].title : stage.steps[step].sentence)),
                                  framePicture(whole, stage, figure, step, wording.notation())});
            }
        }
    }
    return stills;
}

} // namespace quintuple
