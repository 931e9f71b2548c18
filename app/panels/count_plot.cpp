#include "app/panels/count_plot.h"

#include "app/ui/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace quintuple {

CountPlot::CountPlot(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Accepted words by length"));
    setFixedHeight(104);
}

void CountPlot::setCounts(const QStringList& counts) {
    counts_ = counts;
    update();
}

void CountPlot::paintEvent(QPaintEvent* /*event*/) {
    constexpr double kMostLinear = 64;
    if (counts_.isEmpty()) {
        return;
    }
    const Colors& colors = Colors::current();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(font(), 0.85));
    const double line = painter.fontMetrics().height();
    const double floor = height() - line - 3;
    const double pitch = width() / static_cast<double>(counts_.size());
    double most = 1;
    for (const QString& count : counts_) {
        most = std::max(most, count.toDouble());
    }
    for (int length = 0; length < counts_.size(); ++length) {
        const double count = counts_[length].toDouble();
        const double share = most > kMostLinear ? std::log1p(count) / std::log1p(most) : count / most;
        const QRectF bar(length * pitch + 3, floor - share * (floor - line), pitch - 6, share * (floor - line));
        painter.fillRect(bar, colors.accent);
        painter.setPen(colors.muted);
        painter.drawText(QRectF(length * pitch, floor + 3, pitch, line), Qt::AlignCenter, QString::number(length));
        if (painter.fontMetrics().horizontalAdvance(counts_[length]) <= pitch) {
            painter.setPen(colors.ink);
            painter.drawText(QRectF(length * pitch, bar.top() - line, pitch, line), Qt::AlignCenter, counts_[length]);
        }
    }
    painter.fillRect(QRectF(0, floor, width(), 1), colors.border);
    if (most > kMostLinear) {
        painter.setPen(colors.faint);
        painter.drawText(rect(), tr("logarithmic scale"));
    }
}

bool CountPlot::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && !counts_.isEmpty()) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const qsizetype length = std::clamp<qsizetype>(help->x() * counts_.size() / width(), 0, counts_.size() - 1);
        QToolTip::showText(help->globalPos(), tr("Length %1: %2").arg(length).arg(counts_[length]), this);
        return true;
    }
    return QWidget::event(event);
}

} // namespace quintuple
