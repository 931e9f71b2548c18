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
    return isOneOf(text, {"λ", "ε", "ϵ"});
}

/// Takes the next symbol off a word that does not start with a space.
std::string takeSymbol(std::string_view& word, bool spaced) {
    std::size_t length = quotedLength(word);
    if (length == 0) {
        length = spaced ? std::min(word.find_first_of(" \t"), word.size()) : firstCharacter(word).size();
    }
    const std::string_view symbol = word.substr(0, length);
    word = trimmed(word.substr(length));
    return unquote(symbol).value_or(std::string(symbol));
}

bool hasBareSpace(std::string_view word) {
    for (std::size_t at = 0; at < word.size(); at += std::max<std::size_t>(1, quotedLength(word.substr(at)))) {
        if (isBlank(word[at])) {
            return true;
        }
    }
    return false;
}

NamedAutomaton prefixTree(const std::vector<std::string_view>& words, Budget& budget) {
    const bool spaced = std::ranges::any_of(words, hasBareSpace);
    Automaton::Parts parts{.stateCount = 1, .initial = {0}};
    std::unordered_map<std::uint64_t, State> children;
    for (std::string_view word : words) {
        State state = 0;
        while (!word.empty() && !(state == 0 && isEmptyWordSign(word))) {
            const Symbol symbol = parts.alphabet.add(takeSymbol(word, spaced));
            if (symbol == kEpsilon) {
                continue;
            }
            const auto [child, isNew] = children.try_emplace(std::uint64_t{state} << 32U | indexOf(symbol),
                                                             static_cast<State>(parts.stateCount));
            if (isNew) {
                parts.transitions.push_back({state, symbol, parts.addState()});
                budget.checkStates(parts.stateCount);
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

} // namespace

NamedAutomaton readWordList(std::string_view text, Warnings& warnings, Budget& budget) {
    std::vector<std::string_view> words = split(text, '\n');
    std::ranges::transform(words, words.begin(), trimmed);
    if (const auto spaced = std::ranges::find_if(words, hasBareSpace); spaced != words.end()) {
        warnings.push_back(Message::tr("This word has a space in it, so in every line spaces part the symbols, and "
                                       "what stands between them is one symbol.")
                               .at({static_cast<std::size_t>(spaced - words.begin()) + 1, 0}));
    }
    std::erase_if(words, [](std::string_view word) { return word.empty() || word == "∅"; });
    return prefixTree(words, budget);
}

NamedAutomaton readWordSet(std::string_view text, Budget& budget) {
    const std::string clean = normalized(trimmed(text));
    std::string_view inside = clean;
    if (consume(inside, "{") != inside.ends_with('}')) {
        throw InputError(Message::tr("A brace is missing in “%1”.").arg(abridged(clean)));
    }
    std::vector<std::string> spelled;
    for (const Item& item : splitItems(inside.substr(0, inside.size() - (inside.ends_with('}') ? 1 : 0)), {})) {
        if (item.quoted || (!item.text.empty() && item.text != "∅")) {
            spelled.push_back(item.quoted ? quote(item.text) : item.text);
        }
    }
    return prefixTree({spelled.begin(), spelled.end()}, budget);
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
            const bool plain =
                characterCount(name) == 1 && !hasSpace(name) && !isEmptyWordSign(name) && !isOneOf(name, {"\"", "∅"});
            text += plain ? name : quote(name);
        }
        text += word.empty() ? notation.emptyWord() + '\n' : "\n";
        budget.checkMemory(text.capacity());
        return true;
    });
    return text.empty() ? "∅\n" : text;
}

} // namespace quintuple
