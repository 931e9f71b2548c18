// The product construction: two automata run side by side.
#include "core/base/text.h"
#include "core/constructions/naming.h"
#include "core/worked/textbook.h"

#include <algorithm>

namespace quintuple::textbook {

namespace {

using Pair = std::pair<State, State>;

class ProductTable {
public:
    ProductTable(Worksheet& sheet, const AutomatonDocument& first, const AutomatonDocument& second, ProductRule rule)
        : first_(first), second_(second), rule_(rule), stage_(sheet, Message::tr("Product")),
          columns_(sheet.columnsOf({first.automaton, second.automaton})) {
        stage_.addFigure(Message::tr("First"), first);
        stage_.addFigure(Message::tr("Second"), second);
        stage_.addFigure(Message::tr("Product"));
        stage_.addTransitionTable(Message::tr("First"), 0, columns_);
        stage_.table(stage_.addTransitionTable(Message::tr("Second"), 1, columns_)).header[1] = mathCell("δ₂");
        stage_.table(0).header[1] = mathCell("δ₁");
        stage_.addTable(Message::tr("Pairs"), Table::Shape::WorkList, movesHeader("δ", columns_), 2);
        findPairs();
    }

    AutomatonDocument work() && {
        const std::vector<Pair> start = allPairs(first_.automaton.initialStates(), second_.automaton.initialStates());
        parts_ = {pairs_.size(), first_.automaton.alphabet(), {}, statesOf(start)};
        stage_.say(
            Message::tr("Both automata read the word at once, starting in %1.").arg(listOf(names_, parts_.initial)));
        discover(parts_.initial);
        stage_.light(0, first_.automaton.initialStates());
        stage_.light(1, second_.automaton.initialStates());
        stage_.light(kResult, parts_.initial);
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            for (std::size_t column = 0; column < columns_.size(); ++column) {
                workCell(row, column);
            }
            stage_.step().endsRow = true;
            stage_.table(kResult).rows[row].finished = stage_.now();
        }
        markAccepting();
        AutomatonDocument result({Automaton(parts_), names_});
        stage_.setDocument(kResult, result);
        std::move(stage_).finish();
        return result;
    }

private:
    /// Of the figure, and of the table.
    static constexpr std::size_t kResult = 2;

    static std::vector<Pair> allPairs(const StateSet& left, const StateSet& right) {
        std::vector<Pair> pairs;
        for (const State p : left) {
            for (const State q : right) {
                pairs.emplace_back(p, q);
            }
        }
        return pairs;
    }

    [[nodiscard]] std::vector<Pair> successors(Pair pair, Symbol symbol) const {
        return allPairs(first_.automaton.targets(pair.first, symbol), second_.automaton.targets(pair.second, symbol));
    }

    /// The result numbers its pairs in the operands' order, so they have to be known before the first step.
    void findPairs() {
        std::set<Pair> found;
        std::vector<Pair> pending = allPairs(first_.automaton.initialStates(), second_.automaton.initialStates());
        while (!pending.empty()) {
            const Pair pair = pending.back();
            pending.pop_back();
            if (found.insert(pair).second) {
                requireShowable(found.size(), kMostShownStates);
                for (const Column& column : columns_) {
                    std::ranges::copy(successors(pair, column.symbol()), std::back_inserter(pending));
                }
            }
        }
        pairs_.assign(found.begin(), found.end());
        names_ = pairNames(first_.names, second_.names, pairs_);
    }

    [[nodiscard]] StateSet statesOf(const std::vector<Pair>& pairs) const {
        StateSet states;
        for (const Pair& pair : pairs) {
            states.push_back(static_cast<State>(std::ranges::lower_bound(pairs_, pair) - pairs_.begin()));
        }
        return states;
    }

    [[nodiscard]] bool hasRow(State state) const { return std::ranges::find(rows_, state) != rows_.end(); }

    void discover(const StateSet& states) {
        for (const State state : states) {
            if (!hasRow(state)) {
                rows_.push_back(state);
                const std::size_t row = stage_.addRow(kResult);
                stage_.fill({kResult, row, 0}, marksOf(std::ranges::binary_search(parts_.initial, state), false),
                            {{kResult, state}});
                stage_.fill({kResult, row, 1}, names_.display(state), {{kResult, state}});
                stage_.reveal(kResult, state, {{0, pairs_[state].first}, {1, pairs_[state].second}});
            }
        }
    }

    void workCell(std::size_t row, std::size_t index) {
        const Column& column = columns_[index];
        const State state = rows_[row];
        const auto [p, q] = pairs_[state];
        const std::vector<Transition> left = movesOn(first_.automaton, StateSet{p}, column);
        const std::vector<Transition> right = movesOn(second_.automaton, StateSet{q}, column);
        const StateSet next = statesOf(successors({p, q}, column.symbol()));
        if (next.empty()) {
            stage_.sayOfCell(Message::tr("%1 has no move on %2, so neither has the pair %3.")
                                 .arg(left.empty() ? first_.names.display(p) : second_.names.display(q))
                                 .arg(column.argument())
                                 .arg(names_.display(state)));
        } else {
            const bool allKnown = std::ranges::all_of(next, [this](State each) { return hasRow(each); });
            stage_.sayOfCell(
                (allKnown ? Message::tr("On %1, %2 goes to %3 and %4 goes to %5, which gives %6 again.")
                          : Message::tr("On %1, %2 goes to %3 and %4 goes to %5, which gives %6: a row is added."))
                    .arg(column.argument())
                    .arg(first_.names.display(p))
                    .arg(listOf(first_.names, targetsOf(left)))
                    .arg(second_.names.display(q))
                    .arg(listOf(second_.names, targetsOf(right)))
                    .arg(listOf(names_, next)));
        }
        stage_.step().reads = {{0, p, kFirstMoveColumn + index}, {1, q, kFirstMoveColumn + index}};
        discover(next);
        const std::vector<Transition> added = transitionsTo(state, column, next);
        parts_.transitions.insert(parts_.transitions.end(), added.begin(), added.end());
        stage_.fill({kResult, row, kFirstMoveColumn + index},
                    next.size() == 1 ? names_.display(next.front()) : names_.display(next), refsTo(kResult, next));
        stage_.reveal(kResult, added);
        stage_.light(0, targetsOf(left), {p}, left);
        stage_.light(1, targetsOf(right), {q}, right);
        stage_.light(kResult, next, {state}, added);
    }

    void markAccepting() {
        for (State state = 0; state < pairs_.size(); ++state) {
            if (accepts(rule_, first_.automaton.isAccepting(pairs_[state].first),
                        second_.automaton.isAccepting(pairs_[state].second))) {
                parts_.accepting.push_back(state);
            }
        }
        Message sentence = Message::tr("A pair accepts if its first state does and its second does not, so F = %1.");
        if (rule_ != ProductRule::FirstOnly) {
            sentence = rule_ == ProductRule::Both
                           ? Message::tr("A pair accepts if both of its states do, so F = %1.")
                           : Message::tr("A pair accepts if either of its states does, so F = %1.");
        }
        stage_.say(std::move(sentence).arg(names_.display(parts_.accepting)));
        stage_.light(kResult, parts_.accepting);
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            if (std::ranges::binary_search(parts_.accepting, rows_[row])) {
                stage_.figure(kResult).accepting[rows_[row]] = {stage_.now()};
                stage_.fill({kResult, row, 0}, marksOf(std::ranges::binary_search(parts_.initial, rows_[row]), true),
                            {{kResult, rows_[row]}});
            }
        }
    }

    const AutomatonDocument& first_;
    const AutomatonDocument& second_;
    ProductRule rule_;
    StageBuilder stage_;
    std::vector<Column> columns_;
    std::vector<Pair> pairs_;
    StateNames names_;
    /// The state of each row, in order of discovery.
    std::vector<State> rows_;
    Automaton::Parts parts_;
};

} // namespace

AutomatonDocument product(Worksheet& sheet, AutomatonDocument first, AutomatonDocument second, ProductRule rule,
                          const ConstructionOptions& options) {
    const Alphabet alphabet = first.automaton.alphabet().united(second.automaton.alphabet());
    const bool bothDeterministic = first.automaton.isDeterministic() && second.automaton.isDeterministic();
    for (AutomatonDocument* operand : {&first, &second}) {
        const std::size_t earlierStages = sheet.solution.stages.size();
        operand->automaton = operand->automaton.over(alphabet);
        if (rule != ProductRule::Both || (bothDeterministic && !options.partial)) {
            *operand = completeDfa(sheet, *operand, options);
        } else if (operand->automaton.hasEpsilonMoves()) {
            *operand = removeEpsilon(sheet, *operand, EpsilonMethod::Forward);
        }
        for (Stage& stage : std::span(sheet.solution.stages).subspan(earlierStages)) {
            stage.title = (operand == &first ? Message::tr("%1 (first)") : Message::tr("%1 (second)")).arg(stage.title);
        }
    }
    sheet.solution.facts.clear();
    return ProductTable(sheet, first, second, rule).work();
}

} // namespace quintuple::textbook
