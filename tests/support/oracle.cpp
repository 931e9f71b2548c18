#include "tests/support/oracle.h"

#include <algorithm>
#include <utility>

namespace quintuple::test {

bool matchesFrom(const Automaton& automaton, const StateSet& start, const std::string& word) {
    std::vector<char> seen(automaton.stateCount() * (word.size() + 1));
    const auto search = [&](const auto& self, State state, std::size_t read) -> bool {
        if (std::exchange(seen[read * automaton.stateCount() + state], 1) != 0) {
            return false;
        }
        for (const Move& move : automaton.moves(state)) {
            const std::string& label = automaton.alphabet().name(move.symbol);
            if (word.compare(read, label.size(), label) == 0 && self(self, move.target, read + label.size())) {
                return true;
            }
        }
        return read == word.size() && automaton.isAccepting(state);
    };
    return std::ranges::any_of(start, [&](State state) { return search(search, state, 0); });
}

bool matches(const Automaton& automaton, const std::string& word) {
    return matchesFrom(automaton, automaton.initialStates(), word);
}

std::vector<std::string> allWords(const std::string& letters, std::size_t length) {
    std::vector<std::string> words{""};
    for (std::size_t i = 0; i < words.size() && words[i].size() < length; ++i) {
        for (const char letter : letters) {
            words.push_back(words[i] + letter);
        }
    }
    return words;
}

std::string lettersOf(const Automaton& automaton) {
    std::string letters;
    for (const std::string& name : automaton.alphabet().names()) {
        letters += name;
    }
    std::ranges::sort(letters);
    return letters;
}

std::string disagreement(const Automaton& automaton, const std::function<bool(const std::string&)>& wanted,
                         const std::string& letters, std::size_t length) {
    for (const std::string& word : allWords(letters, length)) {
        if (matches(automaton, word) != wanted(word)) {
            return (wanted(word) ? "wrongly rejects '" : "wrongly accepts '") + word + "'";
        }
    }
    return "";
}

} // namespace quintuple::test
