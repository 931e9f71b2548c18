#include "core/base/text.h"
#include "core/worked/textbook.h"

#include <algorithm>

namespace quintuple::textbook {

namespace {

/// A DFA's one state without braces.
std::string showStates(const AutomatonDocument& document, const StateSet& states) {
    return document.automaton.isDeterministic() && states.size() == 1 ? document.names.display(states.front())
                                                                      : document.names.display(states);
}

/// Lights what one symbol and the closure after it do, and returns where they lead.
StateSet advance(StageBuilder& stage, std::size_t figure, const StateSet& from, const Column& column) {
    const Automaton& automaton = stage.figure(figure).document.automaton;
    std::vector<Transition> used = movesOn(automaton, from, column);
    StateSet reached = closureOf(automaton, targetsOf(used));
    std::ranges::copy(movesOn(automaton, reached, kEpsilon), std::back_inserter(used));
    stage.light(figure, reached, from, std::move(used));
    return reached;
}

class PairSearch {
public:
    PairSearch(Worksheet& sheet, const AutomatonDocument& first, const AutomatonDocument& second, Relation relation)
        : sheet_(sheet), first_(first), second_(second), relation_(relation), stage_(sheet, Message::tr("Search")),
          columns_(sheet.columnsOf({first.automaton, second.automaton})), result_{first.automaton.alphabet()} {
        // By code point, so that the first word to reach a pair is also the least.
        const auto nameOf = [&](Symbol symbol) -> const std::string& { return result_.alphabet.name(symbol); };
        for (Column& column : columns_) {
            std::ranges::sort(column.symbols, {}, nameOf);
        }
        std::ranges::sort(columns_, {}, [&](const Column& column) { return nameOf(column.symbol()); });
        stage_.addFigure(Message::tr("First"), first);
        stage_.addFigure(Message::tr("Second"), second);
        std::vector<Cell> header = movesHeader("", columns_);
        header[0] = proseCell(Message::tr("word"));
        header[1] = proseCell(Message::tr("pair"));
        stage_.addTable(Message::tr("Where the same word leads in each"), Table::Shape::WorkList, std::move(header), 2);
    }

    Comparison work() && {
        const Entry start{closureOf(first_.automaton, first_.automaton.initialStates()),
                          closureOf(second_.automaton, second_.automaton.initialStates())};
        stage_.say(Message::tr("Before any symbol is read, the two automata are in %1.").arg(nameOf(start)));
        stage_.light(0, start.left);
        stage_.light(1, start.right);
        discover(start);
        for (std::size_t row = 0; row < rows_.size() && result_.holds(); ++row) {
            for (std::size_t column = 0; column < columns_.size() && result_.holds(); ++column) {
                workCell(row, column);
            }
            stage_.step().endsRow = true;
            stage_.table(0).rows[row].finished = result_.holds() ? stage_.now() : kNever;
        }
        conclude();
        std::move(stage_).finish();
        return result_;
    }

private:
    struct Entry {
        StateSet left;
        StateSet right;
        Word word;
    };

    [[nodiscard]] std::string nameOf(const Entry& entry) const {
        return '(' + showStates(first_, entry.left) + ", " + showStates(second_, entry.right) + ')';
    }

    [[nodiscard]] static std::vector<StateRef> refsOf(const Entry& entry) {
        std::vector<StateRef> refs = refsTo(0, entry.left);
        std::ranges::copy(refsTo(1, entry.right), std::back_inserter(refs));
        return refs;
    }

    void discover(const Entry& entry) {
        rows_.push_back(entry);
        const std::size_t row = stage_.addRow(0);
        stage_.fill({0, row, 0}, sheet_.show(result_.alphabet, entry.word), refsOf(entry));
        stage_.fill({0, row, 1}, nameOf(entry), refsOf(entry));
        result_.acceptedByFirst = first_.automaton.anyAccepting(entry.left);
        if (refutes(relation_, result_.acceptedByFirst, second_.automaton.anyAccepting(entry.right))) {
            result_.counterexample = entry.word;
        }
    }

    void workCell(std::size_t row, std::size_t index) {
        const Column& column = columns_[index];
        const Entry from = rows_[row];
        stage_.sayOfCell({});
        Entry next{advance(stage_, 0, from.left, column), advance(stage_, 1, from.right, column), from.word};
        next.word.push_back(column.symbol());
        Message sentence;
        if (next.left.empty() && (next.right.empty() || relation_ == Relation::Included)) {
            sentence = Message::tr("On %1, %2 goes to %3, from which no word can be a counterexample.");
        } else if (std::ranges::any_of(rows_, [&](const Entry& entry) {
                       return entry.left == next.left && entry.right == next.right;
                   })) {
            sentence = Message::tr("On %1, %2 goes to %3, which has a row already.");
        } else {
            discover(next);
            sentence = Message::tr("On %1, %2 goes to %3, which is new and gets a row.");
        }
        stage_.step().sentence = std::move(sentence).arg(column.argument()).arg(nameOf(from)).arg(nameOf(next));
        stage_.fill({0, row, kFirstMoveColumn + index}, nameOf(next), refsOf(next));
    }

    void conclude() {
        if (result_.holds()) {
            stage_.say(
                relation_ == Relation::Equivalent
                    ? Message::tr(
                          "No row is pending, and in every pair both sides accept or both reject: they are equivalent.")
                    : Message::tr("No row is pending, and in no pair does the first accept without the second: it is "
                                  "included."));
            return;
        }
        const Entry& last = rows_.back();
        stage_
            .say((result_.acceptedByFirst
                      ? Message::tr("In %1 the first accepts and the second does not, so %2 is a counterexample.")
                      : Message::tr("In %1 the second accepts and the first does not, so %2 is a counterexample."))
                     .arg(nameOf(last))
                     .arg(sheet_.show(result_.alphabet, last.word)))
            .reads = {{0, rows_.size() - 1, 0}, {0, rows_.size() - 1, 1}};
        stage_.step().lights = {{.figure = 0, .states = last.left, .verdict = result_.acceptedByFirst},
                                {.figure = 1, .states = last.right, .verdict = !result_.acceptedByFirst}};
    }

    Worksheet& sheet_;
    const AutomatonDocument& first_;
    const AutomatonDocument& second_;
    Relation relation_;
    StageBuilder stage_;
    std::vector<Column> columns_;
    Comparison result_;
    std::vector<Entry> rows_;
};

} // namespace

Comparison compare(Worksheet& sheet, const AutomatonDocument& first, const AutomatonDocument& second,
                   Relation relation) {
    return PairSearch(sheet, first, second, relation).work();
}

void replay(Worksheet& sheet, const Runner& first, const Runner& second, const Word& word, Message verdict) {
    const Alphabet& alphabet = first.document.automaton.alphabet();
    StageBuilder stage(sheet, Message::tr("Running %1").arg(abridged(sheet.show(alphabet, word), 24)));
    stage.addFigure(first.title, first.document);
    stage.addFigure(second.title, second.document);
    stage.addTable({}, Table::Shape::Grid,
                   {proseCell(Message::tr("read so far")), proseCell(first.title), proseCell(second.title)});
    StateSet left = closureOf(first.document.automaton, first.start);
    StateSet right = closureOf(second.document.automaton, second.start);
    for (std::size_t read = 0; read <= word.size(); ++read) {
        stage.say({});
        if (read == 0) {
            stage.light(0, left);
            stage.light(1, right);
        } else {
            left = advance(stage, 0, left, {{word[read - 1]}});
            right = advance(stage, 1, right, {{word[read - 1]}});
        }
        stage.step().sentence = (read == 0 ? Message::tr("One run starts in %1 and the other in %2.")
                                           : Message::tr("Reading %3 takes one run to %1 and the other to %2."))
                                    .arg(showStates(first.document, left))
                                    .arg(showStates(second.document, right))
                                    .arg(read == 0 ? "" : alphabet.name(word[read - 1]));
        const std::size_t row = stage.addRow(0);
        stage.fill({0, row, 0}, sheet.show(alphabet, std::span(word).first(read)));
        stage.fill({0, row, 1}, showStates(first.document, left), refsTo(0, left));
        stage.fill({0, row, 2}, showStates(second.document, right), refsTo(1, right));
    }
    stage.say(std::move(verdict)).lights = {
        {.figure = 0, .states = left, .verdict = first.document.automaton.anyAccepting(left)},
        {.figure = 1, .states = right, .verdict = second.document.automaton.anyAccepting(right)}};
    std::move(stage).finish();
}

} // namespace quintuple::textbook
