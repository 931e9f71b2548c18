#include "app/ui/zoom_bar.h"

#include "app/ui/pan_zoom_view.h"
#include "app/ui/theme.h"
#include "app/ui/widgets.h"

#include <QEvent>

namespace quintuple {

ZoomBar::ZoomBar(PanZoomView& view, QWidget* extra) : QWidget(&view) {
    QToolButton* out = iconButton("minus", tr("Zoom out"));
    QToolButton* level = textButton({});
    QToolButton* in = iconButton("plus", tr("Zoom in"));
    QToolButton* fit = iconButton("fit", tr("Fit in window"));
    level->setToolTip(tr("Back to 100%"));
    level->setMinimumWidth(fontMetrics().horizontalAdvance("600 %") + 18);
    QHBoxLayout* layout = row({out, level, in, fit}, {3, 2, 3, 2}, 0);
    if (extra != nullptr) {
        layout->insertWidget(0, extra);
    }
    setLayout(layout);
    setRole(this, "floating");
    setCursor(Qt::ArrowCursor);
    setAttribute(Qt::WA_NoMousePropagation);

    connect(out, &QToolButton::clicked, &view, &PanZoomView::zoomOut);
    connect(level, &QToolButton::clicked, &view, &PanZoomView::resetZoom);
    connect(in, &QToolButton::clicked, &view, &PanZoomView::zoomIn);
    connect(fit, &QToolButton::clicked, &view, &PanZoomView::fit);
    connect(&view, &PanZoomView::viewChanged, level,
            [level, &view] { level->setText(tr("%1%").arg(qRound(view.zoom() * 100))); });
    view.reserveBottom(sizeHint().height() - 4);
    view.installEventFilter(this);
}

bool ZoomBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        adjustSize();
        move(parentWidget()->width() - width() - 10, parentWidget()->height() - height() - 10);
    }
    return false;
}

} // namespace quintuple
