// The outer layer of a table: lines cut into cells by one kind of separator. It knows nothing of automata.
#pragma once

#include "core/base/message.h"

#include "core/base/budget.h"
#include <string>
#include <string_view>
#include <vector>

namespace quintuple {

enum class Separator { Bar, Tab, Semicolon, Comma, Spaces, WideSpaces };

struct GridCell {
    std::string text;
    /// The cell's first character in its line and the one after its last, counted from 1.
    std::size_t column = 0;
    std::size_t end = 0;
};

struct GridRow {
    std::size_t line = 0;
    /// Without the empty cells at the end.
    std::vector<GridCell> cells;
    /// With them.
    std::size_t fullWidth = 0;

    [[nodiscard]] Position positionOf(std::size_t cell) const {
        return {line, cell < cells.size() ? cells[cell].column : cells.back().end};
    }
};

using Grid = std::vector<GridRow>;

/// The separators that enough lines of `text` have, the most telling first. Never empty.
[[nodiscard]] std::vector<Separator> plausibleSeparators(std::string_view text);

/// The rows that are not blank or mere rules. Undoes the quoting of CSV and the escapes of Markdown. A comma or
/// space inside braces separates nothing. Stops with LimitReached as soon as there are far more rows than states
/// allowed.
[[nodiscard]] Grid splitGrid(std::string_view text, Separator separator, Budget& budget);

/// One line, all of its cells kept.
[[nodiscard]] std::vector<GridCell> splitLine(std::string_view line, Separator separator);

/// Rows as text that splitGrid() takes back. Spaces and bars are padded into columns; with bars the first row
/// is the header of a Markdown table.
[[nodiscard]] std::string joinGrid(const std::vector<std::vector<std::string>>& rows, Separator separator);

/// `text` with a backslash before whatever Markdown would act on.
[[nodiscard]] std::string escapeMarkdown(std::string_view text);

/// Whether a line that starts so is passed over as the fence of a block of code.
[[nodiscard]] bool looksLikeFence(std::string_view text);

} // namespace quintuple
