// How states are spelled in a transition table, in a file and in the window alike.
#pragma once

#include "core/automaton/automaton.h"

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace quintuple {

/// The first cell of a row, such as `→*q0`.
struct RowLabel {
    std::string name;
    bool initial = false;
    bool accepting = false;
};

[[nodiscard]] RowLabel parseRowLabel(std::string_view cell);

/// Whether a word in a table stands for one of the marks, as `start` and `final` do.
[[nodiscard]] bool meansInitial(std::string_view word);
[[nodiscard]] bool meansAccepting(std::string_view word);

/// A name as the table readers take it back: in quotes where it has to be.
[[nodiscard]] std::string spellStateName(std::string_view name);

/// Reads and writes the cells of a table with the given rows.
class StateCells {
public:
    struct Targets {
        StateSet states;
        /// The names in the cell that no row has.
        std::vector<std::string> unknown;
    };

    /// Of rows with the same name, the first counts.
    explicit StateCells(std::vector<std::string> names);

    /// Reads `q1`, `{q0, q1}`, `q0,q1` or an empty cell. A row's own name, such as `{q0,q1}` or `∅`, comes first.
    [[nodiscard]] Targets read(std::string_view cell) const;

    /// A cell that read() takes back. With `asSet`, one state gets braces too.
    [[nodiscard]] std::string write(std::span<const State> states, bool asSet) const;

    /// The first row of exactly this name, or kNoState.
    [[nodiscard]] State find(const std::string& name) const;

private:
    [[nodiscard]] State findAsTyped(std::string_view text) const;
    [[nodiscard]] Targets readList(std::string_view cell, bool spacesSeparate) const;

    std::vector<std::string> names_;
    std::unordered_map<std::string, State> exact_;
    /// Names with spaces, subscripts or commas, by a key that other spellings of them share.
    std::unordered_map<std::string, State> loose_;
};

} // namespace quintuple
