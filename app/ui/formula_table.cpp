#include "app/ui/formula_table.h"
#include "app/ui/math_items.h"
#include <QHeaderView>
#include <QKeyEvent>

namespace quintuple {

class FormulaTable::Model : public QAbstractTableModel {
public:
    Model(int columns, QObject* parent) : QAbstractTableModel(parent), columns_(columns) {}

    void setRows(int count, Cells cells) {
        beginResetModel();
        rows_ = count;
        cells_ = std::move(cells);
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : rows_; }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : columns_; }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::TextAlignmentRole) {
            return int{Qt::AlignLeft};
        }
        return role == Qt::DisplayRole ? cells_(index.row(), index.column()) : QVariant();
    }

private:
    int rows_ = 0;
    int columns_;
    Cells cells_;
};

FormulaTable::FormulaTable(const QString& objectName, const QString& accessibleName, int columns, QWidget* parent)
    : QTableView(parent), model_(new Model(columns, this)) {
    QTableView::setModel(model_);
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    setItemDelegate(new MathDelegate(this));
    setShowGrid(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setMinimumHeight(40);
    horizontalHeader()->hide();
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setResizeContentsPrecision(40);
    verticalHeader()->hide();
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& index) { emit picked(index.row()); });
}

void FormulaTable::setRows(int count, Cells cells) {
    model_->setRows(count, std::move(cells));
    verticalHeader()->setDefaultSectionSize(mathRowHeight(*this) - 2);
    for (int column = 0; column + 1 < model_->columnCount({}); ++column) {
        setColumnWidth(column, std::min(sizeHintForColumn(column), width() / 2));
    }
}

void FormulaTable::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid()) {
        emit picked(currentIndex().row());
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace quintuple
