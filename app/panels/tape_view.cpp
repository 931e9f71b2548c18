#include "app/panels/tape_view.h"

#include "app/common/strings.h"
#include "app/ui/math_text.h"
#include "app/ui/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace quintuple {

namespace {

constexpr double kTapeMargin = 18;
constexpr double kCellHeight = 30;
constexpr double kTapeTextSize = 19;

} // namespace

TapeView::TapeView(QWidget* parent) : QWidget(parent), cellWidth_(kCellHeight) {
    setAccessibleName(tr("Tape"));
    setFixedHeight(44);
    setMinimumWidth(120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void TapeView::setWord(Word word, Alphabet spelling, std::size_t foreignFrom, QString blank) {
    word_ = std::move(word);
    spelling_ = std::move(spelling);
    foreignFrom_ = foreignFrom;
    blank_ = std::move(blank);
    cellWidth_ = kCellHeight;
    for (const std::string& name : spelling_.names()) {
        cellWidth_ =
            std::max(cellWidth_, std::min(140.0, std::ceil(MathText(toQt(name), kTapeTextSize).size().width()) + 16));
    }
    update();
}

void TapeView::setPosition(std::optional<std::size_t> position) {
    position_ = position;
    update();
}

std::size_t TapeView::visibleCount() const {
    return std::min(word_.size(), static_cast<std::size_t>(std::max(1.0, (width() - 2 * kTapeMargin) / cellWidth_)));
}

std::size_t TapeView::firstVisible() const {
    const std::size_t head = position_.value_or(0);
    return std::min(head - std::min(head, visibleCount() / 2), word_.size() - visibleCount());
}

QRectF TapeView::cellRect(std::size_t index) const {
    return {kTapeMargin + 0.5 + (static_cast<double>(index) - static_cast<double>(firstVisible())) * cellWidth_, 4.5,
            cellWidth_, kCellHeight};
}

void TapeView::paintEvent(QPaintEvent* /*event*/) {
    const Colors& colors = Colors::current();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const std::size_t first = firstVisible();
    const std::size_t end = first + visibleCount();
    for (std::size_t i = first; i < end; ++i) {
        const bool justRead = position_ == i + 1;
        const bool isRead = i < position_.value_or(0);
        painter.setPen(colors.border);
        painter.setBrush(justRead ? colors.activeSoft : (isRead ? colors.hover : colors.surface));
        painter.drawRect(cellRect(i));
        painter.setPen(indexOf(word_[i]) >= foreignFrom_ ? colors.bad
                                                         : (isRead && !justRead ? colors.muted : colors.ink));
        const std::string& name = spelling_.name(word_[i]);
        MathText(name == " " ? "␣" : toQt(name), kTapeTextSize).drawWithin(painter, cellRect(i).adjusted(3, 0, -3, 0));
    }
    painter.setPen(colors.muted);
    const MathText more("…", 13);
    if (first > 0) {
        more.draw(painter, {kTapeMargin / 2, cellRect(0).center().y()});
    }
    if (end < word_.size()) {
        more.drawFrom(painter, {cellRect(end).left() + 3, cellRect(0).center().y()});
    }
    if (word_.empty()) {
        MathText(blank_, kTapeTextSize).draw(painter, cellRect(0).center());
    }
    if (position_) {
        const QPointF foot = cellRect(*position_).bottomLeft();
        painter.setPen(QPen(colors.active, 2.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(colors.active);
        painter.drawLine(foot, foot - QPointF(0, kCellHeight + 2));
        painter.drawPolygon(QPolygonF{foot + QPointF(0, 1), foot + QPointF(-4.5, 7), foot + QPointF(4.5, 7)});
    }
}

void TapeView::mousePressEvent(QMouseEvent* event) {
    const double cells = std::floor((event->position().x() - kTapeMargin) / cellWidth_) + 1;
    emit positionPicked(std::min(word_.size(), firstVisible() + static_cast<std::size_t>(std::max(0.0, cells))));
}

} // namespace quintuple
