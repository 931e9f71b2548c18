#include "core/formats/import.h"

#include "core/document/edits.h"
#include "core/document/placement.h"
#include <algorithm>
#include <unordered_map>

namespace quintuple {

namespace {

/// A long row of primes could not be counted, and all the rows together would be of quadratic length.
void numberFrequentNames(std::vector<std::string>& names) {
    constexpr std::size_t kMostPrimes = 3;
    std::unordered_map<std::string, std::size_t> repeats;
    for (std::string& name : names) {
        if (const std::size_t earlier = repeats[name]++; earlier > kMostPrimes) {
            name += '\'' + std::to_string(earlier);
        }
    }
}

} // namespace

State Import::addState(std::string name) {
    names_.push_back(std::move(name));
    budget_.checkStates(names_.size());
    budget_.tick();
    return parts.addState();
}

void Import::addTransition(State source, std::string_view symbol, State target) {
    parts.transitions.push_back({source, parts.alphabet.add(symbol), target});
    budget_.checkMemory(parts.transitions.capacity() * sizeof(Transition));
    budget_.tick();
}

void Import::addTransitionsExcept(Edge edge, std::vector<std::string> excluded) {
    for (const std::string& symbol : excluded) {
        parts.alphabet.add(symbol);
    }
    std::ranges::sort(excluded);
    exceptions_.emplace_back(edge, std::move(excluded));
}

void Import::addNote(const std::string& text, std::optional<Point> position) {
    if (!text.empty()) {
        drawing.notes.push_back({text, position.value_or(Point{})});
    }
}

void Import::place(State state, std::optional<Point> position) {
    if (position && state != kNoState) {
        drawing.place(state, shifted(*position, {}));
    }
}

void Import::addCaption(State state, const std::string& text) {
    addNote(text, shifted(drawing.position(state).value_or(Point{}), {-28, 32}));
}

AutomatonDocument Import::finish(Warnings& warnings, const std::function<std::optional<Position>(State)>& placeOf) && {
    std::vector<std::string> symbols = parts.alphabet.names();
    for (const auto& [edge, excluded] : exceptions_) {
        for (const std::string& symbol : symbols) {
            if (!std::ranges::binary_search(excluded, symbol)) {
                addTransition(edge.source, symbol, edge.target);
            }
        }
    }
    constexpr std::size_t kMostRenamingsTold = 20; // each costs a search for its line
    const std::vector<std::string> given = names_;
    numberFrequentNames(names_);
    makeDistinct(names_);
    std::size_t told = 0;
    for (State state = 0; state < names_.size() && told < kMostRenamingsTold; ++state) {
        if (const auto place = names_[state] != given[state] ? placeOf(state) : std::nullopt) {
            ++told;
            warnings.push_back(Message::tr("Several states are named “%1”. This one is now “%2”.")
                                   .arg(given[state])
                                   .arg(names_[state])
                                   .at(*place));
        }
    }
    std::sort(symbols.begin() + static_cast<std::ptrdiff_t>(ordered_), symbols.end());
    AutomatonDocument document({Automaton(std::move(parts)).over(Alphabet(symbols)), StateNames(std::move(names_))});
    std::erase_if(drawing.edges, [&](const auto& entry) { return !edits::hasEdge(document.automaton, entry.first); });
    document.drawing = std::move(drawing);
    return document;
}

} // namespace quintuple
