#include "app/ui/pan_zoom_view.h"

#include "app/ui/theme.h"

#include <QNativeGestureEvent>
#include <QPainter>

#include "app/ui/large_type.h"
#include <cmath>

namespace quintuple {

namespace {

constexpr double kLeastZoom = 0.02;
constexpr double kMostZoom = 6;
constexpr double kZoomStep = 1.25;
constexpr double kViewMargin = 18;

/// How far to shift the interval from `low` to `high` to bring it within 0 and `length`.
double shiftInto(double low, double high, double length) {
    return low < 0 ? -low : std::max(-low, std::min(0.0, length - high));
}

} // namespace

PanZoomView::PanZoomView(QWidget* parent) : QWidget(parent) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(120, 60);
}

void PanZoomView::zoomIn() {
    zoomAbout(QRectF(rect()).center(), kZoomStep);
}

void PanZoomView::zoomOut() {
    zoomAbout(QRectF(rect()).center(), 1 / kZoomStep);
}

void PanZoomView::resetZoom() {
    zoomAbout(QRectF(rect()).center(), 1 / zoom_);
}

void PanZoomView::zoomAbout(QPointF widgetPoint, double factor) {
    const QPointF fixed = toContent(widgetPoint);
    zoom_ = std::clamp(zoom_ * factor, kLeastZoom, kMostZoom);
    panBy(widgetPoint - toWidget(fixed));
}

void PanZoomView::panBy(QPointF offset) {
    fitting_ = false;
    origin_ += offset;
    update();
    emit viewChanged();
}

void PanZoomView::setFitRange(double least, double most) {
    leastFit_ = least;
    mostFit_ = most;
}

void PanZoomView::fit() {
    const QRectF bounds = contentBounds();
    const QSizeF room = QSizeF(width(), height() - reservedBottom_) - QSizeF(kViewMargin, kViewMargin) * 2;
    zoom_ = bounds.isEmpty() ? 1
                             : std::clamp(std::min(room.width() / bounds.width(), room.height() / bounds.height()),
                                          std::max(kLeastZoom, leastFit_), mostFit_ * typeScale());
    const QSizeF spare = (room - bounds.size() * zoom_).expandedTo({0, 0}) / 2;
    origin_ = (QPointF(kViewMargin + spare.width(), kViewMargin + spare.height()) - bounds.topLeft() * zoom_).toPoint();
    fitting_ = true;
    update();
    emit viewChanged();
}

void PanZoomView::reveal(const QRectF& area) {
    const QRectF shown = QRectF(toWidget(area.topLeft()), toWidget(area.bottomRight())).adjusted(-8, -8, 8, 8);
    const QPointF offset(shiftInto(shown.left(), shown.right(), width()),
                         shiftInto(shown.top(), shown.bottom(), height()));
    if (!offset.isNull()) {
        panBy(offset);
    }
}

bool PanZoomView::event(QEvent* event) {
    if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoomAbout(gesture->position(), 1 + gesture->value());
            return true;
        }
    }
    return QWidget::event(event);
}

void PanZoomView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Colors::current().surface);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(origin_);
    painter.scale(zoom_, zoom_);
    paintContent(painter);
}

void PanZoomView::resizeEvent(QResizeEvent* /*event*/) {
    if (fitting_) {
        fit();
    }
}

void PanZoomView::wheelEvent(QWheelEvent* event) {
    constexpr double kNotch = QWheelEvent::DefaultDeltasPerStep;
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomAbout(event->position(), std::pow(1.15, event->angleDelta().y() / kNotch));
        return;
    }
    const QPointF offset =
        event->pixelDelta().isNull() ? QPointF(event->angleDelta()) / 2 : QPointF(event->pixelDelta());
    panBy(event->modifiers().testFlag(Qt::ShiftModifier) && offset.x() == 0 ? offset.transposed() : offset);
}

void PanZoomView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton || event->button() == Qt::MiddleButton) {
        panFrom_ = event->position();
    }
}

void PanZoomView::mouseMoveEvent(QMouseEvent* event) {
    if (panFrom_) {
        setCursor(Qt::ClosedHandCursor);
        panBy(event->position() - *panFrom_);
        panFrom_ = event->position();
    }
}

void PanZoomView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    panFrom_.reset();
    setSpaceHeld(spaceHeld_);
}

void PanZoomView::setSpaceHeld(bool held) {
    spaceHeld_ = held;
    setCursor(held ? Qt::OpenHandCursor : Qt::ArrowCursor);
}

void PanZoomView::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Space) {
        QWidget::keyPressEvent(event);
    } else if (!event->isAutoRepeat()) {
        setSpaceHeld(true);
    }
}

void PanZoomView::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        setSpaceHeld(false);
    }
}

void PanZoomView::focusOutEvent(QFocusEvent* event) {
    setSpaceHeld(false);
    QWidget::focusOutEvent(event);
}

} // namespace quintuple
