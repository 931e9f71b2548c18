#include "app/practice/sheet_table.h"

#include "app/common/strings.h"
#include "app/ui/math_items.h"
#include "app/ui/math_text.h"
#include "app/ui/theme.h"

#include <QHeaderView>
#include <QMouseEvent>

namespace quintuple {

/// It has the rows of the finished table, in the order in which they were found. A triangle has its header as a last
/// row.
class SheetTable::Model : public QAbstractTableModel {
public:
    Model(const Practice& practice, Wording wording, QObject* parent)
        : QAbstractTableModel(parent), practice_(practice), table_(practice.sheet().table),
          wording_(std::move(wording)) {}

    std::optional<std::size_t> current;
    QString draft;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid()
                   ? 0
                   : static_cast<int>(table_.rows.size()) + (table_.shape == Table::Shape::Triangle ? 1 : 0);
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(table_.rows.front().cells.size());
    }
    [[nodiscard]] bool isRowShown(int row) const {
        return row < std::ssize(practice_.rows()) || row >= std::ssize(table_.rows);
    }

    [[nodiscard]] std::optional<std::size_t> blankAt(const QModelIndex& index) const {
        return index.isValid() && index.row() < std::ssize(practice_.rows())
                   ? practice_.blankAt(practice_.rows()[index.row()], index.column())
                   : std::nullopt;
    }

    /// Null where the student is to see nothing yet.
    [[nodiscard]] const Cell* shownCell(const QModelIndex& index) const {
        const std::optional<std::size_t> blank = blankAt(index);
        if (!index.isValid() || !isRowShown(index.row()) || (blank && !practice_.isFilled(*blank))) {
            return nullptr;
        }
        const std::vector<Cell>& cells =
            index.row() < std::ssize(table_.rows) ? table_.rows[practice_.rows()[index.row()]].cells : table_.header;
        return index.column() < std::ssize(cells) ? &cells[index.column()] : nullptr;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return orientation == Qt::Horizontal && section < std::ssize(table_.header)
                   ? textOf(table_.header[section], role)
                   : QVariant();
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const std::optional<std::size_t> blank = blankAt(index);
        const Cell* cell = shownCell(index);
        if (role == Qt::TextAlignmentRole) {
            return table_.shape == Table::Shape::Lines ? int{Qt::AlignLeft} : QVariant();
        }
        if (role == OutlineRole) {
            return blank && table_.shape == Table::Shape::Triangle;
        }
        if (blank && (cell == nullptr || (role != Qt::DisplayRole && role != ProseRole))) {
            return blankData(*blank, role);
        }
        return cell == nullptr ? QVariant() : textOf(*cell, role);
    }

private:
    [[nodiscard]] QVariant textOf(const Cell& cell, int role) const {
        return role == ProseRole ? cell.prose : (role == Qt::DisplayRole ? toQt(wording_(cell.text)) : QVariant());
    }

    [[nodiscard]] QVariant blankData(std::size_t blank, int role) const {
        using enum Practice::Status;
        const Colors& colors = Colors::current();
        const Practice::Status status = practice_.status(blank);
        const bool showsDraft = blank == current && !draft.isEmpty();
        switch (role) {
        case Qt::DisplayRole:
            return showsDraft ? draft : (status == Wrong ? "!" : (practice_.canFill(blank) ? "?" : ""));
        case ProseRole: return true;
        case Qt::ForegroundRole:
            return status == Wrong ? colors.bad : (status == Right || showsDraft ? colors.ink : colors.muted);
        case FrameRole: return blank == current ? colors.accent : QVariant();
        case Qt::BackgroundRole:
            if (status == Right || status == Wrong) {
                return status == Right ? colors.goodSoft : colors.badSoft;
            }
            return status == Revealed ? colors.warningSoft : (blank == current ? colors.accentSoft : QVariant());
        default: return {};
        }
    }

    const Practice& practice_;
    const Table& table_;
    Wording wording_;
};

SheetTable::SheetTable(const Practice& practice, const Wording& wording, QWidget* parent)
    : FrozenTable(0, parent), practice_(practice), model_(new Model(practice, wording, this)) {
    const Table& table = practice.sheet().table;
    const bool hasHeader = table.shape == Table::Shape::Grid || table.shape == Table::Shape::WorkList;
    QTableView::setModel(model_);
    setAccessibleName(tr("The table to fill in"));
    makeDisplayOnly(hasHeader);
    verticalHeader()->setDefaultSectionSize(mathRowHeight(*this));

    const double size = MathText::sizeBeside(font());
    for (int column = 0; column < model_->columnCount(); ++column) {
        int wanted =
            std::max({44, sizeHintForColumn(column), hasHeader ? horizontalHeader()->sectionSizeHint(column) : 0});
        for (const Row& row : table.rows) {
            wanted = std::max(wanted, qCeil(MathText(toQt(wording(row.cells[column].text)), size).size().width()) + 24);
        }
        setColumnWidth(column, wanted);
    }
    fullSize_ = {horizontalHeader()->length() + 14,
                 verticalHeader()->length() + (hasHeader ? mathRowHeight(*this) : 0) + 4};
    connect(this, &QTableView::pressed, this, [this](const QModelIndex& index) {
        if (const std::optional<std::size_t> blank = model_->blankAt(index)) {
            emit blankClicked(*blank);
        }
    });
}

QModelIndex SheetTable::indexOf(std::size_t blank) const {
    const Blank& place = practice_.sheet().blanks[blank];
    const auto row = std::ranges::find(practice_.rows(), place.row) - practice_.rows().begin();
    return model_->index(static_cast<int>(row), static_cast<int>(place.column));
}

void SheetTable::showWork(std::optional<std::size_t> blank, const QString& draft) {
    model_->current = blank;
    model_->draft = draft;
    for (int row = 0; row < model_->rowCount(); ++row) {
        setRowHidden(row, !model_->isRowShown(row));
    }
    if (blank) {
        updateGeometries();
        scrollTo(indexOf(*blank));
    }
    viewport()->update();
}

void SheetTable::mouseMoveEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->pos());
    const Cell* cell = model_->shownCell(index);
    viewport()->setCursor(model_->blankAt(index) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    emit hovered(cell == nullptr ? std::vector<StateRef>() : cell->states);
}

void SheetTable::leaveEvent(QEvent* /*event*/) {
    emit hovered({});
}

} // namespace quintuple
