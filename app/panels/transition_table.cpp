#include "app/panels/transition_table.h"

#include "app/document/open_document.h"
#include "app/panels/state_search.h"
#include "app/ui/inline_editor.h"
#include "app/ui/math_items.h"
#include "app/ui/preferences.h"
#include "app/ui/theme.h"
#include "app/ui/widgets.h"
#include "core/base/error.h"

#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace quintuple {

constexpr int kWidestColumn = 260;

TransitionTable::TransitionTable(OpenDocument& document, Spotlight& spotlight, Preferences& preferences,
                                 QWidget* parent)
    : FrozenTable(TransitionModel::FirstSymbolColumn, parent), document_(document), spotlight_(spotlight),
      preferences_(preferences), model_(new TransitionModel(document, spotlight, preferences, this)),
      headerEditor_(new InlineEditor(this)) {
    QHeaderView* header = horizontalHeader();
    header->setSectionsClickable(true);
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(mathRowHeight(*this));

    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setAccessibleName(tr("Transition table"));
    QTableView::setModel(model_);

    connect(this, &QTableView::clicked, this, [this](const QModelIndex& index) {
        if (!model_->flags(index).testFlag(Qt::ItemIsEditable) || index.row() == model_->addingRow()) {
            activate(index);
        }
    });
    connect(header, &QHeaderView::sectionClicked, this, [this](int column) {
        if (column == model_->addingColumn()) {
            addSymbol();
        }
    });
    connect(header, &QHeaderView::sectionDoubleClicked, this, [this](int column) { editHeader(column); });
    connect(header, &QWidget::customContextMenuRequested, this, &TransitionTable::showHeaderMenu);
    connect(model_, &TransitionModel::refused, this, &TransitionTable::refused);
    connect(model_, &TransitionModel::refreshed, this, &TransitionTable::fitColumns);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &TransitionTable::widenForRowsInSight);
    connect(&document, &OpenDocument::changed, headerEditor_, &InlineEditor::cancel);
    connect(&document, &OpenDocument::changed, this, &TransitionTable::followSelection);
    connect(&document, &OpenDocument::selectionChanged, this, &TransitionTable::followSelection);
    connect(&spotlight, &Spotlight::changed, this, &TransitionTable::followSpotlight);
    fitColumns();
}

void TransitionTable::fitColumns() {
    for (int column = 0; column < model_->columnCount(); ++column) {
        const int wanted = std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column));
        setColumnWidth(column, column < TransitionModel::NameColumn ? 26 : std::clamp(wanted, 48, kWidestColumn));
    }
}

void TransitionTable::widenForRowsInSight() {
    if (model_->rowCount() <= horizontalHeader()->resizeContentsPrecision()) {
        return; // all were measured
    }
    for (int column = TransitionModel::NameColumn;
         column < model_->columnCount() && columnViewportPosition(column) < viewport()->width(); ++column) {
        if (column == TransitionModel::NameColumn || columnViewportPosition(column) + columnWidth(column) > 0) {
            setColumnWidth(column, std::clamp(sizeHintForColumn(column), columnWidth(column),
                                              std::max(columnWidth(column), kWidestColumn)));
        }
    }
}

void TransitionTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (!syncing_ && (hasFocus() || state() == EditingState) && model_->isSettled()) {
        const QScopedValueRollback guard(syncing_, true);
        document_.select(model_->selectionOf(selectionModel()->selection()));
    }
}

void TransitionTable::followSelection() {
    if (syncing_ || state() == EditingState ||
        model_->selectionOf(selectionModel()->selection()) == document_.selection()) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    const QItemSelection cells = model_->cellsOf(document_.selection());
    selectionModel()->select(cells, QItemSelectionModel::ClearAndSelect);
    if (!cells.isEmpty() && !hasFocus()) {
        const QModelIndex first = model_->index(cells.first().top(), cells.first().right());
        selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
        scrollTo(first);
    }
}

void TransitionTable::followSpotlight() {
    if (const StateSet& lit = spotlight_.current().states; !lit.empty() && !hasFocus()) {
        scrollTo(model_->index(static_cast<int>(lit.front()), std::max(0, columnAt(viewport()->width() / 3))));
    }
}

void TransitionTable::addState() {
    finishEditing();
    setFocus();
    setCurrentIndex(model_->index(model_->addingRow(), TransitionModel::NameColumn));
    edit(currentIndex());
}

void TransitionTable::finishEditing() {
    headerEditor_->finish();
    if (QWidget* editor = state() == EditingState ? indexWidget(currentIndex()) : nullptr) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

void TransitionTable::editHeader(int column, const QString& typed) {
    if (column < TransitionModel::FirstSymbolColumn) {
        return;
    }
    finishEditing();
    scrollTo(model_->index(std::max(0, rowAt(0)), column));
    const bool adds = column == model_->addingColumn();
    headerEditor_->open(
        {.text = typed.isEmpty() ? model_->headerData(column, Qt::Horizontal, Qt::EditRole).toString() : typed,
         .hint = adds ? tr("a  or  a,b  or  0-9") : tr("An empty header deletes the column."),
         .selectAll = typed.isEmpty(),
         .place =
             [this, column] {
                 return QRect(horizontalHeader()->x() + columnViewportPosition(column), 0, columnWidth(column),
                              horizontalHeader()->height());
             },
         .accept = [this, column](const QString& text) { model_->setHeader(column, text); },
         .closed = [this, column](int key) { leaveHeader(column, key); }});
}

void TransitionTable::leaveHeader(int column, int key) {
    // Tab goes along the header for as long as there are symbols to pass.
    if (key == Qt::Key_Tab && column < model_->addingColumn()) {
        editHeader(column + 1);
    } else if (key == Qt::Key_Backtab && column > TransitionModel::FirstSymbolColumn) {
        editHeader(column - 1);
    } else if (key != 0 && key != Qt::Key_Escape) {
        const bool toNames = model_->addingRow() == 0 || key == Qt::Key_Tab || !model_->isSymbolColumn(column);
        setCurrentIndex(model_->index(0, toNames ? int{TransitionModel::NameColumn} : column));
    }
}

void TransitionTable::showHeaderMenu(QPoint position) {
    const int column = horizontalHeader()->logicalIndexAt(position);
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Add Symbol"), this, &TransitionTable::addSymbol);
    if (model_->isSymbolColumn(column)) {
        menu->addAction(tr("&Rename Symbol"), this, [this, column] { editHeader(column); });
        menu->addAction(tr("&Delete Symbol"), this, [this, column] { model_->setHeader(column, {}); });
    }
    menu->popup(horizontalHeader()->viewport()->mapToGlobal(position));
}

void TransitionTable::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Add &State"), this, &TransitionTable::addState);
    menu->addAction(tr("&Add Symbol"), this, &TransitionTable::addSymbol);
    menu->addSeparator();
    menu->addAction(tr("&Copy"), this, &TransitionTable::copy);
    menu->addAction(tr("Copy &Whole Table"), this, [this] { QGuiApplication::clipboard()->setText(model_->copy({})); });
    menu->addAction(tr("&Paste"), this, &TransitionTable::paste);
    if (const QModelIndex current = currentIndex(); current.isValid() && current.row() < model_->addingRow()) {
        menu->addSeparator();
        menu->addAction(tr("&Delete State"), this, [this, row = current.row()] {
            const QModelIndex name = model_->index(row, TransitionModel::NameColumn);
            model_->clear({name, name});
        });
        if (model_->isSymbolColumn(current.column())) {
            menu->addAction(tr("Delete S&ymbol"), this,
                            [this, column = current.column()] { model_->setHeader(column, {}); });
        }
    }
    menu->popup(event->globalPos());
}

void TransitionTable::activate(const QModelIndex& index) {
    if (index.column() == model_->addingColumn()) {
        addSymbol();
    } else if (index.row() == model_->addingRow()) {
        addState();
    } else if (index.column() < TransitionModel::NameColumn) {
        model_->toggleMark(index);
    } else {
        edit(index);
    }
}

void TransitionTable::mouseDoubleClickEvent(QMouseEvent* event) {
    // On a mark, the first click has done the work.
    if (model_->flags(indexAt(event->pos())).testFlag(Qt::ItemIsEditable) && state() != EditingState) {
        QTableView::mouseDoubleClickEvent(event);
    }
}

void TransitionTable::copy() const {
    QGuiApplication::clipboard()->setText(model_->copy(selectionModel()->selection()));
}

void TransitionTable::paste() {
    QModelIndex corner = currentIndex();
    if (const QItemSelection cells = selectionModel()->selection(); !cells.isEmpty()) {
        corner = cells.first().topLeft();
    }
    try {
        if (const QString text = QGuiApplication::clipboard()->text(); !text.isEmpty()) {
            model_->paste(text, corner);
        }
    } catch (const Error& error) {
        const std::size_t line = error.message().position().line;
        const QString reason = preferences_.say(error.message());
        emit refused(line == 0 ? reason : tr("Line %1 of the clipboard: %2").arg(line).arg(reason));
    }
}

bool TransitionTable::handleClipboardKey(const QKeyEvent& event) {
    const bool cuts = event.matches(QKeySequence::Cut);
    if (event.matches(QKeySequence::Copy) || cuts) {
        copy();
    } else if (event.matches(QKeySequence::Paste)) {
        paste();
    } else if (event.key() != Qt::Key_Delete && event.key() != Qt::Key_Backspace) {
        return false;
    }
    if (cuts || event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace) {
        const QItemSelection cells = selectionModel()->selection();
        model_->clear(cells.isEmpty() ? QItemSelection(currentIndex(), currentIndex()) : cells);
    }
    return true;
}

void TransitionTable::keyPressEvent(QKeyEvent* event) {
    if (state() == EditingState || !currentIndex().isValid()) {
        QTableView::keyPressEvent(event);
        return;
    }
    if (handleClipboardKey(*event)) {
        return;
    }
    const QModelIndex current = currentIndex();
    const int key = event->key();
    const bool types = !event->text().isEmpty() && event->text().front().isPrint() &&
                       !event->modifiers().testFlag(Qt::ControlModifier);
    if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space ||
        (types && current.column() < TransitionModel::NameColumn && current.row() < model_->addingRow())) {
        activate(current);
    } else if (key == Qt::Key_Up && current.row() == 0) {
        editHeader(model_->isSymbolColumn(current.column()) ? current.column() : model_->addingColumn());
    } else if (types && current.column() == model_->addingColumn()) {
        editHeader(current.column(), event->text());
    } else {
        if (types && current.row() == model_->addingRow()) {
            setCurrentIndex(current.siblingAtColumn(TransitionModel::NameColumn));
        }
        QTableView::keyPressEvent(event);
    }
}

void TransitionTable::focusInEvent(QFocusEvent* event) {
    if (!currentIndex().isValid()) {
        selectionModel()->setCurrentIndex(model_->index(0, TransitionModel::NameColumn), QItemSelectionModel::NoUpdate);
    }
    QTableView::focusInEvent(event);
}

bool TransitionTable::focusNextPrevChild(bool next) {
    // Tab walks the cells, and leaves the table after the last of them.
    const QModelIndex target = moveCursor(next ? MoveNext : MovePrevious, {});
    if (!hasFocus() || target == currentIndex()) {
        return QAbstractScrollArea::focusNextPrevChild(next); // NOLINT(bugprone-parent-virtual-call)
    }
    setCurrentIndex(target);
    return true;
}

QModelIndex TransitionTable::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const QModelIndex current = currentIndex();
    const int lastColumn = model_->addingColumn() - 1;
    if (action == MoveNext && current.row() < model_->addingRow()) {
        return current.column() < lastColumn
                   ? current.siblingAtColumn(std::max<int>(TransitionModel::NameColumn, current.column() + 1))
                   : model_->index(current.row() + 1, TransitionModel::NameColumn);
    }
    if (action == MovePrevious && (current.row() > 0 || current.column() > TransitionModel::NameColumn)) {
        return current.column() > TransitionModel::NameColumn ? current.siblingAtColumn(current.column() - 1)
                                                              : model_->index(current.row() - 1, lastColumn);
    }
    return action == MoveNext || action == MovePrevious ? current : QTableView::moveCursor(action, modifiers);
}

void TransitionTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    // As in a spreadsheet, Tab moves right and Enter down, and neither opens the next cell.
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (hint == QAbstractItemDelegate::EditNextItem || hint == QAbstractItemDelegate::EditPreviousItem) {
        setCurrentIndex(moveCursor(hint == QAbstractItemDelegate::EditNextItem ? MoveNext : MovePrevious, {}));
        if (hint == QAbstractItemDelegate::EditNextItem &&
            model_->addingColumn() == TransitionModel::FirstSymbolColumn) { // there is no cell to go on to yet
            addSymbol();
        }
    } else if (hint == QAbstractItemDelegate::SubmitModelCache) {
        setCurrentIndex(moveCursor(MoveDown, {}));
    }
}

TablePanel::TablePanel(OpenDocument& document, Spotlight& spotlight, Preferences& preferences, QWidget* parent)
    : QWidget(parent), table_(new TransitionTable(document, spotlight, preferences)),
      search_(new StateSearch(document)) {
    constexpr State kMostWithoutSearch = 30;
    TransitionModel* model = &table_->transitions();
    auto* epsilon = new QCheckBox;
    auto* group = new QCheckBox(tr("Group equal columns"));
    QLabel* problem = paragraph();

    QWidget* problemBox = boxed(row({problem}, {8, 4, 8, 4}));
    problemBox->hide();
    QWidget* searchBox = boxed(row({search_}, {8, 6, 8, 6}));
    searchBox->hide();
    setLayout(column({searchBox, table_, problemBox, boxed(row({epsilon, group, nullptr}, {12, 6, 6, 8}, 16))}));

    const auto refresh = [=, &document, &preferences] {
        epsilon->setText(preferences.respell(tr("λ column")));
        epsilon->setChecked(model->showsEpsilon());
        epsilon->setEnabled(!document.automaton().automaton.hasEpsilonMoves());
        group->setChecked(model->isGrouped());
        if (document.automaton().automaton.stateCount() > kMostWithoutSearch) {
            searchBox->show();
        }
        problemBox->hide();
    };
    connect(model, &TransitionModel::refreshed, this, refresh);
    connect(epsilon, &QCheckBox::clicked, model, &TransitionModel::setEpsilonWanted);
    connect(group, &QCheckBox::clicked, model, &TransitionModel::setGrouped);
    const auto tell = [=](const QString& text, const char* style) {
        problem->setObjectName(style);
        setRole(problem, style);
        problem->setText(text);
        problemBox->show();
    };
    connect(table_, &TransitionTable::refused, this, [tell](const QString& reason) { tell(reason, "problem"); });
    connect(model, &TransitionModel::statesAdded, this, [tell](const QString& names) {
        tell(tr("New in the table: %1. If that was a slip, undo it.").arg(names), "hint");
    });
    refresh();
}

void TablePanel::findState() {
    search_->parentWidget()->show();
    search_->setFocus();
    search_->selectAll();
}

} // namespace quintuple
