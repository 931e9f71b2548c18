#include "core/constructions/naming.h"

#include "core/formats/items.h"

#include <algorithm>
#include <unordered_set>

namespace quintuple {

namespace {

std::string asMember(const std::string& name) {
    return isOneItem(name) ? name : quote(name);
}

std::string setName(const StateNames& names, std::span<const State> members) {
    if (members.empty()) {
        return kDeadStateName;
    }
    std::string name;
    for (const State member : members) {
        name += (name.empty() ? '{' : ',') + asMember(names[member]);
    }
    return name + '}';
}

} // namespace

StateNames subsetNames(StateNames members, SubsetTable subsets) {
    const State count = subsets.size();
    return {count, [members = std::move(members), subsets = std::move(subsets)](State state) {
                return setName(members, subsets[state]);
            }};
}

StateNames subsetNames(StateNames members, const Determinized& result) {
    return {result.dfa.stateCount(), [members = std::move(members), subsetOf = result.subsetOf](State state) {
                return setName(members, subsetOf(state));
            }};
}

StateNames classNames(StateNames members, SubsetTable classes) {
    const State count = classes.size();
    return {count, [members = std::move(members), classes = std::move(classes)](State state) {
                const std::string name = setName(members, classes[state]);
                return name == '{' + std::string(kDeadStateName) + '}' ? kDeadStateName : name;
            }};
}

StateNames pairNames(StateNames left, StateNames right, std::vector<std::pair<State, State>> pairs) {
    const auto count = static_cast<State>(pairs.size());
    return {count, [left = std::move(left), right = std::move(right), pairs = std::move(pairs)](State state) {
                return '(' + asMember(left[pairs[state].first]) + ',' + asMember(right[pairs[state].second]) + ')';
            }};
}

StateNames disjointNames(const StateNames& first, const StateNames& second) {
    std::vector<std::string> names = first.all();
    const std::unordered_set<std::string> taken(names.begin(), names.end());
    std::vector<std::string> others = second.all();
    while (std::ranges::any_of(others, [&](const std::string& name) { return taken.contains(name); })) {
        std::ranges::for_each(others, [](std::string& name) { name += '\''; });
    }
    names.insert(names.end(), others.begin(), others.end());
    return StateNames(std::move(names));
}

StateNames copyNames(StateNames names, State copies) {
    const State count = names.size() * copies;
    return {count, [names = std::move(names)](State state) {
                return '(' + asMember(names[state % names.size()]) + ',' + std::to_string(state / names.size() + 1) +
                       ')';
            }};
}

} // namespace quintuple
