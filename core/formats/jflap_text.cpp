#include "core/formats/jflap_text.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/items.h"
#include "core/grammar/syntax.h"
#include "core/regex/elimination.h"
#include "core/regex/parser.h"
#include "core/regex/thompson.h"
#include <algorithm>
#include <set>

namespace quintuple {
namespace {

bool isJflapEmptyWord(std::string_view symbol) {
    return isOneOf(symbol, {"λ", "ε", "ϵ"});
}

bool isOneCapital(std::string_view name) {
    return characterCount(name) == 1 && isUppercase(toCodePoints(name).front());
}

Message spacesDropped() {
    return Message::tr("Spaces were left out. JFLAP 7 reads each as a symbol.");
}

/// A subexpression in JFLAP's syntax. JFLAP has no ∅, and allows `!` only as an operand of `+`, so both are folded
/// away.
struct Spelled {
    enum class Shape { Nothing, EmptyWord, Union, Product, Atom };

    Shape shape = Shape::Nothing;
    std::string text;

    [[nodiscard]] std::string atLeast(Shape tightness) const { return shape < tightness ? '(' + text + ')' : text; }
};

class JflapSpeller {
public:
    JflapSpeller(const Regex& regex, Budget& budget) : regex_(regex), budget_(budget) {}

    [[nodiscard]] Spelled spell(Regex::Index index) const {
        const Regex::Node& node = regex_.nodes[index];
        Spelled whole = node.kind == Kind::EmptyWord || node.kind == Kind::Concatenation ? emptyWord() : Spelled();
        for (const Symbol symbol : node.kind == Kind::AnySymbol ? regex_.alphabet.symbols() : node.symbols) {
            unite(whole, {Shape::Atom, regex_.alphabet.name(symbol)});
        }
        for (const Regex::Index child : node.children) {
            switch (node.kind) {
            case Kind::Union: unite(whole, spell(child)); break;
            case Kind::Concatenation: append(whole, spell(child)); break;
            case Kind::Star: return repeat(spell(child), 0, Regex::kUnbounded);
            case Kind::Plus: return repeat(spell(child), 1, Regex::kUnbounded);
            case Kind::Optional: return repeat(spell(child), 0, 1);
            default: return repeat(spell(child), node.least, node.most);
            }
        }
        return whole;
    }

private:
    using Kind = Regex::Kind;
    using Shape = Spelled::Shape;

    static Spelled emptyWord() { return {Shape::EmptyWord, "!"}; }

    void grow(Spelled& whole, Shape shape, const std::string& more) const {
        whole.shape = shape;
        checkSourceSize((whole.text += more).size());
        budget_.tick(more.size());
    }

    void unite(Spelled& whole, const Spelled& part) const {
        if (whole.shape == Shape::Nothing) {
            whole = part;
        } else if (part.shape != Shape::Nothing) {
            grow(whole, Shape::Union, '+' + part.text);
        }
    }

    void append(Spelled& whole, const Spelled& part) const {
        if (whole.shape == Shape::EmptyWord || part.shape == Shape::Nothing) {
            whole = part;
        } else if (whole.shape != Shape::Nothing && part.shape != Shape::EmptyWord) {
            if (whole.shape == Shape::Union) {
                whole.text = whole.atLeast(Shape::Product);
            }
            grow(whole, Shape::Product, part.atLeast(Shape::Product));
        }
    }

    [[nodiscard]] Spelled repeat(const Spelled& part, std::size_t least, std::size_t most) const {
        if (part.shape <= Shape::EmptyWord) {
            return least == 0 ? emptyWord() : part;
        }
        Spelled whole = emptyWord();
        Spelled optional = part;
        unite(optional, emptyWord());
        for (std::size_t copy = 0; copy < (most == Regex::kUnbounded ? least : most); ++copy) {
            append(whole, copy < least ? part : optional);
        }
        if (most == Regex::kUnbounded) {
            append(whole, {Shape::Product, part.atLeast(Shape::Atom) + '*'});
        }
        return whole;
    }

    const Regex& regex_;
    Budget& budget_;
};

class JflapGrammarReader {
public:
    JflapGrammarReader(const JflapGrammar& source, JflapLabels reading)
        : source_(source), declared_(source.variables.united(source.terminals)),
          literal_(reading == JflapLabels::Literal) {}

    GrammarDocument read(Warnings& warnings) && {
        grammar_.terminals = source_.terminals;
        if (!source_.start.empty()) {
            variableNamed(source_.start);
        }
        for (std::size_t index = 0; index < source_.rules.size(); ++index) {
            addRule(source_.rules[index].first, source_.rules[index].second, index + 1);
        }
        if (grammar_.nonterminals.empty()) {
            throw InputError(Message::tr("This JFLAP grammar has no rules."));
        }
        if (!source_.start.empty()) {
            std::ranges::stable_partition(grammar_.rules,
                                          [](const Rule& rule) { return rule.left == Form{kStartSymbol}; });
        }
        if (grammar_.rules.empty() ||
            grammar_.rules.front().left != Form{kStartSymbol}) { // our text starts with its rule
            grammar_.rules.insert(grammar_.rules.begin(), {{kStartSymbol}, {kStartSymbol}});
        }
        if (droppedSpaces_ && source_.start.empty()) {
            warnings.push_back(spacesDropped());
        }
        if (typedEmptyWord_) {
            warnings.push_back(Message::tr("A typed λ was read as the empty word. JFLAP 7 reads it as a terminal."));
        }
        if (grammar_.terminals.find("|")) {
            warnings.push_back(Message::tr("As in JFLAP, “%1” was read as a symbol and not as an operator.").arg("|"));
        }
        GrammarDocument document = documentOf(grammar_, {});
        if (std::ranges::any_of(grammar_.nonterminals, [](const std::string& name) { return name.starts_with('<'); })) {
            document.text = printGrammar(grammar_, GrammarStyle::Bnf);
        }
        return document;
    }

private:
    GrammarItem variableNamed(const std::string& name) {
        const std::size_t index = indexOf(variables_.add(name));
        if (index == grammar_.nonterminals.size()) {
            // Only letters and digits are sure to mean nothing in our syntax.
            std::u32string inside = toCodePoints(name);
            std::erase_if(inside, [](char32_t character) {
                return !isLetter(character) && !isDigit(character) && character != U'_';
            });
            std::string spelled = isOneCapital(name) && name != "Λ" ? name : '<' + toUtf8(inside) + '>';
            if (spelled == "<>" || !taken_.insert(spelled).second) {
                spelled = '<' + toUtf8(inside) + '.' + std::to_string(index) + '>';
            }
            grammar_.nonterminals.push_back(spelled);
        }
        return nonterminalAt(index);
    }

    Form formIn(std::string_view side) {
        Form form;
        for (const std::string& symbol : jflapSymbols(side, declared_)) {
            if (source_.variables.empty() ? isOneCapital(symbol) : source_.variables.find(symbol).has_value()) {
                form += variableNamed(symbol);
            } else if (!literal_ && trimmed(symbol).empty()) {
                droppedSpaces_ = true;
            } else if (!literal_ && isJflapEmptyWord(symbol)) {
                typedEmptyWord_ = true;
            } else {
                form += terminalOf(grammar_.terminals.add(symbol));
            }
        }
        return form;
    }

    void addRule(const std::string& left, const std::string& right, std::size_t number) {
        if (trimmed(left).empty() && trimmed(right).empty()) { // a spare row of JFLAP's table
            return;
        }
        Rule rule{formIn(left), formIn(right)};
        if (isWord(rule.left)) {
            throw InputError(Message::tr("The left side “%1” has no variable.").arg(abridged(left)).at({number, 0}));
        }
        if (grammar_.rules.empty() && source_.start.empty() && rule.left.size() > 1) {
            throw InputError(
                Message::tr("The first rule’s left side, “%1”, is the start symbol, so it must be one variable.")
                    .arg(abridged(left))
                    .at({number, 0}));
        }
        grammar_.rules.push_back(std::move(rule));
    }

    const JflapGrammar& source_;
    Alphabet declared_;
    bool literal_;
    Grammar grammar_;
    Alphabet variables_;
    std::set<std::string> taken_;
    bool droppedSpaces_ = false;
    bool typedEmptyWord_ = false;
};

/// A capital for each nonterminal: its own name, or else its initial, or else the first that is free.
std::vector<std::string> capitalsFor(const Grammar& grammar, Warnings& warnings) {
    std::vector<std::string> names = grammar.nonterminals;
    std::set<std::string> taken(names.begin(), names.end());
    std::vector<std::string> changes;
    char32_t next = U'A';
    for (std::string& name : names) {
        if (isOneCapital(name)) {
            continue;
        }
        const char initial = name[name.starts_with('<') ? 1 : 0];
        std::string capital(1, initial >= 'a' && initial <= 'z' ? static_cast<char>(initial - 'a' + 'A') : initial);
        while (!isOneCapital(capital) || capital == "Λ" || !taken.insert(capital).second) {
            if (next > U'Я') {
                throw InputError(
                    Message::tr("JFLAP names each nonterminal by one capital, and this grammar has too many."));
            }
            capital = toUtf8(next++);
        }
        changes.push_back(name + " = " + capital);
        name = capital;
    }
    if (!changes.empty()) {
        warnings.push_back(Message::tr("JFLAP names each nonterminal by one capital, so names change: %1.")
                               .arg(abridged(join(changes, ", "), 200)));
    }
    return names;
}

} // namespace

std::vector<std::string> jflapSymbols(std::string_view text, const Alphabet& declared) {
    constexpr std::size_t kLongestSymbol = 64;
    std::vector<std::string> symbols;
    while (!text.empty()) {
        const std::size_t shortest = firstCharacter(text).size();
        std::size_t length = declared.hasLongSymbols() ? std::min(text.size(), kLongestSymbol) : shortest;
        while (length > shortest && !declared.find(text.substr(0, length))) {
            --length;
        }
        text.remove_prefix(symbols.emplace_back(text.substr(0, length)).size());
    }
    return symbols;
}

ExpressionDocument fromJflapExpression(std::string_view text, const Alphabet& declared, JflapLabels reading,
                                       Warnings& warnings) {
    checkSourceSize(text.size());
    const bool literal = reading == JflapLabels::Literal;
    ExpressionDocument document;
    document.plus = PlusReading::Union;
    std::set<std::string> doubtful;
    for (const std::string& symbol : jflapSymbols(literal ? text : trimmed(text), declared)) {
        if (isOneOf(symbol, {"+", "*", "(", ")"})) {
            document.text += symbol;
        } else if (symbol == "!" || isJflapEmptyWord(symbol)) {
            document.text += "λ";
        } else if (!literal && isOneOf(symbol, {"ø", "∅"})) { // JFLAP prints the first for the empty set
            document.text += "∅";
        } else if (!literal && trimmed(symbol).empty()) {
            doubtful.insert(" ");
        } else if (characterCount(symbol) > 1 || hasSpace(symbol)) {
            document.text += quote(symbol);
        } else {
            document.text += isSpecialInRegex(toCodePoints(symbol).front()) ? '\\' + symbol : symbol;
            if (!literal && isOneOf(symbol, {"|", "∪", "?", "[", "^", "{", "Σ"})) {
                doubtful.insert(symbol);
            }
        }
    }
    for (const std::string& symbol : doubtful) {
        if (symbol != " ") {
            warnings.push_back(
                Message::tr("As in JFLAP, “%1” was read as a symbol and not as an operator.").arg(symbol));
        } else if (declared.empty()) {
            warnings.push_back(spacesDropped());
        }
    }
    return document;
}

std::optional<std::string> toJflapExpression(const Regex& regex, Budget& budget) {
    const auto isUnfit = [](const std::string& name) {
        return name.size() > 3 || characterCount(name) > 1 || hasSpace(name) || isJflapEmptyWord(name) ||
               isOneOf(name, {"+", "*", "(", ")", "!", "[", "ø", "∅"});
    };
    if (std::ranges::any_of(regex.alphabet.names(), isUnfit)) {
        return std::nullopt;
    }
    const bool isExtended = std::ranges::any_of(regex.nodes, [](const Regex::Node& node) {
        return node.kind == Regex::Kind::Complement || node.kind == Regex::Kind::Intersection;
    });
    const Regex plain = isExtended ? toRegex(thompson(regex, budget), budget) : regex;
    Spelled whole = JflapSpeller(plain, budget).spell(plain.root);
    return whole.shape == Spelled::Shape::Nothing ? std::nullopt : std::optional(std::move(whole.text));
}

GrammarDocument fromJflapGrammar(const JflapGrammar& source, JflapLabels reading, Warnings& warnings) {
    return JflapGrammarReader(source, reading).read(warnings);
}

JflapGrammar toJflapGrammar(const Grammar& grammar, Warnings& warnings) {
    for (const std::string& name : grammar.terminals.names()) {
        if (hasSpace(name) || contains(name, "λ") || contains(name, "ε") ||
            std::ranges::any_of(toCodePoints(name), isUppercase)) {
            throw InputError(Message::tr("A JFLAP grammar cannot have the terminal “%1”: capitals are variables there, "
                                         "and λ or a space is no symbol.")
                                 .arg(abridged(name)));
        }
        if (characterCount(name) > 1) {
            warnings.push_back(
                Message::tr("JFLAP has no long symbols: it will read “%1” one character after another.").arg(name));
        }
    }
    const std::vector<std::string> capitals = capitalsFor(grammar, warnings);
    const auto spell = [&](const Form& form) {
        std::string text;
        for (const GrammarItem item : form) {
            text += isTerminal(item) ? grammar.nameOf(item) : capitals[nonterminalIndex(item)];
        }
        return text;
    };
    JflapGrammar result;
    for (const Rule& rule : grammar.rules) {
        result.rules.emplace_back(spell(rule.left), spell(rule.right));
    }
    return result;
}

} // namespace quintuple
