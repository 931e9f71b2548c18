#include "app/ui/large_type.h"

#include "app/ui/pan_zoom_view.h"
#include "app/ui/theme.h"
#include <QApplication>
#include <QHeaderView>
#include <QPointer>
#include <QTableView>

namespace quintuple {
namespace {

constexpr const char* kScaleProperty = "typeScale";

/// Widgets that come later take their measures from the font. These have taken theirs already.
void rescale(QWidget& widget, double ratio) {
    if (widget.minimumHeight() == widget.maximumHeight() && widget.minimumHeight() > 2 &&
        widget.minimumWidth() != widget.maximumWidth()) {
        widget.setFixedHeight(qRound(widget.height() * ratio));
    }
    if (auto* table = qobject_cast<QTableView*>(&widget); table != nullptr && table->model() != nullptr) {
        table->verticalHeader()->setDefaultSectionSize(qRound(table->verticalHeader()->defaultSectionSize() * ratio));
        for (int column = 0; column < table->model()->columnCount(); ++column) {
            table->setColumnWidth(column, qRound(table->columnWidth(column) * ratio));
        }
    }
}

} // namespace

double typeScale() {
    const QVariant scale = qApp->property(kScaleProperty);
    return scale.isValid() ? scale.toDouble() : 1;
}

void setLargeType(bool on) {
    constexpr double kLarge = 1.5;
    const double ratio = (on ? kLarge : 1) / typeScale();
    qApp->setProperty(kScaleProperty, on ? kLarge : 1);

    // Under a style sheet, widgets do not inherit a change of font, so each is given its own.
    QList<std::pair<QPointer<QWidget>, QFont>> fonts;
    for (QWidget* widget : QApplication::allWidgets()) {
        fonts.emplaceBack(widget, scaledFont(widget->font(), ratio, widget->font().weight()));
        rescale(*widget, ratio);
    }
    QApplication::setFont(scaledFont(QApplication::font(), ratio));
    for (const auto& [widget, font] : fonts) {
        if (widget) {
            widget->setFont(font);
        }
        if (auto* view = qobject_cast<PanZoomView*>(widget)) {
            view->fit();
        }
    }
}

} // namespace quintuple
