#include "core/formats/dot_text.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include <algorithm>
#include <charconv>
#include <map>
#include <utility>

namespace quintuple {
namespace {

bool startsDotName(char c) {
    return c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || static_cast<unsigned char>(c) >= 0x80;
}

/// What stands between `&` and `;`, if it is an entity that an automaton's picture may well have.
std::optional<char32_t> entityNamed(std::string_view name) {
    static const std::map<std::string_view, char32_t> kNamed{
        {"amp", U'&'},   {"lt", U'<'},    {"gt", U'>'},      {"quot", U'"'},   {"apos", U'\''},
        {"nbsp", U' '},  {"prime", U'′'}, {"epsilon", U'ε'}, {"lambda", U'λ'}, {"Lambda", U'Λ'},
        {"Sigma", U'Σ'}, {"empty", U'∅'}, {"Oslash", U'Ø'},  {"Phi", U'Φ'},    {"hellip", U'…'},
        {"alpha", U'α'}, {"beta", U'β'},  {"gamma", U'γ'},   {"delta", U'δ'}};
    if (!consume(name, "#")) {
        const auto found = kNamed.find(name);
        return found == kNamed.end() ? std::nullopt : std::optional(found->second);
    }
    const int base = consume(name, "x") || consume(name, "X") ? 16 : 10;
    std::uint32_t code = 0;
    const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), code, base);
    const bool isCharacter = code > 0 && code <= 0x10FFFF && (code & ~0x7FFU) != 0xD800U;
    return error == std::errc() && end == name.data() + name.size() && isCharacter ? std::optional<char32_t>(code)
                                                                                   : std::nullopt;
}

std::string withoutEntities(std::string_view text) {
    constexpr std::size_t kLongestEntity = 10;
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t end = text[at] == '&' ? text.substr(at, kLongestEntity).find(';') : std::string_view::npos;
        if (const auto character =
                end == std::string_view::npos ? std::nullopt : entityNamed(text.substr(at + 1, end - 1))) {
            appendUtf8(plain, *character);
            at += end;
        } else {
            plain += text[at];
        }
    }
    return normalized(plain);
}

std::string withoutTags(std::string_view html) {
    std::string plain;
    while (!html.empty()) {
        const std::size_t length = html.front() == '<' ? std::min(html.find('>'), html.size() - 1) + 1 : 1;
        if (html.front() != '<') {
            plain += isBlank(html.front()) ? ' ' : html.front();
        } else if (const std::string tag = asciiLowercase(html.substr(0, 4)); tag.starts_with("<br") || tag == "</td") {
            plain += '\n';
        }
        html.remove_prefix(length);
    }
    return std::string(trimmed(plain));
}

} // namespace

DotToken DotLexer::next() {
    skipComments();
    DotToken token{.offset = at_};
    if (at_ == text_.size()) {
        return token;
    }
    token.type = DotToken::Type::Name;
    if (text_[at_] == '<') {
        return {DotToken::Type::Html, takeHtml(), token.offset};
    }
    if (text_[at_] == '"') {
        token.text = takeQuoted();
        return token;
    }
    token.text = takeBare();
    if (token.text.empty()) {
        const std::size_t length = isOneOf(text_.substr(at_, 2), {"->", "--"}) ? 2 : 1;
        at_ += length;
        return {DotToken::Type::Sign, std::string(text_.substr(token.offset, length)), token.offset};
    }
    if (std::string lower = asciiLowercase(token.text);
        isOneOf(lower, {"strict", "graph", "digraph", "subgraph", "node", "edge"})) {
        return {DotToken::Type::Keyword, std::move(lower), token.offset};
    }
    return token;
}

void DotLexer::skipComments() {
    while (at_ < text_.size()) {
        const std::string_view rest = text_.substr(at_);
        if (isBlank(rest.front()) || rest.starts_with("\u00A0")) { // a web page indents with no-break spaces
            at_ += firstCharacter(rest).size();
        } else if (rest.starts_with('#') || rest.starts_with("//")) {
            at_ += std::min(rest.find('\n'), rest.size());
        } else if (rest.starts_with("/*")) {
            const std::size_t end = rest.find("*/", 2);
            if (end == std::string_view::npos) {
                failUnclosed(at_, "/*");
            }
            at_ += end + 2;
        } else {
            break;
        }
    }
}

/// Only `\"` and an escaped line end are resolved here. Strings with `+` between them are one.
std::string DotLexer::takeQuoted() {
    std::string content;
    for (bool more = true; more;) {
        const std::size_t start = at_++;
        for (; at_ < text_.size() && text_[at_] != '"'; ++at_) {
            const std::string_view pair = text_.substr(at_, 2);
            if (isOneOf(pair, {"\\\"", "\\\\", "\\\n"})) {
                content += pair[1] == '"' ? "\"" : (pair[1] == '\n' ? "" : pair);
                ++at_;
            } else {
                content += pair[0];
            }
        }
        if (at_++ == text_.size()) {
            failUnclosed(start, "\"");
        }
        skipComments();
        const std::size_t end = at_;
        if (text_.substr(at_).starts_with('+')) {
            ++at_;
            skipComments();
        }
        more = at_ > end && text_.substr(at_).starts_with('"');
        at_ = more ? at_ : end;
    }
    return content;
}

std::string DotLexer::takeHtml() {
    const std::size_t start = at_++;
    for (std::size_t depth = 1; depth > 0; ++at_) {
        at_ = text_.find_first_of("<>", at_);
        if (at_ == std::string_view::npos) {
            failUnclosed(start, "<");
        }
        depth = text_[at_] == '<' ? depth + 1 : depth - 1;
    }
    return std::string(text_.substr(start + 1, at_ - start - 2));
}

/// A name or a numeral, or nothing.
std::string_view DotLexer::takeBare() {
    const std::string_view rest = text_.substr(at_);
    std::size_t length = 0;
    if (startsDotName(rest.front())) {
        while (length < rest.size() && (startsDotName(rest[length]) || isDigit(static_cast<char32_t>(rest[length]))) &&
               !rest.substr(length).starts_with("\u00A0")) {
            ++length;
        }
    } else {
        const std::size_t sign = rest.front() == '-' ? 1 : 0;
        length = std::min(rest.find_first_not_of("0123456789.", sign), rest.size());
        if (length > sign && length < rest.size() && startsDotName(rest[length]) &&
            !rest.substr(length).starts_with("\u00A0")) {
            // Graphviz would make two nodes of it, which is never what was meant.
            throw InputError(
                Message::tr("A name that starts with a digit needs quotes round it.").at(positionAt(text_, at_)));
        }
        length = length == sign ? 0 : length;
    }
    at_ += length;
    return rest.substr(0, length);
}

void DotLexer::failUnclosed(std::size_t offset, std::string_view opening) const {
    throw InputError((opening == "\"" ? Message::tr("This quotation mark is never closed.")
                                      : Message::tr("This “%1” is never closed.").arg(opening))
                         .at(positionAt(text_, offset)));
}

std::string shownText(const DotToken& label, std::string_view nodeName) {
    if (label.type == DotToken::Type::Html) {
        return withoutEntities(withoutTags(label.text));
    }
    std::string shown;
    std::string part;
    for (std::size_t at = 0; at < label.text.size(); ++at) {
        const bool isEscape = label.text[at] == '\\' && at + 1 < label.text.size();
        const char c = label.text[isEscape ? ++at : at];
        if (isEscape && c == 'N') {
            // Once is enough for any name, and more could square the size.
            shown += withoutEntities(std::exchange(part, {})).append(std::exchange(nodeName, {}));
        } else {
            part += isEscape && (c == 'n' || c == 'l' || c == 'r') ? '\n' : c;
        }
    }
    return normalized(shown + withoutEntities(part));
}

std::string dotString(std::string_view text) {
    std::string spelled = "\"";
    for (const char32_t character : toCodePoints(text)) {
        if (character == U'"' || character == U'\\' || character == U'\n') {
            spelled += {'\\', character == U'\n' ? 'n' : static_cast<char>(character)};
        } else if (character < U' ' || character == U'&' || character == U'\uFEFF' || character == U'\u200B' ||
                   (character == U'%' && spelled.size() == 1)) { // cgraph keeps names that start so for itself
            spelled += character == U'&' ? "&amp;" : "&#" + std::to_string(character) + ';';
        } else {
            appendUtf8(spelled, character);
        }
    }
    return spelled + '"';
}

} // namespace quintuple
