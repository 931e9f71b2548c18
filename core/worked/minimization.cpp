#include "core/automaton/reachability.h"
#include "core/base/text.h"
#include "core/constructions/naming.h"
#include "core/document/conversion.h"
#include "core/formats/json_tree.h"
#include "core/worked/textbook.h"

#include <algorithm>

namespace quintuple::textbook {

namespace {

/// The classes, ordered by their first members.
using Classes = std::vector<StateSet>;

std::vector<int> classIndexes(const Classes& classes, State stateCount) {
    std::vector<int> indexes(stateCount, -1);
    for (std::size_t i = 0; i < classes.size(); ++i) {
        for (const State state : classes[i]) {
            indexes[state] = static_cast<int>(i);
        }
    }
    return indexes;
}

std::string jsonSets(const StateNames& names, const std::vector<StateSet>& sets) {
    std::vector<std::string> lists;
    lists.reserve(sets.size());
    for (const StateSet& set : sets) {
        lists.push_back(jsonStrings(names.of(set)));
    }
    return jsonList(lists);
}

/// The table-filling method on a complete DFA, with the partition that each round leaves.
class PairTable {
public:
    PairTable(Worksheet& sheet, const AutomatonDocument& source)
        : sheet_(sheet), dfa_(source.automaton), names_(source.names), stage_(sheet, Message::tr("Equivalent states")),
          columns_(sheet.columnsOf({dfa_})),
          marks_(dfa_.stateCount(), std::vector<std::optional<Word>>(dfa_.stateCount())) {
        constexpr std::size_t kLargestTriangle = 100;
        requireShowable(dfa_.stateCount(), kLargestTriangle);
        stage_.addFigure(Message::tr("DFA"), source);
        stage_.addTransitionTable(Message::tr("Moves"), 0, columns_);
        stage_.addTable(Message::tr("Partitions"), Table::Shape::Lines, {});
        std::vector<Cell> header{mathCell("")};
        for (State state = 0; state + 1 < dfa_.stateCount(); ++state) {
            header.push_back(mathCell(names_.display(state)));
            header.back().states = {{0, state}};
        }
        stage_.addTable(Message::tr("Distinguishable pairs"), Table::Shape::Triangle, std::move(header));
        for (State state = 1; state < dfa_.stateCount(); ++state) {
            stage_.fill({kTriangle, stage_.addRow(kTriangle), 0}, names_.display(state), {{0, state}});
        }
    }

    Classes work() && {
        stage_.say(
            Message::tr("Round k marks the pairs of states that a word of length k tells apart, and no shorter one."));
        std::size_t round = 0;
        while (markRound(round) || round == 0) {
            writePartition(round++);
        }
        conclude(round);
        recordFacts();
        std::move(stage_).finish();
        return partitions_.back();
    }

private:
    static constexpr std::size_t kPartitions = 1;
    static constexpr std::size_t kTriangle = 2;

    [[nodiscard]] static CellRef cellOf(State p, State q) {
        return {kTriangle, std::max(p, q) - 1, std::min(p, q) + 1};
    }
    [[nodiscard]] static std::string partitionName(std::size_t round) { return "Q/E" + subscript(round); }
    [[nodiscard]] const std::optional<Word>& markOf(State p, State q) const {
        return marks_[std::min(p, q)][std::max(p, q)];
    }

    template <class Visit>
    void forEachPair(Visit visit) const {
        for (State p = 0; p < dfa_.stateCount(); ++p) {
            for (State q = p + 1; q < dfa_.stateCount(); ++q) {
                visit(p, q);
            }
        }
    }

    void mark(State p, State q, Word word) {
        stage_.fill(cellOf(p, q), "×" + subscript(word.size()), {{0, p}, {0, q}});
        stage_.step().probe = Probe{0, p, q, word};
        marks_[p][q] = std::move(word);
    }

    void markByAcceptance(State p, State q) {
        const auto [yes, no] = dfa_.isAccepting(p) ? std::pair(p, q) : std::pair(q, p);
        stage_
            .sayOfCell(Message::tr("%1 is accepting and %2 is not, so they are apart from round 0.")
                           .arg(names_.display(yes))
                           .arg(names_.display(no)))
            .reads = {{0, p, 0}, {0, q, 0}};
        stage_.light(0, {p, q});
        mark(p, q, {});
    }

    void markBySymbol(State p, State q, Symbol symbol, std::size_t round) {
        const State nextP = dfa_.next(p, symbol);
        const State nextQ = dfa_.next(q, symbol);
        const auto column =
            std::ranges::find_if(columns_, [&](const Column& each) { return each.symbols.back() >= symbol; });
        const std::size_t index = kFirstMoveColumn + static_cast<std::size_t>(column - columns_.begin());
        stage_
            .sayOfCell(Message::tr("%1 and %2 split in round %3: on %4 they go to %5 and %6, which were apart in %7.")
                           .arg(names_.display(p))
                           .arg(names_.display(q))
                           .arg(round)
                           .arg(dfa_.alphabet().name(symbol))
                           .arg(names_.display(nextP))
                           .arg(names_.display(nextQ))
                           .arg(partitionName(round - 1)))
            .reads = {{0, p, index}, {0, q, index}, cellOf(nextP, nextQ), {kPartitions, round - 1, 0}};
        stage_.light(0, {p, q}, {nextP, nextQ}, {{p, symbol, nextP}, {q, symbol, nextQ}});
        Word word = markOf(nextP, nextQ).value_or(Word());
        word.insert(word.begin(), symbol);
        mark(p, q, std::move(word));
    }

    /// Returns whether it marked any pair.
    bool markRound(std::size_t round) {
        const std::vector<Symbol> symbols = dfa_.alphabet().sortedSymbols();
        const StepIndex before = stage_.now();
        forEachPair([&](State p, State q) {
            const auto leadsApart = [&](Symbol symbol) {
                const std::optional<Word>& next = markOf(dfa_.next(p, symbol), dfa_.next(q, symbol));
                return next && next->size() + 1 == round;
            };
            if (round == 0 && dfa_.isAccepting(p) != dfa_.isAccepting(q)) {
                markByAcceptance(p, q);
            } else if (const auto symbol = markOf(p, q) ? symbols.end() : std::ranges::find_if(symbols, leadsApart);
                       symbol != symbols.end()) {
                markBySymbol(p, q, *symbol, round);
            }
        });
        return stage_.now() != before;
    }

    void writePartition(std::size_t round) {
        Classes classes;
        for (State state = 0; state < dfa_.stateCount(); ++state) {
            const auto home =
                std::ranges::find_if(classes, [&](const StateSet& members) { return !markOf(members.front(), state); });
            (home == classes.end() ? classes.emplace_back() : *home).push_back(state);
        }
        std::vector<std::string> sets;
        for (const StateSet& members : classes) {
            sets.push_back(names_.display(members));
        }
        if (round > 0) {
            stage_.say(Message::tr("The pairs that are still unmarked after round %1 make the %2 classes of %3.")
                           .arg(round)
                           .arg(classes.size())
                           .arg(partitionName(round)));
        } else {
            stage_.say((classes.size() == 1
                            ? Message::tr("Either all states accept or none does, so %1 has one class.")
                            : Message::tr("%1 has the accepting states in one class, and the rest in the other."))
                           .arg(partitionName(0)));
        }
        stage_.addLine(kPartitions, partitionName(round) + " = { " + join(sets, ", ") + " }");
        stage_.figure(0).classes[stage_.now()] = classIndexes(classes, dfa_.stateCount());
        partitions_.push_back(std::move(classes));
    }

    void conclude(std::size_t round) {
        const bool merges = partitions_.back().size() < dfa_.stateCount();
        stage_.say((merges
                        ? Message::tr(
                              "Round %1 marks nothing, so no word tells the unmarked pairs apart: they are equivalent.")
                        : Message::tr("Round %1 has nothing left to mark: no two states are equivalent."))
                       .arg(round));
        stage_.addLine(kPartitions, partitionName(round) + " = " + partitionName(round - 1));
        forEachPair([&](State p, State q) {
            if (!markOf(p, q)) {
                stage_.fill(cellOf(p, q), "≡", {{0, p}, {0, q}});
            }
        });
    }

    void recordFacts() {
        std::vector<std::string> partitions;
        for (const Classes& classes : partitions_) {
            partitions.push_back(jsonSets(names_, classes));
        }
        std::vector<std::string> pairs;
        forEachPair([&](State p, State q) {
            if (const std::optional<Word>& word = markOf(p, q)) {
                pairs.push_back(JsonObject()
                                    .text("p", names_[p])
                                    .text("q", names_[q])
                                    .count("round", word->size())
                                    .text("word", dfa_.alphabet().spell(*word))
                                    .str());
            }
        });
        sheet_.solution.facts["partitions"] = jsonLines(partitions, "  ");
        sheet_.solution.facts["pairs"] = jsonLines(pairs, "  ");
    }

    Worksheet& sheet_;
    const Automaton& dfa_;
    const StateNames& names_;
    StageBuilder stage_;
    std::vector<Column> columns_;
    /// For p < q, the first word that tells them apart. Its length is the round.
    std::vector<std::vector<std::optional<Word>>> marks_;
    std::vector<Classes> partitions_;
};

class QuotientStage {
public:
    QuotientStage(Worksheet& sheet, const AutomatonDocument& source, const Classes& classes, bool partial)
        : source_(source), dfa_(source.automaton), stage_(sheet, Message::tr("Quotient automaton")),
          columns_(sheet.columnsOf({dfa_})), colours_(classIndexes(classes, dfa_.stateCount())),
          classOf_(dfa_.stateCount(), kNoState), live_(coaccessible(dfa_)), partial_(partial) {
        for (const StateSet& members : classes) {
            if (partial && !live_[members.front()] &&
                !std::ranges::binary_search(members, dfa_.initialStates().front())) {
                leftOut_ = members;
                continue;
            }
            const State index = classes_.add(members);
            std::ranges::for_each(members, [&](State member) { classOf_[member] = index; });
        }
        names_ = classNames(source.names, classes_);
    }

    AutomatonDocument work() && {
        stage_.addFigure(Message::tr("DFA"), source_);
        stage_.addFigure(Message::tr("Minimal DFA"));
        stage_.addTransitionTable(Message::tr("Moves"), 0, columns_);
        stage_.figure(0).classes[0] = colours_;
        Automaton::Parts parts{classes_.size(), dfa_.alphabet(), {}, {classOf_[dfa_.initialStates().front()]}};
        stage_.say(
            Message::tr("Each class becomes one state. %1 is initial, and a class is accepting if its members are.")
                .arg(names_.display(parts.initial.front())));
        for (State index = 0; index < classes_.size(); ++index) {
            stage_.reveal(1, index, refsTo(0, classes_[index]));
            stage_.figure(1).classes[0].push_back(colours_[classes_[index].front()]);
            if (dfa_.isAccepting(classes_[index].front())) {
                parts.accepting.push_back(index);
            }
        }
        if (!leftOut_.empty()) {
            stage_.say(Message::tr("No word leads from %1 to acceptance, so that class is left out.")
                           .arg(source_.names.display(leftOut_)));
            std::ranges::for_each(leftOut_,
                                  [this](State state) { stage_.figure(0).dimmedSince[state] = stage_.now(); });
        }
        const StepIndex firstCell = stage_.now() + 1;
        for (State index = 0; index < classes_.size(); ++index) {
            for (std::size_t column = 0; column < columns_.size(); ++column) {
                workCell(parts, index, column);
            }
            stage_.step().endsRow = true;
        }
        stage_.say(
            Message::tr("Every class has its moves, so this is the minimal DFA. States before: %1. States now: %2.")
                .arg(dfa_.stateCount())
                .arg(classes_.size()));
        AutomatonDocument result({Automaton(std::move(parts)), names_});
        stage_.setDocument(1, result);
        stage_.fillInOrder(stage_.addTransitionTable(Message::tr("Result"), 1, columns_), firstCell);
        std::move(stage_).finish();
        return result;
    }

private:
    void workCell(Automaton::Parts& parts, State index, std::size_t columnIndex) {
        const Column& column = columns_[columnIndex];
        const std::span<const State> members = classes_[index];
        const State target = dfa_.next(members.front(), column.symbol());
        const StateSet next = partial_ && !live_[target] ? StateSet() : StateSet{classOf_[target]};
        stage_
            .sayOfCell((next.empty() ? Message::tr("On %1, %2 goes to the dead state %3, so %4 has no move.")
                                     : Message::tr("On %1, %2 goes to %3, so %4 goes to %5."))
                           .arg(column.argument())
                           .arg(source_.names.display(members.front()))
                           .arg(source_.names.display(target))
                           .arg(names_.display(index))
                           .arg(listOf(names_, next)))
            .reads = {{0, members.front(), kFirstMoveColumn + columnIndex}};
        const std::vector<Transition> used = movesOn(dfa_, members, column);
        const std::vector<Transition> added = transitionsTo(index, column, next);
        parts.transitions.insert(parts.transitions.end(), added.begin(), added.end());
        stage_.reveal(1, added);
        stage_.light(0, targetsOf(used), {members.begin(), members.end()}, used);
        stage_.light(1, next, {index}, added);
    }

    const AutomatonDocument& source_;
    const Automaton& dfa_;
    StageBuilder stage_;
    std::vector<Column> columns_;
    std::vector<int> colours_;
    std::vector<State> classOf_;
    std::vector<bool> live_;
    bool partial_;
    SubsetTable classes_;
    StateSet leftOut_;
    StateNames names_;
};

} // namespace

AutomatonDocument minimize(Worksheet& sheet, const AutomatonDocument& source, const ConstructionOptions& options) {
    AutomatonDocument dfa = completeDfa(sheet, source, options);
    const std::vector<StateSet> rounds = accessibleRounds(sheet, dfa, options.keepInaccessible);
    sheet.solution.facts["accessible"] = jsonSets(dfa.names, rounds);
    if (!options.keepInaccessible) {
        dfa = drawnLike({restricted(dfa.automaton, rounds.back()), dfa.names.select(rounds.back())}, dfa);
    }
    return QuotientStage(sheet, dfa, PairTable(sheet, dfa).work(), options.partial).work();
}

} // namespace quintuple::textbook
