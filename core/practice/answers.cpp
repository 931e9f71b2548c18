#include "core/practice/answers.h"

#include "core/base/error.h"
#include "core/base/notation.h"
#include "core/base/text.h"
#include "core/constructions/naming.h"
#include "core/formats/state_cells.h"
#include <algorithm>
#include <charconv>

namespace quintuple {
namespace {

constexpr std::string_view kClassBounds = "{}[]()|;/";
constexpr std::string_view kPunctuation = "{}[]()|;/, \t";

std::string plainSpelling(std::string_view text) {
    std::string plain = replaceAll(withoutSubscripts(trimmed(text)), "\u00A0", " ");
    while (contains(plain, ", ")) {
        plain = replaceAll(plain, ", ", ",");
    }
    return plain;
}

/// Takes the names of states off the front of a text, always the longest that fits.
class NameScanner {
public:
    explicit NameScanner(const StateNames& names) {
        for (State state = 0; state < names.size(); ++state) {
            const std::string name = plainSpelling(names[state]);
            exact_.emplace(name, state);
            addAlias(asciiLowercase(name), state);
            if (const std::size_t digits = name.find_first_of("0123456789");
                digits == 1 && name.find_first_not_of("0123456789", 1) == std::string::npos) {
                addAlias(name.substr(1), state);
                addAlias(asciiLowercase(name.substr(0, 1)) + '_' + name.substr(1), state);
            }
            if (name == kDeadStateName) {
                for (const char* alias : {"-", "–", "ø", "Ø"}) {
                    addAlias(alias, state);
                }
            }
        }
    }

    /// kNoState if the text starts with no name.
    State take(std::string_view& text) const {
        State found = kNoState;
        std::size_t length = 0;
        const auto search = [&](const std::map<std::string, State>& spellings, std::string_view in) {
            for (const auto& [spelling, state] : spellings) {
                if (state != kNoState && spelling.size() > length && in.starts_with(spelling)) {
                    found = state;
                    length = spelling.size();
                }
            }
        };
        search(exact_, text);
        search(aliases_, asciiLowercase(text));
        text.remove_prefix(length);
        return found;
    }

private:
    /// One that two states would share stands for neither.
    void addAlias(const std::string& alias, State state) {
        if (const auto [entry, isNew] = aliases_.emplace(alias, state); !isNew && entry->second != state) {
            entry->second = kNoState;
        }
    }

    std::map<std::string, State> exact_;
    std::map<std::string, State> aliases_;
};

/// The word of `text` that `rest`, which is its tail, begins in.
std::string wordAround(std::string_view text, std::string_view rest) {
    const std::size_t at = text.size() - rest.size();
    const std::size_t start = text.substr(0, at).find_last_of(kPunctuation) + 1;
    return abridged(text.substr(start, text.find_first_of(kPunctuation, at) - start), 24);
}

struct Mention {
    State state;
    /// The punctuation between it and the one before.
    std::string gap;
};

std::vector<Mention> mentionsIn(std::string_view typed, const StateNames& names) {
    const NameScanner scanner(names);
    const std::string text = plainSpelling(typed);
    std::vector<Mention> mentions;
    std::string gap;
    for (std::string_view rest = text; !rest.empty();) {
        if (const State state = scanner.take(rest); state != kNoState) {
            mentions.push_back({state, std::exchange(gap, {})});
        } else if (contains(kPunctuation, rest.substr(0, 1))) {
            gap += rest.front();
            rest.remove_prefix(1);
        } else {
            throw InputError(Message::tr("There is no state named “%1”.").arg(wordAround(text, rest)));
        }
    }
    return mentions;
}

} // namespace

StateSet readStateSet(std::string_view text, const StateNames& names) {
    if (StateCells::Targets targets = StateCells(names.all()).read(text); targets.unknown.empty()) {
        return std::move(targets.states);
    }
    StateSet states;
    for (const Mention& mention : mentionsIn(text, names)) {
        states.push_back(mention.state);
    }
    makeSet(states);
    return states;
}

std::vector<StateSet> readClasses(std::string_view text, const StateNames& names) {
    const std::vector<Mention> mentions = mentionsIn(text, names);
    if (mentions.empty()) {
        return {};
    }
    // The strongest sort of gap in the text ends a class. Commas do so only beside names that are run together.
    const auto someGap = [&](const auto& predicate) {
        return std::any_of(mentions.begin() + 1, mentions.end(),
                           [&](const Mention& each) { return predicate(each.gap); });
    };
    std::string_view bounds = kClassBounds;
    if ((mentions.front().gap.find_first_of(bounds) == std::string::npos) &&
        !someGap([](const std::string& gap) { return gap.find_first_of(kClassBounds) != std::string::npos; })) {
        bounds = someGap([](const std::string& gap) { return gap.empty(); }) ? ", " : " ";
    }
    std::vector<StateSet> classes;
    for (const Mention& mention : mentions) {
        if (classes.empty() || mention.gap.find_first_of(bounds) != std::string::npos) {
            classes.emplace_back();
        }
        classes.back().push_back(mention.state);
    }
    std::ranges::for_each(classes, makeSet);
    return classes;
}

std::pair<State, State> readStatePair(std::string_view text, const StateNames& first, const StateNames& second) {
    const std::string plain = plainSpelling(text);
    const Message form = Message::tr("Type a pair, such as (%1, %2).").arg(first.display(0)).arg(second.display(0));
    std::string_view rest = plain;
    const auto next = [&](const StateNames& names, Message unknown) {
        const NameScanner scanner(names);
        for (; !rest.empty(); rest.remove_prefix(1)) {
            if (const State state = scanner.take(rest); state != kNoState) {
                return state;
            }
            if (!contains(kPunctuation, rest.substr(0, 1))) {
                throw InputError(std::move(unknown).arg(wordAround(plain, rest)));
            }
        }
        throw InputError(form);
    };
    const State left = next(first, Message::tr("The first automaton has no state named “%1”."));
    const State right = next(second, Message::tr("The second automaton has no state named “%1”."));
    if (rest.find_first_not_of(kPunctuation) != std::string_view::npos) {
        throw InputError(form);
    }
    return {left, right};
}

bool readYesOrNo(std::string_view text) {
    const std::string word = asciiLowercase(trimmed(text));
    if (isOneOf(word, {"y", "yes", "s", "si", "sí", "*", "∗", "+", "1", "true", "accepted", "accepts", "aceptada",
                       "acceptat"}) ||
        meansAccepting(word)) {
        return true;
    }
    if (isOneOf(word, {"n", "no", "-", "–", "0", "false", "reject", "rejected", "rejects", "rechazada", "rebutjat"})) {
        return false;
    }
    throw InputError(Message::tr("Type yes or no, or just its first letter."));
}

PairMark readPairMark(std::string_view text) {
    const std::string plain = asciiLowercase(plainSpelling(text));
    if (isOneOf(plain, {"=", "==", "≡", "~", "-", "e", "eq"})) {
        return {};
    }
    std::string_view rest = plain;
    const bool crossed = consume(rest, "x") || consume(rest, "×") || consume(rest, "*");
    consume(rest, "_");
    rest = trimmed(rest);
    if (crossed && rest.empty()) {
        return {true};
    }
    std::size_t round = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), round);
    if (error != std::errc() || end != rest.data() + rest.size()) {
        throw InputError(
            Message::tr("Type the round that tells them apart, or just x. Type = if they are equivalent."));
    }
    return {true, round};
}

} // namespace quintuple
