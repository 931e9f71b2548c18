#include "core/formats/symbol_list.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/items.h"

#include <algorithm>
#include <set>

namespace quintuple {

namespace {

using Symbols = std::vector<std::string>;

constexpr std::size_t kLongestRange = 10'000;
constexpr std::size_t kShortestAbbreviatedRun = 4;

bool meansEmptyWord(std::string_view text) {
    return isOneOf(asciiLowercase(text), {"λ", "ε", "ϵ", "𝜆", "𝜀", "Λ", "∈", "eps", "epsilon", "lambda", "\\epsilon",
                                          "\\varepsilon", "\\lambda"});
}

bool isEllipsis(std::string_view text) {
    return isOneOf(text, {"...", "…", ".."});
}

bool isNumeral(std::string_view text) {
    return !text.empty() && text.size() < 9 && text.find_first_not_of("0123456789") == std::string_view::npos &&
           (text.size() == 1 || text[0] != '0');
}

/// The two ends of something spelled like a range: `a-z`, `10..20`.
std::optional<std::pair<std::string_view, std::string_view>> rangeEnds(std::string_view text) {
    for (const std::string_view dash : {"...", "..", "…", "-", "–"}) {
        const std::size_t at = text.find(dash, 1);
        if (at == std::string_view::npos) {
            continue;
        }
        const std::string_view first = trimmed(text.substr(0, at));
        const std::string_view last = trimmed(text.substr(at + dash.size()));
        const auto isEnd = [](std::string_view end) {
            return isNumeral(end) || (characterCount(end) == 1 && isLetter(toCodePoints(end)[0]));
        };
        if (isEnd(first) && isEnd(last)) {
            return std::pair(first, last);
        }
    }
    return std::nullopt;
}

Symbols requiredRange(std::string_view first, std::string_view last) {
    std::optional<Symbols> range = symbolRange(first, last);
    if (!range) {
        throw InputError(Message::tr("There is no range from “%1” to “%2”. A range rises through digits or letters, as "
                                     "in 0-9 or a-z; put a symbol in quotes to take it as it is.")
                             .arg(first)
                             .arg(last));
    }
    return std::move(*range);
}

Symbols expand(const std::vector<Item>& items, std::size_t index) {
    const Item& item = items[index];
    if (item.quoted) {
        return {item.text};
    }
    if (item.text.empty() || meansEmptyWord(item.text)) {
        return item.text.empty() ? Symbols{} : Symbols{""};
    }
    if (isEllipsis(item.text) && index > 0 && index + 1 < items.size()) {
        return requiredRange(items[index - 1].text, items[index + 1].text);
    }
    if (const auto ends = rangeEnds(item.text)) {
        return requiredRange(ends->first, ends->second);
    }
    return characterClass(item.text).value_or(Symbols{item.text});
}

/// The list, with each long run of consecutive digits or letters as its two ends around `dash`.
template <class Spell>
std::string abbreviated(std::span<const std::string> symbols, std::string_view separator, std::string_view dash,
                        Spell spell) {
    const auto follows = [](const std::string& first, const std::string& second) {
        const auto range = first.size() == 1 && second.size() == 1 ? symbolRange(first, second) : std::nullopt;
        return range && range->size() == 2;
    };
    Symbols parts;
    for (std::size_t first = 0; first < symbols.size(); ++first) {
        std::size_t last = first;
        while (last + 1 < symbols.size() && follows(symbols[last], symbols[last + 1])) {
            ++last;
        }
        parts.push_back(spell(symbols[first]));
        if (last + 1 - first >= kShortestAbbreviatedRun) {
            parts.back().append(dash).append(symbols[last]);
            first = last;
        }
    }
    return join(parts, separator);
}

} // namespace

std::optional<Symbols> symbolRange(std::string_view first, std::string_view last) {
    Symbols range;
    if (isNumeral(first) && isNumeral(last)) {
        const std::size_t low = std::stoul(std::string(first));
        const std::size_t high = std::stoul(std::string(last));
        for (std::size_t number = low; number <= high && high - low < kLongestRange; ++number) {
            range.push_back(std::to_string(number));
        }
    } else if (characterCount(first) == 1 && characterCount(last) == 1) {
        const char32_t low = toCodePoints(first)[0];
        const char32_t high = toCodePoints(last)[0];
        if (isLetter(low) && isLetter(high) && isUppercase(low) == isUppercase(high) && high - low < kLongestRange) {
            for (char32_t character = low; character <= high; ++character) {
                if (isLetter(character)) {
                    range.push_back(toUtf8(character));
                }
            }
        }
    }
    return range.empty() ? std::nullopt : std::optional(std::move(range));
}

std::optional<Symbols> characterClass(std::string_view text) {
    if (text.size() < 3 || !text.starts_with('[') || !text.ends_with(']')) {
        return std::nullopt;
    }
    const std::u32string inside = toCodePoints(text.substr(1, text.size() - 2));
    Symbols symbols;
    for (std::size_t at = 0; at < inside.size(); ++at) {
        const char32_t low = inside[at];
        char32_t high = low;
        if (at + 2 < inside.size() && inside[at + 1] == U'-') {
            at += 2;
            high = inside[at];
        }
        if (high - low >= kLongestRange || (low < 0xD800 && high > 0xDFFF)) { // a falling range wraps round
            return std::nullopt;
        }
        for (char32_t character = low; character <= high; ++character) {
            symbols.push_back(toUtf8(character));
        }
    }
    return symbols;
}

Symbols parseSymbolList(std::string_view text, bool spacesSeparate) {
    const std::string clean = normalized(trimmed(text));
    if (clean.empty() || clean == ",") {
        return {clean};
    }
    const std::vector<Item> items = splitItems(clean, {.spaces = spacesSeparate});
    Symbols symbols;
    std::set<std::string> seen;
    for (std::size_t i = 0; i < items.size(); ++i) {
        for (std::string& symbol : expand(items, i)) {
            if (seen.insert(symbol).second) {
                symbols.push_back(std::move(symbol));
            }
        }
    }
    return symbols.empty() ? Symbols{","} : symbols;
}

std::string spellSymbol(std::string_view symbol, Notation notation) {
    if (symbol.empty()) {
        return notation.emptyWord();
    }
    const bool plain = !hasSpace(symbol) && symbol.find_first_of(",\"") == std::string_view::npos &&
                       !meansEmptyWord(symbol) && !isEllipsis(symbol) && !rangeEnds(symbol) && !characterClass(symbol);
    return plain ? std::string(symbol) : quote(symbol);
}

std::string spellSymbolList(std::span<const std::string> symbols, Notation notation) {
    return abbreviated(symbols, ",", "-", [&](const std::string& symbol) { return spellSymbol(symbol, notation); });
}

std::string displaySymbolList(std::span<const std::string> symbols, Notation notation) {
    return abbreviated(symbols, ", ", ",…,", [&](const std::string& symbol) {
        if (symbol == " ") {
            return std::string("␣");
        }
        return symbols.size() == 1 && (symbol == "," || symbol == "\"") ? symbol : spellSymbol(symbol, notation);
    });
}

std::string displayWord(const Alphabet& alphabet, std::span<const Symbol> word, Notation notation) {
    return word.empty() ? notation.emptyWord() : alphabet.spell(word);
}

} // namespace quintuple
