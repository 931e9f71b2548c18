#include "app/worked/figure_view.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace quintuple {

FigureView::FigureView(const Figure& figure, const QString& title, Notation notation, QWidget* parent)
    : PanZoomView(parent), figure_(figure), title_(title), notation_(notation),
      frame_({}, figure, 0, nullptr, notation) {
    setAccessibleName(title);
    setFitRange(0, 1.1);
    reload();
}

void FigureView::reload() {
    if (!figure_.document.drawing.positions.empty()) {
        whole_ = sceneOf(figure_, notation_);
        fit();
    }
}

void FigureView::showStep(StepIndex step, const Light* light) {
    StateSet pointed = std::move(frame_.emphasis.pointed);
    frame_ = FigureFrame(whole_, figure_, step, light, notation_);
    point(std::move(pointed));
    if (isFitting()) {
        fit();
    }
    if (const QRectF lit = whole_.boundsOf({frame_.emphasis.highlight.states}); !isFitting() && !lit.isNull()) {
        reveal(lit);
    }
}

void FigureView::point(StateSet states) {
    frame_.emphasis.pointed = std::move(states);
    update();
}

QRectF FigureView::contentBounds() const {
    const QRectF bounds = whole_.bounds | frame_.scene.bounds;
    return bounds.isEmpty() ? QRectF() : bounds.adjusted(0, -12, 0, 0); // room for the title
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
