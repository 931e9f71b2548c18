#include "app/ui/math_items.h"

#include "app/ui/math_text.h"
#include "app/ui/theme.h"

#include <QPainter>

namespace quintuple {

namespace {

constexpr int kCellPadding = 10;

/// `data` reads a role of a cell or a header.
template <class Data>
void paintText(QPainter& painter, const QRect& rect, const QFont& font, Data data) {
    const QString text = data(Qt::DisplayRole).toString();
    const QVariant color = data(Qt::ForegroundRole);
    const Qt::Alignment alignment =
        data(Qt::TextAlignmentRole).isValid() ? Qt::Alignment(data(Qt::TextAlignmentRole).toInt()) : Qt::AlignHCenter;
    const int padding = std::min(kCellPadding / 2, rect.width() / 10);
    const QRect inner = rect.adjusted(alignment.testFlag(Qt::AlignLeft) ? kCellPadding : padding, 0, -padding, 0);
    painter.setPen(color.isValid() ? color.value<QColor>() : Colors::current().ink);
    if (data(ProseRole).toBool()) {
        painter.setFont(font);
        painter.drawText(inner, static_cast<int>(alignment | Qt::AlignVCenter),
                         QFontMetrics(font).elidedText(text, Qt::ElideRight, inner.width()));
    } else {
        MathText(text, MathText::sizeBeside(font)).drawWithin(painter, inner, alignment);
    }
}

template <class Data>
QSize sizeOfText(const QFont& font, Data data) {
    const QString text = data(Qt::DisplayRole).toString();
    const double size = MathText::sizeBeside(font);
    const double width =
        data(ProseRole).toBool() ? QFontMetrics(font).horizontalAdvance(text) : MathText(text, size).size().width();
    return {qCeil(width) + 2 * kCellPadding + 2, qRound(size * 1.7)};
}

} // namespace

void MathDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Colors& colors = Colors::current();
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    if (const QVariant fill = index.data(Qt::BackgroundRole); fill.isValid()) {
        painter->fillRect(option.rect, fill.value<QColor>());
    } else if (option.state.testFlag(QStyle::State_Selected)) {
        painter->fillRect(option.rect, colors.accentSoft);
    }
    if (index.data(OutlineRole).toBool()) {
        painter->setPen(colors.border);
        painter->drawRect(QRectF(option.rect).translated(0.5, 0.5).adjusted(0, 0, -1, -1));
    }
    const QVariant frame = option.state.testFlag(QStyle::State_HasFocus) ? colors.accent : index.data(FrameRole);
    if (frame.isValid()) {
        painter->setPen(QPen(frame.value<QColor>(), 1.6));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(QRectF(option.rect).adjusted(1, 1, -1, -1), 3, 3);
    }
    paintText(*painter, option.rect, option.font, [&](int role) { return index.data(role); });
    painter->restore();
}

QSize MathDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const {
    return sizeOfText(option.font, [&](int role) { return index.data(role); });
}

MathHeader::MathHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {
    setMinimumSectionSize(24);
    setResizeContentsPrecision(100);
}

void MathHeader::paintSection(QPainter* painter, const QRect& rect, int section) const {
    painter->save();
    painter->fillRect(rect, Colors::current().window);
    painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, Colors::current().border);
    painter->setRenderHint(QPainter::Antialiasing);
    paintText(*painter, rect, font(), [&](int role) { return model()->headerData(section, orientation(), role); });
    painter->restore();
}

QSize MathHeader::sectionSizeFromContents(int section) const {
    return sizeOfText(font(), [&](int role) { return model()->headerData(section, orientation(), role); });
}

int mathRowHeight(const QWidget& widget) {
    return sizeOfText(widget.font(), [](int) { return QVariant(); }).height();
}

} // namespace quintuple
