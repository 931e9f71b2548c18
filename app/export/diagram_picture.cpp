#include "app/export/diagram_picture.h"
#include "app/export/tikz.h"
#include "app/layout/layout_runner.h"
#include "core/base/error.h"
#include "core/document/placement.h"
#include <QEventLoop>

namespace quintuple {

AutomatonDocument laidOut(AutomatonDocument document, const SceneStyle& style) {
    if (!isDrawable(document.automaton)) {
        throw LimitReached(Limit::FileSize, Message::tr("A diagram can have at most %1 states and %2 transitions.")
                                                .arg(kMostDrawnStates)
                                                .arg(kMostDrawnTransitions));
    }
    if (document.drawing.positions.empty() && document.automaton.stateCount() > 1) {
        QEventLoop loop;
        LayoutRunner runner;
        runner.start(document, style, LayoutStyle::LeftToRight, [&](const LayoutRunner::Outcome& outcome) {
            document.drawing = outcome.drawing.value_or(document.drawing);
            loop.quit();
        });
        loop.exec();
    }
    placeRemaining(document.automaton, document.drawing);
    return document;
}

Picture diagramPicture(const AutomatonDocument& document, Notation notation) {
    return diagramPicture(Scene::of(laidOut(document, {notation}), {notation}));
}

Picture diagramPicture(Scene scene, Emphasis emphasis) {
    const QRectF bounds =
        scene.states.empty() && scene.notes.empty()
            ? QRectF()
            : grown(scene.bounds, emphasis.groups.empty() && emphasis.highlight.states.empty() ? 2 : 6);
    const auto shared = std::make_shared<const std::pair<Scene, Emphasis>>(std::move(scene), std::move(emphasis));
    return {bounds,
            [shared](QPainter& painter, const Colors& colors) {
                paintScene(painter, shared->first, shared->second, colors);
            },
            [shared] { return tikzOf(shared->first, shared->second); }};
}

} // namespace quintuple
