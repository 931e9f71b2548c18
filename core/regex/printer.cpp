#include "core/regex/printer.h"

#include "core/base/text.h"
#include "core/formats/items.h"
#include "core/regex/parser.h"

#include "core/base/lookalikes.h"
#include <algorithm>

namespace quintuple {

namespace {

int tightnessOf(Regex::Kind kind) {
    switch (kind) {
    case Regex::Kind::Union: return 0;
    case Regex::Kind::Intersection: return 1;
    case Regex::Kind::Concatenation: return 2;
    case Regex::Kind::Complement: return 3;
    default: return 4;
    }
}

std::string spellInRegex(const std::string& name) {
    const std::u32string characters = toCodePoints(name);
    if (characters.size() != 1 || characters[0] <= U' ') {
        return quote(name);
    }
    return isSpecialInRegex(characters[0]) ? '\\' + name : name;
}

std::string spellClass(const Alphabet& alphabet, const std::vector<Symbol>& symbols) {
    std::u32string members;
    for (const Symbol symbol : symbols) {
        members += toCodePoints(alphabet.name(symbol));
    }
    std::ranges::sort(members);
    const auto spell = [](char32_t character) {
        return (contains("]\\-^ \"", toUtf8(character)) || plainFormOf(character) != character ? "\\" : "") +
               toUtf8(character);
    };
    std::string text = "[";
    for (std::size_t first = 0; first < members.size(); ++first) {
        std::size_t last = first;
        while (last + 1 < members.size() && members[last + 1] == members[last] + 1) {
            ++last;
        }
        text += spell(members[first]);
        if (last - first >= 2) {
            text += '-' + spell(members[first = last]);
        }
    }
    return text + ']';
}

class RegexPrinter {
public:
    RegexPrinter(const Regex& regex, Notation notation, bool explains)
        : regex_(regex), notation_(notation), explains_(explains) {}

    void print(Regex::Index index, int least, std::string& text) const {
        const Regex::Node& node = regex_.nodes[index];
        const int tightness = tightnessOf(node.kind);
        text += tightness < least ? "(" : "";
        if (node.kind == Regex::Kind::Complement) {
            text += '~';
        }
        for (std::size_t i = 0; i < node.children.size(); ++i) {
            text += i == 0 ? "" : separatorOf(node.kind);
            print(node.children[i], explains_ ? std::max(3, tightness) : tightness, text);
        }
        if (tightness == 4) {
            text += signOf(regex_, index, notation_);
        }
        text += tightness < least ? ")" : "";
    }

private:
    [[nodiscard]] const char* separatorOf(Regex::Kind kind) const {
        if (explains_) {
            return kind == Regex::Kind::Concatenation ? "·" : (kind == Regex::Kind::Union ? " ∪ " : " ∩ ");
        }
        return kind == Regex::Kind::Concatenation ? "" : (kind == Regex::Kind::Union ? notation_.unionSign() : "&");
    }

    const Regex& regex_;
    Notation notation_;
    bool explains_;
};

} // namespace

std::string signOf(const Regex& regex, Regex::Index node, Notation notation) {
    const auto& [kind, children, symbols, least, most] = regex.nodes[node];
    switch (kind) {
    case Regex::Kind::Nothing: return "∅";
    case Regex::Kind::EmptyWord: return notation.emptyWord();
    case Regex::Kind::Symbols:
        return symbols.size() == 1 ? spellInRegex(regex.alphabet.name(symbols.front()))
                                   : spellClass(regex.alphabet, symbols);
    case Regex::Kind::AnySymbol: return "Σ";
    case Regex::Kind::Union: return notation.unionSign();
    case Regex::Kind::Intersection: return "∩";
    case Regex::Kind::Concatenation: return "·";
    case Regex::Kind::Complement: return "~";
    case Regex::Kind::Star: return "*";
    case Regex::Kind::Plus: return "⁺";
    case Regex::Kind::Optional: return "?";
    case Regex::Kind::Repeat: break;
    }
    return '{' + std::to_string(least) +
           (most == least ? "" : ',' + (most == Regex::kUnbounded ? "" : std::to_string(most))) + '}';
}

std::string printRegex(const Regex& regex, Regex::Index node, Notation notation) {
    std::string text;
    RegexPrinter(regex, notation, false).print(node, 0, text);
    return text;
}

std::string explainRegex(const Regex& regex, Notation notation) {
    std::string text;
    RegexPrinter(regex, notation, true).print(regex.root, 0, text);
    return text;
}

} // namespace quintuple
