#include "core/formats/items.h"

#include "core/base/text.h"

#include <algorithm>

namespace quintuple {

namespace {

int depthChange(char c) {
    if (c == '(' || c == '[' || c == '{') {
        return 1;
    }
    return c == ')' || c == ']' || c == '}' ? -1 : 0;
}

std::size_t itemLength(std::string_view text, ItemSyntax syntax) {
    int depth = 0;
    std::size_t at = quotedLength(text);
    for (; at < text.size(); ++at) {
        if (depth == 0 && (text[at] == ',' || (syntax.spaces && isBlank(text[at])))) {
            break;
        }
        if (syntax.brackets) {
            depth = std::max(0, depth + depthChange(text[at]));
        }
    }
    return at;
}

} // namespace

std::vector<Item> splitItems(std::string_view text, ItemSyntax syntax) {
    std::vector<Item> items;
    text = trimmed(text);
    bool more = !text.empty();
    while (more) {
        const std::size_t length = itemLength(text, syntax);
        const std::string_view spelled = trimmed(text.substr(0, length));
        std::optional<std::string> content = unquote(spelled);
        items.push_back(content ? Item{std::move(*content), true} : Item{std::string(spelled)});
        text = trimmed(text.substr(length));
        more = consume(text, ",") || !text.empty();
        text = trimmed(text);
    }
    return items;
}

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

std::size_t quotedLength(std::string_view text) {
    if (!text.starts_with('"')) {
        return 0;
    }
    for (std::size_t at = 1; at < text.size(); ++at) {
        if (text[at] == '\\') {
            ++at;
        } else if (text[at] == '"') {
            return at + 1;
        }
    }
    return 0;
}

std::optional<std::string> unquote(std::string_view text) {
    if (text.empty() || quotedLength(text) != text.size()) {
        return std::nullopt;
    }
    std::string content;
    for (std::size_t at = 1; at + 1 < text.size(); ++at) {
        char c = text[at];
        if (c == '\\') {
            const std::size_t control = std::string_view("nrt").find(text[++at]);
            c = control == std::string_view::npos ? text[at] : std::string_view("\n\r\t")[control];
        }
        content += c;
    }
    return content;
}

std::string quote(std::string_view text) {
    std::string result = "\"";
    for (const char c : text) {
        const std::size_t special = std::string_view("\"\\\n\r\t").find(c);
        if (special == std::string_view::npos) {
            result += c;
        } else {
            result += '\\';
            result += std::string_view("\"\\nrt")[special];
        }
    }
    return result + '"';
}

bool isOneItem(std::string_view name) {
    int depth = 0;
    for (const char c : name) {
        depth += depthChange(c);
        if (depth < 0 || c == '"' || (depth == 0 && c == ',')) {
            return false;
        }
    }
    return depth == 0 && !name.empty();
}

bool looksLikeFormula(std::string_view text) {
    return text.size() > 1 && contains("=+-@\t\r", text.substr(0, 1));
}

bool hasSpace(std::string_view text) {
    return contains(text, "\u00A0") ||
           std::ranges::any_of(text, [](char c) { return static_cast<unsigned char>(c) <= ' '; });
}

} // namespace quintuple
