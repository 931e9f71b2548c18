#include "core/base/text.h"
#include "core/constructions/naming.h"
#include "core/worked/textbook.h"

#include <algorithm>
#include <bit>

namespace quintuple::textbook {

namespace {

class SubsetConstruction {
public:
    SubsetConstruction(Worksheet& sheet, const AutomatonDocument& source, const ConstructionOptions& options)
        : nfa_(source.automaton), names_(source.names), options_(options),
          stage_(sheet, Message::tr("Subset construction")) {
        stage_.addFigure(nfa_.hasEpsilonMoves() ? Message::tr("λ-NFA") : Message::tr("NFA"), source);
        stage_.addFigure(Message::tr("DFA"));
        columns_ = sheet.columnsOf({nfa_}, true);
        stage_.addTransitionTable(Message::tr("Source"), 0, columns_);
        std::erase_if(columns_, [](const Column& column) { return column.symbol() == kEpsilon; });
        table_ = stage_.addTable(Message::tr("Subsets"), Table::Shape::WorkList, movesHeader("δ′", columns_), 2);
        parts_.alphabet = nfa_.alphabet();
    }

    AutomatonDocument work() && {
        begin();
        for (State row = 0; row < subsets_.size(); ++row) {
            for (std::size_t column = 0; column < columns_.size(); ++column) {
                workCell(row, column);
            }
            stage_.step().endsRow = true;
            stage_.table(table_).rows[row].finished = stage_.now();
        }
        stage_.say(
            parts_.accepting.empty()
                ? Message::tr("No row is pending. No subset has an accepting state, so the DFA accepts nothing.")
                : Message::tr(
                      "No row is pending, so the DFA is finished. Its accepting states are the subsets that meet %1.")
                      .arg(names_.display(nfa_.acceptingStates())));
        stage_.light(0, nfa_.acceptingStates());
        stage_.light(1, parts_.accepting);

        SubsetTable table;
        for (const StateSet& subset : subsets_) {
            table.add(subset);
        }
        parts_.stateCount = subsets_.size();
        AutomatonDocument result({Automaton(parts_), options_.letterNames ? StateNames::lettered(table.size())
                                                                          : subsetNames(names_, table)});
        stage_.setDocument(1, result);
        std::move(stage_).finish();
        return result;
    }

private:
    [[nodiscard]] static std::string letterOf(State row) { return StateNames::lettered(row + 1)[row]; }

    /// "{q₀, q₁}", or with letters "B = {q₀, q₁}".
    [[nodiscard]] std::string labelOf(State row) const {
        return (options_.letterNames ? letterOf(row) + " = " : "") + names_.display(subsets_[row]);
    }

    [[nodiscard]] std::string nameOf(State row) const {
        return options_.letterNames ? letterOf(row) : names_.display(subsets_[row]);
    }

    State rowOf(const StateSet& subset) {
        const auto row = static_cast<State>(std::ranges::find(subsets_, subset) - subsets_.begin());
        if (row == subsets_.size()) {
            subsets_.push_back(subset);
            stage_.addRow(table_);
            stage_.fill({table_, row, 0}, marksOf(subset == start_, nfa_.anyAccepting(subset)), {{1, row}});
            stage_.fill({table_, row, 1}, labelOf(row), {{1, row}});
            stage_.reveal(1, row, refsTo(0, subset));
            if (nfa_.anyAccepting(subset)) {
                parts_.accepting.push_back(row);
            }
        }
        return row;
    }

    void listAllSubsets() {
        requireShowable(nfa_.stateCount(), std::bit_width(kMostShownStates) - 1);
        std::vector<StateSet> all;
        for (unsigned bits = options_.partial ? 1 : 0; bits < 1U << nfa_.stateCount(); ++bits) {
            StateSet& subset = all.emplace_back();
            for (State state = 0; state < nfa_.stateCount(); ++state) {
                if ((bits >> state & 1U) != 0) {
                    subset.push_back(state);
                }
            }
        }
        std::ranges::sort(all, {}, [](const StateSet& subset) { return std::pair(subset.size(), subset); });
        stage_.say(Message::tr("Each of the %1 subsets gets a row, whether it can be reached or not.").arg(all.size()));
        std::ranges::for_each(all, [this](const StateSet& subset) { rowOf(subset); });
    }

    void begin() {
        const StateSet& initial = nfa_.initialStates();
        start_ = closureOf(nfa_, initial);
        if (options_.allSubsets) {
            listAllSubsets();
        }
        if (start_ == initial) {
            stage_.say(Message::tr("The DFA starts in %1, the set of initial states.").arg(names_.display(start_)));
        } else {
            stage_.say(Message::tr("The DFA starts in %1: the initial states and all that λ-moves reach from them.")
                           .arg(names_.display(start_)),
                       "Cl(" + names_.display(initial) + ") = " + names_.display(start_));
        }
        parts_.initial = {rowOf(start_)};
        stage_.light(0, start_, {}, movesOn(nfa_, start_, kEpsilon));
        stage_.light(1, parts_.initial);
    }

    [[nodiscard]] std::string formulaOf(State row, const Column& column, const StateSet& moved,
                                        const StateSet& target) const {
        constexpr std::size_t kMostTerms = 6;
        std::vector<std::string> terms;
        for (const State member : subsets_[row]) {
            terms.push_back(terms.size() < kMostTerms ? "δ(" + names_.display(member) + ", " + column.argument() + ')'
                                                      : "…");
        }
        terms.resize(std::min(terms.size(), kMostTerms + 1));
        std::string working = join(terms, " ∪ ");
        if (nfa_.hasEpsilonMoves() && !terms.empty()) {
            working = "Cl(" + working + ") = Cl(" + names_.display(moved) + ')';
        }
        return "δ′(" + nameOf(row) + ", " + column.argument() + ") = " + (terms.empty() ? "" : working + " = ") +
               names_.display(target);
    }

    [[nodiscard]] Message sentenceFor(const StateSet& from, const StateSet& moved, const StateSet& target) const {
        const bool isNew = std::ranges::find(subsets_, target) == subsets_.end();
        if (from.empty()) {
            return Message::tr("The dead state %1 stays where it is on %2.");
        }
        if (target.empty() && options_.partial) {
            return Message::tr("No state of %1 has a move on %2, so the cell stays empty.");
        }
        if (target.empty()) {
            return isNew ? Message::tr(
                               "No state of %1 has a move on %2, so it goes to the dead state ∅, which gets a row.")
                         : Message::tr("No state of %1 has a move on %2, so it goes to the dead state ∅.");
        }
        if (moved != target) {
            return isNew ? Message::tr("On %2, %1 moves to %3, whose closure %4 is new and gets a row.")
                         : Message::tr("On %2, %1 moves to %3, whose closure %4 has a row already.");
        }
        return isNew ? Message::tr("On %2, %1 moves to %4, which is new and gets a row.")
                     : Message::tr("On %2, %1 moves to %4, which has a row already.");
    }

    void workCell(State row, std::size_t index) {
        const Column& column = columns_[index];
        const StateSet from = subsets_[row];
        std::vector<Transition> used = movesOn(nfa_, from, column);
        const StateSet moved = targetsOf(used);
        const StateSet target = closureOf(nfa_, moved);
        Step& step = stage_.sayOfCell(sentenceFor(from, moved, target)
                                          .arg(nameOf(row))
                                          .arg(column.argument())
                                          .arg(names_.display(moved))
                                          .arg(names_.display(target)),
                                      formulaOf(row, column, moved, target));
        for (const State member : from) {
            step.reads.push_back({0, member, kFirstMoveColumn + index});
        }
        for (const Transition& slide : movesOn(nfa_, target, kEpsilon)) {
            used.push_back(slide);
            step.reads.push_back({0, slide.source, kFirstMoveColumn + columns_.size()});
        }
        stage_.light(0, target, from, std::move(used));
        const CellRef cell{table_, row, kFirstMoveColumn + index};
        if (target.empty() && options_.partial) {
            stage_.fill(cell, "–");
            stage_.light(1, {}, {row});
            return;
        }
        const State next = rowOf(target);
        const std::vector<Transition> added = transitionsTo(row, column, StateSet{next});
        parts_.transitions.insert(parts_.transitions.end(), added.begin(), added.end());
        stage_.fill(cell, nameOf(next), {{1, next}});
        stage_.reveal(1, added);
        stage_.light(1, {next}, {row}, added);
    }

    const Automaton& nfa_;
    const StateNames& names_;
    ConstructionOptions options_;
    StageBuilder stage_;
    std::vector<Column> columns_;
    std::size_t table_ = 0;
    StateSet start_;
    std::vector<StateSet> subsets_;
    Automaton::Parts parts_;
};

} // namespace

AutomatonDocument determinize(Worksheet& sheet, const AutomatonDocument& source, const ConstructionOptions& options) {
    return SubsetConstruction(sheet, source, options).work();
}

AutomatonDocument completeDfa(Worksheet& sheet, const AutomatonDocument& source, const ConstructionOptions& options) {
    if (!source.automaton.isDeterministic()) {
        return determinize(sheet, source, {.letterNames = options.letterNames});
    }
    return source.automaton.isComplete() ? source : complete(sheet, source);
}

} // namespace quintuple::textbook
