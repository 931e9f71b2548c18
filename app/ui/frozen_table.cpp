#include "app/ui/frozen_table.h"

#include "app/ui/math_items.h"
#include "app/ui/theme.h"

#include <QPainter>
#include <QScrollBar>

namespace quintuple {

namespace {

class FrozenHeader : public MathHeader {
public:
    FrozenHeader(std::function<int()> frozenWidth, QWidget* parent)
        : MathHeader(parent), frozenWidth_(std::move(frozenWidth)) {}

protected:
    void paintEvent(QPaintEvent* event) override {
        MathHeader::paintEvent(event);
        QPainter painter(viewport());
        for (int section = 0; offset() > 0 && section < count() && sectionPosition(section) < frozenWidth_();
             ++section) {
            paintSection(&painter, {sectionPosition(section), 0, sectionSize(section), height()}, section);
        }
    }

private:
    std::function<int()> frozenWidth_;
};

} // namespace

FrozenTable::FrozenTable(int frozenColumns, QWidget* parent) : QTableView(parent), frozenColumns_(frozenColumns) {
    setHorizontalHeader(new FrozenHeader([this] { return frozenWidth(); }, this));
    setItemDelegate(new MathDelegate(this));
    setHorizontalScrollMode(ScrollPerPixel);
}

void FrozenTable::makeDisplayOnly(bool hasHeader) {
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::NoFocus);
    setMouseTracking(true);
    setShowGrid(hasHeader);
    setVerticalScrollMode(ScrollPerPixel);
    setMinimumSize(60, 50);
    horizontalHeader()->setVisible(hasHeader);
    verticalHeader()->hide();
}

int FrozenTable::frozenWidth() const {
    const int width = std::max(0, horizontalHeader()->sectionPosition(frozenColumns_));
    return width * 3 < viewport()->width() * 2 ? width : 0;
}

QRect FrozenTable::visualRect(const QModelIndex& index) const {
    return QTableView::visualRect(index).translated(
        index.column() < frozenColumns_ && frozenWidth() > 0 ? horizontalOffset() : 0, 0);
}

QModelIndex FrozenTable::indexAt(const QPoint& point) const {
    return QTableView::indexAt(point - QPoint(point.x() < frozenWidth() ? horizontalOffset() : 0, 0));
}

void FrozenTable::scrollTo(const QModelIndex& index, ScrollHint hint) {
    const int before = horizontalScrollBar()->value();
    QTableView::scrollTo(index, hint);
    if (index.column() >= frozenColumns_) {
        horizontalScrollBar()->setValue(std::min(horizontalScrollBar()->value(),
                                                 horizontalHeader()->sectionPosition(index.column()) - frozenWidth()));
    } else if (frozenWidth() > 0) {
        horizontalScrollBar()->setValue(before);
    }
}

void FrozenTable::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    if (dx != 0) {
        viewport()->update();
        horizontalHeader()->viewport()->update();
        updateEditorGeometries();
    }
}

void FrozenTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (horizontalOffset() == 0 || frozenWidth() == 0) {
        return;
    }
    QPainter painter(viewport());
    painter.fillRect(0, 0, frozenWidth(), viewport()->height(), Colors::current().surface);
    QStyleOptionViewItem option;
    initViewItemOption(&option);
    for (int row = std::max(0, rowAt(0)); row < model()->rowCount() && rowViewportPosition(row) < viewport()->height();
         ++row) {
        for (int column = 0; column < frozenColumns_ && !isRowHidden(row); ++column) {
            const QModelIndex index = model()->index(row, column);
            option.rect = visualRect(index);
            option.state.setFlag(QStyle::State_Selected, selectionModel()->isSelected(index));
            option.state.setFlag(QStyle::State_HasFocus, hasFocus() && index == currentIndex());
            itemDelegate()->paint(&painter, option, index);
        }
    }
    painter.fillRect(frozenWidth() - 1, 0, 1, std::min(viewport()->height(), verticalHeader()->length()),
                     Colors::current().border);
}

} // namespace quintuple
