#include "core/regex/parser.h"

#include "core/base/budget.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/items.h"
#include "core/regex/printer.h"

#include "core/base/lookalikes.h"
#include <algorithm>

namespace quintuple {

namespace {

using Kind = Regex::Kind;

constexpr std::u32string_view kSuperscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹";

struct Lexeme {
    enum class Type { Atom, Open, Close, Bar, Plus, And, Dot, Not, Postfix, End };

    Type type = Type::End;
    /// What an atom or a postfix operator makes.
    Regex::Node node;
    std::vector<std::string> symbols;
    Position position;
    std::string text;
};

using Type = Lexeme::Type;

class RegexLexer {
public:
    explicit RegexLexer(std::string_view text) : text_(toCodePoints(withPlainForms(text))) {}

    /// Adds to `lexemes` until the end or a fault.
    void scan(std::vector<Lexeme>& lexemes) {
        Position end{1, 1};
        while (at_ < text_.size()) {
            const std::size_t start = at_;
            position_ = {line_, start - lineStart_ + 1};
            if (text_[at_] == U'\n') {
                ++line_;
                lineStart_ = at_ + 1;
            }
            if (trimmed(toUtf8(text_[at_])).empty()) {
                ++at_;
                continue;
            }
            Lexeme lexeme = next();
            lexeme.position = position_;
            lexeme.text = toUtf8(std::u32string_view(text_).substr(start, at_ - start));
            checkLimits(lexeme);
            lexemes.push_back(std::move(lexeme));
            end = {line_, at_ - lineStart_ + 1};
        }
        lexemes.push_back({.position = end});
    }

private:
    [[noreturn]] void fail(Message message) const { throw InputError(std::move(message).at(position_)); }
    /// Refuses early what would otherwise fill the memory with lexemes first. The parser has the exact count of levels.
    void checkLimits(const Lexeme& lexeme) {
        open_ = lexeme.type == Type::Open ? open_ + 1 : open_ - (lexeme.type == Type::Close && open_ > 0 ? 1 : 0);
        operatorsInARow_ = lexeme.type != Type::Atom && lexeme.type == last_ ? operatorsInARow_ + 1 : 0;
        last_ = lexeme.type;
        if (open_ > kMaxNesting || (operatorsInARow_ > kMaxNesting && lexeme.type != Type::Close)) {
            failOnNesting(position_);
        }
        checkSourceSize(symbols_ += lexeme.symbols.size()); // as if each class were written out
    }

    [[nodiscard]] char32_t peek() const { return at_ < text_.size() ? text_[at_] : U'\0'; }

    void skipSpaces() {
        while (peek() == U' ') {
            ++at_;
        }
    }

    bool accept(char32_t character) {
        skipSpaces();
        const bool found = peek() == character;
        at_ += found ? 1 : 0;
        return found;
    }

    static Lexeme postfix(Kind kind, std::size_t least = 0, std::size_t most = 0) {
        return {Type::Postfix, {.kind = kind, .least = least, .most = most}};
    }
    static Lexeme symbols(std::vector<std::string> names) { return {Type::Atom, {Kind::Symbols}, std::move(names)}; }

    Lexeme next() {
        if (kSuperscripts.find(peek()) != std::u32string_view::npos) {
            const std::size_t count = number(kSuperscripts).value_or(0);
            return postfix(Kind::Repeat, count, count);
        }
        const char32_t character = text_[at_++];
        switch (character) {
        case U'(': return {Type::Open};
        case U')': return {Type::Close};
        case U'|':
        case U'∪': return {Type::Bar};
        case U'+': return {Type::Plus};
        case U'&':
        case U'∩': return {Type::And};
        case U'.':
        case U'·':
        case U'⋅':
        case U'∘': return {Type::Dot};
        case U'~': return {Type::Not};
        case U'*':
        case U'∗': return postfix(Kind::Star);
        case U'?': return postfix(Kind::Optional);
        case U'⁺': return postfix(Kind::Plus);
        case U'^': return exponent();
        case U'{': return bounds();
        case U'λ':
        case U'ε':
        case U'ϵ':
        case U'Λ': return {Type::Atom, {Kind::EmptyWord}};
        case U'∅':
        case U'Ø':
        case U'Φ':
        case U'⌀': return {Type::Atom, {Kind::Nothing}};
        case U'Σ':
        case U'∑': return {Type::Atom, {Kind::AnySymbol}};
        case U'\\': return symbols({toUtf8(escaped())});
        case U'"':
        case U'“': return quoted(character == U'"' ? U'"' : U'”');
        case U'[': return characterClass();
        case U']':
        case U'}': fail(Message::tr("This “%1” closes nothing. Write \\%1 for the symbol.").arg(toUtf8(character)));
        default: return symbols({toUtf8(character)});
        }
    }

    char32_t escaped() {
        if (peek() == U'\0' || peek() == U'\n') {
            fail(Message::tr("A backslash needs a character after it. Write \\\\ for the backslash itself."));
        }
        return text_[at_++];
    }

    std::optional<std::size_t> number(std::u32string_view digits = U"0123456789") {
        constexpr std::size_t kLargest = 1'000'000'000'000; // far past any limit, and far from overflow
        skipSpaces();
        std::optional<std::size_t> value;
        for (; digits.find(peek()) != std::u32string_view::npos; ++at_) {
            value = std::min(kLargest, value.value_or(0) * 10 + digits.find(peek()));
        }
        return value;
    }

    Lexeme exponent() {
        for (const auto& [character, kind] :
             {std::pair(U'+', Kind::Plus), {U'?', Kind::Optional}, {U'*', Kind::Star}}) {
            if (accept(character)) {
                return postfix(kind);
            }
        }
        if (accept(U'{')) {
            return bounds();
        }
        const std::optional<std::size_t> count = number();
        if (!count) {
            fail(Message::tr("“^” needs a number, “+” or “?” after it."));
        }
        return postfix(Kind::Repeat, *count, *count);
    }

    Lexeme bounds() {
        const std::optional<std::size_t> least = number();
        const std::size_t most = accept(U',') ? number().value_or(Regex::kUnbounded) : least.value_or(0);
        if (!least || !accept(U'}')) {
            fail(Message::tr("Braces count repeats, as in a{2} or a{2,5}. For a choice, write a union such as (a|b)."));
        }
        if (most < *least) {
            fail(Message::tr("The least number of repeats, %1, is more than the most, %2.").arg(*least).arg(most));
        }
        return postfix(Kind::Repeat, *least, most);
    }

    Lexeme quoted(char32_t close) {
        std::u32string spelled = U"\"";
        while (peek() != close) {
            if (peek() == U'\0' || peek() == U'\n') {
                fail(Message::tr("This quotation mark is never closed."));
            }
            spelled += text_[at_++];
            if (spelled.back() == U'\\') {
                spelled += escaped();
            }
        }
        ++at_;
        const std::string name = unquote(toUtf8(spelled + U'"')).value_or(toUtf8(spelled.substr(1)));
        return name.empty() ? Lexeme{Type::Atom, {Kind::EmptyWord}} : symbols({name});
    }

    Lexeme characterClass() {
        constexpr char32_t kWidestRange = 10'000;
        if (peek() == U'^') {
            fail(Message::tr("A class cannot be negated with “^”. Write Σ&~[…] for any other symbol."));
        }
        const auto member = [this] {
            if (peek() == U'\0' || peek() == U'\n') {
                fail(Message::tr("This “%1” is never closed.").arg("["));
            }
            return text_[at_++] == U'\\' ? escaped() : text_[at_ - 1];
        };
        std::vector<std::string> names;
        while (!accept(U']')) {
            const char32_t low = member();
            char32_t high = low;
            if (peek() == U'-' && at_ + 1 < text_.size() && text_[at_ + 1] != U']') {
                ++at_;
                high = member();
            }
            if (high - low > kWidestRange || (low < 0xD800 && high > 0xDFFF)) { // a falling range wraps round
                fail(Message::tr("There is no range from “%1” to “%2”.").arg(toUtf8(low)).arg(toUtf8(high)));
            }
            for (char32_t character = low; character <= high; ++character) {
                names.push_back(toUtf8(character));
            }
            checkSourceSize(names.size());
        }
        return names.empty() ? Lexeme{Type::Atom, {Kind::Nothing}} : symbols(std::move(names));
    }

    std::u32string text_;
    std::size_t at_ = 0;
    std::size_t line_ = 1;
    std::size_t lineStart_ = 0;
    std::size_t open_ = 0;
    std::size_t operatorsInARow_ = 0;
    std::size_t symbols_ = 0;
    Type last_ = Type::End;
    Position position_;
};

bool startsOperand(const Lexeme& lexeme) {
    return lexeme.type == Type::Atom || lexeme.type == Type::Open || lexeme.type == Type::Not;
}

/// Makes each `+` a bar or a postfix operator. Returns the place of one that repeats, if another is a union.
std::optional<Position> resolvePlus(std::vector<Lexeme>& lexemes, PlusReading reading) {
    if (reading == PlusReading::Auto && std::ranges::find(lexemes, Type::Bar, &Lexeme::type) != lexemes.end()) {
        reading = PlusReading::Repeat;
    }
    std::optional<Position> repeat;
    bool someUnion = false;
    for (std::size_t i = 0; i < lexemes.size(); ++i) {
        if (lexemes[i].type != Type::Plus) {
            continue;
        }
        const bool isUnion =
            reading == PlusReading::Union || (reading == PlusReading::Auto && startsOperand(lexemes[i + 1]));
        lexemes[i].type = isUnion ? Type::Bar : Type::Postfix;
        lexemes[i].node.kind = Kind::Plus;
        someUnion = someUnion || isUnion;
        if (!isUnion && !repeat) {
            repeat = lexemes[i].position;
        }
    }
    return someUnion ? repeat : std::nullopt;
}

/// Recursive descent, which goes deeper only at a bracket.
class RegexParser {
public:
    RegexParser(const std::vector<Lexeme>& lexemes, Alphabet alphabet)
        : lexemes_(lexemes), regex_{std::move(alphabet)} {}

    Regex parse() && {
        if (current().type == Type::End) {
            fail(Message::tr("The expression is empty. Write λ for the empty word, or ∅ for no word at all."));
        }
        regex_.root = parseUnion();
        if (current().type != Type::End) {
            fail(Message::tr("This “)” closes no “(”."));
        }
        return std::move(regex_);
    }

private:
    [[nodiscard]] const Lexeme& current() const { return lexemes_[at_]; }
    [[noreturn]] void fail(Message message) const { throw InputError(std::move(message).at(current().position)); }

    bool accept(Type type) {
        const bool found = current().type == type;
        at_ += found ? 1 : 0;
        return found;
    }

    /// A unary operator is a level of nesting, as a bracket is.
    Regex::Index add(Regex::Node node) {
        std::size_t depth = 0;
        for (const Regex::Index child : node.children) {
            depth = std::max(depth, depths_[child] + (node.children.size() == 1 ? 1 : 0));
        }
        if (depth > kMaxNesting) {
            failOnNesting(current().position);
        }
        depths_.push_back(depth);
        return regex_.add(std::move(node));
    }

    Regex::Index combine(Kind kind, std::vector<Regex::Index> operands) {
        return operands.size() == 1 ? operands.front() : add({kind, std::move(operands)});
    }

    Regex::Index parseUnion() {
        std::vector<Regex::Index> alternatives;
        do {
            std::vector<Regex::Index> conjuncts;
            do {
                std::vector<Regex::Index> factors;
                do {
                    factors.push_back(parseFactor());
                } while (accept(Type::Dot) || startsOperand(current()));
                conjuncts.push_back(combine(Kind::Concatenation, std::move(factors)));
            } while (accept(Type::And));
            alternatives.push_back(combine(Kind::Intersection, std::move(conjuncts)));
        } while (accept(Type::Bar));
        return combine(Kind::Union, std::move(alternatives));
    }

    Regex::Index parseFactor() {
        std::size_t complements = 0;
        while (accept(Type::Not)) {
            ++complements;
        }
        Regex::Index operand = current().type == Type::Open ? parseGroup() : parseAtom();
        for (; current().type == Type::Postfix; ++at_) {
            operand = wrap(current().node, operand);
        }
        for (; complements > 0; --complements) {
            operand = wrap({Kind::Complement}, operand);
        }
        return operand;
    }

    Regex::Index wrap(const Regex::Node& operation, Regex::Index operand) {
        return add({operation.kind, {operand}, {}, operation.least, operation.most});
    }

    Regex::Index parseGroup() {
        const Position open = current().position;
        if (++brackets_ > kMaxNesting) {
            failOnNesting(open);
        }
        ++at_;
        const Regex::Index inside = current().type == Type::End ? 0 : parseUnion();
        if (!accept(Type::Close)) {
            throw InputError(Message::tr("This “%1” is never closed.").arg("(").at(open));
        }
        --brackets_;
        return inside;
    }

    Regex::Index parseAtom() {
        if (current().type != Type::Atom) {
            failOnMissingOperand();
        }
        Regex::Node node = current().node;
        for (const std::string& name : current().symbols) {
            node.symbols.push_back(regex_.alphabet.add(name));
        }
        std::ranges::sort(node.symbols);
        node.symbols.erase(std::unique(node.symbols.begin(), node.symbols.end()), node.symbols.end());
        ++at_;
        return add(std::move(node));
    }

    [[noreturn]] void failOnMissingOperand() const {
        if (at_ > 0 && lexemes_[at_ - 1].type != Type::Open) {
            const Lexeme& before = lexemes_[at_ - 1];
            throw InputError(Message::tr("“%1” needs an expression after it. Write \\%1 for the symbol.")
                                 .arg(before.text)
                                 .at(before.position));
        }
        if (current().type == Type::Close) {
            fail(at_ == 0 ? Message::tr("This “)” closes no “(”.")
                          : Message::tr("There is nothing between these brackets. Write λ for the empty word."));
        }
        fail(Message::tr("“%1” needs an expression before it. Write \\%1 for the symbol.").arg(current().text));
    }

    const std::vector<Lexeme>& lexemes_;
    Regex regex_;
    std::vector<std::size_t> depths_;
    std::size_t at_ = 0;
    std::size_t brackets_ = 0;
};

} // namespace

Regex parseRegex(std::string_view text, PlusReading plus, std::span<const std::string> declared, Warnings& warnings) {
    checkSourceSize(text.size());
    std::vector<Lexeme> lexemes;
    RegexLexer(normalized(text)).scan(lexemes);
    const std::optional<Position> mixed = resolvePlus(lexemes, plus);
    Alphabet used(declared);
    for (const Lexeme& lexeme : lexemes) {
        std::ranges::for_each(lexeme.symbols, [&](const std::string& name) { used.add(name); });
    }
    std::vector<std::string> names = used.names();
    std::ranges::sort(names);
    Regex regex = RegexParser(lexemes, Alphabet(names)).parse();
    if (mixed) {
        warnings.push_back(Message::tr("“+” is union in one place and one-or-more here. The expression was read as %1.")
                               .arg(abridged(explainRegex(regex), 200))
                               .at(*mixed));
    }
    return regex;
}

std::vector<Token> regexTokens(std::string_view text) {
    std::vector<Lexeme> lexemes;
    try {
        RegexLexer(text).scan(lexemes);
    } catch (const Error&) { // what came before the fault is still worth colouring
    }
    std::vector<Token> tokens;
    for (const Lexeme& lexeme : lexemes) {
        if (lexeme.type == Type::End) {
            break;
        }
        Token::Role role =
            lexeme.type == Type::Open || lexeme.type == Type::Close ? Token::Role::Bracket : Token::Role::Operator;
        if (lexeme.type == Type::Atom) {
            role = lexeme.node.kind == Kind::Symbols ? Token::Role::Terminal : Token::Role::Constant;
        }
        tokens.push_back({role, lexeme.position, characterCount(lexeme.text)});
    }
    return tokens;
}

bool isSpecialInRegex(char32_t character) {
    constexpr std::u32string_view kSpecial = U"()|∪+&∩.·⋅∘~*∗?⁺^{}λεϵΛ∅ØΦ⌀Σ∑\\\"“[] \u00A0";
    return kSpecial.find(character) != std::u32string_view::npos || plainFormOf(character) != character ||
           kSuperscripts.find(character) != std::u32string_view::npos;
}

} // namespace quintuple
