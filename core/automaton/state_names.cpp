#include "core/automaton/state_names.h"

#include "core/base/notation.h"

#include <unordered_map>
#include <unordered_set>

namespace quintuple {

StateNames::StateNames(std::vector<std::string> names) : count_(static_cast<State>(names.size())) {
    rule_ = std::make_shared<const Rule>([names = std::move(names)](State state) { return names[state]; });
}

StateNames::StateNames(State count, Rule rule) : count_(count), rule_(std::make_shared<const Rule>(std::move(rule))) {}

StateNames StateNames::numbered(State count) {
    return {count, [](State state) { return 'q' + std::to_string(state); }};
}

StateNames StateNames::lettered(State count) {
    return {count, [](State state) {
                constexpr State kLetters = 26;
                std::string name;
                for (State rest = state + 1; rest > 0; rest = (rest - 1) / kLetters) {
                    name.insert(name.begin(), static_cast<char>('A' + (rest - 1) % kLetters));
                }
                return name;
            }};
}

std::vector<std::string> StateNames::all() const {
    std::vector<std::string> names;
    names.reserve(count_);
    for (State state = 0; state < count_; ++state) {
        names.push_back((*this)[state]);
    }
    return names;
}

std::vector<std::string> StateNames::of(std::span<const State> states) const {
    std::vector<std::string> names;
    names.reserve(states.size());
    for (const State state : states) {
        names.push_back((*this)[state]);
    }
    return names;
}

std::optional<State> StateNames::find(std::string_view name) const {
    for (State state = 0; state < count_; ++state) {
        if ((*this)[state] == name) {
            return state;
        }
    }
    return std::nullopt;
}

std::string StateNames::fresh(std::string wanted) const {
    while (find(wanted)) {
        wanted += '\'';
    }
    return wanted;
}

StateNames StateNames::with(std::string wanted) const {
    return {count_ + 1, [names = *this, added = fresh(std::move(wanted))](State state) {
                return state < names.size() ? names[state] : added;
            }};
}

StateNames StateNames::select(std::vector<State> states) const {
    const auto count = static_cast<State>(states.size());
    return {count, [names = *this, states = std::move(states)](State state) { return names[states[state]]; }};
}

std::string StateNames::display(State state) const {
    return typeset((*this)[state]);
}

std::string StateNames::display(std::span<const State> states) const {
    constexpr std::size_t kMostShown = 200;
    if (states.empty()) {
        return "∅";
    }
    std::string text = "{";
    for (std::size_t i = 0; i < states.size() && i <= kMostShown; ++i) {
        text.append(i == 0 ? "" : ", ").append(i < kMostShown ? display(states[i]) : "…");
    }
    return text + '}';
}

bool StateNames::operator==(const StateNames& other) const {
    return count_ == other.count_ && (rule_ == other.rule_ || all() == other.all());
}

StateSet makeDistinct(std::vector<std::string>& names) {
    constexpr std::size_t kMostPrimes = 3;
    std::unordered_set<std::string> taken(names.begin(), names.end());
    if (taken.size() == names.size()) {
        return {};
    }
    StateSet renamed;
    std::unordered_map<std::string, std::size_t> repeats;
    for (State state = 0; state < names.size(); ++state) {
        const std::string name = names[state];
        const auto [entry, isFirst] = repeats.try_emplace(name, 0);
        if (isFirst) {
            continue;
        }
        do {
            const std::size_t count = ++entry->second;
            names[state] = name + (count <= kMostPrimes ? std::string(count, '\'') : '\'' + std::to_string(count));
        } while (!taken.insert(names[state]).second);
        renamed.push_back(state);
    }
    return renamed;
}

} // namespace quintuple
