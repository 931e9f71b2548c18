#include "core/document/edits.h"

#include "core/automaton/reachability.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/placement.h"

#include <algorithm>
#include <ranges>
#include <unordered_map>
#include <unordered_set>

namespace quintuple::edits {

namespace {

template <class Range, class Value>
bool isIn(const Range& range, const Value& value) {
    return std::ranges::find(range, value) != range.end();
}

/// Installs a changed automaton with the same states, and drops what belonged to the transitions it lost.
void commit(AutomatonDocument& document, Automaton automaton) {
    std::set<std::string> unused = document.provisionalSymbols;
    for (State state = 0; state < automaton.stateCount() && !unused.empty(); ++state) {
        for (const Move& move : automaton.moves(state)) {
            unused.erase(automaton.alphabet().name(move.symbol));
        }
    }
    std::vector<std::string> symbols = automaton.alphabet().names();
    std::erase_if(symbols, [&](const std::string& name) { return unused.contains(name); });
    std::erase_if(document.provisionalSymbols, [&](const std::string& name) { return unused.contains(name); });
    automaton = automaton.over(Alphabet(symbols));

    std::erase_if(document.drawing.edges, [&](const auto& entry) { return !hasEdge(automaton, entry.first); });
    std::erase_if(document.drawing.startAngles, [&](const auto& entry) { return !automaton.isInitial(entry.first); });
    std::erase_if(document.unknownInTransitions, [&](const auto& entry) {
        const auto& [source, name, target] = entry.first;
        const auto symbol = automaton.alphabet().find(name);
        return !symbol || !isIn(automaton.targets(source, *symbol), target);
    });
    document.automaton = automaton;
}

/// Copies into `to` what `from` keeps about each state that has a new number.
void carryOver(const AutomatonDocument& from, std::span<const State> numbers, Point offset, AutomatonDocument& to) {
    const auto kept = [&](State state) { return numbers[state] != kNoState; };
    for (State state = 0; state < numbers.size(); ++state) {
        if (const auto position = from.drawing.position(state); position && kept(state)) {
            to.drawing.place(numbers[state], shifted(*position, offset));
        }
    }
    for (const auto& [edge, shape] : from.drawing.edges) {
        if (kept(edge.source) && kept(edge.target)) {
            to.drawing.edges[{numbers[edge.source], numbers[edge.target]}] = shape;
        }
    }
    for (const auto& [state, angle] : from.drawing.startAngles) {
        if (kept(state)) {
            to.drawing.startAngles[numbers[state]] = angle;
        }
    }
    for (const auto& [state, keys] : from.unknownInStates) {
        if (kept(state)) {
            to.unknownInStates[numbers[state]] = keys;
        }
    }
    for (const auto& [transition, keys] : from.unknownInTransitions) {
        const auto& [source, symbol, target] = transition;
        if (kept(source) && kept(target)) {
            to.unknownInTransitions[{numbers[source], symbol, numbers[target]}] = keys;
        }
    }
}

/// `document` with another set of states; `numbers` says what became of each old one.
AutomatonDocument renumbered(const AutomatonDocument& document, const NamedAutomaton& next,
                             std::span<const State> numbers) {
    AutomatonDocument result(next);
    static_cast<DocumentBase&>(result) = document;
    result.drawing.notes = document.drawing.notes;
    result.provisionalSymbols = document.provisionalSymbols;
    carryOver(document, numbers, {}, result);
    commit(result, next.automaton);
    return result;
}

AutomatonDocument keepOnly(const AutomatonDocument& document, const StateSet& kept) {
    std::vector<State> numbers(document.automaton.stateCount(), kNoState);
    for (State i = 0; i < kept.size(); ++i) {
        numbers[kept[i]] = i;
    }
    return renumbered(document, {restricted(document.automaton, kept), StateNames(document.names.of(kept))}, numbers);
}

/// The alphabet with the new ones among `symbols`, which are noted as provisional. A sorted alphabet stays sorted.
Alphabet withProvisional(AutomatonDocument& document, std::span<const std::string> symbols) {
    Alphabet alphabet = document.automaton.alphabet();
    const bool wasSorted = std::ranges::is_sorted(alphabet.names());
    for (const std::string& name : symbols) {
        if (!alphabet.find(name)) {
            alphabet.add(name);
            document.provisionalSymbols.insert(name);
        }
    }
    std::vector<std::string> names = alphabet.names();
    if (wasSorted) {
        std::ranges::sort(names);
    }
    return Alphabet(names);
}

void setMembership(std::vector<State>& set, std::span<const State> states, bool member) {
    if (member) {
        set.insert(set.end(), states.begin(), states.end());
    } else {
        const std::unordered_set<State> leaving(states.begin(), states.end());
        std::erase_if(set, [&](State state) { return leaving.contains(state); });
    }
}

/// Hands out the free names of the series that a list of names is in.
class NameSeries {
public:
    explicit NameSeries(const std::vector<std::string>& names) : taken_(names.begin(), names.end()) {
        const auto isCapital = [](const std::string& name) {
            return name.size() == 1 && name[0] >= 'A' && name[0] <= 'Z';
        };
        lettered_ = !names.empty() && std::ranges::all_of(names, isCapital);
        if (!names.empty()) {
            const std::string& last = names.back();
            const std::size_t stemLength = last.find_last_not_of("0123456789") + 1;
            if (stemLength < last.size()) {
                stem_ = last.substr(0, stemLength);
                next_ = taken_.contains(stem_ + '1') && !taken_.contains(stem_ + '0') && names.front() == stem_ + '1'
                            ? 1
                            : 0;
            }
        }
    }

    std::string take() {
        while (true) {
            std::string name = lettered_ ? StateNames::lettered(next_ + 1)[next_] : stem_ + std::to_string(next_);
            ++next_;
            if (taken_.insert(name).second) {
                return name;
            }
        }
    }

    /// Reserves `name`, if it is free.
    bool claim(const std::string& name) { return taken_.insert(name).second; }

private:
    std::unordered_set<std::string> taken_;
    bool lettered_ = false;
    std::string stem_ = "q";
    State next_ = 0;
};

void checkName(const AutomatonDocument& document, const std::string& name, State owner) {
    if (name.empty()) {
        throw InputError(Message::tr("A state needs a name."));
    }
    if (document.names.find(name).value_or(owner) != owner) {
        throw InputError(Message::tr("There is already a state named “%1”.").arg(name));
    }
}

} // namespace

std::string nextStateName(const AutomatonDocument& document) {
    return NameSeries(document.names.all()).take();
}

State addState(AutomatonDocument& document, std::optional<Point> position, std::string name) {
    if (name.empty()) {
        name = nextStateName(document);
    }
    checkName(document, name, kNoState);
    Automaton::Parts parts = document.automaton.parts();
    const State state = parts.addState();
    if (state == 0) {
        parts.initial.push_back(state);
    }
    std::vector<std::string> names = document.names.all();
    names.push_back(std::move(name));
    document.drawing.place(state, position ? shifted(*position, {}) : freePlace(document.drawing));
    document.names = StateNames(std::move(names));
    document.automaton = Automaton(std::move(parts));
    return state;
}

void renameState(AutomatonDocument& document, State state, const std::string& name) {
    checkName(document, name, state);
    std::vector<std::string> names = document.names.all();
    names[state] = name;
    document.names = StateNames(std::move(names));
}

void setInitial(AutomatonDocument& document, std::span<const State> states, bool initial) {
    Automaton::Parts parts = document.automaton.parts();
    setMembership(parts.initial, states, initial);
    commit(document, Automaton(std::move(parts)));
}

void setAccepting(AutomatonDocument& document, std::span<const State> states, bool accepting) {
    Automaton::Parts parts = document.automaton.parts();
    setMembership(parts.accepting, states, accepting);
    document.automaton = Automaton(std::move(parts));
}

void toggleInitial(AutomatonDocument& document, std::span<const State> states) {
    setInitial(document, states,
               !std::ranges::all_of(states, [&](State state) { return document.automaton.isInitial(state); }));
}

void toggleAccepting(AutomatonDocument& document, std::span<const State> states) {
    setAccepting(document, states,
                 !std::ranges::all_of(states, [&](State state) { return document.automaton.isAccepting(state); }));
}

std::vector<std::string> symbolsOn(const Automaton& automaton, Edge edge) {
    std::vector<std::string> symbols;
    for (const Move& move : automaton.moves(edge.source)) {
        if (move.target == edge.target) {
            symbols.push_back(automaton.alphabet().name(move.symbol));
        }
    }
    return symbols;
}

void setEdgeSymbols(AutomatonDocument& document, Edge edge, std::span<const std::string> symbols) {
    Automaton::Parts parts = document.automaton.over(withProvisional(document, symbols)).parts();
    std::erase_if(parts.transitions, [&](const Transition& t) { return Edge{t.source, t.target} == edge; });
    for (const std::string& name : symbols) {
        parts.transitions.push_back({edge.source, parts.alphabet.add(name), edge.target});
    }
    commit(document, Automaton(std::move(parts)));
}

void setTargets(AutomatonDocument& document, State source, Symbol symbol, std::span<const State> targets) {
    Automaton::Parts parts = document.automaton.parts();
    std::erase_if(parts.transitions, [&](const Transition& t) { return t.source == source && t.symbol == symbol; });
    for (const State target : targets) {
        parts.transitions.push_back({source, symbol, target});
    }
    // A column must not vanish from under the cell that is being edited.
    document.provisionalSymbols.erase(parts.alphabet.name(symbol));
    commit(document, Automaton(std::move(parts)));
}

void removeTransitions(AutomatonDocument& document, const std::function<bool(const Transition&)>& doomed) {
    Automaton::Parts parts = document.automaton.parts();
    std::erase_if(parts.transitions, [&](const Transition& transition) {
        const bool goes = doomed(transition);
        if (goes) {
            document.provisionalSymbols.erase(parts.alphabet.name(transition.symbol));
        }
        return goes;
    });
    commit(document, Automaton(std::move(parts)));
}

void addSymbols(AutomatonDocument& document, std::span<const std::string> symbols) {
    for (const std::string& name : symbols) {
        document.provisionalSymbols.erase(name);
    }
    document.automaton = document.automaton.over(document.automaton.alphabet().united(Alphabet(symbols)));
}

void replaceSymbols(AutomatonDocument& document, std::span<const std::string> old,
                    std::span<const std::string> symbols) {
    const Automaton before = document.automaton;
    for (const std::string& name : symbols) {
        if (!isIn(old, name) && (name.empty() ? before.hasEpsilonMoves() : before.alphabet().find(name).has_value())) {
            throw InputError(name.empty() ? Message::tr("There is already a column for λ.")
                                          : Message::tr("There is already a column for “%1”.").arg(name));
        }
    }
    Alphabet alphabet;
    for (const std::string& name : before.alphabet().names()) {
        if (!isIn(old, name)) {
            alphabet.add(name);
        } else if (name == old.front()) {
            alphabet = alphabet.united(Alphabet(symbols));
        }
    }
    Automaton::Parts parts{
        before.stateCount(), alphabet.united(Alphabet(symbols)), {}, before.initialStates(), before.acceptingStates()};
    for (const Transition& t : before.transitions()) {
        const std::string& name = before.alphabet().name(t.symbol);
        if (!isIn(old, name)) {
            parts.transitions.push_back({t.source, parts.alphabet.add(name), t.target});
        } else if (name == old.front()) {
            for (const std::string& replacement : symbols) {
                parts.transitions.push_back({t.source, parts.alphabet.add(replacement), t.target});
            }
        }
    }
    std::erase_if(document.provisionalSymbols, [&](const std::string& name) { return isIn(old, name); });
    commit(document, Automaton(std::move(parts)));
}

void remove(AutomatonDocument& document, const Selection& selection) {
    Automaton::Parts parts = document.automaton.parts();
    std::erase_if(parts.transitions, [&](const Transition& t) {
        return std::ranges::binary_search(selection.edges, Edge{t.source, t.target});
    });
    document.automaton = Automaton(std::move(parts));

    std::vector<bool> leaving(document.automaton.stateCount());
    for (const State state : selection.states) {
        leaving[state] = true;
    }
    document = keepOnly(document, statesWhere(leaving, false));
    for (const std::size_t note : selection.notes | std::views::reverse) {
        document.drawing.notes.erase(document.drawing.notes.begin() + static_cast<std::ptrdiff_t>(note));
    }
}

void move(AutomatonDocument& document, const Selection& selection, Point offset) {
    if (offset == Point{}) {
        return;
    }
    Drawing& drawing = document.drawing;
    for (const State state : selection.states) {
        drawing.place(state, shifted(drawing.position(state).value_or(Point{}), offset));
    }
    for (const std::size_t note : selection.notes) {
        drawing.notes[note].position = shifted(drawing.notes[note].position, offset);
    }
    const auto moves = [&](State state) { return std::ranges::binary_search(selection.states, state); };
    for (auto& [edge, shape] : drawing.edges) {
        if (moves(edge.source) != moves(edge.target)) {
            shape.route.clear();
            shape.label.reset();
        }
    }
    std::erase_if(drawing.edges, [](const auto& entry) { return entry.second == EdgeShape{}; });
}

void resetShape(AutomatonDocument& document, Edge edge) {
    const auto found = document.drawing.edges.find(edge);
    if (found == document.drawing.edges.end()) {
        return;
    }
    if (found->second.unknown.empty()) {
        document.drawing.edges.erase(found);
    } else {
        found->second = {.unknown = found->second.unknown};
    }
}

AutomatonDocument extract(const AutomatonDocument& document, const Selection& selection) {
    AutomatonDocument whole = document;
    static_cast<DocumentBase&>(whole) = {};
    whole.drawing.notes.clear();
    for (const std::size_t note : selection.notes) {
        whole.drawing.notes.push_back(document.drawing.notes[note]);
    }
    // The piece takes along only the symbols that it uses.
    const std::vector<std::string>& symbols = document.automaton.alphabet().names();
    whole.provisionalSymbols = {symbols.begin(), symbols.end()};
    return keepOnly(whole, selection.states);
}

Selection insert(AutomatonDocument& document, const AutomatonDocument& piece, Point offset) {
    const Alphabet alphabet = withProvisional(document, piece.automaton.alphabet().names());
    Automaton::Parts parts = document.automaton.over(alphabet).parts();
    const bool takesInitial = parts.initial.empty();
    std::vector<std::string> names = document.names.all();
    NameSeries series(names);
    Selection added;
    std::vector<State> clashing;
    for (State state = 0; state < piece.automaton.stateCount(); ++state) {
        const State copy = added.states.emplace_back(parts.addState());
        if (!series.claim(names.emplace_back(piece.names[state]))) {
            clashing.push_back(copy);
        }
        if (takesInitial && piece.automaton.isInitial(state)) {
            parts.initial.push_back(copy);
        }
        if (piece.automaton.isAccepting(state)) {
            parts.accepting.push_back(copy);
        }
    }
    for (const State state : clashing) {
        names[state] = series.take();
    }
    for (const Transition& t : piece.automaton.over(alphabet).transitions()) {
        parts.transitions.push_back({added.states[t.source], t.symbol, added.states[t.target]});
    }
    for (Note note : piece.drawing.notes) {
        note.position = shifted(note.position, offset);
        added.notes.push_back(document.drawing.notes.size());
        document.drawing.notes.push_back(std::move(note));
    }
    document.names = StateNames(std::move(names));
    carryOver(piece, added.states, offset, document);
    commit(document, Automaton(std::move(parts)));
    placeRemaining(document.automaton, document.drawing);
    return added;
}

void replaceAutomaton(AutomatonDocument& document, const NamedAutomaton& replacement) {
    std::unordered_map<std::string, State> byName;
    for (State state = 0; state < replacement.names.size(); ++state) {
        byName.emplace(replacement.names[state], state);
    }
    std::vector<State> numbers;
    for (const std::string& name : document.names.all()) {
        const auto found = byName.find(name);
        numbers.push_back(found == byName.end() ? kNoState : found->second);
    }
    document.provisionalSymbols.clear();
    document = renumbered(document, replacement, numbers);
    placeRemaining(document.automaton, document.drawing);
}

std::vector<Edge> edgesOf(const Automaton& automaton) {
    std::vector<Edge> edges;
    StateSet targets;
    for (State state = 0; state < automaton.stateCount(); ++state) {
        targets.clear();
        for (const Move& move : automaton.moves(state)) {
            targets.push_back(move.target);
        }
        makeSet(targets);
        for (const State target : targets) {
            edges.push_back({state, target});
        }
    }
    return edges;
}

bool hasEdge(const Automaton& automaton, Edge edge) {
    return edge.source < automaton.stateCount() &&
           std::ranges::any_of(automaton.moves(edge.source),
                               [&](const Move& move) { return move.target == edge.target; });
}

} // namespace quintuple::edits
