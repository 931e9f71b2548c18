#include "core/formats/state_cells.h"

#include "core/base/notation.h"
#include "core/base/text.h"
#include "core/formats/items.h"

#include <algorithm>
#include <array>

namespace quintuple {

namespace {

// U+F0AE and U+F0E0 are the arrows of the Symbol and Wingdings fonts, as slides paste them.
constexpr std::array<std::string_view, 10> kInitialMarks{"→", "-->", "->", "=>",     ">",
                                                         "⇒", "⟶",   "➔",  "\uF0AE", "\uF0E0"};
constexpr std::array<std::string_view, 4> kAcceptingMarks{"*", "∗", "★", "←"};
constexpr std::array<std::string_view, 3> kBothMarks{"↔", "<->", "⇄"};
constexpr std::array<std::string_view, 12> kEmptyCells{"∅", "{}", "-", "Φ", "Ø", "ø", "φ", "ϕ", "⌀", "–", "—", "{ }"};

bool consumeMark(std::string_view& text, std::span<const std::string_view> marks) {
    const bool found = std::ranges::any_of(marks, [&](std::string_view mark) { return consume(text, mark); });
    text = trimmed(text);
    return found;
}

bool isEmptyCell(std::string_view text) {
    return text.empty() || std::ranges::find(kEmptyCells, text) != kEmptyCells.end();
}

bool isBraced(std::string_view text) {
    return text.starts_with('{') && text.ends_with('}');
}

/// The same for `{q₁, *q₀}` as for `{q0,q1}`.
std::string looseKey(std::string_view name) {
    std::string key = isAscii(name) ? std::string(name) : withoutSubscripts(replaceAll(name, "\u00A0", ""));
    std::erase_if(key, [](char c) { return c == ' ' || c == '*'; });
    if (!isBraced(key)) {
        return key;
    }
    std::vector<std::string> members;
    for (Item& item : splitItems(std::string_view(key).substr(1, key.size() - 2), {.brackets = true})) {
        members.push_back(std::move(item.text));
    }
    std::ranges::sort(members);
    return '{' + join(members, ",") + '}';
}

} // namespace

bool meansInitial(std::string_view word) {
    return isOneOf(asciiLowercase(word), {"start", "initial", "inicial", "inicio"});
}

bool meansAccepting(std::string_view word) {
    return isOneOf(asciiLowercase(word), {"final", "final?", "accept", "accepting", "accepting?", "aceptación",
                                          "aceptador", "acceptació", "acceptador"});
}

RowLabel parseRowLabel(std::string_view cell) {
    RowLabel label;
    cell = trimmed(cell);
    while (true) {
        if (consumeMark(cell, kInitialMarks)) {
            label.initial = true;
        } else if (consumeMark(cell, kAcceptingMarks)) {
            label.accepting = true;
        } else if (consumeMark(cell, kBothMarks)) {
            label.initial = label.accepting = true;
        } else {
            break;
        }
    }
    if (const std::size_t open = cell.rfind(" (");
        open != std::string_view::npos && cell.ends_with(')')) { // "q0 (start)"
        const std::string_view word = cell.substr(open + 2, cell.size() - open - 3);
        if (meansInitial(word) || meansAccepting(word)) {
            (meansInitial(word) ? label.initial : label.accepting) = true;
            cell = trimmed(cell.substr(0, open));
        }
    }
    if (cell.ends_with('*')) {
        label.accepting = true;
        cell = trimmed(cell.substr(0, cell.size() - 1));
    }
    label.name = unquote(cell).value_or(std::string(cell));
    return label;
}

std::string spellStateName(std::string_view name) {
    const bool plain = isOneItem(name) && !hasSpace(name) && name.find_first_of("*;|") == std::string_view::npos &&
                       !looksLikeFormula(name) && !isOneOf(name, {"+", "-"}) && !name.starts_with('#') &&
                       parseRowLabel(name).name == name;
    return plain ? std::string(name) : quote(name);
}

StateCells::StateCells(std::vector<std::string> names) : names_(std::move(names)) {
    exact_.reserve(names_.size());
    for (State state = 0; state < names_.size(); ++state) {
        const std::string& name = names_[state];
        exact_.emplace(name, state);
        if ((!isAscii(name) || name.find_first_of(" ,") != std::string::npos) && !contains(name, "\"")) {
            loose_.emplace(looseKey(name), state);
        }
    }
}

State StateCells::find(const std::string& name) const {
    const auto found = exact_.find(name);
    return found == exact_.end() ? kNoState : found->second;
}

State StateCells::findAsTyped(std::string_view text) const {
    if (contains(text, "\"")) {
        return kNoState;
    }
    if (const State state = find(std::string(text)); state != kNoState) {
        return state;
    }
    const std::string key = looseKey(text);
    const auto found = loose_.find(key);
    return found == loose_.end() ? find(key) : found->second;
}

StateCells::Targets StateCells::readList(std::string_view cell, bool spacesSeparate) const {
    Targets targets;
    for (const Item& item : splitItems(cell, {.spaces = spacesSeparate, .brackets = true})) {
        const std::string name = item.quoted ? item.text : parseRowLabel(item.text).name;
        State state = find(name);
        if (state == kNoState && !item.quoted) {
            state = findAsTyped(name);
        }
        if (state != kNoState) {
            targets.states.push_back(state);
        } else if (!name.empty() && (item.quoted || !isEmptyCell(name))) {
            targets.unknown.push_back(name);
        }
    }
    makeSet(targets.states);
    return targets;
}

StateCells::Targets StateCells::read(std::string_view cell) const {
    cell = trimmed(cell);
    if (const State state = cell.empty() ? kNoState : findAsTyped(cell); state != kNoState) {
        return {{state}, {}};
    }
    if (isEmptyCell(cell)) {
        return {};
    }
    if (const State state = findAsTyped('{' + std::string(cell) + '}');
        state != kNoState && !readList(cell, true).unknown.empty()) {
        return {{state}, {}};
    }
    // `{a},{b}` is a list of two names; brackets inside quotes would upset that count.
    if (isBraced(cell) && (contains(cell, "\"") || splitItems(cell, {.brackets = true}).size() == 1)) {
        cell = cell.substr(1, cell.size() - 2);
    }
    const Targets byCommas = readList(cell, false);
    return byCommas.unknown.empty() ? byCommas : readList(cell, true);
}

std::string StateCells::write(std::span<const State> states, bool asSet) const {
    if (states.empty()) {
        const auto* const unused =
            std::ranges::find_if(kEmptyCells, [this](std::string_view mark) { return findAsTyped(mark) == kNoState; });
        return std::string(unused == kEmptyCells.end() ? R"({""})" : *unused);
    }
    if (states.size() == 1 && !asSet) {
        return spellStateName(names_[states.front()]);
    }
    const auto list = [&](auto spell) {
        std::string text = "{";
        for (const State state : states) {
            text.append(text.size() > 1 ? "," : "").append(spell(names_[state]));
        }
        return text + '}';
    };
    const std::string plain = list(spellStateName);
    return findAsTyped(plain) == kNoState ? plain : list(quote);
}

} // namespace quintuple
