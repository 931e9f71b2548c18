#include "core/base/budget.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/items.h"
#include "core/formats/symbol_list.h"
#include "core/grammar/syntax.h"

#include "core/base/lookalikes.h"
#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace quintuple {

namespace {

struct ArrowPlace {
    std::size_t at = std::string_view::npos;
    std::size_t length = 0;
};

/// The first arrow outside quotes and angle brackets.
ArrowPlace findArrow(std::string_view line) {
    bool quotesClose = true;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const std::string_view rest = line.substr(at);
        for (const std::string_view arrow : {"::=", "-->", "->", "→", "⟶", "⩴", "\uF0AE", "\uF0E0"}) {
            if (rest.starts_with(arrow)) {
                return {at, arrow.size()};
            }
        }
        if (quotesClose && rest.starts_with('"')) {
            const std::size_t length = quotedLength(rest);
            quotesClose = length > 0; // or each later one would search the rest of the line again
            at += quotesClose ? length - 1 : 0;
        } else if (rest.starts_with("\\\"")) {
            ++at;
        }
    }
    return {};
}

bool isComment(std::string_view line) {
    return trimmed(line).starts_with('#');
}

/// The length of the capital that `text` starts with and of the digits and primes after it; 0 if there is none.
std::size_t capitalLength(std::u32string_view text) {
    if (text.empty() || !isUppercase(text[0]) || text[0] == U'Λ') {
        return 0;
    }
    return std::min(text.find_first_not_of(U"0123456789₀₁₂₃₄₅₆₇₈₉'′’", 1), text.size());
}

std::string plainName(std::u32string_view name) {
    return replaceAll(replaceAll(withoutSubscripts(toUtf8(name)), "′", "'"), "’", "'");
}

class GrammarReader {
public:
    GrammarReader(std::string_view text, Warnings& warnings)
        : text_(withPlainForms(normalized(text))), lines_(split(text_, '\n')), warnings_(warnings) {
        bool first = true;
        for (const std::string_view line : lines_) {
            const ArrowPlace arrow = findArrow(line);
            if (isComment(line) || arrow.length == 0 || trimmed(line).starts_with('|')) {
                continue;
            }
            const std::u32string left = toCodePoints(trimmed(line.substr(0, arrow.at)));
            if (std::exchange(first, false)) {
                usesAngles_ = left.starts_with(U'<') || left.starts_with(U'⟨');
            }
            if (capitalLength(left) == left.size()) {
                defined_.insert(plainName(left));
            }
        }
    }

    void read() {
        for (const std::string_view line : lines_) {
            ++line_;
            if (isComment(line)) {
                tokens.push_back({Token::Role::Comment, {line_, 1}, characterCount(line)});
            } else if (!trimmed(line).empty()) {
                readLine(line);
            }
        }
        if (grammar_.rules.empty()) {
            throw InputError(Message::tr("There is no rule yet. A rule looks like S -> aSb | λ."));
        }
    }

    Grammar finish(std::span<const std::string> declared) && {
        Alphabet used(declared); // the dots of a range were read as terminals too, but are in no rule
        for (const Rule& rule : grammar_.rules) {
            for (const GrammarItem item : rule.left + rule.right) {
                if (isTerminal(item)) {
                    used.add(grammar_.nameOf(item));
                }
            }
        }
        std::vector<std::string> names = used.names();
        std::ranges::sort(names);
        Alphabet sorted(names);
        for (Rule& rule : grammar_.rules) {
            for (Form* side : {&rule.left, &rule.right}) {
                std::ranges::transform(*side, side->begin(), [&](GrammarItem item) {
                    return isTerminal(item) ? terminalOf(sorted.add(grammar_.nameOf(item))) : item;
                });
            }
        }
        grammar_.terminals = std::move(sorted);
        return std::move(grammar_);
    }

    std::vector<Token> tokens;

private:
    struct Alternative {
        Form form;
        /// As it was typed.
        std::string text;
        std::size_t column = 0;
    };

    [[noreturn]] void fail(Message message, std::size_t column) const {
        throw InputError(std::move(message).at({line_, column}));
    }

    void readLine(std::string_view line) {
        const bool continues = trimmed(line).starts_with('|');
        const ArrowPlace arrow = continues ? ArrowPlace{line.find('|'), 1} : findArrow(line);
        if (arrow.length == 0) {
            fail(Message::tr("This line has no arrow. A rule looks like S -> aSb | λ."), 1);
        }
        const std::size_t arrowColumn = characterCount(line.substr(0, arrow.at)) + 1;
        if (!continues) {
            readLeft(line.substr(0, arrow.at), arrowColumn);
        } else if (grammar_.rules.empty()) {
            fail(Message::tr("This line goes on with a rule, but there is none before it."), arrowColumn);
        }
        const std::size_t width = characterCount(line.substr(arrow.at, arrow.length));
        tokens.push_back({Token::Role::Operator, {line_, arrowColumn}, width});
        const std::string_view right = line.substr(arrow.at + arrow.length);
        if (const ArrowPlace second = findArrow(right); second.length > 0) {
            fail(Message::tr("This is a second arrow. Give each rule a line of its own, or put the arrow in quotes."),
                 arrowColumn + width + characterCount(right.substr(0, second.at)));
        }
        addRules(readAlternatives(right, arrowColumn + width));
    }

    void readLeft(std::string_view text, std::size_t arrowColumn) {
        const std::vector<Alternative> sides = readAlternatives(text, 1);
        left_ = sides.front().form;
        if (sides.size() > 1 || isWord(left_)) {
            fail(Message::tr("The left side of a rule needs a nonterminal: a capital, or a <name>."),
                 left_.empty() ? arrowColumn : 1);
        }
        if (grammar_.rules.empty() && left_.size() > 1) {
            fail(Message::tr("The first rule’s left side is the start symbol, so it must be one nonterminal. Write a "
                             "long name as <name>."),
                 1);
        }
    }

    std::vector<Alternative> readAlternatives(std::string_view text, std::size_t firstColumn) {
        const std::u32string characters = toCodePoints(text);
        std::vector<Alternative> alternatives{{.column = firstColumn}};
        for (std::size_t at = 0; at < characters.size();) {
            const std::u32string_view rest = std::u32string_view(characters).substr(at);
            std::size_t length = 1;
            if (rest[0] == U'|') {
                tokens.push_back({Token::Role::Operator, {line_, firstColumn + at}});
                alternatives.push_back({.column = firstColumn + at});
            } else if (!trimmed(toUtf8(rest[0])).empty()) {
                length = readItem(rest, firstColumn + at, alternatives.back().form);
                alternatives.back().text += toUtf8(rest.substr(0, length));
            }
            at += length;
        }
        return alternatives;
    }

    /// The length of the `<name>` that `text` starts with, or 0.
    static std::size_t angleLength(std::u32string_view text) {
        if (text.size() < 3 || (text[0] != U'<' && text[0] != U'⟨') || text[1] == U' ' || text[1] == U'=') {
            return 0;
        }
        const std::size_t close = text.find_first_of(U"<⟨>⟩|", 1);
        return close != std::u32string_view::npos && close > 1 && (text[close] == U'>' || text[close] == U'⟩')
                   ? close + 1
                   : 0;
    }

    /// The length of the nonterminal that `text` starts with, or 0. In BNF, a capital without rules is a terminal.
    [[nodiscard]] std::size_t nameLength(std::u32string_view text) const {
        constexpr std::size_t kLongestSuffix = 12;
        for (std::size_t length = capitalLength(text.substr(0, kLongestSuffix)); length > 0; --length) {
            if (defined_.contains(plainName(text.substr(0, length))) || (length == 1 && !usesAngles_)) {
                return length;
            }
        }
        return 0;
    }

    /// The length of the quoted terminal that `text` starts with, or 0.
    [[nodiscard]] std::size_t quoteLength(std::u32string_view text, std::size_t column) const {
        if (text[0] != U'"' && text[0] != U'“') {
            return 0;
        }
        for (std::size_t at = 1; at < text.size(); at += text[at] == U'\\' ? 2U : 1U) {
            if (text[at] == (text[0] == U'"' ? U'"' : U'”')) {
                return at + 1;
            }
        }
        fail(Message::tr("This quotation mark is never closed."), column);
    }

    std::size_t readItem(std::u32string_view text, std::size_t column, Form& form) {
        Token token{Token::Role::Terminal, {line_, column}};
        if (const std::size_t length = std::max(angleLength(text), nameLength(text))) {
            const std::string name = angleLength(text) > 0
                                         ? '<' + std::string(trimmed(toUtf8(text.substr(1, length - 2)))) + '>'
                                         : plainName(text.substr(0, length));
            const auto [entry, isNew] = nonterminals_.try_emplace(name, nonterminalAt(nonterminals_.size()));
            if (isNew) {
                grammar_.nonterminals.push_back(name);
            }
            form += entry->second;
            token = {Token::Role::Nonterminal, token.position, length};
        } else if (std::u32string_view(U"λεϵΛ").find(text[0]) != std::u32string_view::npos) {
            token.role = Token::Role::Constant;
        } else if (const std::size_t quoted = quoteLength(text, column)) {
            const std::string inside = toUtf8(text.substr(1, quoted - 2));
            if (!inside.empty()) {
                form += terminalOf(grammar_.terminals.add(unquote('"' + inside + '"').value_or(inside)));
            }
            token.length = quoted;
        } else {
            token.length = text[0] == U'\\' && text.size() > 1 ? 2 : 1;
            form += terminalOf(grammar_.terminals.add(toUtf8(text[token.length - 1])));
        }
        tokens.push_back(token);
        return token.length;
    }

    void addRule(const Form& right) {
        checkSourceSize(written_ += left_.size() + right.size()); // as if ranges and left sides were written out
        if (seen_.emplace(left_, right).second) {
            grammar_.rules.push_back({left_, right, line_});
        }
    }

    void addRange(const Alternative& first, const Alternative& gap, const Alternative& last) {
        const auto isOneTerminal = [](const Form& form) { return form.size() == 1 && isTerminal(form[0]); };
        const auto range = isOneTerminal(first.form) && isOneTerminal(last.form)
                               ? symbolRange(grammar_.nameOf(first.form[0]), grammar_.nameOf(last.form[0]))
                               : std::nullopt;
        if (!range) {
            fail(Message::tr("There is no range from “%1” to “%2”.").arg(first.text).arg(last.text), gap.column);
        }
        for (const std::string& name : *range) {
            addRule({terminalOf(grammar_.terminals.add(name))});
        }
    }

    void addRules(const std::vector<Alternative>& alternatives) {
        for (std::size_t i = 0; i < alternatives.size(); ++i) {
            const Alternative& alternative = alternatives[i];
            if (isOneOf(alternative.text, {"...", "…"}) && i > 0 && i + 1 < alternatives.size()) {
                addRange(alternatives[i - 1], alternative, alternatives[i + 1]);
            } else if (isOneOf(alternative.text, {"", "eps", "epsilon", "lambda"})) {
                warnings_.push_back(Message::tr("This alternative was read as the empty word. Write λ to say so.")
                                        .at({line_, alternative.column}));
                addRule({});
            } else {
                if (isOneOf(alternative.text, {"?", "∅"})) { // `?` is what an encoding without λ makes of it
                    warnings_.push_back(
                        Message::tr(
                            "“%1” was read as a terminal. Write λ for the empty word, or put the terminal in quotes.")
                            .arg(alternative.text)
                            .at({line_, alternative.column}));
                }
                addRule(alternative.form);
            }
        }
    }

    std::string text_;
    std::vector<std::string_view> lines_;
    Warnings& warnings_;
    std::set<std::string> defined_;
    bool usesAngles_ = false;
    Grammar grammar_;
    std::map<std::string, GrammarItem> nonterminals_;
    std::set<std::pair<Form, Form>> seen_;
    Form left_;
    std::size_t line_ = 0;
    std::size_t written_ = 0;
};

} // namespace

Grammar parseGrammar(std::string_view text, std::span<const std::string> declared, Warnings& warnings) {
    checkSourceSize(text.size());
    GrammarReader reader(text, warnings);
    reader.read();
    return std::move(reader).finish(declared);
}

std::vector<Token> grammarTokens(std::string_view text) {
    Warnings ignored;
    GrammarReader reader(text, ignored);
    try {
        reader.read();
    } catch (const Error&) { // what came before the fault is still worth colouring
    }
    return std::move(reader.tokens);
}

bool looksLikeGrammar(std::string_view text) {
    const std::string sample = withPlainForms(text.substr(0, 8192));
    std::ptrdiff_t balance = 0;
    for (const std::string_view line : split(sample, '\n')) {
        if (!isComment(line) && !trimmed(line).empty() && !(balance > 0 && trimmed(line).starts_with('|'))) {
            // A table's arrows have only marks and separators before them.
            const std::string_view left = line.substr(0, findArrow(line).at);
            const bool isRule =
                left.size() < line.size() &&
                (left.find_first_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ>") != std::string_view::npos || contains(left, "⟩")) &&
                left.find_first_of(",;|\"") == std::string_view::npos;
            if (balance == 0 && !isRule) {
                return false;
            }
            balance += isRule ? 3 : -2;
        }
    }
    return balance > 0;
}

} // namespace quintuple
