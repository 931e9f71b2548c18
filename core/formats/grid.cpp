#include "core/formats/grid.h"

#include "core/base/text.h"
#include "core/formats/items.h"
#include "core/formats/state_cells.h"

#include <algorithm>

namespace quintuple {

namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

char characterOf(Separator separator) {
    switch (separator) {
    case Separator::Bar: return '|';
    case Separator::Tab: return '\t';
    case Separator::Semicolon: return ';';
    case Separator::Comma: return ',';
    default: return ' ';
    }
}

/// The length of the quoted string at `at`, or 0. An escaped quote opens none, or a row of them would each search the
/// rest of the line.
std::size_t quotedLengthAt(std::string_view text, std::size_t at) {
    return at > 0 && text[at - 1] == '\\' ? 0 : quotedLength(text.substr(at));
}

/// The length of the bracketed group that `text` starts with, or 0 if it starts with none.
std::size_t groupLength(std::string_view text) {
    if (!text.starts_with('{') && !text.starts_with('(')) {
        return 0;
    }
    // In a header, `(,)` and `( )` are two symbols.
    if (text.size() > 1 && (text[1] == ',' || (text[0] == '(' && isBlank(text[1])))) {
        return 0;
    }
    const char close = text[0] == '{' ? '}' : ')';
    std::size_t depth = 0;
    for (std::size_t at = 0; at < text.size() && text[at] != '\t' && depth <= kMaxNesting; ++at) {
        if (const std::size_t quoted = quotedLengthAt(text, at)) {
            at += quoted - 1;
        } else if (text[at] == text[0]) {
            ++depth;
        } else if (text[at] == close && --depth == 0) {
            return contains(text.substr(0, at), "   ") || text.starts_with("{  ") ? 0 : at + 1;
        }
    }
    return 0;
}

/// The length of the CSV-quoted field that `text` starts with, and its content; 0 if it starts with none.
std::size_t takeCsvQuoted(std::string_view text, char separator, std::string& content) {
    const std::size_t open = text.find_first_not_of(' ');
    if (open == kNowhere || text[open] != '"') {
        return 0;
    }
    for (std::size_t at = open + 1; at < text.size(); ++at) {
        if (text[at] == '"' && !text.substr(++at).starts_with('"')) {
            const std::size_t next = std::min(text.find_first_not_of(' ', at), text.size());
            return next == text.size() || text[next] == separator ? next : 0;
        }
        content += text[at];
    }
    return 0;
}

std::size_t takeDelimited(std::string_view text, char separator, std::string& content) {
    if (const std::size_t length = takeCsvQuoted(text, separator, content)) {
        return length;
    }
    std::size_t length = 0;
    while (length < text.size() && text[length] != separator) {
        length += std::max<std::size_t>(1, separator == ',' ? groupLength(text.substr(length)) : 0);
    }
    content = text.substr(0, length);
    return length;
}

std::size_t takeMarkdown(std::string_view text, std::string& content) {
    std::size_t length = 0;
    bool bold = false;
    const std::string_view cell = text.substr(0, text.find('|'));
    const bool hasCode = std::ranges::count(cell, '`') % 2 == 0;
    const bool hasMath = std::ranges::count(cell, '$') % 2 == 0;
    for (; length < text.size() && text[length] != '|'; ++length) {
        const std::string_view rest = text.substr(length);
        if (rest.starts_with("**") && !rest.starts_with("***") &&
            (bold || contains(rest.substr(2, rest.find('|') - 2), "**"))) {
            bold = !bold;
            ++length;
            continue;
        }
        if (rest.size() > 1 && rest[0] == '\\' && contains("\\`*_{}[]()#+-.!|<>&~$\"", rest.substr(1, 1))) {
            ++length;
        } else if ((rest[0] == '`' && hasCode) || (rest[0] == '$' && hasMath)) {
            continue;
        }
        content += text[length];
    }
    return length;
}

/// The length of a cell that ends at white space, or with `wide` at two spaces or a tab.
std::size_t spacedLength(std::string_view text, bool wide, bool isFirst) {
    constexpr std::size_t kMostMarkBytes = 256;
    bool hasName = !isFirst;
    std::size_t length = 0;
    while (length < text.size()) {
        const std::string_view rest = text.substr(length);
        if (!isBlank(rest[0])) {
            length += std::max({std::size_t{1}, quotedLengthAt(text, length), groupLength(rest)});
            continue;
        }
        const bool oneSpace = rest.size() > 1 && rest[0] == ' ' && !isBlank(rest[1]);
        const bool listGoesOn = oneSpace && length > 1 && text[length - 1] == ',';
        hasName = hasName || length > kMostMarkBytes || !parseRowLabel(text.substr(0, length)).name.empty();
        if (!(wide && oneSpace) && !listGoesOn && hasName) {
            break;
        }
        ++length;
    }
    return length;
}

std::vector<GridCell> splitSpaced(std::string_view line, bool wide, bool mayHaveMarks) {
    std::vector<GridCell> cells;
    std::size_t column = 1;
    while (!line.empty()) {
        const std::size_t length = isBlank(line[0]) ? 1 : spacedLength(line, wide, mayHaveMarks && cells.empty());
        const std::size_t end = column + characterCount(line.substr(0, length));
        if (!isBlank(line[0])) {
            cells.push_back({std::string(trimmed(line.substr(0, length))), column, end});
        }
        line.remove_prefix(length);
        column = end;
    }
    return cells;
}

/// Slides pad their tables with no-break spaces. In quotes, one is part of a name.
std::string withPlainSpaces(std::string_view line) {
    constexpr std::string_view kNoBreak = "\u00A0";
    if (!contains(line, kNoBreak)) {
        return std::string(line);
    }
    std::string plain;
    for (std::size_t at = 0; at < line.size();) {
        const bool isNoBreak = line.substr(at).starts_with(kNoBreak);
        const std::size_t length = isNoBreak ? kNoBreak.size() : std::max<std::size_t>(1, quotedLengthAt(line, at));
        plain += isNoBreak ? " " : line.substr(at, length);
        at += length;
    }
    return plain;
}

/// A line with tripled quotes is CSV, where a backslash escapes nothing.
bool standsOutsideQuotes(char character, std::string_view line) {
    const bool doubled = contains(line, R"(""")");
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (line[at] == character) {
            return true;
        }
        if (line[at] == '"') {
            const std::size_t close = doubled ? line.find('"', at + 1) : at + quotedLengthAt(line, at) - 1;
            at = close != kNowhere && close > at ? close : at;
        }
    }
    return false;
}

/// A line such as `|---|:-:|` or `-----+-----`, or the fence of a block of code.
bool isRule(std::string_view line) {
    if (looksLikeFence(trimmed(line))) {
        return true;
    }
    const std::string ascii = replaceAll(replaceAll(line, "─", "-"), "┼", "+");
    const bool markdown = contains(ascii, "|") && contains(ascii, "-");
    return ascii.find_first_not_of("-=+|: \t") == kNowhere &&
           (markdown || contains(ascii, "---") || contains(ascii, "==="));
}

std::size_t cellsAtMost(std::string_view line, Separator separator) {
    const char between = characterOf(separator);
    return 1 + static_cast<std::size_t>(
                   std::ranges::count_if(line, [&](char c) { return between == ' ' ? isBlank(c) : c == between; }));
}

std::string escapeCell(const std::string& text, Separator separator) {
    if (separator == Separator::Bar) {
        return escapeMarkdown(text);
    }
    const char character = characterOf(separator);
    const bool needsQuotes = character != ' ' && (text.find(character) != kNowhere || contains(text, "\"") ||
                                                  contains(text, "\n") || (character == ',' && contains(text, ";")));
    return needsQuotes ? '"' + replaceAll(text, "\"", "\"\"") + '"' : text;
}

} // namespace

std::vector<Separator> plausibleSeparators(std::string_view text) {
    constexpr std::size_t kSampleBytes = 1 << 16;
    std::vector<std::string_view> lines = split(text.substr(0, kSampleBytes), '\n');
    std::erase_if(lines, [](std::string_view line) { return trimmed(line).empty(); });
    std::vector<Separator> separators;
    for (const Separator separator : {Separator::Bar, Separator::Tab, Separator::Semicolon, Separator::Comma}) {
        const auto hasIt = [&](std::string_view line) { return standsOutsideQuotes(characterOf(separator), line); };
        if (std::ranges::count_if(lines, hasIt) >= std::min<std::ptrdiff_t>(2, std::ssize(lines))) {
            separators.push_back(separator);
        }
    }
    const auto isMarkdownRule = [](std::string_view line) { return line.starts_with('|') && isRule(line); };
    if (!separators.empty() && separators.front() == Separator::Bar && std::ranges::any_of(lines, isMarkdownRule)) {
        return {Separator::Bar}; // or a table without symbols would do better with its bars taken for names
    }
    separators.push_back(Separator::Spaces);
    separators.push_back(Separator::WideSpaces);
    return separators;
}

std::vector<GridCell> splitLine(std::string_view line, Separator separator) {
    if (separator == Separator::Spaces || separator == Separator::WideSpaces) {
        return splitSpaced(line, separator == Separator::WideSpaces, true);
    }
    std::size_t column = 1;
    if (const std::size_t first = line.find_first_not_of(" \t");
        separator == Separator::Bar && first != kNowhere && line[first] == '|') {
        line.remove_prefix(first + 1);
        column += first + 1;
        if (const std::size_t last = line.find_last_not_of(" \t");
            last != kNowhere && line[last] == '|' && !line.substr(0, last).ends_with('\\')) {
            line = line.substr(0, last);
        }
    }
    std::vector<GridCell> cells;
    while (true) {
        std::string content;
        const std::size_t length = separator == Separator::Bar ? takeMarkdown(line, content)
                                                               : takeDelimited(line, characterOf(separator), content);
        const std::size_t end = column + characterCount(line.substr(0, length));
        cells.push_back({std::string(trimmed(content)), column + std::min(line.find_first_not_of(' '), length), end});
        if (length == line.size()) {
            return cells;
        }
        line.remove_prefix(length + 1);
        column = end + 1;
    }
}

Grid splitGrid(std::string_view text, Separator separator, Budget& budget) {
    constexpr std::size_t kOtherRows = 32; // titles and the header
    const bool spaced = characterOf(separator) == ' ';
    Grid grid;
    std::size_t number = 0;
    std::size_t bytes = 0;
    while (!text.empty()) {
        const std::string_view line = takeLine(text);
        ++number;
        budget.tick(line.size() + 1);
        budget.checkMemory(bytes + cellsAtMost(line, separator) * 2 * sizeof(GridCell));
        if (line.empty() || isRule(line)) {
            continue;
        }
        // An indented first line is a header without a corner, where `*` and `>` are symbols and not marks.
        const bool mayHaveMarks = !grid.empty() || !isBlank(line[0]);
        GridRow row{number, spaced
                                ? splitSpaced(withPlainSpaces(line), separator == Separator::WideSpaces, mayHaveMarks)
                                : splitLine(line, separator)};
        row.fullWidth = row.cells.size();
        while (!row.cells.empty() && row.cells.back().text.empty()) {
            row.cells.pop_back();
        }
        if (!row.cells.empty()) {
            bytes += 2 * sizeof(GridRow) + row.cells.capacity() * sizeof(GridCell);
            grid.push_back(std::move(row));
            budget.checkStates(grid.size() - std::min(grid.size(), kOtherRows));
        }
    }
    return grid;
}

bool looksLikeFence(std::string_view text) {
    return text.starts_with("```") || text.starts_with("~~~");
}

std::string escapeMarkdown(std::string_view text) {
    std::string escaped;
    for (const char c : text) {
        if (std::string_view("\\`*_[]|<>&~$#").find(c) != kNowhere) {
            escaped += '\\';
        }
        escaped += c;
    }
    return escaped;
}

std::string joinGrid(const std::vector<std::vector<std::string>>& rows, Separator separator) {
    constexpr std::size_t kWidestPadding = 40;
    const bool bars = separator == Separator::Bar;
    const bool spaced = characterOf(separator) == ' ';
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()), bars ? 3 : 0);
        for (std::size_t i = 0; i < row.size() && (bars || spaced); ++i) {
            widths[i] = std::max(widths[i], std::min(kWidestPadding, characterCount(escapeCell(row[i], separator))));
        }
    }
    std::string between(spaced ? 2 : 1, characterOf(separator));
    if (bars) {
        between = " | ";
    }
    std::string text;
    for (const auto& row : rows) {
        text += bars ? "| " : "";
        for (std::size_t i = 0; i < row.size(); ++i) {
            const std::string cell = escapeCell(row[i], separator);
            text.append(i == 0 ? "" : between).append(cell);
            text.append(widths[i] - std::min(widths[i], characterCount(cell)), ' ');
        }
        while (spaced && text.ends_with(' ')) {
            text.pop_back();
        }
        text += bars ? " |\n" : "\n";
        if (bars && &row == &rows.front()) {
            for (const std::size_t width : widths) {
                text += '|' + std::string(width + 2, '-');
            }
            text += "|\n";
        }
    }
    return text;
}

} // namespace quintuple
