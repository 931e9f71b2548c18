#include "app/ui/picture_view.h"
#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace quintuple {

PictureView::PictureView(const QString& name, QWidget* parent) : PanZoomView(parent) {
    setAccessibleName(name);
}

void PictureView::setPicture(Picture picture) {
    const bool isResized = picture.bounds != picture_.bounds;
    picture_ = std::move(picture);
    notice_.clear();
    if (isResized) {
        fit();
    }
    update();
}

void PictureView::setNotice(const QString& notice) {
    setPicture({});
    notice_ = notice;
    setAccessibleDescription(notice);
}

void PictureView::setLeastFit(double zoom) {
    setFitRange(zoom, 1.25);
}

void PictureView::paintContent(QPainter& painter) {
    if (!picture_.isEmpty()) {
        picture_.paint(painter, Colors::current());
    }
    painter.resetTransform();
    if (!isEnabled()) { // out of date
        QColor veil = Colors::current().surface;
        veil.setAlpha(165);
        painter.fillRect(rect(), veil);
    }
    painter.setPen(Colors::current().muted);
    painter.setFont(font());
    painter.drawText(rect().adjusted(28, 0, -28, 0), Qt::AlignCenter | Qt::TextWordWrap, notice_);
}

void PictureView::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->position();
    PanZoomView::mousePressEvent(event);
}

void PictureView::mouseReleaseEvent(QMouseEvent* event) {
    PanZoomView::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton &&
        (event->position() - pressedAt_).manhattanLength() < QApplication::startDragDistance()) {
        emit clicked(toContent(event->position()));
    }
}

std::vector<Illustration> picturesShownIn(const QWidget& page) {
    std::vector<Illustration> pictures;
    for (const PictureView* view : page.findChildren<PictureView*>()) {
        if (view->isVisible() && !view->picture().isEmpty()) {
            pictures.insert(view->hasFocus() ? pictures.begin() : pictures.end(),
                            {view->accessibleName(), view->picture()});
        }
    }
    return pictures;
}

} // namespace quintuple
