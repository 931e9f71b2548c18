#include "core/worked/stage_builder.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/symbol_list.h"

#include <algorithm>

namespace quintuple {

namespace {

constexpr std::size_t kMostSteps = 6000;
constexpr std::size_t kMostColumns = 260;
constexpr std::size_t kMostShownTransitions = 20'000;

template <class Key>
StepIndex sinceOf(const std::map<Key, Lifetime>& lifetimes, const Key& key) {
    const auto found = lifetimes.find(key);
    return found == lifetimes.end() ? 0 : found->second.since;
}

} // namespace

std::string Column::argument() const {
    if (symbols.size() > 1) {
        return '[' + label + ']';
    }
    return isOneOf(label, {".", ",", ":", ";", "(", ")"}) ? "“" + label + "”" : label;
}

void requireShowable(std::size_t count, std::size_t most) {
    if (count > most) {
        throw LimitReached(Limit::Steps, Message::tr("This is too large to show step by step."));
    }
}

std::vector<Column> Worksheet::columnsOf(std::initializer_list<Automaton> automata, bool withEpsilon) const {
    constexpr std::size_t kMostUngrouped = 6;
    const Alphabet& alphabet = automata.begin()->alphabet();
    std::vector<Column> columns;
    for (const Symbol symbol : alphabet.symbols()) {
        const auto alike = [&](const Automaton& automaton) {
            return automaton.treatsAlike(columns.back().symbol(), symbol);
        };
        if (alphabet.size() <= kMostUngrouped || columns.empty() || !std::ranges::all_of(automata, alike)) {
            columns.emplace_back();
        }
        columns.back().symbols.push_back(symbol);
    }
    if (withEpsilon && std::ranges::any_of(automata, &Automaton::hasEpsilonMoves)) {
        columns.push_back({{kEpsilon}});
    }
    requireShowable(columns.size(), kMostColumns);
    for (Column& column : columns) {
        std::vector<std::string> names;
        for (const Symbol symbol : column.symbols) {
            names.push_back(alphabet.name(symbol));
        }
        column.label = displaySymbolList(names, notation);
    }
    return columns;
}

bool Worksheet::attempt(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const LimitReached& error) {
        if (error.limit() != Limit::Steps) {
            throw;
        }
        return false;
    }
}

StageBuilder::StageBuilder(Worksheet& sheet, Message title) : sheet_(sheet), stage_{std::move(title)} {}

Step& StageBuilder::say(Message sentence, std::string formula) {
    requireShowable(stage_.steps.size() + 1, kMostSteps);
    sheet_.budget.tick(1000);
    return stage_.steps.emplace_back(Step{std::move(sentence), std::move(formula)});
}

Step& StageBuilder::sayOfCell(Message sentence, std::string formula) {
    say(std::move(sentence), std::move(formula)).endsRow = false;
    return step();
}

std::size_t StageBuilder::addFigure(Message title, const AutomatonDocument& document) {
    stage_.figures.push_back({std::move(title)});
    setDocument(stage_.figures.size() - 1, document);
    return stage_.figures.size() - 1;
}

void StageBuilder::setDocument(std::size_t figure, const AutomatonDocument& document) {
    requireShowable(document.automaton.stateCount(), kMostShownStates);
    requireShowable(document.automaton.transitionCount(), kMostShownTransitions);
    AutomatonDocument bare(document.named());
    bare.drawing = document.drawing;
    bare.drawing.notes.clear();
    stage_.figures[figure].document = std::move(bare);
}

void StageBuilder::light(std::size_t figure, StateSet states, StateSet trail, std::vector<Transition> transitions) {
    makeSet(states);
    makeSet(trail);
    step().lights.push_back({figure, std::move(states), std::move(trail), std::move(transitions)});
}

void StageBuilder::reveal(std::size_t figure, State state, std::vector<StateRef> origins) {
    stage_.figures[figure].states.try_emplace(state, Lifetime{now()});
    if (!origins.empty()) {
        stage_.figures[figure].origins[state] = std::move(origins);
    }
}

void StageBuilder::reveal(std::size_t figure, std::span<const Transition> transitions) {
    for (const Transition& transition : transitions) {
        stage_.figures[figure].transitions.try_emplace(transition, Lifetime{now()});
    }
}

void StageBuilder::linkByName(std::size_t figure, std::size_t source) {
    const StateNames& names = stage_.figures[figure].document.names;
    for (State state = 0; state < names.size(); ++state) {
        if (const auto origin = stage_.figures[source].document.names.find(names[state])) {
            stage_.figures[figure].origins[state] = {{source, *origin}};
        }
    }
}

std::size_t StageBuilder::addTable(Message title, Table::Shape shape, std::vector<Cell> header,
                                   std::size_t labelColumns) {
    stage_.tables.push_back({std::move(title), shape, std::move(header), labelColumns});
    return stage_.tables.size() - 1;
}

std::size_t StageBuilder::addRow(std::size_t table) {
    Table& target = stage_.tables[table];
    requireShowable(target.rows.size(), target.shape == Table::Shape::Lines ? kMostSteps : kMostShownStates);
    target.rows.push_back({std::vector<Cell>(std::max<std::size_t>(1, target.header.size()))});
    return target.rows.size() - 1;
}

Cell& StageBuilder::fill(CellRef at, std::string text, std::vector<StateRef> states) {
    return stage_.tables[at.table].rows[at.row].cells[at.column] = {Message::verbatim(std::move(text)), false, now(),
                                                                    std::move(states)};
}

void StageBuilder::addLine(std::size_t table, std::string text, std::vector<StateRef> states) {
    fill({table, addRow(table), 0}, std::move(text), std::move(states));
}

std::size_t StageBuilder::addTransitionTable(Message title, std::size_t figure, const std::vector<Column>& columns) {
    const Figure& source = stage_.figures[figure];
    const Automaton& automaton = source.document.automaton;
    const StateNames& names = source.document.names;
    const std::size_t table =
        addTable(std::move(title), Table::Shape::Grid, movesHeader(figure == 0 ? "δ" : "δ′", columns), 2);
    for (State state = 0; state < automaton.stateCount(); ++state) {
        const std::size_t row = addRow(table);
        const StepIndex since = sinceOf(source.states, state);
        fill({table, row, 0}, marksOf(automaton.isInitial(state), automaton.isAccepting(state)), {{figure, state}})
            .since = std::max({since, sinceOf(source.accepting, state), sinceOf(source.initial, state)});
        fill({table, row, 1}, names.display(state), {{figure, state}}).since = since;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const StateSet targets = automaton.targets(state, columns[i].symbol());
            Cell& cell = fill({table, row, kFirstMoveColumn + i}, names.display(targets), refsTo(figure, targets));
            if (automaton.isDeterministic()) {
                cell.text = Message::verbatim(targets.empty() ? "–" : names.display(targets.front()));
            }
            cell.since = since;
            for (const State target : targets) {
                cell.since = std::max({cell.since, sinceOf(source.states, target),
                                       sinceOf(source.transitions, {state, columns[i].symbol(), target})});
            }
        }
    }
    return table;
}

void StageBuilder::fillInOrder(std::size_t table, StepIndex first) {
    for (Row& row : stage_.tables[table].rows) {
        for (Cell& cell : std::span(row.cells).subspan(kFirstMoveColumn)) {
            cell.since = first++;
        }
    }
}

void StageBuilder::finish() && {
    stage_.steps.back().endsRow = true;
    sheet_.solution.stages.push_back(std::move(stage_));
}

Cell mathCell(std::string text) {
    return {Message::verbatim(std::move(text)), false, 0};
}

Cell proseCell(Message text) {
    return {std::move(text), true, 0};
}

std::vector<Cell> movesHeader(std::string corner, const std::vector<Column>& columns) {
    std::vector<Cell> header{mathCell(""), mathCell(std::move(corner))};
    for (const Column& column : columns) {
        header.push_back(mathCell(column.label));
    }
    return header;
}

std::string marksOf(bool initial, bool accepting) {
    return std::string(initial ? "→" : "") + (accepting ? "∗" : "");
}

std::vector<StateRef> refsTo(std::size_t figure, std::span<const State> states) {
    std::vector<StateRef> refs;
    for (const State state : states) {
        refs.push_back({figure, state});
    }
    return refs;
}

std::vector<Transition> movesOn(const Automaton& automaton, std::span<const State> states, const Column& column) {
    std::vector<Transition> transitions;
    for (const State state : states) {
        for (const Symbol symbol : column.symbols) {
            for (const Move& move : automaton.moves(state, symbol)) {
                transitions.push_back({state, symbol, move.target});
            }
        }
    }
    return transitions;
}

std::vector<Transition> movesOn(const Automaton& automaton, std::span<const State> states, Symbol symbol) {
    return movesOn(automaton, states, Column{{symbol}});
}

std::vector<Transition> transitionsTo(State source, const Column& column, std::span<const State> targets) {
    std::vector<Transition> transitions;
    for (const Symbol symbol : column.symbols) {
        for (const State target : targets) {
            transitions.push_back({source, symbol, target});
        }
    }
    return transitions;
}

StateSet targetsOf(std::span<const Transition> transitions) {
    StateSet targets;
    std::ranges::transform(transitions, std::back_inserter(targets), &Transition::target);
    makeSet(targets);
    return targets;
}

StateSet closureOf(const Automaton& automaton, StateSet states) {
    for (std::size_t before = 0; before < states.size();) {
        before = states.size();
        std::ranges::copy(targetsOf(movesOn(automaton, states, kEpsilon)), std::back_inserter(states));
        makeSet(states);
    }
    return states;
}

std::string listOf(const StateNames& names, std::span<const State> states) {
    const std::string set = names.display(states);
    return states.empty() ? set : set.substr(1, set.size() - 2);
}

} // namespace quintuple
