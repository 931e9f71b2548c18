#include "core/formats/word_list.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/decisions/properties.h"
#include "core/decisions/words.h"
#include "core/formats/items.h"

#include <algorithm>
#include <unordered_map>

namespace quintuple {

namespace {

bool isEmptyWordSign(std::string_view text) {
    return isOneOf(text, {"λ", "ε", "ϵ", "𝜆", "𝜀", "𝜖"});
}

/// Finds the quoted symbols of one word. Once a quote is not closed, it spares each later one the same search.
class QuoteFinder {
public:
    std::size_t lengthAt(std::string_view rest) {
        const std::size_t length = closes_ ? quotedLength(rest) : 0;
        closes_ = closes_ && (length > 0 || !rest.starts_with('"'));
        return length;
    }

private:
    bool closes_ = true;
};

/// Takes the next symbol off a word that does not start with a space.
std::string takeSymbol(std::string_view& word, bool spaced, QuoteFinder& quotes) {
    std::size_t length = quotes.lengthAt(word);
    if (length == 0) {
        length = spaced ? std::min(word.find_first_of(" \t"), word.size()) : firstCharacter(word).size();
    }
    const std::string_view symbol = word.substr(0, length);
    word = trimmed(word.substr(length));
    return unquote(symbol).value_or(std::string(symbol));
}

bool hasBare(std::string_view word, std::string_view characters) {
    QuoteFinder quotes;
    for (std::size_t at = 0; at < word.size(); at += std::max<std::size_t>(1, quotes.lengthAt(word.substr(at)))) {
        if (characters.find(word[at]) != std::string_view::npos) {
            return true;
        }
    }
    return false;
}

/// `lines` has a word in each line that is not blank or ∅.
NamedAutomaton prefixTree(std::string_view lines, bool spaced, Budget& budget) {
    constexpr std::size_t kBytesPerState = 96;
    Automaton::Parts parts{.stateCount = 1, .initial = {0}};
    std::unordered_map<std::uint64_t, State> children;
    while (!lines.empty()) {
        std::string_view word = trimmed(takeLine(lines));
        budget.tick();
        if (word.empty() || word == "∅") {
            continue;
        }
        State state = 0;
        QuoteFinder quotes;
        while (!word.empty() && !(state == 0 && isEmptyWordSign(word))) {
            const Symbol symbol = parts.alphabet.add(takeSymbol(word, spaced, quotes));
            if (symbol == kEpsilon) {
                continue;
            }
            const auto [child, isNew] = children.try_emplace(std::uint64_t{state} << 32U | indexOf(symbol),
                                                             static_cast<State>(parts.stateCount));
            if (isNew) {
                parts.transitions.push_back({state, symbol, parts.addState()});
                budget.checkStates(parts.stateCount);
                budget.checkMemory(parts.stateCount * kBytesPerState);
            }
            state = child->second;
            budget.tick();
        }
        parts.accepting.push_back(state);
    }
    std::vector<std::string> symbols = parts.alphabet.names();
    std::ranges::sort(symbols);
    const Automaton tree = Automaton(std::move(parts)).over(Alphabet(symbols));
    return {tree, StateNames::numbered(tree.stateCount())};
}

/// The number of the first line with one of the characters inside its word and outside quotes, or 0.
std::size_t firstLineWith(std::string_view lines, std::string_view characters) {
    for (std::size_t number = 1; !lines.empty(); ++number) {
        if (hasBare(trimmed(takeLine(lines)), characters)) {
            return number;
        }
    }
    return 0;
}

} // namespace

NamedAutomaton readWordList(std::string_view text, Warnings& warnings, Budget& budget) {
    if (isWordSet(text)) {
        return readWordSet(text, budget);
    }
    const std::size_t spaced = firstLineWith(text, " \t");
    if (spaced > 0) {
        warnings.push_back(Message::tr("This word has a space in it, so in every line spaces part the symbols, and "
                                       "what stands between them is one symbol.")
                               .at({spaced, 0}));
    }
    if (const std::size_t line = firstLineWith(text, ",;"); line > 0) {
        warnings.push_back(Message::tr("A comma or semicolon in this word was read as a symbol. Give each word a line "
                                       "of its own, or put braces round the set.")
                               .at({line, 0}));
    }
    return prefixTree(text, spaced > 0, budget);
}

bool isWordSet(std::string_view text) {
    text = trimmed(text);
    // A list of the words `{a` and `b}` has a line end with no comma before it.
    for (std::size_t end = text.find('\n'); text.starts_with('{') && end != std::string_view::npos;
         end = text.find('\n', end + 1)) {
        const std::size_t last = text.find_last_not_of(" \t", end - 1);
        if (text[last] != ',' && last != 0 && text[last] != '\n' && trimmed(text.substr(end, 64)) != "}") {
            return false;
        }
    }
    return text.starts_with('{') && text.find_first_of("{}", 1) == text.size() - 1 && text.ends_with('}');
}

NamedAutomaton readWordSet(std::string_view text, Budget& budget) {
    const std::string clean = normalized(trimmed(text));
    std::string_view inside = clean;
    if (consume(inside, "{") != inside.ends_with('}')) {
        throw InputError(Message::tr("A brace is missing in “%1”.").arg(abridged(clean)));
    }
    constexpr std::size_t kBytesPerItem = 2 * sizeof(Item);
    budget.checkMemory(static_cast<std::size_t>(std::ranges::count(inside, ',')) * kBytesPerItem);
    std::string lines;
    for (const Item& item : splitItems(inside.substr(0, inside.size() - (inside.ends_with('}') ? 1 : 0)), {})) {
        lines += (item.quoted ? quote(item.text) : replaceAll(item.text, "\n", " ")) + '\n';
    }
    return prefixTree(lines, firstLineWith(lines, " \t") > 0, budget);
}

std::string writeWordList(const Automaton& automaton, Notation notation, Budget& budget) {
    if (!isFinite(automaton)) {
        throw InputError(Message::tr("The language is infinite, so its words cannot all be listed."));
    }
    const Alphabet& alphabet = automaton.alphabet();
    std::string text;
    forEachWord(automaton, {}, budget, [&](const Word& word) {
        for (const Symbol symbol : word) {
            const std::string& name = alphabet.name(symbol);
            const bool plain = characterCount(name) == 1 && !hasSpace(name) && !isEmptyWordSign(name) &&
                               !isOneOf(name, {"\"", "∅", "{", ",", ";"});
            text += plain ? name : quote(name);
        }
        text += word.empty() ? notation.emptyWord() + '\n' : "\n";
        budget.checkMemory(text.capacity());
        return true;
    });
    return text.empty() ? "∅\n" : text;
}

} // namespace quintuple
