#include "tests/benchmarks/workloads.h"

#include "core/base/text.h"
#include "tests/support/automata.h"
#include <map>
#include <numeric>
#include <set>

namespace quintuple::test {
namespace {

Alphabet twoLetters() {
    return Alphabet(std::vector<std::string>{"a", "b"});
}

/// The numbers below `count`, with 0 first and the others shuffled.
std::vector<State> shuffledStates(Random& random, State count) {
    std::vector<State> order(count);
    std::iota(order.begin(), order.end(), 0);
    for (State last = count - 1; last > 1; --last) {
        std::swap(order[last], order[1 + pick(random, last)]);
    }
    return order;
}

} // namespace

Automaton doubledDfa(State n) {
    Random random(3);
    const std::vector<State> order = shuffledStates(random, 2 * n);
    Automaton::Parts parts{.stateCount = order.size(), .alphabet = twoLetters(), .initial = {0}};
    for (State pair = 0; pair < n; ++pair) {
        const State jump = pick(random, n);
        const bool accepts = pick(random, 2) == 0;
        for (const State state : {pair, pair + n}) {
            parts.transitions.push_back({order[state], symbolAt(0), order[(state + 1) % order.size()]});
            parts.transitions.push_back({order[state], symbolAt(1), order[jump + n * pick(random, 2)]});
            if (accepts) {
                parts.accepting.push_back(order[state]);
            }
        }
    }
    return Automaton(std::move(parts));
}

Automaton tabakovVardiNfa(State n, unsigned seed) {
    Random random(seed);
    Automaton::Parts parts{n, twoLetters(), {{0, symbolAt(0), 1}, {0, symbolAt(1), 2}}, {0}};
    for (const Symbol symbol : parts.alphabet.symbols()) {
        std::set<Transition> chosen;
        while (chosen.size() < n * 5 / 4) {
            chosen.insert({pick(random, n), symbol, pick(random, n)});
        }
        parts.transitions.insert(parts.transitions.end(), chosen.begin(), chosen.end());
    }
    parts.accepting = shuffledStates(random, n);
    parts.accepting.erase(parts.accepting.begin(), parts.accepting.begin() + n / 2);
    return Automaton(std::move(parts));
}

Automaton trieOf(const std::vector<std::string>& words) {
    Automaton::Parts parts{.stateCount = 1, .initial = {0}};
    std::map<std::pair<State, Symbol>, State> children;
    for (const std::string& word : words) {
        State state = 0;
        for (const char32_t character : toCodePoints(word)) {
            const Symbol symbol = parts.alphabet.add(toUtf8(character));
            const auto [child, isNew] = children.try_emplace({state, symbol});
            if (isNew) {
                child->second = parts.addState();
                parts.transitions.push_back({state, symbol, child->second});
            }
            state = child->second;
        }
        parts.accepting.push_back(state);
    }
    return Automaton(std::move(parts));
}

Automaton patternUnion(State count) {
    constexpr unsigned kBytes = 256;
    constexpr unsigned kRange = 8;
    Random random(3);
    Automaton::Parts parts{.stateCount = 1, .initial = {0}};
    for (unsigned byte = 0; byte < kBytes; ++byte) {
        parts.transitions.push_back({0, parts.alphabet.add('x' + std::to_string(byte)), 0});
    }
    for (State pattern = 0; pattern < count; ++pattern) {
        State state = 0;
        for (unsigned length = 6 + pick(random, 7); length > 0; --length) {
            const unsigned first = pick(random, kBytes / kRange) * kRange;
            const State next = parts.addState();
            for (unsigned byte = first; byte < first + kRange; ++byte) {
                parts.transitions.push_back({state, symbolAt(byte), next});
            }
            state = next;
        }
        parts.accepting.push_back(state);
    }
    return Automaton(std::move(parts));
}

} // namespace quintuple::test
