#include "app/panels/transition_model.h"

#include "app/canvas/scene.h"
#include "app/common/strings.h"
#include "app/document/open_document.h"
#include "app/ui/math_items.h"
#include "app/ui/preferences.h"
#include "app/ui/widgets.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/edits.h"
#include "core/formats/formats.h"
#include "core/formats/items.h"
#include "core/formats/state_cells.h"
#include "core/formats/symbol_list.h"
#include "core/formats/table.h"

#include <algorithm>

namespace quintuple {

namespace {

/// Calls `visit(state, column)` for each cell of a state's row.
template <class Visit>
void forEachCell(const QItemSelection& cells, int rowCount, Visit visit) {
    for (const QItemSelectionRange& range : cells) {
        for (int row = range.top(); row <= range.bottom() && row < rowCount; ++row) {
            for (int column = range.left(); column <= range.right(); ++column) {
                visit(static_cast<State>(row), column);
            }
        }
    }
}

} // namespace

TransitionModel::TransitionModel(OpenDocument& document, Spotlight& spotlight, Preferences& preferences,
                                 QObject* parent)
    : QAbstractTableModel(parent), document_(document), spotlight_(spotlight), preferences_(preferences) {
    constexpr std::size_t kMostUngroupedAtFirst = 6;
    grouped_ = content().automaton.alphabet().size() > kMostUngroupedAtFirst;
    connect(&document, &OpenDocument::changed, this, [this](OpenDocument::Changes changes) {
        if (changes.testFlag(OpenDocument::Language)) {
            refresh();
        }
    });
    connect(&preferences, &Preferences::notationChanged, this, &TransitionModel::refresh);
    connect(&spotlight, &Spotlight::changed, this, &TransitionModel::followSpotlight);
    refresh();
}

const AutomatonDocument& TransitionModel::content() const {
    return document_.automaton();
}

void TransitionModel::refresh() {
    const Automaton& automaton = content().automaton;
    settled_ = false;
    columns_.clear();
    for (const Symbol symbol : automaton.alphabet().symbols()) {
        if (!grouped_ || columns_.empty() || !automaton.treatsAlike(columns_.back().front(), symbol)) {
            columns_.emplace_back();
        }
        columns_.back().push_back(symbol);
    }
    if (epsilonWanted_ || automaton.hasEpsilonMoves()) {
        columns_.push_back({kEpsilon});
    }

    // Growing and shrinking at the end, and not a reset, lets the view keep its current cell.
    if (const int rows = static_cast<int>(automaton.stateCount()) + 1; rows > rows_) {
        beginInsertRows({}, rows_, rows - 1);
        rows_ = rows;
        endInsertRows();
    } else if (rows < rows_) {
        beginRemoveRows({}, rows, rows_ - 1);
        rows_ = rows;
        endRemoveRows();
    }
    if (const int count = FirstSymbolColumn + static_cast<int>(columns_.size()) + 1; count > columnCount_) {
        beginInsertColumns({}, columnCount_, count - 1);
        columnCount_ = count;
        endInsertColumns();
    } else if (count < columnCount_) {
        beginRemoveColumns({}, count, columnCount_ - 1);
        columnCount_ = count;
        endRemoveColumns();
    }
    settled_ = true;
    emit headerDataChanged(Qt::Horizontal, 0, columnCount_ - 1);
    followSpotlight();
    emit refreshed();
}

void TransitionModel::followSpotlight() {
    litCells_.clear();
    for (const Transition& transition : spotlight_.current().transitions) {
        litCells_.emplace(transition.source, columnOf(transition.symbol));
    }
    emit dataChanged(index(0, 0), index(rows_ - 1, columnCount_ - 1), {Qt::DisplayRole, Qt::BackgroundRole});
}

int TransitionModel::columnOf(Symbol symbol) const {
    const auto found =
        std::ranges::lower_bound(columns_, symbol, {}, [](const std::vector<Symbol>& group) { return group.back(); });
    return found == columns_.end() || found->front() > symbol
               ? -1
               : FirstSymbolColumn + static_cast<int>(found - columns_.begin());
}

void TransitionModel::setGrouped(bool grouped) {
    grouped_ = grouped;
    refresh();
}

void TransitionModel::setEpsilonWanted(bool wanted) {
    epsilonWanted_ = wanted;
    refresh();
}

std::vector<std::string> TransitionModel::symbolNames(int column) const {
    std::vector<std::string> names;
    for (const Symbol symbol : columns_[column - FirstSymbolColumn]) {
        names.push_back(content().automaton.alphabet().name(symbol));
    }
    return names;
}

QString TransitionModel::textOf(State state, int column, bool forEditing) const {
    const auto& [automaton, names] = content().named();
    switch (column) {
    case InitialColumn: return automaton.isInitial(state) ? "→" : "";
    case AcceptingColumn: return automaton.isAccepting(state) ? (forEditing ? "*" : "∗") : "";
    case NameColumn: return toQt(forEditing ? spellStateName(names[state]) : names.display(state));
    default: break;
    }
    if (!isSymbolColumn(column)) {
        return {};
    }
    const StateSet targets = automaton.targets(state, columns_[column - FirstSymbolColumn].front());
    if (!forEditing && automaton.isDeterministic()) {
        return targets.empty() ? "–" : toQt(names.display(targets.front()));
    }
    if (!forEditing) {
        return toQt(names.display(targets));
    }
    if (targets.size() < 2) {
        return targets.empty() ? QString() : toQt(spellStateName(names[targets.front()]));
    }
    return toQt(StateCells(names.all()).write(targets, true));
}

QVariant TransitionModel::lightOf(State state, int column, int role) const {
    const Highlight& highlight = spotlight_.current();
    const ToneColors tone = colorsOf(highlight.tone, Colors::current());
    const bool litRow = column < FirstSymbolColumn && std::ranges::binary_search(highlight.states, state);
    const bool litCell = litCells_.contains({state, column});
    if (role == FrameRole) {
        return litCell || (litRow && column == NameColumn) ? tone.line : QVariant();
    }
    return litRow || litCell ? tone.fill : QVariant();
}

QVariant TransitionModel::data(const QModelIndex& index, int role) const {
    const auto state = static_cast<State>(index.row());
    const int column = index.column();
    const Automaton& automaton = content().automaton;
    if (state >= automaton.stateCount()) {
        switch (column == NameColumn ? role : -1) {
        case Qt::DisplayRole: return tr("+ state");
        case Qt::EditRole: return toQt(edits::nextStateName(content()));
        case Qt::ForegroundRole: return Colors::current().muted;
        case ProseRole: return true;
        default: return {};
        }
    }
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return textOf(state, column, role == Qt::EditRole);
    case Qt::BackgroundRole:
    case FrameRole: return lightOf(state, column, role);
    case Qt::ForegroundRole:
        return isSymbolColumn(column) && automaton.moves(state, columns_[column - FirstSymbolColumn].front()).empty()
                   ? Colors::current().faint
                   : QVariant();
    case Qt::ToolTipRole:
        if (column < NameColumn) {
            return column == InitialColumn ? tr("Click to make it initial, or not")
                                           : tr("Click to make it accepting, or not");
        }
        return textOf(state, column, false).size() > 20 ? plainToolTip(textOf(state, column, false)) : QVariant();
    default: return {};
    }
}

QVariant TransitionModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (isSymbolColumn(section)) {
        switch (role) {
        case Qt::DisplayRole: return toQt(displaySymbolList(symbolNames(section), preferences_.notation()));
        case Qt::EditRole: return toQt(spellSymbolList(symbolNames(section), preferences_.notation()));
        case Qt::ToolTipRole: return tr("Double-click to rename; right-click to delete");
        default: return {};
        }
    }
    switch (role) {
    case Qt::DisplayRole: return section < FirstSymbolColumn ? QStringList{"→", "∗", "δ"}.at(section) : tr("+ symbol");
    case Qt::ForegroundRole: return section == NameColumn ? Colors::current().ink : Colors::current().muted;
    case ProseRole: return section >= FirstSymbolColumn;
    default: return {};
    }
}

Qt::ItemFlags TransitionModel::flags(const QModelIndex& index) const {
    const bool editable = index.column() == NameColumn || (isSymbolColumn(index.column()) && index.row() < addingRow());
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

void TransitionModel::setCell(AutomatonDocument& document, State state, int column, const std::string& text) const {
    const RowLabel label = column == NameColumn ? parseRowLabel(text) : RowLabel{};
    if (state == document.automaton.stateCount()) {
        edits::addState(document, {}, label.name);
    } else if (column == NameColumn) {
        edits::renameState(document, state, label.name);
    }
    if (label.initial || column == InitialColumn) {
        edits::setInitial(document, StateSet{state}, !text.empty());
    }
    if (label.accepting || column == AcceptingColumn) {
        edits::setAccepting(document, StateSet{state}, !text.empty());
    }
    if (!isSymbolColumn(column)) {
        return;
    }
    StateCells::Targets targets = StateCells(document.names.all()).read(text);
    for (const std::string& name : targets.unknown) {
        if (contains(name, "{") != contains(name, "}")) {
            throw InputError(Message::tr("A brace is missing in “%1”.").arg(text));
        }
        const std::optional<State> added = document.names.find(name);
        targets.states.push_back(added ? *added : edits::addState(document, {}, name));
    }
    for (const std::string& symbol : symbolNames(column)) {
        edits::setTargets(document, state, document.automaton.alphabet().find(symbol).value_or(kEpsilon),
                          targets.states);
    }
}

bool TransitionModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const std::string text = fromUser(value.toString());
    if (role != Qt::EditRole || (index.row() == addingRow() && text.empty())) {
        return false;
    }
    // Once it has been typed in, the λ column stays when its last move goes.
    epsilonWanted_ = epsilonWanted_ || index.column() == columnOf(kEpsilon);
    const State before = content().automaton.stateCount();
    try {
        document_.edit(index.row() == addingRow() ? tr("Add State") : tr("Edit Table"),
                       [&](AutomatonDocument& document, Selection&) {
                           setCell(document, static_cast<State>(index.row()), index.column(), text);
                       });
    } catch (const InputError& error) {
        emit refused(preferences_.say(error.message()));
        return false;
    }
    QStringList added;
    for (State state = before; state < content().automaton.stateCount() && index.column() != NameColumn; ++state) {
        added << toQt(content().names.display(state));
    }
    if (!added.isEmpty()) {
        emit statesAdded(added.join(", "));
    }
    return true;
}

void TransitionModel::setHeader(int column, const QString& text) {
    const std::vector<std::string> symbols =
        text.trimmed().isEmpty() ? std::vector<std::string>() : parseSymbolList(text.toStdString());
    const std::vector<std::string> old = isSymbolColumn(column) ? symbolNames(column) : std::vector<std::string>();
    QString description = old.empty() ? tr("Add Symbol") : tr("Rename Symbol");
    if (symbols.empty()) {
        description = tr("Delete Symbol");
    }
    const bool namesEpsilon = std::ranges::find(symbols, "") != symbols.end();
    const bool wantsEpsilon = namesEpsilon || (epsilonWanted_ && column != columnOf(kEpsilon));
    document_.edit(description,
                   [&](AutomatonDocument& document, Selection&) { edits::replaceSymbols(document, old, symbols); });
    setEpsilonWanted(wantsEpsilon);
}

void TransitionModel::toggleMark(const QModelIndex& index) {
    if (index.row() >= addingRow() || index.column() >= NameColumn) {
        return;
    }
    const bool initial = index.column() == InitialColumn;
    document_.edit(initial ? tr("Change Initial States") : tr("Change Accepting States"),
                   [&](AutomatonDocument& document, Selection&) {
                       (initial ? edits::toggleInitial
                                : edits::toggleAccepting)(document, StateSet{static_cast<State>(index.row())});
                   });
}

void TransitionModel::clear(const QItemSelection& cells) {
    document_.edit(tr("Delete"), [&](AutomatonDocument& document, Selection& selection) {
        std::array<StateSet, FirstSymbolColumn> byColumn;
        std::set<std::pair<State, int>> emptied;
        forEachCell(cells, addingRow(), [&](State state, int column) {
            if (column < FirstSymbolColumn) {
                byColumn.at(column).push_back(state);
            } else {
                emptied.emplace(state, column);
            }
        });
        edits::setInitial(document, byColumn[InitialColumn], false);
        edits::setAccepting(document, byColumn[AcceptingColumn], false);
        edits::removeTransitions(document, [&](const Transition& t) {
            return emptied.contains({t.source, columnOf(t.symbol)});
        });
        makeSet(byColumn[NameColumn]);
        edits::remove(document, {byColumn[NameColumn]});
        selection = {};
    });
}

QString TransitionModel::copy(const QItemSelection& cells) const {
    QRect block;
    for (const QItemSelectionRange& range : cells) {
        block |= QRect(QPoint(range.left(), range.top()), QPoint(range.right(), range.bottom()));
    }
    const QRect whole(QPoint(NameColumn, 0), QPoint(addingColumn() - 1, addingRow() - 1));
    if (block.isEmpty() || block.contains(whole)) {
        Warnings ignored;
        return toQt(
            writeTable(content().named(), {.separator = Separator::Tab, .notation = preferences_.notation()}, ignored));
    }
    std::vector<std::vector<std::string>> rows;
    for (int row = block.top(); row <= std::min(block.bottom(), whole.bottom()); ++row) {
        rows.emplace_back();
        for (int column = block.left(); column <= std::min(block.right(), whole.right()); ++column) {
            rows.back().push_back(textOf(static_cast<State>(row), column, true).toStdString());
        }
    }
    return toQt(joinGrid(rows, Separator::Tab));
}

void TransitionModel::paste(const QString& text, const QModelIndex& corner) {
    std::vector<std::vector<GridCell>> rows;
    const std::string clean = normalized(QString(text).remove('\r').toStdString());
    for (const std::string_view line :
         split(clean.ends_with('\n') ? std::string_view(clean).substr(0, clean.size() - 1) : clean, '\n')) {
        rows.push_back(splitLine(line, Separator::Tab));
    }

    // A header gives a whole table away: it has a corner word, or names no states, or is too wide to go here.
    const StateCells states(content().names.all());
    const int left = corner.isValid() ? corner.column() : NameColumn;
    const auto fitsHere = [&](const std::vector<GridCell>& row) { return left + std::ssize(row) <= addingColumn(); };
    const auto namesStates = [&](const GridCell& cell) { return states.read(cell.text).unknown.empty(); };
    const bool fits = std::ranges::all_of(rows, fitsHere);
    const bool hasHeader = isCornerWord(rows[0][0].text) || (left <= NameColumn && rows[0][0].text.empty());
    if (rows.size() > 1 && (hasHeader || !fits || !std::ranges::all_of(rows[0], namesStates))) {
        try {
            Budget budget;
            const auto table =
                std::get<AutomatonDocument>(readDocument(clean, {.format = Format::Table}, budget).document);
            document_.edit(tr("Paste Table"), [&](AutomatonDocument& document, Selection& selection) {
                edits::replaceAutomaton(document, table.named());
                selection = {};
            });
            return;
        } catch (const InputError&) {
            if (!fits || isCornerWord(rows[0][0].text) || (rows[0].size() == 1 && hasSpace(rows[0][0].text))) {
                throw;
            }
        }
    }
    if (!fits) {
        throw InputError(Message::tr(
            "The cells on the clipboard do not fit here. Add symbols first, or paste a whole table with its header."));
    }
    document_.edit(tr("Paste"), [&](AutomatonDocument& document, Selection&) {
        // Column by column, so that the names are in place before the cells that use them.
        for (int column = left; column < addingColumn(); ++column) {
            for (std::size_t row = 0; row < rows.size(); ++row) {
                if (column - left < std::ssize(rows[row])) {
                    setCell(document, static_cast<State>(std::max(0, corner.row()) + row), column,
                            rows[row][column - left].text);
                }
            }
        }
    });
}

Selection TransitionModel::selectionOf(const QItemSelection& cells) const {
    const Automaton& automaton = content().automaton;
    Selection selection;
    std::set<Edge> edges;
    const bool drawn = isDrawable(automaton);
    forEachCell(cells, static_cast<int>(automaton.stateCount()), [&](State state, int column) {
        if (column < FirstSymbolColumn) {
            selection.states.push_back(state);
        } else if (drawn && isSymbolColumn(column)) {
            for (const Move& move : automaton.moves(state, columns_[column - FirstSymbolColumn].front())) {
                edges.insert({state, move.target});
            }
        }
    });
    makeSet(selection.states);
    selection.edges.assign(edges.begin(), edges.end());
    return selection;
}

QItemSelection TransitionModel::cellsOf(const Selection& selection) const {
    QItemSelection cells;
    for (std::size_t first = 0, last = 0; first < selection.states.size(); first = ++last) {
        while (last + 1 < selection.states.size() && selection.states[last + 1] == selection.states[last] + 1) {
            ++last;
        }
        cells.select(index(static_cast<int>(selection.states[first]), 0),
                     index(static_cast<int>(selection.states[last]), NameColumn));
    }
    std::set<std::pair<int, int>> edgeCells;
    for (const Edge edge : selection.edges) {
        for (const Move& move : content().automaton.moves(edge.source)) {
            if (move.target == edge.target) {
                edgeCells.emplace(edge.source, columnOf(move.symbol));
            }
        }
    }
    for (const auto& [row, column] : edgeCells) {
        cells.select(index(row, column), index(row, column));
    }
    return cells;
}

} // namespace quintuple
