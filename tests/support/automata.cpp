#include "tests/support/automata.h"

#include "core/base/error.h"
#include "core/base/wording.h"

#include "core/document/conversion.h"
#include <algorithm>
#include <fstream>
#include <sstream>

namespace quintuple::test {

std::string dataPath(const std::string& name) {
    return QUINTUPLE_SOURCE_DIR "/tests/data/" + name;
}

std::string dataBytes(const std::string& name) {
    std::ifstream file(dataPath(name), std::ios::binary);
    if (!file) {
        throw std::runtime_error("no test data named " + name);
    }
    return {std::istreambuf_iterator<char>(file), {}};
}

ReadResult readText(const std::string& text, const ReadOptions& options) {
    Budget budget;
    return readDocument(text, options, budget);
}

AutomatonDocument automatonFrom(const std::string& text, const ReadOptions& options) {
    Budget budget;
    return automatonOf(readText(text, options).document, budget);
}

AutomatonDocument automatonIn(const std::string& name) {
    return automatonFrom(dataBytes(name), {.fileName = name});
}

std::string errorReading(const std::string& text, const ReadOptions& options) {
    try {
        std::ignore = readText(text, options);
    } catch (const Error& error) {
        return Wording().located("", error.message()).substr(1);
    }
    return "no error";
}

std::string describe(const NamedAutomaton& source) {
    const auto& [automaton, names] = source;
    std::ostringstream text;
    text << "Σ";
    for (const std::string& symbol : automaton.alphabet().names()) {
        text << ' ' << symbol;
    }
    text << " |";
    for (State state = 0; state < automaton.stateCount(); ++state) {
        text << ' ' << (automaton.isInitial(state) ? "→" : "") << (automaton.isAccepting(state) ? "*" : "")
             << names[state];
    }
    text << " |";
    for (const Transition& t : automaton.transitions()) {
        text << ' ' << names[t.source] << '-' << automaton.alphabet().name(t.symbol) << '-' << names[t.target];
    }
    return text.str();
}

Automaton nthFromLast(State n) {
    Automaton::Parts parts{.stateCount = n + 1, .initial = {0}, .accepting = {n}};
    const Symbol a = parts.alphabet.add("a");
    const Symbol b = parts.alphabet.add("b");
    parts.transitions = {{0, a, 0}, {0, b, 0}, {0, a, 1}};
    for (State state = 1; state < n; ++state) {
        parts.transitions.insert(parts.transitions.end(), {{state, a, state + 1}, {state, b, state + 1}});
    }
    return Automaton(std::move(parts));
}

unsigned pick(Random& random, std::size_t count) {
    return static_cast<unsigned>(random() % count);
}

Automaton randomDfa(Random& random, State states, unsigned symbols, unsigned density) {
    Automaton::Parts parts{.stateCount = states, .initial = {pick(random, states)}};
    for (unsigned i = 0; i < symbols; ++i) {
        parts.alphabet.add(std::string(1, static_cast<char>(i < 2 ? 'b' - i : 'a' + i)));
    }
    for (State state = 0; state < states; ++state) {
        if (pick(random, 3) == 0) {
            parts.accepting.push_back(state);
        }
        for (const Symbol symbol : parts.alphabet.symbols()) {
            if (pick(random, 100) < density) {
                parts.transitions.push_back({state, symbol, pick(random, states)});
            }
        }
    }
    return Automaton(std::move(parts));
}

NamedAutomaton randomAutomaton(Random& random, unsigned mostStates) {
    const State states = 1 + pick(random, mostStates);
    const unsigned symbols = 1 + pick(random, 3);
    Automaton::Parts parts = randomDfa(random, states, symbols, pick(random, 3) == 0 ? 100 : 65).parts();
    if (pick(random, 3) > 0) {
        for (unsigned extra = pick(random, states + 2); extra > 0; --extra) {
            parts.transitions.push_back({pick(random, states),
                                         pick(random, 2) == 0 ? kEpsilon : symbolAt(pick(random, symbols)),
                                         pick(random, states)});
        }
        if (pick(random, 3) == 0) {
            parts.initial.push_back(pick(random, states));
        }
    }
    if (symbols < 3 && pick(random, 6) == 0) {
        parts.alphabet.add("c");
    }
    return {Automaton(std::move(parts)), StateNames::numbered(states)};
}

} // namespace quintuple::test
