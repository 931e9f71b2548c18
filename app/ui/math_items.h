// Cells and headers of item views, set as mathematics.
#pragma once

#include <QHeaderView>
#include <QStyledItemDelegate>

namespace quintuple {

enum MathRole {
    /// True for a cell whose text is words, in the ordinary font.
    ProseRole = Qt::UserRole + 1,
    /// A QColor for a frame around the cell, so that a highlight does not rest on its fill alone.
    FrameRole,
    /// True for a cell with its own hairline, in a view without a grid.
    OutlineRole,
};

/// Honours the display, alignment, foreground and background roles too.
class MathDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

class MathHeader : public QHeaderView {
public:
    explicit MathHeader(QWidget* parent);

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;
    [[nodiscard]] QSize sectionSizeFromContents(int section) const override;
};

/// The height of a row of mathematics in `widget`.
[[nodiscard]] int mathRowHeight(const QWidget& widget);

} // namespace quintuple
