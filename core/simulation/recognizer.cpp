#include "core/simulation/recognizer.h"

#include "core/base/text.h"
#include <algorithm>

namespace quintuple {
namespace {

constexpr std::uint32_t kUnfilledCell = std::numeric_limits<std::uint32_t>::max();

} // namespace

Recognizer::Recognizer(const Automaton& automaton, Budget& budget, std::size_t mostCells)
    : budget_(budget), alphabet_(automaton.alphabet()), classes_(automaton), stepper_(classes_.merged()),
      foreign_(static_cast<Column>(classes_.merged().alphabet().size())), mostCells_(mostCells) {
    automaton.requireInitialState();
    columnOfByte_.fill(foreign_ + 1);
    // With a space inside a long symbol or as one, where a symbol ends is a matter for parseWord().
    const auto hasBlank = [](const std::string& name) { return std::ranges::any_of(name, isBlank); };
    const bool splitsAtSpaces = alphabet_.hasLongSymbols();
    if (!splitsAtSpaces || std::ranges::none_of(alphabet_.names(), hasBlank)) {
        for (const Symbol symbol : alphabet_.symbols()) {
            const std::string& name = alphabet_.name(symbol);
            const auto column = static_cast<Column>(classes_.classOf(symbol));
            columnOfName_.emplace(name, column);
            if (!splitsAtSpaces && name.size() == 1) {
                columnOfByte_.at(static_cast<unsigned char>(name[0])) = column;
            }
        }
    }
    columnOfName_.erase("\"\""); // which may mean the empty word
    clearTable();
}

bool Recognizer::accepts(std::span<const Symbol> word) {
    return run(word, [&](Symbol symbol) {
               return indexOf(symbol) < alphabet_.size() ? static_cast<Column>(classes_.classOf(symbol)) : foreign_;
           }) == true;
}

std::optional<bool> Recognizer::acceptsSpelled(std::string_view text) {
    if (text.empty()) {
        return std::nullopt;
    }
    const auto ofByte = [&](char byte) { return columnOfByte_[static_cast<unsigned char>(byte)]; };
    if (const std::optional<bool> verdict = run(std::span(text), ofByte)) {
        return verdict;
    }
    return splitIntoColumns(text) ? run(std::span<const Column>(columns_), std::identity()) : std::nullopt;
}

void Recognizer::expectForeign(std::string_view symbol) {
    if (!alphabet_.hasLongSymbols() && symbol.size() == 1 && isAscii(symbol) && !isBlank(symbol[0]) && symbol != "\"" &&
        !alphabet_.find(symbol)) {
        columnOfByte_.at(static_cast<unsigned char>(symbol[0])) = foreign_;
    }
}

bool Recognizer::splitIntoColumns(std::string_view text) {
    columns_.clear();
    const bool isSpaced = alphabet_.hasLongSymbols();
    for (bool more = true; more;) {
        const std::string_view name = isSpaced ? text.substr(0, text.find(' ')) : firstCharacter(text);
        if (!isSpaced && name.size() == 1) {
            columns_.push_back(columnOfByte_[static_cast<unsigned char>(name[0])]);
        } else if (const auto found = columnOfName_.find(name); found != columnOfName_.end()) {
            columns_.push_back(found->second);
        } else {
            return false;
        }
        more = name.size() < text.size();
        text.remove_prefix(name.size() + (more && isSpaced ? 1 : 0));
    }
    return true;
}

template <class Element, class ColumnOf>
std::optional<bool> Recognizer::run(std::span<const Element> word, ColumnOf columnOf) {
    if (!isOutgrown_) {
        const std::optional<bool> verdict = runOnTable(word, columnOf);
        if (!isOutgrown_) {
            return verdict;
        }
    }
    return bits_ ? runOnBits(word, columnOf) : runOnMoves(word, columnOf);
}

template <class Element, class ColumnOf>
std::optional<bool> Recognizer::runOnTable(std::span<const Element> word, ColumnOf columnOf) {
    budget_.tick(word.size() / 8 + 1);
    std::uint32_t row = 0;
    const std::uint32_t* table = table_.data();
    for (const Element element : word) {
        const Column column = columnOf(element);
        const std::uint32_t next = (table + column)[row];
        if (next != kUnfilledCell) [[likely]] {
            row = next;
            continue;
        }
        if (column > foreign_) {
            return std::nullopt;
        }
        row = fillCell(row, column);
        table = table_.data();
        if (isOutgrown_) {
            return std::nullopt;
        }
    }
    return table[row + foreign_ + 2] != 0;
}

template <class Element, class ColumnOf>
std::optional<bool> Recognizer::runOnBits(std::span<const Element> word, ColumnOf columnOf) const {
    const BitStepper& stepper = *bits_;
    return stepper.withWidth([&]<std::size_t Words>() -> std::optional<bool> {
        StateBits<Words> states = stepper.start<Words>();
        for (const Element element : word) {
            const Column column = columnOf(element);
            if (column > foreign_) {
                return std::nullopt;
            }
            states = column == foreign_ ? StateBits<Words>{} : stepper.step(states, column);
            budget_.tick();
        }
        return stepper.anyAccepting(states);
    });
}

template <class Element, class ColumnOf>
std::optional<bool> Recognizer::runOnMoves(std::span<const Element> word, ColumnOf columnOf) const {
    const Automaton& dfa = stepper_.automaton();
    State state = dfa.initialStates().front();
    for (const Element element : word) {
        const Column column = columnOf(element);
        if (column > foreign_) {
            return std::nullopt;
        }
        state = dfa.next(state, symbolAt(column));
        budget_.tick();
    }
    return state != kNoState && dfa.isAccepting(state);
}

std::uint32_t Recognizer::fillCell(std::uint32_t row, Column column) {
    const StateSet next = stepper_.step(subsets_.table()[row / (foreign_ + 3)], symbolAt(column));
    budget_.tick(next.size() + 1);
    // Sets are costly to make again, so an NFA that has no other way may keep more of them.
    const Automaton& automaton = stepper_.automaton();
    const bool hasOtherWay = automaton.isDeterministic() || BitStepper::suits(automaton);
    const std::size_t mostBytes =
        std::min(mostCells_ * sizeof(std::uint32_t) * (hasOtherWay ? 1 : 64), budget_.limits().maxMemory / 2);
    if (table_.bytes() + subsets_.bytes() <= mostBytes) {
        const std::uint32_t target = rowOf(next);
        return table_[row + column] = target;
    }
    if (hasOtherWay && !automaton.isDeterministic()) {
        bits_.emplace(automaton);
    }
    isOutgrown_ = hasOtherWay;
    clearTable();
    return rowOf(next);
}

std::uint32_t Recognizer::rowOf(const StateSet& states) {
    const auto [number, isNew] = subsets_.intern(states);
    if (isNew) {
        std::fill_n(table_.extend(foreign_ + 2), foreign_ + 2, kUnfilledCell);
        table_.add(stepper_.automaton().anyAccepting(states) ? 1 : 0);
    }
    return number * (foreign_ + 3);
}

void Recognizer::clearTable() {
    subsets_ = {};
    table_.clear();
    std::ignore = rowOf(stepper_.start());
}

} // namespace quintuple
