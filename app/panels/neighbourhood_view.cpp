#include "app/panels/neighbourhood_view.h"

#include "app/canvas/painter.h"
#include "app/document/open_document.h"
#include "app/ui/preferences.h"
#include "app/ui/zoom_bar.h"
#include "core/base/text.h"

namespace quintuple {

NeighbourhoodView::NeighbourhoodView(OpenDocument& document, Spotlight& spotlight, Preferences& preferences)
    : PictureView(tr("Neighbourhood of a state")), document_(document), preferences_(preferences) {
    new ZoomBar(*this);
    const auto redo = [this] { centreOn({centre_ < document_.automaton().automaton.stateCount() ? centre_ : 0}); };
    connect(&document, &OpenDocument::changed, this, redo);
    connect(&preferences, &Preferences::notationChanged, this, redo);
    connect(&document, &OpenDocument::selectionChanged, this, [this] {
        const Selection& selection = document_.selection();
        centreOn(selection.edges.empty() ? selection.states : StateSet{selection.edges.front().source});
    });
    connect(&spotlight, &Spotlight::changed, this, [this, &spotlight] { centreOn(spotlight.current().states); });
    connect(this, &PictureView::clicked, this, [this](QPointF point) {
        if (const Hit hit = scene_.hitAt(point, 0); hit.onState() && !job_.isRunning()) {
            document_.select({{shown_.states[hit.index]}});
        }
    });
    centreOn(document.automaton().automaton.initialStates());
    if (document.automaton().automaton.initialStates().empty()) {
        redo();
    }
}

void NeighbourhoodView::centreOn(const StateSet& states) {
    constexpr std::size_t kMostOnASide = 7;
    const Automaton& automaton = document_.automaton().automaton;
    if (isDrawable(automaton)) {
        job_.cancel();
    } else if (!states.empty() && states.front() < automaton.stateCount()) {
        centre_ = states.front();
        job_.start([automaton, centre = centre_](Budget&) { return neighbourhoodOf(automaton, centre, kMostOnASide); },
                   [this](Neighbourhood neighbourhood) { showNeighbourhood(std::move(neighbourhood)); },
                   [this](const Message& problem) { setNotice(preferences_.say(problem)); });
    }
}

void NeighbourhoodView::showNeighbourhood(Neighbourhood neighbourhood) {
    constexpr std::size_t kLongestName = 24;
    constexpr double kRowHeight = 84;
    shown_ = std::move(neighbourhood);
    std::vector<std::string> names;
    double columnWidth = 0;
    for (const State state : shown_.states) {
        names.push_back(abridged(document_.automaton().names[state], kLongestName));
        columnWidth = std::max(columnWidth, stateText(names.back()).size().width() + 170);
    }
    makeDistinct(names);
    AutomatonDocument drawn({shown_.automaton, StateNames(std::move(names))});
    const auto placeColumn = [&](std::size_t first, std::size_t end, double x) {
        for (std::size_t index = first; index < end; ++index) {
            drawn.drawing.place(
                static_cast<State>(index),
                {x, (static_cast<double>(index) - static_cast<double>(first + end - 1) / 2) * kRowHeight});
        }
    };
    placeColumn(0, 1, 0);
    placeColumn(1, 1 + shown_.successors, columnWidth);
    placeColumn(1 + shown_.successors, shown_.states.size(), -columnWidth);
    scene_ = Scene::of(drawn, {preferences_.notation()});
    setPicture({scene_.bounds.adjusted(-8, -48, 8, 8), [scene = scene_](QPainter& painter, const Colors& colors) {
                    paintScene(painter, scene, {.selection = {{0}}}, colors);
                }});
}

void NeighbourhoodView::paintContent(QPainter& painter) {
    PictureView::paintContent(painter);
    QString text = tr("Too large to draw whole. Choose a state in the table, or click a neighbour.");
    if (shown_.omitted > 0) {
        text += ' ' + tr("Neighbours left out: %L1.").arg(shown_.omitted);
    }
    painter.drawText(rect().adjusted(16, 12, -16, 0), Qt::TextWordWrap, text);
}

} // namespace quintuple
