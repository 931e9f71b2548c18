// Each plausible separator gives a grid, and each grid is read in one fixed way, faults and all. The first reading
// with nothing to remark on wins. Failing that, the one that made sense of most cells does, or names its first fault.
// The header is never found by trial, so a damaged first row cannot pass for a header under a title.
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/items.h"
#include "core/formats/state_cells.h"
#include "core/formats/symbol_list.h"
#include "core/formats/table.h"

#include <algorithm>
#include <map>

namespace quintuple {

namespace {

constexpr std::size_t kMostTitleLines = 20;
constexpr std::size_t kBytesPerSymbol = 200;

bool isOnlyMarks(std::string_view cell) {
    return parseRowLabel(cell).name.empty();
}

std::optional<bool> answerIn(std::string_view cell) {
    const std::string text = asciiLowercase(cell);
    if (isOneOf(text, {"1", "yes", "y", "true", "sí", "si", "s", "x", "*", "✓", "→", "verdadero"})) {
        return true;
    }
    return isOneOf(text, {"", "0", "no", "n", "false", "-", "falso"}) ? std::optional(false) : std::nullopt;
}

void dropFirstCell(GridRow& row) {
    row.cells.erase(row.cells.begin());
    --row.fullWidth;
}

/// Joins columns that hold only → and *, or nothing, to the names on their right.
void foldMarkColumns(Grid& grid, Budget& budget) {
    const auto foldable = [](const GridRow& row) { return row.cells.size() == 1 || isOnlyMarks(row.cells[0].text); };
    const auto folds = [](const GridRow& row) { return row.cells.size() > 1; };
    while (std::ranges::all_of(grid, foldable) && std::ranges::count_if(grid, folds) > 1) {
        for (GridRow& row : grid) {
            budget.tick(row.cells.size());
            if (folds(row)) {
                row.cells[1].text.insert(0, row.cells[0].text);
                dropFirstCell(row);
            }
        }
    }
}

class TableReading {
public:
    TableReading(std::string_view text, Separator separator, Budget& budget)
        : separator_(separator), grid_(splitGrid(text, separator, budget)), budget_(budget) {
        if (grid_.empty()) {
            fail(Message::tr("The table is empty."));
            return;
        }
        foldMarkColumns(grid_, budget_);
        takeTitle();
        header_ = grid_.front();
        grid_.erase(grid_.begin());
        dropClosingRemarks();
        budget_.checkStates(grid_.size());
        readHeader();
        readRows();
    }

    [[nodiscard]] const std::optional<Message>& fault() const { return fault_; }
    [[nodiscard]] std::ptrdiff_t score() const { return score_; }
    [[nodiscard]] bool isConvincing() const { return !fault_ && warnings_.empty() && score_ > 0; }

    AutomatonDocument finish(Warnings& warnings) && {
        if (parts_.initial.empty() && parts_.stateCount > 0) {
            parts_.initial.push_back(0);
        }
        warnings.insert(warnings.end(), warnings_.begin(), warnings_.end());
        AutomatonDocument document({Automaton(std::move(parts_)), StateNames(std::move(names_))});
        document.title = title_;
        return document;
    }

private:
    [[nodiscard]] bool spaced() const { return separator_ == Separator::Spaces || separator_ == Separator::WideSpaces; }

    void fail(Message message) {
        --score_;
        if (!fault_ || message.position().line < fault_->position().line) {
            fault_ = std::move(message);
        }
    }

    static bool endsInPlus(const GridRow& row) {
        return row.cells.size() > 1 && isOneOf(row.cells.back().text, {"+", "*"});
    }

    /// Counts the name and the cells, empty ones too, but not a `+` at the end.
    static std::size_t widthOf(const GridRow& row) { return row.cells.size() - (endsInPlus(row) ? 1 : 0); }

    /// The commonest width of the rows from `first` on; of equally common ones, the earliest.
    [[nodiscard]] std::size_t usualWidth(std::size_t first) const {
        std::map<std::size_t, std::size_t> counts;
        std::size_t usual = 0;
        for (std::size_t i = first; i < grid_.size(); ++i) {
            const std::size_t width = widthOf(grid_[i]);
            if (++counts[width] > counts[usual]) {
                usual = width;
            }
        }
        return usual;
    }

    /// Whether line `index` is a title, judging by it and the line below.
    [[nodiscard]] bool isTitle(std::size_t index, const StateCells& cells) const {
        const GridRow& line = grid_[index];
        const GridRow& below = grid_[index + 1];
        const RowLabel label = parseRowLabel(below.cells[0].text);
        if (!label.name.empty() && (label.initial || label.accepting)) {
            return false;
        }
        const bool startsLikeHeader = isCornerWord(line.cells[0].text) || line.cells[0].text.empty();
        if (below.cells[0].text.empty() || isCornerWord(below.cells[0].text)) {
            return !startsLikeHeader || line.cells.size() != widthOf(below);
        }
        if (line.cells[0].text.starts_with('#') && !(spaced() && line.cells[0].column > 1)) {
            return true;
        }
        const std::size_t width = usualWidth(index + 2);
        if (spaced() && below.cells.size() + 1 == width && below.cells[0].column > grid_[index + 2].cells[0].column) {
            return true;
        }
        const bool couldBeHeader = line.cells.size() == width || line.cells.size() + 1 == width;
        const bool fillsItsCells = !spaced() && line.cells.size() > 1 && line.cells.size() == below.fullWidth;
        if (startsLikeHeader || fillsItsCells || (couldBeHeader && widthOf(below) >= width)) {
            return false;
        }
        const auto namesState = [&](const GridCell& cell) { return !cells.read(cell.text).states.empty(); };
        const bool leadsSomewhere = std::any_of(below.cells.begin() + 1, below.cells.end(), namesState);
        const bool nameComesAgain =
            std::any_of(grid_.begin() + static_cast<std::ptrdiff_t>(index) + 2, grid_.end(),
                        [&](const GridRow& row) { return parseRowLabel(row.cells[0].text).name == label.name; });
        if (nameComesAgain && below.cells.size() + 1 == width) {
            return true; // a header without a corner, whose symbols are named like the states
        }
        return !leadsSomewhere || (!couldBeHeader && line.cells.size() == 1);
    }

    void takeTitle() {
        std::vector<std::string> names;
        for (const GridRow& row : grid_) {
            names.push_back(parseRowLabel(row.cells[0].text).name);
        }
        const StateCells cells(std::move(names));
        std::size_t count = 0;
        while (count < kMostTitleLines && count + 2 < grid_.size() && isTitle(count, cells)) {
            ++count;
        }
        if (count > 0 && !grid_[0].cells[0].text.starts_with("sep=")) {
            for (const GridCell& cell : grid_[0].cells) {
                title_ += ' ' + cell.text;
            }
            title_ = trimmed(std::string_view(title_).substr(std::min(title_.find_first_not_of("# "), title_.size())));
        }
        grid_.erase(grid_.begin(), grid_.begin() + static_cast<std::ptrdiff_t>(count));
    }

    [[nodiscard]] bool headerHasCorner() const {
        const GridCell& first = header_.cells[0];
        if (first.text.empty() || isCornerWord(first.text)) {
            return true;
        }
        const std::size_t width = header_.cells.size();
        if (spaced()) {
            const bool indented =
                std::ranges::all_of(grid_, [&](const GridRow& row) { return row.cells[0].end <= first.column; });
            return !indented && usualWidth(0) <= width;
        }
        const auto fitsWithout = [&](const GridRow& row) { return widthOf(row) == width + 1; };
        const auto fitsOnlyWith = [&](const GridRow& row) {
            return (endsInPlus(row) ? widthOf(row) : row.fullWidth) == width;
        };
        return std::ranges::none_of(grid_, fitsWithout) || std::ranges::any_of(grid_, fitsOnlyWith);
    }

    /// Sentences under the table, each alone in its line.
    void dropClosingRemarks() {
        while (!spaced() && grid_.size() > 1 && grid_.back().cells.size() == 1 && header_.cells.size() > 1 &&
               std::ranges::count(grid_.back().cells[0].text, ' ') >= 2 && isOneItem(grid_.back().cells[0].text)) {
            warnings_.push_back(
                Message::tr("This line is no row of the table, and was left out.").at(grid_.back().positionOf(0)));
            grid_.pop_back();
        }
    }

    /// A table without a header must not lose its first row in silence.
    void checkItIsAHeader() {
        const RowLabel corner = parseRowLabel(header_.cells[0].text);
        if (corner.name.empty() || isCornerWord(corner.name)) {
            return;
        }
        const auto isNameOfARow = [&](const GridCell& cell) {
            return cell.text == corner.name || std::ranges::any_of(grid_, [&](const GridRow& row) {
                       return parseRowLabel(row.cells[0].text).name == cell.text;
                   });
        };
        if (corner.initial || corner.accepting) {
            fail(Message::tr("The header of symbols is missing: this line is a state’s row already.")
                     .at(header_.positionOf(0)));
        } else if (std::ranges::all_of(header_.cells, isNameOfARow)) {
            warnings_.push_back(
                Message::tr(
                    "This line was read as the header of symbols. If it is the row of “%1”, add a header above it.")
                    .arg(corner.name)
                    .at(header_.positionOf(0)));
        }
    }

    /// Finds columns such as "Final" that hold a yes or a no for each state.
    void takeMarkColumns() {
        for (std::size_t i = 0; i < header_.cells.size(); ++i) {
            const GridCell& head = header_.cells[i];
            const auto holdsAnswer = [&](const GridRow& row) {
                return i + 1 >= row.cells.size() || answerIn(row.cells[i + 1].text).has_value();
            };
            if ((meansInitial(head.text) || meansAccepting(head.text)) && std::ranges::all_of(grid_, holdsAnswer)) {
                markColumns_[i] = meansInitial(head.text) ? &Automaton::Parts::initial : &Automaton::Parts::accepting;
                warnings_.push_back(
                    Message::tr(
                        "The column “%1” was read as a yes or no for each state. Put it in quotes if it is a symbol.")
                        .arg(head.text)
                        .at({header_.line, head.column}));
            }
        }
    }

    void readHeader() {
        const bool hasCorner = headerHasCorner();
        if (grid_.empty() ? !isCornerWord(header_.cells[0].text)
                          : hasCorner && header_.cells.size() == 1 && !isCornerWord(header_.cells[0].text)) {
            fail(Message::tr(
                     "This is not a transition table, which has a header of symbols and then a row for each state.")
                     .at(header_.positionOf(0)));
            score_ -= std::ssize(grid_) * 2;
        }
        if (hasCorner && !grid_.empty()) {
            checkItIsAHeader();
        }
        if (hasCorner) {
            dropFirstCell(header_);
        }
        takeMarkColumns();
        std::set<std::string> seen;
        for (const GridCell& cell : header_.cells) {
            const Position position{header_.line, cell.column};
            std::vector<Symbol>& column = columns_.emplace_back();
            if (markColumns_.contains(columns_.size() - 1)) {
                continue;
            }
            if (hasSpace(cell.text) && !contains(cell.text, ",") && !unquote(cell.text) &&
                separator_ != Separator::WideSpaces) {
                warnings_.push_back(
                    Message::tr("“%1” was read as one symbol, spaces and all.").arg(abridged(cell.text)).at(position));
            }
            if (cell.text.empty()) {
                fail(Message::tr("This column has no symbol. Write λ over a column of λ-moves.").at(position));
                continue;
            }
            try {
                for (const std::string& name : parseSymbolList(cell.text, false)) {
                    if (!seen.insert(name).second) {
                        fail(Message::tr("“%1” heads two columns.").arg(spellSymbol(name)).at(position));
                    }
                    column.push_back(parts_.alphabet.add(name));
                    budget_.tick();
                    budget_.checkMemory(++symbolCount_ * kBytesPerSymbol);
                }
            } catch (const InputError& error) {
                fail(Message(error.message()).at(position));
            }
        }
    }

    /// Puts the cells of a short row under the headers that they line up with, if that leaves no doubt.
    bool alignByPosition(GridRow& row) const {
        const auto isCramped = [](const GridCell& left, const GridCell& right) { return right.column < left.end + 2; };
        if (std::ranges::adjacent_find(header_.cells, isCramped) != header_.cells.end()) {
            return false;
        }
        std::vector<GridCell> aligned(columns_.size() + 1);
        aligned[0] = row.cells[0];
        for (std::size_t i = 1; i < row.cells.size(); ++i) {
            const GridCell& cell = row.cells[i];
            const auto overlaps = [&](const GridCell& head) {
                return head.column < cell.end && cell.column < head.end;
            };
            if (std::ranges::count_if(header_.cells, overlaps) != 1) {
                return false;
            }
            GridCell& slot = aligned[static_cast<std::size_t>(std::ranges::find_if(header_.cells, overlaps) -
                                                              header_.cells.begin()) +
                                     1];
            if (!slot.text.empty()) {
                return false;
            }
            slot = cell;
        }
        row.cells = std::move(aligned);
        return true;
    }

    void checkWidth(GridRow& row, const std::string& name) {
        const std::size_t found = row.cells.size() - 1;
        if (found > columns_.size()) {
            fail(Message::tr("The row of %1 has more cells than the header has columns (%2 against %3).")
                     .arg(name)
                     .arg(found)
                     .arg(columns_.size())
                     .at(row.positionOf(columns_.size() + 1)));
            row.cells.resize(columns_.size() + 1);
        } else if (row.fullWidth <= columns_.size()) {
            const Position end = row.positionOf(found + 1);
            if (spaced() && !alignByPosition(row)) {
                fail(Message::tr("The row of %1 has fewer cells than the header has columns (%2 against %3). Write ∅ "
                                 "or - in an empty cell.")
                         .arg(name)
                         .arg(found)
                         .arg(columns_.size())
                         .at(end));
            } else {
                warnings_.push_back(Message::tr("The row of %1 has fewer cells than the header has columns. The "
                                                "missing ones were taken as empty.")
                                        .arg(name)
                                        .at(end));
            }
        }
    }

    void readLabels() {
        for (GridRow& row : grid_) {
            const State state = parts_.addState();
            RowLabel label = parseRowLabel(row.cells[0].text);
            if (endsInPlus(row)) {
                label.accepting = true;
                row.cells.pop_back();
                row.fullWidth = row.cells.size();
            }
            if (label.name.empty()) {
                fail(Message::tr("This row has no state name.").at(row.positionOf(0)));
            }
            if (label.initial) {
                parts_.initial.push_back(state);
            }
            if (label.accepting) {
                parts_.accepting.push_back(state);
            }
            names_.push_back(std::move(label.name));
        }
    }

    void readRows() {
        readLabels();
        if (!columns_.empty() && grid_.size() > 1 &&
            std::ranges::all_of(grid_, [](const GridRow& row) { return row.fullWidth == 1; })) {
            fail(Message::tr("The rows have no cells under the header’s symbols.").at(grid_.front().positionOf(1)));
        }
        const StateCells cells(names_);
        for (State state = 0; state < grid_.size(); ++state) {
            GridRow& row = grid_[state];
            if (row.cells.size() > 1 && row.cells[1].text == "=") {
                fail(Message::tr("This line is no row of the table. Mark the initial state with → and the accepting "
                                 "ones with *, before their names.")
                         .at(row.positionOf(0)));
            }
            if (const State first = cells.find(names_[state]); first != state) {
                fail(Message::tr("%1 has a row already, on line %2.")
                         .arg(abridged(names_[state]))
                         .arg(grid_[first].line)
                         .at(row.positionOf(0)));
            }
            checkWidth(row, abridged(names_[state]));
            for (std::size_t i = 1; i < row.cells.size(); ++i) {
                readCell(cells, state, i);
            }
        }
    }

    void readCell(const StateCells& cells, State state, std::size_t index) {
        if (const auto marks = markColumns_.find(index - 1); marks != markColumns_.end()) {
            if (answerIn(grid_[state].cells[index].text) == true) {
                (parts_.*marks->second).push_back(state);
            }
            return;
        }
        const StateCells::Targets targets = cells.read(grid_[state].cells[index].text);
        if (!targets.unknown.empty()) {
            fail(Message::tr("There is no row for the state “%1”.")
                     .arg(abridged(targets.unknown.front()))
                     .at(grid_[state].positionOf(index)));
            return;
        }
        score_ += 2;
        for (const Symbol symbol : columns_[index - 1]) {
            for (const State target : targets.states) {
                parts_.transitions.push_back({state, symbol, target});
            }
            budget_.checkMemory(parts_.transitions.capacity() * sizeof(Transition));
        }
        budget_.tick();
    }

    Separator separator_;
    Grid grid_;
    Budget& budget_;
    GridRow header_;
    std::vector<std::vector<Symbol>> columns_;
    /// The columns that hold marks, each with the list that it adds to.
    std::map<std::size_t, std::vector<State> Automaton::Parts::*> markColumns_;
    Automaton::Parts parts_;
    std::vector<std::string> names_;
    std::string title_;
    Warnings warnings_;
    std::optional<Message> fault_;
    std::ptrdiff_t score_ = 0;
    std::size_t symbolCount_ = 0;
};

} // namespace

bool isCornerWord(std::string_view cell) {
    std::string word = asciiLowercase(cell);
    std::erase(word, ' ');
    return cell == "Q" || isOneOf(word, {"δ", "Δ", "∆", "𝛿", "delta", "state", "states", "estado", "estados", "estat",
                                         "estats", "q\\Σ", "q/Σ"});
}

AutomatonDocument readTable(std::string_view text, Warnings& warnings, Budget& budget) {
    std::optional<TableReading> best;
    for (const Separator separator : plausibleSeparators(text)) {
        TableReading reading(text, separator, budget);
        // A clean reading of a few cells must not hide the fault in a reading that made sense of many.
        if (!best || reading.score() > best->score() ||
            (reading.score() == best->score() && best->fault() && !reading.fault())) {
            best.emplace(std::move(reading));
        }
        if (best->isConvincing()) {
            break;
        }
    }
    if (const std::optional<Message>& fault = best->fault()) {
        throw InputError(*fault);
    }
    return std::move(*best).finish(warnings);
}

} // namespace quintuple
