#pragma once

#include "core/automaton/bit_stepper.h"
#include "core/automaton/stepper.h"
#include "core/automaton/subset_table.h"
#include "core/automaton/symbol_classes.h"
#include <array>
#include <optional>
#include <string_view>
#include <unordered_map>

namespace quintuple {

/// Decides many words quickly. It makes the table of the DFA as far as the words lead, so a step is mostly one
/// look-up. If that table outgrows the cache, a small NFA goes on with bit-parallel steps; any other starts it afresh.
class Recognizer {
public:
    /// Throws InputError if there is no initial state. `mostCells` bounds the table.
    Recognizer(const Automaton& automaton, Budget& budget, std::size_t mostCells = std::size_t{1} << 20U);

    Recognizer(const Recognizer&) = delete;
    Recognizer& operator=(const Recognizer&) = delete;

    /// `word` may hold foreign symbols, which have no moves.
    [[nodiscard]] bool accepts(std::span<const Symbol> word);

    /// The verdict on text in normal form C that is just what Alphabet::spell() makes of a word that is not empty.
    /// Nothing for any other text, which is for parseWord() to read.
    [[nodiscard]] std::optional<bool> acceptsSpelled(std::string_view text);

    /// From now on acceptsSpelled() rejects a word with this foreign symbol, where it can tell, in place of declining.
    void expectForeign(std::string_view symbol);

private:
    /// A class of symbols, or one of the two numbers after those: for a foreign symbol, and for an unknown byte.
    using Column = std::uint32_t;

    template <class Element, class ColumnOf>
    [[nodiscard]] std::optional<bool> run(std::span<const Element> word, ColumnOf columnOf);
    template <class Element, class ColumnOf>
    [[nodiscard]] std::optional<bool> runOnTable(std::span<const Element> word, ColumnOf columnOf);
    template <class Element, class ColumnOf>
    [[nodiscard]] std::optional<bool> runOnBits(std::span<const Element> word, ColumnOf columnOf) const;
    template <class Element, class ColumnOf>
    [[nodiscard]] std::optional<bool> runOnMoves(std::span<const Element> word, ColumnOf columnOf) const;

    [[nodiscard]] std::uint32_t fillCell(std::uint32_t row, Column column);
    [[nodiscard]] std::uint32_t rowOf(const StateSet& states);
    void clearTable();
    [[nodiscard]] bool splitIntoColumns(std::string_view text);

    Budget& budget_;
    Alphabet alphabet_;
    SymbolClasses classes_;
    Stepper stepper_;
    Column foreign_;
    std::size_t mostCells_;
    std::array<Column, 256> columnOfByte_{};
    std::unordered_map<std::string_view, Column> columnOfName_;
    std::vector<Column> columns_;

    SubsetIndex subsets_;
    /// A row for each subset, which is known by where it starts. Its last cell says whether it accepts.
    Buffer<std::uint32_t> table_;
    bool isOutgrown_ = false;
    std::optional<BitStepper> bits_;
};

} // namespace quintuple
