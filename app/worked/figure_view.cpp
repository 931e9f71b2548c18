#include "app/worked/figure_view.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace quintuple {

FigureFrame::FigureFrame(Scene whole, const Figure& figure, StepIndex step, const Light* light, Notation notation)
    : scene(std::move(whole)) {
    const Automaton& automaton = figure.document.automaton;
    for (State state = 0; state < scene.states.size(); ++state) {
        scene.states[state].accepting = figure.showsAccepting(state, step);
        if (!figure.showsInitial(state, step)) {
            scene.states[state].start.reset();
        }
        if (!figure.shows(state, step)) {
            emphasis.hidden.push_back(state);
        }
    }
    for (const auto& [state, since] : figure.dimmedSince) {
        if (since <= step) {
            emphasis.dimmed.push_back(state);
        }
    }
    for (const EdgeItem& item : scene.edges) {
        std::vector<std::string> symbols;
        for (const Move& move : automaton.moves(item.edge.source)) {
            if (move.target == item.edge.target && figure.shows({item.edge.source, move.symbol, move.target}, step)) {
                symbols.push_back(automaton.alphabet().name(move.symbol));
            }
        }
        emphasis.labels[item.edge] = labelText(symbols, {notation, figure.formulaLabels});
    }
    emphasis.groups = figure.classesAt(step);
    if (light != nullptr) {
        emphasis.highlight = {Tone::Active, light->states, light->trail, light->transitions};
        if (const std::optional<bool> accepted = light->verdict) {
            emphasis.highlight.tone = *accepted ? Tone::Accepted : Tone::Rejected;
        }
    }
}

FigureView::FigureView(const Figure& figure, const QString& title, Notation notation, QWidget* parent)
    : PanZoomView(parent), figure_(figure), title_(title), notation_(notation),
      frame_({}, figure, 0, nullptr, notation) {
    setAccessibleName(title);
    setFitRange(0, 1.1);
    reload();
}

void FigureView::reload() {
    if (!figure_.document.drawing.positions.empty()) {
        whole_ = Scene::of(figure_.document, {notation_, figure_.formulaLabels});
        fit();
    }
}

void FigureView::showStep(StepIndex step, const Light* light) {
    StateSet pointed = std::move(frame_.emphasis.pointed);
    frame_ = FigureFrame(whole_, figure_, step, light, notation_);
    point(std::move(pointed));
    if (const QRectF lit = whole_.boundsOf({frame_.emphasis.highlight.states}); !isFitting() && !lit.isNull()) {
        reveal(lit);
    }
}

void FigureView::point(StateSet states) {
    frame_.emphasis.pointed = std::move(states);
    update();
}

QRectF FigureView::contentBounds() const {
    return whole_.bounds.isEmpty() ? QRectF() : whole_.bounds.adjusted(0, -12, 0, 0); // room for the title
}

void FigureView::paintContent(QPainter& painter) {
    paintScene(painter, frame_.scene, frame_.emphasis, Colors::current(), visibleContent());
    painter.resetTransform();
    painter.setPen(Colors::current().muted);
    painter.setFont(font());
    painter.drawText(rect().adjusted(12, 8, -12, 0), fontMetrics().elidedText(title_, Qt::ElideRight, width() - 24));
}

State FigureView::stateAt(QPointF widgetPoint) const {
    const Hit hit = whole_.hitAt(toContent(widgetPoint), 0);
    return hit.onState() && !std::ranges::binary_search(frame_.emphasis.hidden, hit.state()) ? hit.state() : kNoState;
}

void FigureView::setHovered(State state) {
    if (std::exchange(hovered_, state) != state) {
        emit stateHovered(state);
    }
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    PanZoomView::mouseMoveEvent(event);
    setHovered(isPanning() ? kNoState : stateAt(event->position()));
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    if (const State state = stateAt(event->position()); state != kNoState && event->button() == Qt::LeftButton) {
        emit stateClicked(state);
    } else {
        PanZoomView::mousePressEvent(event);
    }
}

void FigureView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    fit();
}

void FigureView::leaveEvent(QEvent* /*event*/) {
    setHovered(kNoState);
}

} // namespace quintuple
