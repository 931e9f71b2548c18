#include "core/worked/solution.h"

#include <algorithm>

namespace quintuple {

namespace {

template <class Key>
bool isThere(const std::map<Key, Lifetime>& lifetimes, const Key& key, StepIndex step) {
    const auto found = lifetimes.find(key);
    return found == lifetimes.end() || found->second.covers(step);
}

} // namespace

bool Figure::shows(State state, StepIndex step) const {
    return isThere(states, state, step);
}

bool Figure::shows(const Transition& transition, StepIndex step) const {
    return isThere(transitions, transition, step) && shows(transition.source, step) && shows(transition.target, step);
}

bool Figure::showsAccepting(State state, StepIndex step) const {
    return document.automaton.isAccepting(state) && isThere(accepting, state, step);
}

bool Figure::showsInitial(State state, StepIndex step) const {
    return document.automaton.isInitial(state) && isThere(initial, state, step);
}

std::vector<int> Figure::classesAt(StepIndex step) const {
    const auto after = classes.upper_bound(step);
    return after == classes.begin() ? std::vector<int>() : std::prev(after)->second;
}

StepIndex Row::since() const {
    return cells.empty() ? kNever : std::ranges::min_element(cells, {}, &Cell::since)->since;
}

std::set<StateRef> Stage::counterparts(std::span<const StateRef> states) const {
    const std::set<StateRef> given(states.begin(), states.end());
    std::set<StateRef> found = given;
    for (std::size_t figure = 0; figure < figures.size(); ++figure) {
        for (const auto& [state, origins] : figures[figure].origins) {
            if (given.contains({figure, state})) {
                found.insert(origins.begin(), origins.end());
            } else if (std::ranges::any_of(origins, [&](StateRef origin) { return given.contains(origin); })) {
                found.insert({figure, state});
            }
        }
    }
    return found;
}

} // namespace quintuple
