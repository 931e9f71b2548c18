#pragma once

#include "app/ui/highlight.h"
#include "core/document/automaton_document.h"

#include <QAbstractTableModel>
#include <QItemSelection>

#include <set>

namespace quintuple {

class OpenDocument;
class Preferences;

/// A document's transition table. The columns are →, *, the name, one for each symbol or group of symbols, and a last
/// one for adding a symbol; the last row adds a state.
class TransitionModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { InitialColumn, AcceptingColumn, NameColumn, FirstSymbolColumn };

    TransitionModel(OpenDocument& document, Spotlight& spotlight, Preferences& preferences, QObject* parent = nullptr);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : columnCount_;
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;

    /// A name in a cell that no state has yet makes that state.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// False while rows and columns are catching up with the document.
    [[nodiscard]] bool isSettled() const { return settled_; }

    [[nodiscard]] int addingRow() const { return rows_ - 1; }
    [[nodiscard]] int addingColumn() const { return columnCount_ - 1; }
    [[nodiscard]] bool isSymbolColumn(int column) const {
        return column >= FirstSymbolColumn && column - FirstSymbolColumn < std::ssize(columns_);
    }

    /// The column of a symbol; -1 if it is not shown.
    [[nodiscard]] int columnOf(Symbol symbol) const;

    /// Neighbouring columns with the same cells become one.
    void setGrouped(bool grouped);
    [[nodiscard]] bool isGrouped() const { return grouped_; }

    /// The λ column is shown anyway while there are λ-moves.
    void setEpsilonWanted(bool wanted);
    [[nodiscard]] bool showsEpsilon() const { return columnOf(kEpsilon) >= 0; }

    /// Renames a column, removes it for an empty text, or in the last column adds symbols. Throws InputError.
    void setHeader(int column, const QString& text);

    void toggleMark(const QModelIndex& index);

    /// Removes the states whose names are among the cells, and empties the other cells.
    void clear(const QItemSelection& cells);

    /// As tab-separated text: the whole table with its header if all of it is selected.
    [[nodiscard]] QString copy(const QItemSelection& cells) const;

    /// A whole table replaces the automaton; any other block of cells goes in from `corner`. Throws Error.
    void paste(const QString& text, const QModelIndex& corner);

    [[nodiscard]] Selection selectionOf(const QItemSelection& cells) const;
    [[nodiscard]] QItemSelection cellsOf(const Selection& selection) const;

signals:
    void refused(const QString& reason);

    /// A cell named states that were not there, and so made them.
    void statesAdded(const QString& names);

    /// The document or the columns have changed, and the model has caught up.
    void refreshed();

private:
    [[nodiscard]] const AutomatonDocument& content() const;
    [[nodiscard]] std::vector<std::string> symbolNames(int column) const;
    [[nodiscard]] QString textOf(State state, int column, bool forEditing) const;
    [[nodiscard]] QVariant lightOf(State state, int column, int role) const;
    void setCell(AutomatonDocument& document, State state, int column, const std::string& text) const;
    void refresh();
    void followSpotlight();

    OpenDocument& document_;
    Spotlight& spotlight_;
    Preferences& preferences_;
    std::vector<std::vector<Symbol>> columns_;
    int rows_ = 1;
    int columnCount_ = FirstSymbolColumn + 1;
    bool settled_ = true;
    bool grouped_ = false;
    bool epsilonWanted_ = false;
    std::set<std::pair<State, int>> litCells_;
};

} // namespace quintuple
