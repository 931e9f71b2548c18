// The parses of a word are its paths through Thompson's automaton, and paths part only at a state with two λ-moves.
// So two runs are followed together until they part, and side by side from there.
#include "core/regex/ambiguity.h"

#include "core/automaton/subset_table.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/decisions/shortest_words.h"
#include "core/regex/printer.h"
#include "core/regex/thompson.h"

#include <algorithm>
#include <array>

namespace quintuple {

namespace {

void requireParses(const Regex& regex) {
    if (std::ranges::any_of(regex.nodes, [](const Regex::Node& node) {
            return node.kind == Regex::Kind::Complement || node.kind == Regex::Kind::Intersection;
        })) {
        throw InputError(Message::tr(
            "An expression with ~ or & has no parses to count, so it is neither ambiguous nor unambiguous."));
    }
}

/// Accepts the words that `nfa` has two paths for. A state is a pair; kNoState on the right means "not parted yet".
Automaton twoPaths(const Automaton& nfa, Budget& budget) {
    SubsetIndex pairs;
    Automaton::Parts parts{.alphabet = nfa.alphabet(),
                           .initial = {pairs.intern(std::array{nfa.initialStates().front(), kNoState}).first}};
    for (State current = 0; current < pairs.table().size(); ++current) {
        const State left = pairs.table()[current][0];
        const State right = pairs.table()[current][1];
        const auto go = [&](Symbol symbol, State p, State q) {
            parts.transitions.push_back({current, symbol, pairs.intern(std::array{p, q}).first});
        };
        for (const Move& move : nfa.moves(left)) {
            if (right == kNoState || move.symbol == kEpsilon) {
                go(move.symbol, move.target, right);
            } else if (const State next = nfa.next(right, move.symbol); next != kNoState) {
                go(move.symbol, move.target, next);
            }
        }
        const std::span<const Move> slides = nfa.moves(right == kNoState ? left : right, kEpsilon);
        if (right != kNoState) {
            std::ranges::for_each(slides, [&](const Move& move) { go(kEpsilon, left, move.target); });
        } else if (slides.size() == 2) {
            go(kEpsilon, slides[0].target, slides[1].target);
        }
        if (right == left && nfa.isAccepting(left)) {
            parts.accepting.push_back(current);
        }
        budget.tick();
        budget.checkStates(pairs.table().size());
        budget.checkMemory(pairs.bytes() + parts.transitions.capacity() * sizeof(Transition));
    }
    parts.stateCount = pairs.table().size();
    return Automaton(std::move(parts));
}

} // namespace

std::optional<Word> ambiguousWord(const Regex& regex, Budget& budget) {
    requireParses(regex);
    return ShortestWords(twoPaths(thompson(regex, budget), budget)).accepted();
}

Grammar parseGrammarOf(const Regex& regex, Notation notation, Budget& budget) {
    using Kind = Regex::Kind;
    requireParses(regex);
    Grammar grammar{regex.alphabet};
    const auto itemOf = [&](Regex::Index node) { return nonterminalAt(regex.root - node); }; // the root comes first
    for (Regex::Index index = regex.root + 1; index-- > 0;) {
        const Regex::Node& node = regex.nodes[index];
        grammar.nonterminals.push_back(abridged(printRegex(regex, index, notation), 24));
        const auto add = [&](Form right) {
            budget.tick(right.size() + 1);
            grammar.rules.push_back({{itemOf(index)}, std::move(right)});
        };
        Form all;
        std::ranges::transform(node.children, std::back_inserter(all), itemOf);
        for (const Symbol symbol : node.kind == Kind::AnySymbol ? regex.alphabet.symbols() : node.symbols) {
            add({terminalOf(symbol)});
        }
        if (node.kind == Kind::Union) {
            std::ranges::for_each(all, [&](GrammarItem item) { add({item}); });
        } else if (node.kind == Kind::EmptyWord || node.kind == Kind::Concatenation) {
            add(all);
        } else if (all.size() == 1) {
            const std::size_t least = node.kind == Kind::Plus ? 1 : node.least;
            const bool loops = node.kind == Kind::Star || node.kind == Kind::Plus || node.most == Regex::kUnbounded;
            const std::size_t most = loops ? least : (node.kind == Kind::Optional ? 1 : node.most);
            budget.checkStates((most - least + 1) * std::min(most, budget.limits().maxStates + 1));
            for (std::size_t copies = least; copies <= most; ++copies) {
                add(Form(copies, all.front()));
            }
            if (loops) {
                add(all + itemOf(index));
            }
        }
    }
    return grammar;
}

} // namespace quintuple
