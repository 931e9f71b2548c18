// The comma-separated lists that labels, column headers and table cells share. An item in double quotes is taken
// literally, with `\"`, `\\`, `\n`, `\r` and `\t` as escapes.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace quintuple {

struct Item {
    std::string text;
    bool quoted = false;
};

struct ItemSyntax {
    /// Spaces separate items as commas do.
    bool spaces = false;
    /// A comma inside (), [] or {} separates nothing.
    bool brackets = false;
};

/// The trimmed items, including the empty ones between two commas.
[[nodiscard]] std::vector<Item> splitItems(std::string_view text, ItemSyntax syntax);

/// Takes the first line off `text`, and returns it without its end.
[[nodiscard]] std::string_view takeLine(std::string_view& text);

/// The length of the quoted string that `text` starts with, or 0 if it starts with none.
[[nodiscard]] std::size_t quotedLength(std::string_view text);

/// The content of `text`, if all of it is one quoted string.
[[nodiscard]] std::optional<std::string> unquote(std::string_view text);

[[nodiscard]] std::string quote(std::string_view text);

/// Whether `name` stays one item in a list with brackets: they balance, and no comma or quote is outside them.
[[nodiscard]] bool isOneItem(std::string_view name);

/// Whether a spreadsheet would take a cell with this text for a formula.
[[nodiscard]] bool looksLikeFormula(std::string_view text);

/// Whether `text` has white space or a control character in it.
[[nodiscard]] bool hasSpace(std::string_view text);

} // namespace quintuple
