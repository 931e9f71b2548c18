#include "core/base/text.h"
#include "core/formats/items.h"
#include "core/formats/state_cells.h"
#include "core/formats/symbol_list.h"
#include "core/formats/table.h"

#include <algorithm>
#include <numeric>

namespace quintuple {

namespace {

std::string headerCell(const std::string& symbol, Notation notation) {
    const bool misleads = isCornerWord(symbol) || meansInitial(symbol) || meansAccepting(symbol) ||
                          looksLikeFormula(symbol) || looksLikeFence(symbol) ||
                          symbol.find_first_of("{}()[];|#=") != std::string::npos || contains(symbol, "→") ||
                          contains(symbol, "->");
    return misleads ? quote(symbol) : spellSymbol(symbol, notation);
}

/// A name at the start of a line must not pass for the corner of a header.
std::string rowName(const std::string& name) {
    return isCornerWord(name) || looksLikeFence(name) ? quote(name) : spellStateName(name);
}

} // namespace

std::string writeTable(const NamedAutomaton& source, TableStyle style, Warnings& warnings) {
    const Automaton& automaton = source.automaton;
    const std::vector<std::string> names = source.names.all();
    const StateCells cells(names);
    std::vector<Symbol> columns = automaton.alphabet().symbols();
    if (automaton.hasEpsilonMoves()) {
        columns.push_back(kEpsilon);
    }
    std::vector<State> order(automaton.stateCount());
    std::iota(order.begin(), order.end(), 0);
    const bool marksInitial = !style.racso || automaton.initialStates().size() > 1;
    if (style.racso) {
        std::ranges::stable_partition(order, [&](State state) { return automaton.isInitial(state); });
    }
    if (automaton.initialStates().empty() && !order.empty()) {
        warnings.push_back(
            Message::tr("A table cannot show that there is no initial state: its first row will be read as initial."));
    } else if (style.racso && marksInitial) {
        warnings.push_back(
            Message::tr(
                "RACSO's tables have one initial state. The %1 here are marked with →, which RACSO does not read.")
                .arg(automaton.initialStates().size()));
    }

    std::vector<std::vector<std::string>> rows{{style.racso && !columns.empty() && !order.empty() ? "" : "δ"}};
    for (const Symbol symbol : columns) {
        rows[0].push_back(headerCell(automaton.alphabet().name(symbol), style.notation));
    }
    for (const State state : order) {
        const std::string marks = std::string(marksInitial && automaton.isInitial(state) ? "→" : "") +
                                  (!style.racso && automaton.isAccepting(state) ? "*" : "");
        std::vector<std::string>& row = rows.emplace_back(1, marks + rowName(names[state]));
        for (const Symbol symbol : columns) {
            row.push_back(cells.write(automaton.targets(state, symbol), !automaton.isDeterministic()));
        }
        if (style.racso && automaton.isAccepting(state)) {
            row.emplace_back("+");
        }
    }
    if (columns.empty() && (style.separator == Separator::Comma || style.separator == Separator::Tab)) {
        for (std::vector<std::string>& row : rows) {
            row.emplace_back(); // or no separator would show how the cells are quoted
        }
    }
    return joinGrid(rows, style.separator);
}

} // namespace quintuple
