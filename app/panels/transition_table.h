#pragma once

#include "app/panels/transition_model.h"
#include "app/ui/frozen_table.h"

namespace quintuple {

class InlineEditor;
class StateSearch;

/// The transition table, used like a spreadsheet. Up from the first row edits the header.
class TransitionTable : public FrozenTable {
    Q_OBJECT

public:
    TransitionTable(OpenDocument& document, Spotlight& spotlight, Preferences& preferences, QWidget* parent = nullptr);

    [[nodiscard]] TransitionModel& transitions() const { return *model_; }

    void addState();
    void addSymbol() { editHeader(model_->addingColumn()); }
    void finishEditing();

signals:
    /// An entry was refused, for this reason.
    void refused(const QString& reason);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void editHeader(int column, const QString& typed = {});
    void leaveHeader(int column, int key);
    void showHeaderMenu(QPoint position);
    void activate(const QModelIndex& index);
    bool handleClipboardKey(const QKeyEvent& event);
    void copy() const;
    void paste();
    void fitColumns();
    void widenForRowsInSight();
    void followSelection();
    void followSpotlight();

    OpenDocument& document_;
    Spotlight& spotlight_;
    Preferences& preferences_;
    TransitionModel* model_;
    InlineEditor* headerEditor_;
    bool syncing_ = false;
};

/// The table with its toolbar, and the place where a refused entry is explained.
class TablePanel : public QWidget {
    Q_OBJECT

public:
    TablePanel(OpenDocument& document, Spotlight& spotlight, Preferences& preferences, QWidget* parent = nullptr);

    [[nodiscard]] TransitionTable& table() const { return *table_; }

    /// The search field is in sight from then on, as it always is in a long table.
    void findState();

private:
    TransitionTable* table_;
    StateSearch* search_;
};

} // namespace quintuple
