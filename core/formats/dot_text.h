#pragma once

// The words of DOT, and the text that they stand for.
#include <string>
#include <string_view>

namespace quintuple {

struct DotToken {
    enum class Type { End, Name, Html, Keyword, Sign };

    Type type = Type::End;
    /// A name is without its quotes or angle brackets, and a keyword is in lower case.
    std::string text;
    std::size_t offset = 0;

    [[nodiscard]] bool isName() const { return type == Type::Name || type == Type::Html; }
    [[nodiscard]] bool is(std::string_view fixed) const { return !isName() && text == fixed; }
};

class DotLexer {
public:
    explicit DotLexer(std::string_view text) : text_(text) {}

    /// Throws InputError for a string or a comment that is never closed.
    [[nodiscard]] DotToken next();

private:
    void skipComments();
    std::string takeQuoted();
    std::string takeHtml();
    std::string_view takeBare();
    [[noreturn]] void failUnclosed(std::size_t offset, std::string_view opening) const;

    std::string_view text_;
    std::size_t at_ = 0;
};

/// What Graphviz shows for a label: without tags, and with escapes and entities resolved. `\N` gives `nodeName`.
[[nodiscard]] std::string shownText(const DotToken& label, std::string_view nodeName = {});

/// A string that Graphviz shows as `text`.
[[nodiscard]] std::string dotString(std::string_view text);

} // namespace quintuple
