#include "app/export/table_picture.h"

#include "app/common/strings.h"
#include "app/ui/math_text.h"
#include "core/base/text.h"
#include "core/formats/symbol_list.h"
#include "core/worked/printing.h"
#include <QPainter>
#include <numeric>

namespace quintuple {
namespace {

constexpr double kTableRowHeight = 28;

struct TableInk {
    std::vector<std::pair<QPointF, MathText>> texts;
    std::vector<QLineF> rules;
    std::vector<QRectF> boxes;
};

Cell plainCell(const std::string& text) {
    return {.text = Message::verbatim(text), .since = 0};
}

/// The rows that are there, the header among them.
std::vector<const std::vector<Cell>*> rowsAt(const Table& table, StepIndex step) {
    std::vector<const std::vector<Cell>*> rows;
    for (const Row& row : table.rows) {
        if (row.since() <= step) {
            rows.push_back(&row.cells);
        }
    }
    if (table.shape != Table::Shape::Lines) {
        rows.insert(table.shape == Table::Shape::Triangle ? rows.end() : rows.begin(), &table.header);
    }
    return rows;
}

} // namespace

Picture tablePicture(const Table& table, const Wording& wording, StepIndex step) {
    constexpr double kPadding = 10;
    constexpr std::size_t kLongestCell = 200;
    const std::vector<const std::vector<Cell>*> rows = rowsAt(table, step);
    std::vector<std::vector<MathText>> texts;
    std::vector<double> widths;
    for (const std::vector<Cell>* row : rows) {
        widths.resize(std::max(widths.size(), row->size()), kTableRowHeight);
        texts.emplace_back();
        for (const Cell& cell : *row) {
            const bool isThere = cell.since <= step || row == &table.header;
            const MathText text(isThere ? toQt(abridged(wording(cell.text), kLongestCell)) : QString(), 17);
            double& width = widths[texts.back().size()];
            width = std::max(width, text.size().width() + 2 * kPadding);
            texts.back().push_back(text);
        }
    }

    auto ink = std::make_shared<TableInk>();
    QRectF bounds;
    for (std::size_t row = 0; row < texts.size(); ++row) {
        QRectF box(0, static_cast<double>(row) * kTableRowHeight, 0, kTableRowHeight);
        for (std::size_t column = 0; column < texts[row].size(); ++column) {
            box = QRectF(box.topRight(), QSizeF(widths[column], kTableRowHeight));
            const double width = texts[row][column].size().width();
            double left = box.center().x() - width / 2;
            if (table.shape == Table::Shape::Lines) {
                left = kPadding;
            } else if (column < table.labelColumns) {
                left = box.right() - kPadding - width;
            }
            ink->texts.emplace_back(QPointF(left, box.center().y()), texts[row][column]);
            if (table.shape == Table::Shape::Triangle && column > 0 && column <= row + 1 && row + 1 < texts.size()) {
                ink->boxes.push_back(box);
            }
            bounds |= box;
        }
    }
    if ((table.shape == Table::Shape::Grid || table.shape == Table::Shape::WorkList) &&
        table.labelColumns <= widths.size()) {
        const double labels =
            std::accumulate(widths.begin(), widths.begin() + static_cast<std::ptrdiff_t>(table.labelColumns), 0.0);
        ink->rules = {{0, kTableRowHeight, bounds.width(), kTableRowHeight}, {labels, 0, labels, bounds.height()}};
    }
    return {bounds.adjusted(-1, -1, 1, 1),
            [ink](QPainter& painter, const Colors& colors) {
                painter.setPen(QPen(colors.ink, 0.8));
                painter.setBrush(Qt::NoBrush);
                painter.drawLines(ink->rules.data(), static_cast<int>(ink->rules.size()));
                painter.drawRects(ink->boxes.data(), static_cast<int>(ink->boxes.size()));
                for (const auto& [place, text] : ink->texts) {
                    text.drawFrom(painter, place);
                }
            },
            [table, wording] { return printTable(table, StepsFormat::Latex, wording); }};
}

Picture tablePicture(const NamedAutomaton& source, const Wording& wording) {
    constexpr std::size_t kMostCells = 20'000;
    const Automaton& automaton = source.automaton;
    std::vector<Symbol> symbols = automaton.alphabet().symbols();
    if (automaton.hasEpsilonMoves()) {
        symbols.push_back(kEpsilon);
    }
    if (automaton.stateCount() == 0 || automaton.stateCount() * (symbols.size() + 1) > kMostCells) {
        return {};
    }
    Table table{.header = {plainCell("δ")}};
    for (const Symbol symbol : symbols) {
        table.header.push_back(plainCell(spellSymbol(automaton.alphabet().name(symbol), wording.notation())));
    }
    for (State state = 0; state < automaton.stateCount(); ++state) {
        std::vector<Cell>& cells = table.rows.emplace_back().cells;
        cells.push_back(plainCell(std::string(automaton.isInitial(state) ? "→ " : "") +
                                  (automaton.isAccepting(state) ? "* " : "") + source.names.display(state)));
        for (const Symbol symbol : symbols) {
            const StateSet targets = automaton.targets(state, symbol);
            cells.push_back(plainCell(automaton.isDeterministic() && !targets.empty()
                                          ? source.names.display(targets.front())
                                          : source.names.display(targets)));
        }
    }
    return tablePicture(table, wording);
}

} // namespace quintuple
