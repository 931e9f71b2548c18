#include "app/worked/working_table.h"

#include "app/common/strings.h"
#include "app/ui/math_items.h"
#include "app/ui/theme.h"
#include "app/ui/widgets.h"

#include <QContextMenuEvent>

#include <algorithm>

namespace quintuple {

/// A triangle has its header as a last row, and a work list a last column that says which rows are pending.
class WorkingModel : public QAbstractTableModel {
public:
    WorkingModel(const Table& table, Wording wording, QObject* parent)
        : QAbstractTableModel(parent), table_(table), wording_(std::move(wording)) {}

    StepIndex first = kNever;
    StepIndex step = kNever - 1;
    std::set<std::pair<int, int>> reads;
    std::set<StateRef> pointed;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid()
                   ? 0
                   : static_cast<int>(table_.rows.size()) + (table_.shape == Table::Shape::Triangle ? 1 : 0);
    }

    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0
                                : std::max(1, static_cast<int>(table_.header.size())) +
                                      (table_.shape == Table::Shape::WorkList ? 1 : 0);
    }

    [[nodiscard]] bool isRowShown(int row) const {
        return row >= std::ssize(table_.rows) || table_.rows[row].since() <= step;
    }

    /// Null for the column of a work list's status.
    [[nodiscard]] const Cell* cellAt(int row, int column) const {
        const std::vector<Cell>& cells = row < std::ssize(table_.rows) ? table_.rows[row].cells : table_.header;
        return column < std::ssize(cells) ? &cells[column] : nullptr;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || section >= std::ssize(table_.header)) {
            return {};
        }
        const Cell& cell = table_.header[section];
        return role == ProseRole ? cell.prose : (role == Qt::DisplayRole ? toQt(wording_(cell.text)) : QVariant());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Cell* cell = cellAt(index.row(), index.column());
        if (cell == nullptr) {
            return statusData(table_.rows[index.row()], role);
        }
        const Colors& colors = Colors::current();
        const bool isShown = cell->since <= step;
        const bool isFresh = isShown && cell->since >= first && cell->since > 0;
        switch (role) {
        case Qt::DisplayRole: return isShown ? toQt(wording_(cell->text)) : QString();
        case Qt::ToolTipRole:
            return isShown && wording_(cell->text).size() > 40 ? plainToolTip(toQt(wording_(cell->text))) : QVariant();
        case ProseRole: return cell->prose;
        case Qt::TextAlignmentRole: return table_.shape == Table::Shape::Lines ? int{Qt::AlignLeft} : QVariant();
        case FrameRole:
            return isFresh ? colors.active
                           : (reads.contains({index.row(), index.column()}) ? colors.accent : QVariant());
        case OutlineRole:
            return table_.shape == Table::Shape::Triangle && index.column() > 0 && index.column() <= index.row() + 1 &&
                   index.row() < std::ssize(table_.rows);
        case Qt::BackgroundRole:
            if (isShown &&
                std::ranges::any_of(cell->states, [this](StateRef state) { return pointed.contains(state); })) {
                return colors.accentSoft;
            }
            return isFresh ? colors.activeSoft : QVariant();
        default: return {};
        }
    }

private:
    [[nodiscard]] QVariant statusData(const Row& row, int role) const {
        const bool finished = row.finished <= step;
        switch (role) {
        case Qt::DisplayRole: return finished ? WorkingTable::tr("done") : WorkingTable::tr("pending");
        case Qt::ForegroundRole: return finished ? Colors::current().faint : Colors::current().active;
        case ProseRole: return true;
        default: return {};
        }
    }

    const Table& table_;
    Wording wording_;
};

WorkingTable::WorkingTable(const Stage& stage, std::size_t table, const Wording& wording, QWidget* parent)
    : FrozenTable(stage.tables[table].shape == Table::Shape::Lines ? 0
                                                                   : static_cast<int>(stage.tables[table].labelColumns),
                  parent),
      stage_(stage), table_(table), model_(new WorkingModel(stage.tables[table], wording, this)) {
    const Table::Shape shape = stage.tables[table].shape;
    const bool hasHeader = shape == Table::Shape::Grid || shape == Table::Shape::WorkList;

    QTableView::setModel(model_);
    setAccessibleName(toQt(wording(stage.tables[table].title)));
    makeDisplayOnly(hasHeader);
    verticalHeader()->setDefaultSectionSize(mathRowHeight(*this) - 2);

    const bool isWorkList = shape == Table::Shape::WorkList;
    for (int column = 0; column < model_->columnCount(); ++column) {
        int wanted = std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column));
        if (isWorkList && column + 1 == model_->columnCount()) {
            wanted = std::max(wanted, fontMetrics().horizontalAdvance(tr("pending")) + 22);
        }
        setColumnWidth(column,
                       std::clamp(wanted - 4, 32,
                                  shape == Table::Shape::Lines ? 4000 : std::max(380, 1800 / model_->columnCount())));
    }
    fullSize_ = {horizontalHeader()->length() + 14,
                 verticalHeader()->length() + (hasHeader ? mathRowHeight(*this) : 0) + 4};
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& index) {
        const Cell* cell = model_->cellAt(index.row(), index.column());
        if (cell != nullptr && cell->since <= model_->step && index.row() < std::ssize(stage_.tables[table_].rows)) {
            emit cellClicked({table_, static_cast<std::size_t>(index.row()), static_cast<std::size_t>(index.column())});
        }
    });
}

QSize WorkingTable::sizeHint() const {
    return fullSize_;
}

void WorkingTable::showStep(StepIndex first, StepIndex step, const std::vector<CellRef>& reads) {
    model_->first = first;
    model_->step = step;
    model_->reads.clear();
    QModelIndex focus;
    for (const CellRef& cell : reads) {
        if (cell.table == table_) {
            focus = model_->index(static_cast<int>(cell.row), static_cast<int>(cell.column));
            model_->reads.emplace(focus.row(), focus.column());
        }
    }
    // Of the cells that this step fills, the one furthest right is the one that it is about.
    int freshColumn = -1;
    for (int row = 0; row < model_->rowCount(); ++row) {
        setRowHidden(row, !model_->isRowShown(row));
        for (int column = model_->columnCount() - 1; column > freshColumn && step > 0; --column) {
            if (const Cell* cell = model_->cellAt(row, column); cell != nullptr && cell->since == step) {
                focus = model_->index(row, freshColumn = column);
            }
        }
    }
    if (focus.isValid()) {
        updateGeometries();
        scrollTo(focus);
    }
    viewport()->update();
}

void WorkingTable::point(const std::set<StateRef>& states) {
    model_->pointed = states;
    viewport()->update();
}

void WorkingTable::mouseMoveEvent(QMouseEvent* event) {
    std::vector<StateRef> states;
    bool hasProbe = false;
    if (const QModelIndex index = indexAt(event->pos()); index.isValid()) {
        const Cell* cell = model_->cellAt(index.row(), index.column());
        if (cell == nullptr || cell->since > model_->step) { // an empty place stands for its row
            cell = model_->cellAt(index.row(), static_cast<int>(stage_.tables[table_].labelColumns) - 1);
        }
        states = cell->states;
        hasProbe = cell->since <= model_->step && cell->since > 0 && stage_.steps[cell->since].probe;
    }
    viewport()->setCursor(hasProbe ? Qt::PointingHandCursor : Qt::ArrowCursor);
    emit hovered(states);
}

void WorkingTable::leaveEvent(QEvent* /*event*/) {
    emit hovered({});
}

void WorkingTable::contextMenuEvent(QContextMenuEvent* event) {
    emit copyRequested(event->globalPos());
}

} // namespace quintuple
