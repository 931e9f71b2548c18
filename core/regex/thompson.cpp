#include "core/regex/thompson.h"

#include "core/constructions/determinize.h"
#include "core/constructions/minimize.h"
#include "core/constructions/product.h"
#include "core/decisions/words.h"

#include <algorithm>

namespace quintuple {

namespace {

/// No more than the number of states, and cheap to find.
double leastStatesOf(const Regex& regex) {
    std::vector<double> counts;
    for (const Regex::Node& node : regex.nodes) {
        double count = 0;
        for (const Regex::Index child : node.children) {
            count += counts[child];
        }
        if (node.kind == Regex::Kind::Repeat) {
            count *= static_cast<double>(node.most == Regex::kUnbounded ? node.least + 1 : node.most);
        }
        const bool isRebuilt = node.kind == Regex::Kind::Complement || node.kind == Regex::Kind::Intersection;
        counts.push_back(std::clamp(isRebuilt ? 0 : count, 2.0, 1e18));
    }
    return counts[regex.root];
}

class ThompsonBuilder {
public:
    ThompsonBuilder(const Regex& regex, Budget& budget, std::vector<ThompsonPiece>* pieces)
        : regex_(regex), budget_(budget), pieces_(pieces), parts_{.alphabet = regex.alphabet} {}

    Automaton finish(Regex::Index root) && {
        const Ends whole = build(root);
        parts_.initial = {whole.start};
        parts_.accepting = {whole.accept};
        return Automaton(std::move(parts_));
    }

private:
    using Kind = Regex::Kind;

    struct Ends {
        State start;
        State accept;
    };

    State newState() {
        budget_.tick();
        budget_.checkStates(parts_.stateCount + 1);
        budget_.checkMemory(parts_.transitions.capacity() * sizeof(Transition));
        return parts_.addState();
    }

    void link(State from, State to, Symbol symbol = kEpsilon) { parts_.transitions.push_back({from, symbol, to}); }

    Ends record(Regex::Index node, std::size_t operands, Ends ends) {
        if (pieces_ != nullptr) {
            pieces_->push_back({node, operands, ends.start, ends.accept});
        }
        return ends;
    }

    Ends build(Regex::Index index) {
        const Regex::Node& node = regex_.nodes[index];
        switch (node.kind) {
        case Kind::Union: return buildUnion(index);
        case Kind::Concatenation: return buildConcatenation(index);
        case Kind::Star:
        case Kind::Plus:
        case Kind::Optional: return record(index, 1, buildLoop(node.children[0], node.kind));
        case Kind::Repeat: return record(index, 1, buildRepeat(node));
        case Kind::Complement:
        case Kind::Intersection: return record(index, node.children.size(), embed(dfaOf(index)));
        default: return record(index, 0, buildAtom(node));
        }
    }

    Ends buildAtom(const Regex::Node& node) {
        const Ends ends{newState(), newState()};
        if (node.kind == Kind::EmptyWord) {
            link(ends.start, ends.accept);
        }
        for (const Symbol symbol : node.kind == Kind::AnySymbol ? regex_.alphabet.symbols() : node.symbols) {
            link(ends.start, ends.accept, symbol);
        }
        return ends;
    }

    Ends buildUnion(Regex::Index index) {
        const std::vector<Regex::Index>& operands = regex_.nodes[index].children;
        State start = 0;
        for (std::size_t i = 1; i < operands.size(); ++i) { // the outermost union's comes first
            start = newState();
        }
        Ends left = build(operands[0]);
        for (std::size_t i = 1; i < operands.size(); ++i, --start) {
            const Ends right = build(operands[i]);
            const State accept = newState();
            for (const Ends branch : {left, right}) {
                link(start, branch.start);
                link(branch.accept, accept);
            }
            left = record(index, i + 1, {start, accept});
        }
        return left;
    }

    Ends buildConcatenation(Regex::Index index) {
        const std::vector<Regex::Index>& operands = regex_.nodes[index].children;
        Ends left = build(operands[0]);
        for (std::size_t i = 1; i < operands.size(); ++i) {
            left = record(index, i + 1, joined(left, build(operands[i])));
        }
        return left;
    }

    Ends joined(Ends left, Ends right) {
        link(left.accept, right.start);
        return {left.start, right.accept};
    }

    Ends buildLoop(Regex::Index operand, Kind kind) {
        const State start = newState();
        const Ends inner = build(operand);
        const State accept = newState();
        link(start, inner.start);
        link(inner.accept, accept);
        if (kind != Kind::Optional) {
            link(inner.accept, inner.start);
        }
        if (kind != Kind::Plus) {
            link(start, accept);
        }
        return {start, accept};
    }

    /// The copies that must come; then a star, or copies before each of which the rest may be skipped.
    Ends buildRepeat(const Regex::Node& node) {
        std::optional<Ends> whole;
        const auto append = [&](Ends next) { whole = whole ? joined(*whole, next) : next; };
        for (std::size_t copy = 0; copy < node.least; ++copy) {
            append(build(node.children[0]));
        }
        if (node.most == Regex::kUnbounded) {
            append(buildLoop(node.children[0], Kind::Star));
        } else if (node.most > node.least) {
            std::vector<State> exits;
            for (std::size_t copy = node.least; copy < node.most; ++copy) {
                exits.push_back(newState());
                append({exits.back(), exits.back()});
                append(build(node.children[0]));
            }
            const State accept = newState();
            append({accept, accept});
            std::ranges::for_each(exits, [&](State exit) { link(exit, accept); });
        }
        return whole ? *whole : buildAtom({Kind::EmptyWord});
    }

    [[nodiscard]] Automaton dfaOf(Regex::Index index) const {
        const Regex::Node& node = regex_.nodes[index];
        std::optional<Automaton> result;
        for (const Regex::Index child : node.children) {
            const Automaton nfa = ThompsonBuilder(regex_, budget_, nullptr).finish(child);
            const Automaton dfa = node.kind == Kind::Complement ? rejecting(nfa, budget_)
                                                                : determinize(nfa, budget_, {.partial = true}).dfa;
            result = minimize(result ? product(*result, dfa, ProductRule::Both, budget_).automaton : dfa, budget_,
                              {.partial = true})
                         .dfa;
        }
        return result.value_or(Automaton());
    }

    Ends embed(const Automaton& dfa) {
        const State start = newState();
        for (State state = 0; state < dfa.stateCount(); ++state) {
            newState();
        }
        const State accept = newState();
        link(start, start + 1 + dfa.initialStates().front());
        for (const Transition& transition : dfa.transitions()) {
            link(start + 1 + transition.source, start + 1 + transition.target, transition.symbol);
        }
        for (const State state : dfa.acceptingStates()) {
            link(start + 1 + state, accept);
        }
        return {start, accept};
    }

    const Regex& regex_;
    Budget& budget_;
    std::vector<ThompsonPiece>* pieces_;
    Automaton::Parts parts_;
};

} // namespace

Automaton thompson(const Regex& regex, Budget& budget, std::vector<ThompsonPiece>* pieces) {
    budget.checkStates(static_cast<std::size_t>(leastStatesOf(regex)));
    return ThompsonBuilder(regex, budget, pieces).finish(regex.root);
}

} // namespace quintuple
